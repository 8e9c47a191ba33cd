package report

import (
	_ "embed"
	"io"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"riskscope/ui/internal/chart"
)

//go:embed report.css
var reportStyle string

func (d document) write(w io.Writer) error {
	title := "Risk report: " + d.Name
	return writePage(w, title, reportStyle,
		h.H1(g.Text(title)),
		quiet(g.Text(d.Subject+" · prepared "+d.Date)),
		g.Map(d.Sections[0].Lines, figureLine),
		h.Div(h.Class("brief"), g.Map(d.Brief, exhibit.node), bullets(d.Cautions, h.Class("quiet"))),
		h.H2(h.Class("second"), g.Text("Findings")),
		h.Dl(g.Map(d.Sections, section.summary)),
		g.If(len(d.Notes) > 0, h.H2(g.Text("Notes"))),
		bullets(d.Notes),
		h.H2(g.Text("Settings")),
		h.Ul(h.Class("settings"), g.Map(d.Settings, setting.node)),
		quiet(g.Text("Losses are positive. To reproduce this report: "), h.Code(g.Text(d.Command))),
		g.Map(d.Sections, section.node),
		d.dataSection(),
	)
}

func (d document) dataSection() g.Node {
	decision := func(s chart.Span) g.Node { return g.Group{g.Text(s.Text), h.Br()} }
	content := g.Group{h.H2(g.Text("Data")), quiet(g.Map(d.Decisions, decision)), d.Series.node()}
	if d.Holdings != nil {
		content = append(content, quiet(g.Map(d.HoldingsDecisions, decision)), d.Holdings.node())
	}
	return h.Section(g.Map(content, line))
}

func (s setting) node() g.Node { return h.Li(g.Text(s.Name+": "), h.B(g.Text(s.Value))) }

func (s section) summary() g.Node { return g.Group{h.Dt(g.Text(s.Title)), h.Dd(g.Text(s.Finding))} }

func (s section) node() g.Node {
	return line(h.Section(
		line(h.H2(g.Text(s.Title))),
		g.Map(s.Lines, figureLine),
		line(paragraph(s.Finding)),
		g.If(s.Idle != "", quiet(g.Text(s.Idle))),
		g.Map(s.Exhibits, exhibit.node),
	))
}

func figureLine(figures []figure) g.Node {
	return h.Div(h.Class("figures"), g.Map(figures, figure.node))
}

func (f figure) node() g.Node {
	return h.Span(g.Text(f.Label), h.B(coloured(f.Colour), g.Text(f.Value)), g.Text(f.After))
}

func (e exhibit) node() g.Node {
	return line(h.Figure(line(h.FigCaption(g.Text(e.Title))), g.Map(e.Parts, part.node), paragraph(e.Finding)))
}

func (p part) node() g.Node {
	switch {
	case p.Table != nil:
		return line(p.Table.node())
	case p.Drawings != nil:
		return line(h.Div(h.Class("drawings"), g.Map(p.Drawings, drawing.node)))
	}
	return line(g.Map(p.Text, func(s chart.Span) g.Node { return paragraph(s.Text) }))
}

func (t *grid) node() g.Node {
	key := g.If(len(t.Key) > 0, h.Th(h.Class("left"), g.Map(t.Key, word.node)))
	row := func(cells []gridCell) g.Node { return line(h.Tr(g.Map(cells, gridCell.node))) }
	return h.Table(line(h.THead(h.Tr(g.Map(t.Head, gridCell.heading), key))), g.Map(t.Rows, row))
}

func (w word) node() g.Node { return h.Span(coloured(w.Colour), g.Text(w.Text)) }

func (c gridCell) heading() g.Node { return h.Th(g.If(c.Left, h.Class("left")), g.Text(c.Text)) }

func (c gridCell) node() g.Node {
	return h.Td(
		g.If(c.Left, h.Class("left")),
		g.If(c.Span > 0, h.ColSpan(strconv.Itoa(c.Span))),
		coloured(c.Colour),
		g.Text(c.Text),
		c.Drawing.node(),
	)
}
