package chart

import "riskscope/ui/internal/theme"

// scrolling is a list that may be longer than its canvas.
type scrolling struct {
	zone string
	// rows is its length, and pitch the rows of cells that each takes.
	rows, pitch int
	// wanted is the first row to show, unless selected is not negative: that row is then kept in view.
	wanted, selected int
}

// scroll returns the first row to show. It draws the scroll bar, and tells the mouse which row it is on.
func (c Canvas) scroll(list scrolling) (first int) {
	hidden := max(0, list.rows-c.H)
	if list.selected >= 0 {
		list.wanted = list.selected - c.H/2
	}
	first = clamp(list.wanted, 0, hidden)
	if hidden > 0 {
		size := max(1, c.H*c.H/list.rows)
		c.Sub(c.W-1, 0, 1, c.H).Fill('▕', theme.Dim)
		c.Sub(c.W-1, (c.H-size)*first/hidden, 1, size).Fill('▐', theme.Dim)
	}
	rowAt := func(_, y int) float64 { return float64(first + y/list.pitch) }
	c.Listen(Zone{Name: list.zone, Scroll: first, Hidden: hidden, Follows: list.selected >= 0, At: rowAt})
	return first
}
