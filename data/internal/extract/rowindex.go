package extract

import (
	"math"
	"slices"

	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// rowIndex finds the row of the body for each asset and date. A slot is one such
// pair, numbered asset by asset. Rows count from 1, so that 0 means none.
type rowIndex struct {
	dates []series.Date // distinct and ascending
	// One of these holds the rows by slot: the map, if most slots are empty.
	dense  []int32
	sparse map[int]int32
}

func newRowIndex(dates []series.Date, assets int) (rowIndex, error) {
	const mostSlotsPerRow = 8 // at which the two take about the same room
	distinct := slices.Clone(dates)
	slices.Sort(distinct)
	distinct = slices.Compact(distinct)
	slots := max(1, assets) * len(distinct)
	if err := limit.Check(limit.Size{Cells: slots}); err != nil {
		return rowIndex{}, err
	}
	if slots > mostSlotsPerRow*len(dates) {
		return rowIndex{dates: distinct, sparse: make(map[int]int32, len(dates))}, nil
	}
	return rowIndex{dates: distinct, dense: make([]int32, slots)}, nil
}

// claim enters row k, unless an earlier row has taken its place.
func (x rowIndex) claim(asset int, date series.Date, k int) (earlier int, taken bool) {
	at, _ := slices.BinarySearch(x.dates, date)
	slot := asset*len(x.dates) + at
	row := x.rowIn(slot)
	switch {
	case row > 0:
		return int(row) - 1, true
	case x.dense != nil:
		x.dense[slot] = int32(k + 1)
	default:
		x.sparse[slot] = int32(k + 1)
	}
	return 0, false
}

func (x rowIndex) rowIn(slot int) int32 {
	if x.dense != nil {
		return x.dense[slot]
	}
	return x.sparse[slot]
}

// panel has a series for each name that has a value or, with no names, for each column.
func (x rowIndex) panel(columns []column, names []string) *series.Panel {
	if names == nil {
		x.reorder(columns)
		return asItStands(x.dates, columns)
	}
	panel := &series.Panel{Dates: x.dates}
	var assets []int // by series
	columns[0].rowOf = func(i, row int) int { return int(x.rowIn(assets[i]*len(x.dates)+row)) - 1 }
	for asset, values := range x.spread(columns[0].values, len(names)) {
		if values != nil {
			assets = append(assets, asset)
			panel.Series = append(panel.Series, series.Series{Name: names[asset], Values: values})
		}
	}
	return panel
}

// reorder puts each column in order of date where it is, since a second copy of a large table may not fit.
func (x rowIndex) reorder(columns []column) {
	ordered := make([]float64, len(x.dates))
	for i, c := range columns {
		for at, row := range x.dense {
			ordered[at] = c.values[row-1]
		}
		copy(c.values, ordered)
		columns[i].values = slices.Clip(c.values[:len(ordered)])
		columns[i].rowOf = func(_, row int) int { return int(x.dense[row]) - 1 }
	}
}

// spread returns each asset's values in order of date, or nil if it has none.
func (x rowIndex) spread(values []float64, assets int) [][]float64 {
	byAsset := make([][]float64, assets)
	place := func(slot int, row int32) {
		if row == 0 || !present(values[row-1]) {
			return
		}
		asset, at := slot/len(x.dates), slot%len(x.dates)
		if byAsset[asset] == nil {
			byAsset[asset] = slices.Repeat([]float64{math.NaN()}, len(x.dates))
		}
		byAsset[asset][at] = values[row-1]
	}
	for slot, row := range x.dense {
		place(slot, row)
	}
	for slot, row := range x.sparse {
		place(slot, row)
	}
	return byAsset
}
