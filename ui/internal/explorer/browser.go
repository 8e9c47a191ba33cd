package explorer

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// browser chooses a file, a folder, a scenario or a sample.
type browser struct {
	folder  string
	entries []entry
	filter  string
	cursor  int
}

type entry struct {
	name, about string
	open        func(m *model)
}

func newBrowser(m *model) overlay {
	b := new(browser)
	m.fail(b.enter(m, "."))
	return b
}

func (b *browser) enter(m *model, folder string) error {
	found, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	*b = browser{folder: folder}
	var files, folders []entry
	into := func(name string) entry {
		return entry{name + "/", "folder", func(m *model) { m.fail(b.enter(m, filepath.Join(folder, name))) }}
	}
	readable := 0
	for _, e := range found {
		name, path := e.Name(), filepath.Join(folder, e.Name())
		info, err := os.Stat(path)
		switch {
		case err != nil || strings.HasPrefix(name, "."):
		case info.IsDir():
			folders = append(folders, into(name))
		case data.Readable(name):
			readable++
			files = append(files, entry{name, tabular.Count(float64(info.Size()/1000+1)) + " kB", func(m *model) { m.openPath(path) }})
		case filepath.Ext(name) == ".json":
			files = append(files, entry{name, "scenario", func(m *model) { m.openPath(path) }})
		}
	}
	if readable > 1 {
		files = append(files, entry{"(all files here)", "joined on date", func(m *model) { m.openPath(folder) }})
	}
	b.entries = slices.Concat(files, folders, []entry{into("..")})
	for _, name := range m.loader.SampleNames() {
		b.entries = append(b.entries, entry{name, "sample", func(m *model) { m.open(data.Source{Sample: name}, nil) }})
	}
	return nil
}

func (b *browser) matches() []entry {
	return slices.DeleteFunc(slices.Clone(b.entries), func(e entry) bool { return !strings.Contains(strings.ToLower(e.name), strings.ToLower(b.filter)) })
}

func (b *browser) hints() []hint {
	return []hint{{"↑↓", "select"}, {"enter", "open"}, {"←", "up"}, {"type", "to filter, or a path"}}
}

func (b *browser) press(m *model, key tea.KeyMsg) {
	matches := b.matches()
	switch name := key.String(); {
	case key.Type == tea.KeyRunes || key.Type == tea.KeySpace:
		b.filter, b.cursor = b.filter+data.Printable(string(key.Runes)), 0
	case name == "backspace" && b.filter != "":
		typed := []rune(b.filter)
		b.filter, b.cursor = string(typed[:len(typed)-1]), 0
	case name == "backspace" || name == "left":
		m.fail(b.enter(m, filepath.Join(b.folder, "..")))
	case name != "enter" && name != "right":
		b.cursor = max(0, min(len(matches)-1, b.cursor+map[string]int{"up": -1, "down": 1, "pgup": -10, "pgdown": 10}[name]))
	case len(matches) > 0:
		matches[b.cursor].open(m)
	default:
		path := expandHome(strings.Trim(b.filter, `"' `))
		if !filepath.IsAbs(path) {
			path = filepath.Join(b.folder, path)
		}
		if b.enter(m, path) != nil {
			m.openPath(path)
		}
	}
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		return home + path[1:]
	}
	return path
}

func (b *browser) draw(_ *model, c chart.Canvas) {
	folder, _ := filepath.Abs(b.folder) // without it the title is merely shorter
	c = padded(c, "Open: "+data.Printable(folder))
	c.Spans(0, 0, chart.Span{Text: "› ", Style: theme.Accent}, chart.Span{Text: b.filter, Style: theme.Bold}, chart.Span{Text: " ", Style: theme.Reverse})
	table := &chart.Table{Columns: []chart.Column{{Title: "name", Left: true}, {Title: " "}}, Selected: b.cursor + 1, Zone: "files"}
	for _, e := range b.matches() {
		style := map[string]theme.Style{"folder": theme.Accent, "sample": theme.Good, "scenario": theme.Warning}[e.about]
		table.Add(chart.Cell{Text: data.Printable(e.name), Style: style}, chart.Cell{Text: e.about, Style: theme.Dim})
	}
	if table.Rows == nil {
		c.Text(2, 2, "Nothing here matches; enter opens it as a path.", theme.Dim)
		return
	}
	table.Draw(c.Below(1))
}
