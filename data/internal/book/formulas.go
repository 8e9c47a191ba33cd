package book

import (
	"cmp"
	"slices"
)

// formulaResults finds out whether a sheet's formulas were ever worked out. A program
// that cannot calculate stores the same placeholder, a zero or an empty text, for all.
type formulaResults struct {
	placeholders []place
	calculated   bool
}

func (f *formulaResults) see(at place, mayBePlaceholder bool) {
	f.calculated = f.calculated || !mayBePlaceholder
	if !f.calculated {
		f.placeholders = append(f.placeholders, at)
	}
}

// dropPlaceholders marks the formulas as having no value, if none has any other.
func (f *formulaResults) dropPlaceholders(from *Content) {
	if f.calculated {
		return
	}
	for _, at := range f.placeholders {
		i, found := slices.BinarySearchFunc(from.rows, at.row, func(r row, want int) int {
			return cmp.Compare(r.index, want)
		})
		if !found {
			continue
		}
		if k, found := from.rows[i].find(at.column); found {
			from.rows[i].cells[k].kind = unstored
		}
	}
}
