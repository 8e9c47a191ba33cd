// Package browser chooses a file, a folder, a scenario, a sample or a simulation to open.
package browser

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Zone names the list to the mouse, which is told the row.
const Zone = "files"

// Choice is what to open: a path, a sample or a simulation. The zero Choice is none yet.
type Choice struct {
	Path, Sample string
	Simulation   bool
}

// Browser lists one folder, and the samples below it.
type Browser struct {
	samples []string
	folder  string
	entries []entry
	filter  widget.Line
	cursor  int
}

// New opens on the working folder. If that cannot be read, the browser still offers the samples.
func New(samples []string) (*Browser, error) {
	b := &Browser{samples: samples, folder: ".", entries: sampleEntries(samples), filter: widget.NewLine("")}
	return b, b.enter(".")
}

func (b *Browser) enter(folder string) error {
	entries, err := list(folder)
	if err != nil {
		return err
	}
	b.folder = folder
	b.entries = append(entries, sampleEntries(b.samples)...)
	b.filter = widget.NewLine("")
	b.cursor = 0
	return nil
}

func (b *Browser) matches() []entry {
	filter := strings.ToLower(b.filter.Text())
	return slices.DeleteFunc(slices.Clone(b.entries), func(e entry) bool {
		return !strings.Contains(strings.ToLower(e.name), filter)
	})
}

// Select puts the cursor on a row.
func (b *Browser) Select(row int) { b.cursor = widget.Clamp(row, 0, len(b.matches())-1) }

// Press handles a key. The error is that of a folder that cannot be read.
func (b *Browser) Press(key tea.KeyMsg) (Choice, error) {
	const page = 10
	name := key.String()
	typed := b.filter.Text()
	switch rows := widget.Rows(name, page); {
	case rows != 0:
		b.Select(b.cursor + rows)
	case name == "enter" || name == "right" && b.filter.AtEnd():
		return b.choose()
	case typed == "" && (name == "left" || name == "backspace"):
		return Choice{}, b.enter(filepath.Join(b.folder, ".."))
	default:
		b.filter.Press(key)
		if b.filter.Text() != typed {
			b.cursor = 0
		}
	}
	return Choice{}, nil
}

func (b *Browser) choose() (Choice, error) {
	matches := b.matches()
	if len(matches) == 0 {
		return b.chooseTyped()
	}
	chosen := matches[b.cursor]
	if chosen.folder != "" {
		return Choice{}, b.enter(chosen.folder)
	}
	return chosen.choice, nil
}

// chooseTyped takes a filter that matches nothing as a path.
func (b *Browser) chooseTyped() (Choice, error) {
	path := ExpandHome(strings.Trim(b.filter.Text(), `"' `))
	if !filepath.IsAbs(path) {
		path = filepath.Join(b.folder, path)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return Choice{}, b.enter(path)
	}
	return Choice{Path: path}, nil
}

// ExpandHome replaces a path's leading ~, as a shell would.
func ExpandHome(path string) string {
	home, err := os.UserHomeDir()
	if err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		return home + path[1:]
	}
	return path
}

// Hints returns the keys for the footer.
func (*Browser) Hints() []widget.Hint {
	return []widget.Hint{
		{Key: "↑↓", Help: "select"},
		{Key: "enter", Help: "open"},
		{Key: "←", Help: "up"},
		{Key: "type", Help: "to filter, or a path"},
	}
}

// Draw fills the canvas.
func (b *Browser) Draw(c chart.Canvas) {
	folder, _ := filepath.Abs(b.folder) // without it the title is merely shorter
	c = widget.Panel(c, "Open: "+data.Printable(folder))
	b.filter.Draw(c, theme.Bold)
	t := tabular.Of(b.matches())
	t.Text("name", func(e entry) string { return data.Printable(e.name) }).
		Styled(func(e entry) theme.Style { return e.style })
	t.Text(" ", func(e entry) string { return e.about }).Right().In(theme.Dim)
	table := t.Chart()
	table.Selected = b.cursor + 1
	table.Zone = Zone
	if table.Rows == nil {
		c.Text(2, 2, "Nothing here matches; enter opens it as a path.", theme.Dim)
		return
	}
	table.Draw(c.Below(1))
}
