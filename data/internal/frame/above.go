package frame

import (
	"bytes"
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// rowsAbove returns the names in the rows that may be the header, top row first,
// and whether more stands above those.
func rowsAbove(p pattern, first int) (rows [][]string, moreAbove bool) {
	const most = 12
	row := first - 1
	for row >= 0 && isRule(p.Cells(row)) {
		row--
	}
	for ; row >= 0 && len(rows) < most; row-- {
		if len(p.Cells(row)) > 0 {
			rows = slices.Insert(rows, 0, alignNames(p, row, namesIn(p, row)))
		} else if !headerGoesOnAbove(p, row) {
			break
		}
	}
	return rows, row > 0
}

// isRule reports a row that is blank, or only underlines the header.
func isRule(row [][]byte) bool {
	says := func(cell []byte) bool { return !cells.IsMissing(cell) && len(bytes.Trim(cell, "-=_ ")) > 0 }
	return !slices.ContainsFunc(row, says)
}

// headerGoesOnAbove reports that a row of full width stands above a blank one,
// which would otherwise end the header.
func headerGoesOnAbove(p pattern, blank int) bool {
	const telling = 3 // a narrower row may as well be a title
	return blank > 0 && p.width >= telling && len(p.Cells(blank-1)) == p.width
}

func namesIn(p pattern, row int) []string {
	var names []string
	for _, cell := range p.Cells(row) {
		last := len(names) - 1
		if p.Separator() == ' ' && last >= 0 && isOneName(names[last], string(cell)) {
			names[last] += " " + cells.Name(cell)
		} else {
			names = append(names, cells.Name(cell))
		}
	}
	return names
}

// isOneName reports "Adj Close", which arrives as two cells where spaces separate them.
func isOneName(before, after string) bool {
	return heading.Of(before) == heading.Unknown && heading.Of(before+after) == heading.Adjusted
}

// alignNames fills in the gap of a header that is one name short.
func alignNames(p pattern, row int, names []string) []string {
	if moved, ok := besideTheirDates(p, names); ok {
		return moved
	}
	if len(names) == 0 || len(names) != p.width-1 || names[0] == "" {
		return names
	}
	first := p.columns[0]
	saysWhen := heading.Of(names[0]).SaysWhen()
	switch {
	case saysWhen && p.columns[1].Clocks > 0:
		return slices.Insert(names, 1, "time")
	case saysWhen && first.MayBeDated():
		return names
	case hasSplitThousands(p, row+1):
		return names
	case first.Dated() || first.Words > 0 || Numbered(p.Grid, row+1, 0):
		return slices.Insert(names, 0, "") // R leaves out the heading of its row names
	}
	return names
}

// besideTheirDates moves names that each stand above a column of dates, with a gap
// above its values. Add-ins write them so.
func besideTheirDates(p pattern, names []string) (moved []string, ok bool) {
	moved = make([]string, len(names)+1)
	count := 0
	for i, name := range names {
		if name == "" {
			continue
		}
		aboveDates := i+1 < len(p.columns) && p.columns[i].MayBeDated() && !heading.Of(name).SaysWhen()
		if aboveDates && (i+1 == len(names) || names[i+1] == "") {
			moved[i+1] = name
			count++
		} else {
			moved[i] = name
		}
	}
	return moved, count > 1
}
