// Package sidebar lists the settings that bear on a view, and the weights. It knows which row is selected and
// what is folded; changing a value is left to its owner.
package sidebar

import (
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/explorer/widget"
)

// Content is what there is to list.
type Content struct {
	Query    study.Query
	Settings []study.Setting
	// More are folded behind a row of their own.
	More []study.Setting
	// Weights says that the assets follow the settings.
	Weights bool
}

// Sidebar is the user's place in the list. The zero value has the first row selected, and all folded.
type Sidebar struct {
	selection               string
	showsMore, showsNotHeld bool
	// frozen is the assets' order from before a weight began to move.
	frozen *order
}

// Selection returns the ID of the row that was last selected, which for a setting is its name.
func (s *Sidebar) Selection() string { return s.selection }

// SelectedAsset returns the name of the asset whose weight was last selected, or nothing if a setting was.
func (s *Sidebar) SelectedAsset() string {
	if name, isAsset := strings.CutPrefix(s.selection, assetPrefix); isAsset {
		return name
	}
	return ""
}

// Select moves to a row by its ID. Leaving the weights lets them fall into order again.
func (s *Sidebar) Select(id string) {
	s.selection = id
	if !isAmongWeights(id) {
		s.Reorder()
	}
}

// Selected returns the selected row: the first if the selection is not listed, and the zero Row if nothing is.
func (s *Sidebar) Selected(c Content) Row { return s.Neighbour(c, 0) }

// Neighbour returns the row so many below the selected one, or above it, stopping at the ends.
func (s *Sidebar) Neighbour(c Content, by int) Row {
	rows := s.Rows(c)
	if len(rows) == 0 {
		return Row{}
	}
	return rows[widget.Clamp(s.place(rows)+by, 0, len(rows)-1)]
}

// Find returns a listed row by its ID.
func (s *Sidebar) Find(c Content, id string) (row Row, ok bool) {
	for _, r := range s.Rows(c) {
		if r.ID == id {
			return r, true
		}
	}
	return Row{}, false
}

func (s *Sidebar) place(rows []Row) int {
	return max(0, slices.IndexFunc(rows, func(r Row) bool { return r.ID == s.selection }))
}

// Unfold shows the rows behind a fold, or hides them.
func (s *Sidebar) Unfold(fold Row, open bool) {
	switch fold.ID {
	case moreID:
		s.showsMore = open
	case notHeldID:
		s.showsNotHeld = open
	}
}

// Freeze keeps the assets in their present order. Call it before a weight is moved, so that no row jumps.
func (s *Sidebar) Freeze(c Content) {
	weights, err := c.Query.Allocation()
	if err == nil {
		s.frozen = new(s.order(c.Query, weights))
	}
}

// Reorder lets the assets fall into order again, as they should for new weights.
func (s *Sidebar) Reorder() { s.frozen = nil }

// Rows returns the settings, and then the weights.
func (s *Sidebar) Rows(c Content) []Row { return append(s.settingRows(c), s.weightRows(c)...) }

func (s *Sidebar) settingRows(c Content) (rows []Row) {
	for i := range c.Settings {
		rows = append(rows, settingRow(&c.Settings[i]))
	}
	if len(c.More) == 0 {
		return rows
	}
	if !s.showsMore {
		return append(rows, Row{Kind: Fold, ID: moreID, Label: "more…"})
	}
	rows = append(rows, Row{Kind: Fold, ID: moreID, Label: "fewer", Open: true})
	for i := range c.More {
		rows = append(rows, settingRow(&c.More[i]))
	}
	return rows
}
