package book

import (
	"cmp"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
	"riskscope/model/spelling"
)

// alike returns the sheets that hold one asset each, in the way that the chosen one does, if there are several.
func alike(chosen candidate, all []candidate) []Sheet {
	form := chosen.form()
	var sheets []Sheet
	for _, c := range all {
		if form != "" && c.form() == form {
			sheets = append(sheets, c.Sheet)
		}
	}
	if len(sheets) < 2 {
		return nil
	}
	return sheets
}

// form says how a sheet holds one asset, or is empty if it does not. A sheet that is
// called Prices or Returns is named for no asset.
func (c candidate) form() string {
	if c.dates < fewestAlike || heading.Of(c.Name).IsValue() {
		return ""
	}
	var fields, others []string
	best := heading.Unknown
	for _, name := range c.header {
		role := heading.Of(name)
		switch {
		case role.IsField():
			fields = append(fields, name)
		case !role.LabelsRow():
			others = append(others, cells.Fold(name))
		}
		if role.IsValue() && (best == heading.Unknown || role.Outranks(best)) {
			best = role
		}
	}
	hasFields := best != heading.Unknown && len(fields) >= len(others)
	switch {
	case hasFields && best.In(heading.Adjusted, heading.Close, heading.Last, heading.Price):
		return "prices"
	case hasFields:
		return "returns"
	case c.figures != 1:
		return ""
	case slices.ContainsFunc(others, c.isNamedIn):
		return "a column with the sheet's name"
	}
	return "the column " + strings.Join(others, " ")
}

func (c candidate) isNamedIn(foldedHeading string) bool {
	name := cells.Fold(c.Name)
	return name != "" && strings.Contains(foldedHeading, name)
}

// SideBySide reports that sheets are of different assets, and not one asset's years
// or its daily and monthly bars: their rows are as far apart, and some share a time.
func SideBySide(sheets []*Content) bool {
	const samePeriod = 3 // as a ratio of steps; a week is five of a stock's days, or more
	var histories [][]series.Date
	for _, sheet := range sheets {
		if dates := sheet.dates(); len(dates) > 1 {
			histories = append(histories, dates)
		}
	}
	if len(histories) < 2 {
		return true
	}
	slices.SortFunc(histories, func(a, b []series.Date) int { return cmp.Compare(a[0], b[0]) })
	overlap := false
	step := series.Spacing(histories[0])
	for i, dates := range histories[1:] {
		own := series.Spacing(dates)
		if max(own, step) >= samePeriod*min(own, step) {
			return false
		}
		before := histories[i]
		overlap = overlap || dates[0] < before[len(before)-1]
	}
	return overlap
}

// dates returns in order the dates of the rows with figures, or none if no one order of day and month fits them.
func (c *Content) dates() []series.Date {
	var stamps []spelling.Stamp
	for _, r := range c.rows {
		shape := c.shapeOf(r)
		if shape.date == nil || shape.figures == 0 || shape.named && len(stamps) == 0 {
			continue
		}
		text := c.appendCell(nil, *shape.date)
		if stamp, form := spelling.NumericDate(text); form != "" {
			stamps = append(stamps, stamp)
		} else if stamp, ok := spelling.Date(text); ok {
			stamps = append(stamps, stamp)
		}
	}
	for _, order := range []string{"dmy", "mdy"} {
		var dates []series.Date
		for _, stamp := range stamps {
			if date, ok := stamp.In(order); ok {
				dates = append(dates, date)
			}
		}
		if len(dates) == len(stamps) {
			slices.Sort(dates)
			return slices.Compact(dates)
		}
	}
	return nil
}
