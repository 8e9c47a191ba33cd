// Package finder finds anything in the explorer by its name or by plain words, and shows the keys that lead to it.
package finder

import (
	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/explorer/widget"
)

// The finder's mouse zones: its box, and each row, which tells its entry's place in the list given to New.
const (
	BoxZone   = "finder"
	EntryZone = "found"
)

// Kind is what sort of thing an entry is.
type Kind string

// The kinds of entry.
const (
	View    Kind = "view"
	Plot    Kind = "plot"
	Setting Kind = "setting"
	Action  Kind = "action"
	Lesson  Kind = "lesson"
	Asset   Kind = "asset"
)

// Entry is one thing that can be found.
type Entry struct {
	Kind Kind
	Name string
	// About is a few words for its row, and Detail the longer text that shows while it is selected.
	About, Detail string
	// Keys reach it without the finder.
	Keys string
}

// Finder is a query, and the entries that match it.
type Finder struct {
	entries []Entry
	index   []indexed
	query   widget.Line
	// found holds the places of the matching entries, the best first.
	found  []int
	cursor int
}

// New returns a finder that lists every entry. Of two that match equally well, the earlier comes first.
func New(entries []Entry) *Finder {
	f := &Finder{entries: entries, query: widget.NewLine("")}
	for _, e := range entries {
		f.index = append(f.index, newIndexed(e))
	}
	f.found = rank(f.index, "")
	return f
}

// Press handles a key. If it chose an entry, it returns that entry's place.
func (f *Finder) Press(key tea.KeyMsg) (place int, chosen bool) {
	const page = 10
	switch rows := widget.Rows(key.String(), page); {
	case rows != 0:
		f.Move(rows)
	case key.Type == tea.KeyEnter && len(f.found) > 0:
		return f.found[f.cursor], true
	default:
		f.edit(key)
	}
	return 0, false
}

// Move takes the cursor down the list, or up.
func (f *Finder) Move(rows int) { f.cursor = widget.Clamp(f.cursor+rows, 0, len(f.found)-1) }

func (f *Finder) edit(key tea.KeyMsg) {
	before := f.query.Text()
	f.query.Press(key)
	if f.query.Text() != before {
		f.found = rank(f.index, f.query.Text())
		f.cursor = 0
	}
}

// Hints returns the keys for the footer.
func (*Finder) Hints() []widget.Hint {
	return []widget.Hint{{Key: "↑↓", Help: "select"}, {Key: "enter", Help: "go"}, {Key: "esc", Help: "close"}}
}
