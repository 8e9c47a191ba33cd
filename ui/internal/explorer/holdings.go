package explorer

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/browser"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// listing is a file of holdings or of groups, and how to read it.
type listing struct {
	setting string
	path    string
	options data.ListOptions
}

// listingOf returns the file that a setting's text names, if it names one.
func listingOf(setting study.Setting, text string) (listing, bool) {
	if !slices.Contains([]string{"weights", "benchmark", "groups"}, setting.Name) {
		return listing{}, false
	}
	for _, path := range []string{text, strings.Trim(text, `"'`)} { // a terminal quotes a file that is dropped on it
		path = browser.ExpandHome(path)
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return listing{setting: setting.Name, path: path}, true
		}
	}
	return listing{}, false
}

// openFile takes holdings as the weights of the open data, and anything else as other data.
func (m *model) openFile(path string) {
	set := m.set
	m.launch("reading", func(ctx context.Context, _ func(float64)) func() {
		if set.ListsHoldings(ctx, path) {
			return func() { m.readList(listing{setting: "weights", path: path}) }
		}
		return func() { m.open(data.Source{Paths: []string{path}}, nil) }
	})
}

// readList reads the file in the background, and applies it as one step to undo.
func (m *model) readList(l listing) {
	before := m.document
	setting, _ := study.Lookup(l.setting)
	m.launch("reading", func(ctx context.Context, _ func(float64)) func() {
		set, s, err := before.set.Apply(ctx, setting, before.scenario, l.path, l.options)
		return func() {
			lacking, isUnpriced := errors.AsType[*data.UnpricedError](err)
			switch {
			case m.set != before.set:
				m.say("Other data was opened meanwhile; choose the file again")
			case isUnpriced:
				m.finder = nil
				m.overlay = &unpriced{listing: l, positions: lacking.Positions}
			case err != nil:
				m.refuse(err, data.Source{Options: l.options.Options}, func(chosen data.Source) {
					l.options.Options = chosen.Options
					m.readList(l)
				})
			default:
				m.takeList(l, set, s)
			}
		}
	})
}

// takeList moves to what a file gave, and keeps any other setting that was changed while it was read.
func (m *model) takeList(l listing, set *data.Set, read study.Scenario) {
	s := m.scenario
	switch l.setting {
	case "groups":
		s.Groups = read.Groups
	case "benchmark":
		s.Benchmark = read.Benchmark
	default:
		s.Weights = read.Weights
		s.Notional = read.Notional
	}
	if m.fail(m.query().With(s).Check()) {
		return
	}
	m.history.record(m.document, "")
	m.set = set
	m.scenario = s
	m.overlay = nil
	m.finder = nil
	m.sidebar.Reorder()
	name := data.Printable(filepath.Base(l.path))
	if l.setting != "weights" {
		m.say("Took the " + l.setting + " from " + name + "; u goes back")
		return
	}
	m.lastHoldings = l
	m.say("Weights from " + name + ": " + holdingsInBrief(set.Holdings) + "; i lists them, and u goes back")
}

func holdingsInBrief(h *data.Holdings) string {
	assets := 0
	shares := map[string]float64{}
	for _, p := range h.Positions {
		if p.Asset != "" {
			assets++
		} else if p.Share != nil {
			shares[p.As] += *p.Share
		}
	}
	brief := tabular.Counting(assets, "asset")
	if cash := shares["cash"]; cash != 0 {
		brief += ", " + tabular.Share(cash) + " cash"
	}
	if dropped := shares["dropped"]; dropped != 0 {
		brief += ", " + tabular.Share(dropped) + " left out"
	}
	return brief
}

// rereadHoldings offers other ways to read the holdings that are in force.
func (m *model) rereadHoldings() {
	h := m.set.Holdings
	if h == nil {
		m.say("No holdings file is open; W or o opens one")
		return
	}
	l := listing{setting: "weights", path: h.Name}
	if m.lastHoldings.path == h.Name {
		l = m.lastHoldings
	}
	lacking := slices.DeleteFunc(slices.Clone(h.Positions), func(p data.Position) bool { return !p.Unpriced })
	m.overlay = &unpriced{listing: l, positions: lacking, isRead: true}
}

// unpriced lists the holdings that the data lacks, and asks what becomes of them.
type unpriced struct {
	listing
	positions []data.Position
	// isRead says that the file is in force already, and is to be read again.
	isRead bool
	offset int
}

