package view

import "slices"

// State is where the user is within a view. It changes no figure.
type State struct {
	Plot  int
	Focus bool
	// Item is the asset, model or fit under the cursor, and Setting the sidebar's row.
	Item, Setting string
	// Asset is the one whose weight is selected in the sidebar, if any.
	Asset string
	// Day is the cursor on a time axis, from 1, and Detail opens it by asset.
	Day    int
	Detail bool
	// From and To are the days in view; both 0 is the latest that the plot can resolve.
	From, To int
	// Gains adds the gains and the best case to the bands.
	Gains bool
	// Sort is the heading that the positions are sorted by, Fold what they are added up by, and Open the
	// group whose members show.
	Sort, Open string
	Fold       Fold
	// ByMarginal ranks the assets not held by what buying them adds, and not by their hedges.
	ByMarginal bool
	// Scroll is that of the plot, and SecondScroll that of the one beside it.
	Scroll, SecondScroll int
}

// ShowPlot goes to a plot, at its top.
func (s *State) ShowPlot(plot int) {
	s.Plot = plot
	s.Scroll = 0
	s.SecondScroll = 0
	s.Detail = false
}

// HasCursor reports a cursor on the chart, whether or not the arrow keys move it.
func (s *State) HasCursor() bool { return s.Focus || s.Item != "" }

// DropCursor takes the cursor off the chart, and gives the arrow keys back to the sidebar.
func (s *State) DropCursor() {
	s.Focus = false
	s.Day = 0
	s.Item = ""
}

// Unzoom shows the latest days again.
func (s *State) Unzoom() { s.From, s.To = 0, 0 }

// selected returns the place of the cursor in a list, from 1, or 0 if it is not shown.
func (c *Context) selected(names []string) int {
	if i := slices.Index(names, c.State.Item); i >= 0 || c.State.Focus {
		return max(i, 0) + 1
	}
	return 0
}

// pickRow puts the cursor on a clicked row.
func (c *Context) pickRow(names []string, row float64) {
	if i := int(row); i >= 0 && i < len(names) {
		c.State.Item = names[i]
		c.State.Focus = true
	}
}
