package layout

import (
	"fmt"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/model/series"
)

// monthGrid has a row for each year and a column for each month or quarter, as a
// fund's factsheet has, or the other way round. Totals beside them are passed over.
var monthGrid = turner{
	name: "a grid of years and months",
	turn: func(grid *container.Grid, file *account.File) (*turned, error) {
		for _, transposed := range []bool{false, true} {
			sheet := sheet{grid: grid, transposed: transposed}
			if header, ok := findMonths(sheet); ok {
				return turnGrid(sheet, header, file)
			}
		}
		return nil, nil
	},
}

// yearRows are the sheet's rows of values.
type yearRows struct {
	years []int    // in the order of the file
	names []string // of the assets
	rows  map[assetYear]int
}

type assetYear struct {
	name string
	year int
}

func turnGrid(s sheet, header monthHeader, file *account.File) (*turned, error) {
	if header.startsMidYear() {
		return nil, s.errorAt(header.row, header.months[0].column,
			"starts a year that is not the calendar's, so the dates are in doubt; give each month a row with its date")
	}
	found, err := readYears(s, header, file)
	if err != nil {
		return nil, err
	}
	type month struct {
		monthColumn
		year int
	}
	var months []month
	for _, year := range found.years {
		for _, m := range header.months {
			filled := func(name string) bool {
				row, ok := found.rows[assetYear{name: name, year: year}]
				return ok && !cells.IsMissing(s.at(row, m.column))
			}
			if slices.ContainsFunc(found.names, filled) {
				months = append(months, month{monthColumn: m, year: year})
			}
		}
	}
	return &turned{
		why:     "the years and the months head the rows and the columns",
		rows:    len(months),
		names:   found.names,
		datesIn: "the years and months",
		cell: func(row, column int) []byte {
			m := months[row]
			if column == 0 {
				return fmt.Appendf(nil, "%d-%02d-01", m.year, m.month)
			}
			if from, ok := found.rows[assetYear{name: found.names[column-1], year: m.year}]; ok {
				return s.at(from, m.column)
			}
			return nil
		},
		origin: func(row, column int) (int, int) {
			m := months[row]
			if column == 0 {
				return s.inGrid(header.row, m.column)
			}
			return s.inGrid(found.rows[assetYear{name: found.names[column-1], year: m.year}], m.column)
		},
	}, nil
}

// readYears reads up to any second table. Where a column names the assets, a year
// may be written only on the first of its rows.
func readYears(s sheet, header monthHeader, file *account.File) (yearRows, error) {
	const mostNames = 500
	found := yearRows{rows: map[assetYear]int{}}
	var others []string
	year, headerAgain := 0, false
	for row := header.row + 1; row < s.rows(); row++ {
		if header.isRepeatedIn(s, row) {
			headerAgain = true
			continue
		}
		if !header.hasValue(s, row) {
			continue
		}
		key := assetYear{name: header.nameIn(s, row), year: year}
		if cell := s.at(row, header.year); len(cell) > 0 || key.name == "" {
			key.year = yearOf(cell)
		}
		year = key.year
		earlier, taken := found.rows[key]
		switch {
		case key.year == 0 && looksLikeYear(s.at(row, header.year)):
			return yearRows{}, s.errorAt(row, header.year, "is not a year; correct it")
		case key.year == 0:
			others = append(others, fmt.Sprintf("%s (%s)", s.title(row), cells.Name(s.at(row, header.year))))
			continue
		case taken && headerAgain:
			file.Notef("Read the first of several tables; the next has its first year on %s.", s.title(row))
			return found, nil
		case taken:
			return yearRows{}, s.errorAt(row, header.year, "repeats the year of "+s.title(earlier)+
				"; keep one of them, or name each row's asset in a column before the months")
		case len(found.names) > mostNames:
			return yearRows{}, s.errorAt(row, header.year, "is past the limit of 500 assets in a grid; keep fewer")
		}
		found.add(key, row)
	}
	if others != nil {
		file.Notef("Left out what stands under no year: %s.", series.List(others, 4))
	}
	return found, nil
}

func (y *yearRows) add(key assetYear, row int) {
	y.rows[key] = row
	if !slices.Contains(y.years, key.year) {
		y.years = append(y.years, key.year)
	}
	if !slices.Contains(y.names, key.name) {
		y.names = append(y.names, key.name)
	}
}

// looksLikeYear reports a mistyped year, unlike "Mean" or "5 yr".
func looksLikeYear(cell []byte) bool {
	return len(cell) >= 3 && len(cell) <= 5 && cells.IsDigit(cell[0]) && cells.IsDigit(cell[len(cell)-1])
}
