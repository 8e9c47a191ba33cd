package explorer

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// dataPanel shows how the data was read, and lets the kind and the column be corrected.
type dataPanel struct {
	options data.Options // as they will be on enter
	notes   []string
	offset  int
	// pages are those that tab goes through, with the one on screen first.
	pages []string
}

// The panel's pages. That of the decisions shows the series too, where there is room.
const (
	decisionsPage = "decisions"
	holdingsPage  = "holdings"
	seriesPage    = "series"
)

func (m *model) showData() {
	if m.simulates() {
		m.showSimulation()
		return
	}
	p := &dataPanel{options: m.set.Source.Options, pages: []string{decisionsPage, seriesPage}}
	if m.set.Holdings != nil {
		p.pages = []string{decisionsPage, holdingsPage, seriesPage}
	}
	p.notes = m.dataNotes()
	m.overlay = p
}

// dataNotes returns the notes on the holdings, the page and the data, each once.
func (m *model) dataNotes() (notes []string) {
	ofHoldings := allInKeys(view.HoldingsNotes(m.set, m.scenario))
	in, _ := m.query().Inspect() // the scenario has been checked
	for _, note := range slices.Concat(ofHoldings, m.page.head.Notes, allInKeys(in.Notes)) {
		if !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

func (p *dataPanel) hints() []widget.Hint {
	if p.pages[0] == holdingsPage {
		return []widget.Hint{
			{Key: "tab", Help: p.pages[1]},
			{Key: "↑↓", Help: "scroll"},
			{Key: "h", Help: "read the holdings another way"},
		}
	}
	return []widget.Hint{
		{Key: "tab", Help: p.pages[1]},
		{Key: "↑↓", Help: "scroll"},
		{Key: "t", Help: "kind"},
		{Key: "c", Help: "column"},
		{Key: "enter", Help: "apply"},
		{Key: "R", Help: "more"},
	}
}

func (p *dataPanel) press(m *model, key tea.KeyMsg) {
	next := func(value *string, choices []string) {
		choices = append([]string{""}, choices...)
		*value = choices[(slices.Index(choices, *value)+1)%len(choices)]
	}
	switch key.String() {
	case "t":
		next(&p.options.Input, p.options.Fields()[0].Choices)
	case "c":
		next(&p.options.Column, m.set.Files[0].Columns)
	case "tab", "right":
		p.turn(1)
	case "left":
		p.turn(len(p.pages) - 1)
	case "h":
		m.rereadHoldings()
	case "enter":
		source := m.set.Source
		source.Options = p.options
		m.open(source, m.showData)
	case "R":
		m.reread()
	case "i", "q":
		m.overlay = nil
	default:
		p.offset = m.scrolled(p.offset, key.String())
	}
}

func (p *dataPanel) turn(by int) {
	p.pages = slices.Concat(p.pages[by:], p.pages[:by])
	p.offset = 0
}

func (p *dataPanel) draw(m *model, c chart.Canvas) {
	const mostFiles, fewestTableRows = 20, 4
	c = widget.Panel(c, "Data: "+m.set.Panel.Name)
	if p.pages[0] == holdingsPage && m.set.Holdings != nil {
		m.drawHoldings(c, p.offset)
		return
	}
	ctx := view.Context{Query: m.query()}
	in, _ := ctx.Inspect() // the scenario has been checked
	x := c.Spans(0, 0,
		chart.Span{Text: "kind "},
		chart.Span{Text: cmp.Or(p.options.Input, "detect"), Style: theme.Accent | theme.Bold},
		chart.Span{Text: "   column "},
		chart.Span{Text: cmp.Or(p.options.Column, "detect"), Style: theme.Accent | theme.Bold},
	)
	if p.options != m.set.Source.Options {
		c.Text(x+3, 0, "enter reads the data again", theme.Warning)
	}
	text := chart.Prose{Paragraphs: view.Decisions(m.set, m.scenario, in, mostFiles)}
	if h := m.set.Holdings; h != nil {
		text.Paragraphs = append(text.Paragraphs, view.HoldingsDecisions(h, m.scenario)...)
	}
	for i, decision := range text.Paragraphs {
		text.Paragraphs[i].Text = decisionInKeys(decision.Text)
	}
	for i, note := range p.notes {
		text.Paragraphs = slices.Insert(text.Paragraphs, i, chart.Span{Text: "! " + note, Style: theme.Warning})
	}
	c = c.Below(2)
	rows := 0
	if p.pages[0] != seriesPage {
		rows = text.Height(c) + 1
		if rows > c.H-fewestTableRows {
			text.Scroll = p.offset
			rows = c.H
		}
		text.Draw(c.Sub(0, 0, c.W, rows))
	}
	ctx.State.Scroll = p.offset
	if rows < c.H {
		view.Summaries(&ctx, in).Draw(c.Below(rows))
	}
}
