package book

import (
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// outline is what the top of a sheet shows of it.
type outline struct {
	// filled counts the rows of two cells or more. Of the rows with a figure,
	// named ones start with words and bare ones do not.
	filled, named, bare int
	// dates counts the dates that run down beside figures, or across above them.
	dates int
	// header is the last row of words above the first dated row, and figures the most that such a row has.
	header  []string
	figures int
	// headsList is set if some row of words names a column of assets, weights or groups.
	headsList    bool
	headsWeights bool
}

// sampleRows is how much of a sheet its outline is drawn from.
const sampleRows = 200

func outlineOf(c *Content) outline {
	var o outline
	var header []string
	down := map[string]bool{}
	across := 0
	for _, r := range c.rows[:min(len(c.rows), sampleRows)] {
		shape := c.shapeOf(r)
		across = max(across, shape.dates)
		if len(r.cells) > 1 {
			o.filled++
		}
		switch {
		case shape.figures == 0 && len(r.cells) > 1 && shape.dates == 0:
			header = c.namesIn(r)
			o.headsList = o.headsList || slices.ContainsFunc(header, headsList)
			o.headsWeights = o.headsWeights || slices.ContainsFunc(header, headsWeights)
		case shape.figures == 0:
		case shape.named:
			o.named++
		default:
			o.bare++
		}
		if shape.date != nil && shape.figures > 0 {
			if len(down) < fewestAlike { // a title may have a date and a figure too
				o.header = header
			}
			down[c.nameIn(*shape.date)] = true
			o.figures = max(o.figures, shape.figures)
		}
	}
	o.dates = len(down)
	if o.named > 0 && across >= fewestAlike {
		o.dates = max(o.dates, across)
	}
	return o
}

func headsList(name string) bool {
	role := heading.Of(name)
	return role.NamesAsset() || role.In(heading.Weight, heading.Group)
}

func headsWeights(name string) bool { return heading.Of(name) == heading.Weight }

func (o outline) hasFigures() bool { return o.named+o.bare > 1 }

// rowShape sums up a row.
type rowShape struct {
	figures, dates int
	// date says when the row is. It is among the first cells, unlike a bond's maturity.
	date  *cell
	named bool
}

func (c *Content) shapeOf(r row) rowShape {
	const reach, leading = 400, 3
	var s rowShape
	for i, item := range r.cells[:min(len(r.cells), reach)] {
		class := c.classOf(item)
		if i == 0 && class == cells.Number && len(r.cells) > 1 && c.mayBeDate(item) {
			class = cells.Date
		}
		switch class {
		case cells.Number:
			s.figures++
		case cells.Date:
			s.dates++
			if s.date == nil && i < leading {
				s.date = &r.cells[i]
			}
		case cells.Words, cells.Code:
			s.named = s.named || s.figures == 0 && s.dates == 0
		default:
		}
	}
	return s
}

func (c *Content) namesIn(r row) []string {
	names := make([]string, len(r.cells))
	for i, item := range r.cells {
		names[i] = c.nameIn(item)
	}
	return names
}
