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

// Lack sums up the formulas that have no stored value.
type Lack struct {
	Count int
	// First names a cell, such as B7.
	First string
	// Vital is set if the sheet is left with no figure, or with one that has lost its date.
	Vital bool
}

// Unstored returns what the sheet lacks for want of its formulas' values.
func (c *Content) Unstored() (lack Lack) {
	anyFigure := false
	dates := -1 // the column in which rows have started with a date
	for _, r := range c.rows {
		isStoredFigure := func(item cell) bool { return item.kind != unstored && c.holdsFigure(item) }
		anyFigure = anyFigure || slices.ContainsFunc(r.cells, isStoredFigure)
		for _, item := range r.cells {
			if item.kind != unstored {
				continue
			}
			if lack.Count == 0 {
				lack.First = place{row: r.index, column: int(item.column)}.String()
			}
			lack.Count++
			lack.Vital = lack.Vital || int(item.column) == dates && slices.ContainsFunc(r.cells, isStoredFigure)
		}
		if r.cells[0].kind.isDate() {
			dates = int(r.cells[0].column)
		}
	}
	lack.Vital = lack.Count > 0 && (lack.Vital || !anyFigure)
	return lack
}
