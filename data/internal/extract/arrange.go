package extract

import (
	"fmt"
	"math"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// arrange builds the panel: a row for each date, ascending, and a series for
// each column, or for each asset of a long table.
func arrange(b body, when timing, columns []column, file *account.File) (Part, error) {
	if when.dates == nil {
		return Part{Panel: asItStands(nil, columns)}, nil
	}
	held, err := readAssets(b, columns[0], file)
	if err != nil {
		return Part{}, err
	}
	instants := when.settle(b, held, file)
	panel, err := byDate(b, when.dates, held, columns, file)
	return Part{Panel: panel, Instants: instants}, err
}

func byDate(b body, dates []series.Date, held assets, columns []column, file *account.File) (*series.Panel, error) {
	if held.names == nil && strictlyRising(dates) {
		return asItStands(dates, columns), nil
	}
	index, err := newRowIndex(dates, len(held.names))
	if err != nil {
		return nil, err
	}
	repeats := 0
	for k, date := range dates {
		earlier, taken := index.claim(int(held.ofRow[k]), date, k)
		if !taken {
			continue
		}
		if err := checkRepeat(b, columns, date, earlier, k); err != nil {
			return nil, err
		}
		repeats++
	}
	if repeats > 0 {
		file.Notef("Rows that repeat another of the same date count once: %d dropped.", repeats)
	}
	return index.panel(columns, held.names), nil
}

// asItStands makes a panel of columns that are in order, and copies nothing.
func asItStands(dates []series.Date, columns []column) *series.Panel {
	panel := &series.Panel{Dates: dates, Series: make([]series.Series, len(columns))}
	for i, c := range columns {
		panel.Series[i] = series.Series{Name: c.Asset, Values: c.values}
	}
	return panel
}

// checkRepeat requires that two rows of one asset and date agree.
func checkRepeat(b body, columns []column, date series.Date, earlier, k int) error {
	for _, c := range columns {
		before, now := c.values[earlier], c.values[k]
		if before != now && (present(before) || present(now)) {
			problem := fmt.Sprintf("differs from the value for %s on line %d; remove one of the two rows",
				date, b.LineNumber(int(b.rows[earlier])))
			return b.errorAt(k, c.Column, problem)
		}
	}
	return nil
}

// rowIndex finds the row of the body for each asset and date.
type rowIndex struct {
	dates []series.Date // distinct and ascending
	rows  []int32       // asset by asset; they count from 1, so that 0 means none
}

func newRowIndex(dates []series.Date, assets int) (rowIndex, error) {
	distinct := slices.Clone(dates)
	slices.Sort(distinct)
	distinct = slices.Compact(distinct)
	if err := limit.Check(limit.Size{Cells: len(distinct) * assets}); err != nil {
		return rowIndex{}, err
	}
	return rowIndex{dates: distinct, rows: make([]int32, max(1, assets)*len(distinct))}, nil
}

func (x rowIndex) of(asset int) []int32 { return x.rows[asset*len(x.dates):][:len(x.dates)] }

// claim enters row k, unless an earlier row has taken its place.
func (x rowIndex) claim(asset int, date series.Date, k int) (earlier int, taken bool) {
	at, _ := slices.BinarySearch(x.dates, date)
	rows := x.of(asset)
	if rows[at] > 0 {
		return int(rows[at]) - 1, true
	}
	rows[at] = int32(k + 1)
	return 0, false
}

// gather returns an asset's values in order of date.
func (x rowIndex) gather(values []float64, asset int) []float64 {
	ordered := make([]float64, len(x.dates))
	for at, row := range x.of(asset) {
		ordered[at] = math.NaN()
		if row > 0 {
			ordered[at] = values[row-1]
		}
	}
	return ordered
}

// panel has a series for each name that has a value or, with no names, for each column.
func (x rowIndex) panel(columns []column, names []string) *series.Panel {
	panel := &series.Panel{Dates: x.dates}
	if names == nil {
		for _, c := range columns {
			panel.Series = append(panel.Series, series.Series{Name: c.Asset, Values: x.gather(c.values, 0)})
		}
	}
	for asset, name := range names {
		if values := x.gather(columns[0].values, asset); slices.ContainsFunc(values, present) {
			panel.Series = append(panel.Series, series.Series{Name: name, Values: values})
		}
	}
	return panel
}

func strictlyRising(dates []series.Date) bool {
	for k, d := range dates[1:] {
		if d <= dates[k] {
			return false
		}
	}
	return true
}