// share returns what the positions come to. It is not known for shares that nothing gives a price for.
func (u *unpriced) share() (sum float64, isKnown bool) {
	for _, p := range u.positions {
		if p.Share == nil {
			return 0, false
		}
		sum += *p.Share
	}
	return sum, true
}

// choices returns each key with what it does, briefly and in full.
func (u *unpriced) choices() (brief, full []widget.Hint) {
	offer := func(key, name, about string) {
		brief = append(brief, widget.Hint{Key: key, Help: name})
		full = append(full, widget.Hint{Key: key, Help: about})
	}
	if _, isKnown := u.share(); isKnown && len(u.positions) > 0 {
		offer("c", "cash", "count them as cash, which has no risk")
	}
	if len(u.positions) > 0 {
		offer("d", "drop", "drop them, and scale the rest to 100%")
	}
	if u.isRead {
		offer("s", "sheet", "read another sheet of the workbook")
		offer("e", "encoding", "read the text in another encoding")
	}
	return brief, full
}

func (u *unpriced) hints() []widget.Hint {
	brief, _ := u.choices()
	return append(brief, widget.Hint{Key: "↑↓", Help: "scroll"})
}

func (u *unpriced) press(m *model, key tea.KeyMsg) {
	l := u.listing
	ask := func(name, usage string, value *string) {
		m.ask(name, usage, *value, func(text string) error {
			*value = text
			err := l.options.Check()
			if err == nil {
				m.readList(l)
			}
			return err
		})
	}
	brief, _ := u.choices()
	isOffered := slices.ContainsFunc(brief, func(hint widget.Hint) bool { return hint.Key == key.String() })
	switch name := key.String(); {
	case name == "q":
		m.overlay = nil
	case !isOffered:
		u.offset = m.scrolled(u.offset, name)
	case name == "s":
		ask("sheet", "its name or number", &l.options.Sheet)
	case name == "e":
		ask("encoding", "such as utf-8, utf-16 or windows-1252", &l.options.Encoding)
	default:
		l.options.Unpriced = map[string]string{"c": "cash", "d": "drop"}[name]
		m.readList(l)
	}
}

func (u *unpriced) draw(m *model, c chart.Canvas) {
	c = widget.Panel(c, "Holdings: "+data.Printable(filepath.Base(u.path)))
	cause := chart.Prose{Paragraphs: []chart.Span{u.cause(m.set.Panel.Name)}}
	cause.Draw(c)
	c = c.Below(cause.Height(c) + 1)
	_, choices := u.choices()
	for y, choice := range choices {
		key := chart.Span{Text: choice.Key, Style: theme.Accent | theme.Bold}
		c.Spans(0, y, key, chart.Span{Text: "  " + choice.Help})
	}
	if len(u.positions) == 0 {
		return
	}
	t := tabular.Of(u.positions)
	t.Text("holding", func(p data.Position) string { return p.Name })
	t.Maybe("share", tabular.Rate, func(p data.Position) *float64 { return p.Share })
	table := t.Chart()
	table.Scroll = u.offset
	table.Draw(c.Below(len(choices) + 1))
}

func (u *unpriced) cause(dataName string) chart.Span {
	if len(u.positions) == 0 {
		return chart.Span{Text: "Every holding is cash or is in " + dataName + "."}
	}
	text := fmt.Sprintf("There are no prices in %s for %s", dataName, tabular.Counting(len(u.positions), "holding"))
	if share, isKnown := u.share(); isKnown {
		text += ", " + tabular.Share(share) + " of the portfolio"
	}
	return chart.Span{Text: text + ".", Style: theme.Warning}
}

// drawHoldings is the Data panel's page on a holdings file.
func (m *model) drawHoldings(c chart.Canvas, offset int) {
	table := view.Positions(m.set.Holdings.Positions)
	table.Scroll = offset
	summary := chart.Prose{Paragraphs: []chart.Span{{Text: m.set.Holdings.Name, Style: theme.Bold}}}
	for _, line := range view.HoldingsSummary(m.set.Holdings) {
		summary.Paragraphs = append(summary.Paragraphs, chart.Span{Text: line})
	}
	summary.Draw(c)
	table.Draw(c.Below(summary.Height(c) + 1))
}
