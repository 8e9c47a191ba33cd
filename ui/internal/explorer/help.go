package explorer

import (
	"cmp"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// explanation is one term of the help.
type explanation struct{ name, help, formula string }

// explain opens the help: on a figure, or else the selected setting, then the picture, the other figures and the keys.
func (m *model) explain(figure string) {
	const roomForTwoColumns, keysWidth, gap = 110, 58, 4
	terms, asked := m.explanations(figure)
	first, rest := paragraphs(terms[:asked]), paragraphs(terms[asked:])
	v, _, _ := m.shown()
	bindings := m.everyBinding(v)
	m.overlay = &scroller{title: "Help: " + v.Name, content: func(c chart.Canvas, offset int) {
		keys := keyLines(c, bindings)
		if c.W < roomForTwoColumns {
			chart.Prose{Paragraphs: slices.Concat(first, rest, keys), Scroll: offset}.Draw(c)
			return
		}
		chart.Prose{Paragraphs: slices.Concat(first, rest), Scroll: offset}.Draw(c.Sub(0, 0, c.W-keysWidth-gap, c.H))
		chart.Prose{Paragraphs: keys, Scroll: offset}.Draw(c.Sub(c.W-keysWidth, 0, keysWidth, c.H))
	}}
}

// explanations returns each term once, and how many at the start are what the user asked about.
func (m *model) explanations(figure string) (terms []explanation, asked int) {
	add := func(e explanation) {
		if e.help != "" && !slices.ContainsFunc(terms, func(known explanation) bool { return known.help == e.help }) {
			terms = append(terms, e)
		}
	}
	v, state, isView := m.shown()
	if r := m.selected(); isView && figure == "" && !state.Focus && r.Kind != sidebar.Fold {
		weights, _ := study.Lookup("weights")
		setting := cmp.Or(r.Setting, &weights)
		add(explanation{name: setting.Name, help: m.inPeriod(setting.Help), formula: m.inPeriod(setting.Formula)})
	}
	figures := slices.Concat(m.page.head.Lines...)
	if i := slices.IndexFunc(figures, func(f view.Figure) bool { return f.Key == figure }); i >= 0 {
		add(m.explainFigure(figures[i]))
	}
	asked = len(terms)
	if isView {
		picture := "It shows " + m.inPeriod(v.Plots[state.Plot].About) + ". " + m.page.finding
		add(explanation{name: "What the picture shows", help: picture})
		add(explanation{name: "The chart's cursor", help: cursorHelp(v, v.Plots[state.Plot])})
	}
	for _, f := range figures {
		add(m.explainFigure(f))
	}
	return terms, asked
}

// cursorHelp says how to give a plot the focus, if it takes it.
func cursorHelp(v view.View, plot view.Plot) string {
	if !slices.ContainsFunc(v.Actions, func(a view.Action) bool { return a.Enters && a.WorksOn(plot) }) {
		return ""
	}
	return "Press , or . to move it. The arrows then act on the chart, and esc hands them back to the sidebar."
}

func (m *model) explainFigure(f view.Figure) explanation {
	const forecast = "next "
	e := explanation{name: f.Label}
	help, formula := view.Explain(f.Key, m.scenario)
	e.help = m.inPeriod(help)
	e.formula = m.inPeriod(formula)
	if strings.HasPrefix(f.Key, forecast) {
		e.name = forecast + f.Label
	}
	return e
}

func paragraphs(terms []explanation) (text []chart.Span) {
	for _, e := range terms {
		text = append(text, chart.Span{Text: e.name, Style: theme.Accent | theme.Bold}, chart.Span{Text: e.help})
		if e.formula != "" {
			text = append(text, chart.Span{Text: e.formula, Style: theme.Measure})
		}
		text = append(text, chart.Span{})
	}
	return text
}

// everyBinding returns a view's keys, wherever the focus is.
func (m *model) everyBinding(v view.View) []binding {
	own := m.lessonKeys()
	_, state, _ := m.shown()
	for _, a := range v.Actions {
		if !a.WorksOn(v.Plots[state.Plot]) {
			continue
		}
		b := binding{Label: a.Label, Help: m.inPeriod(a.Help)}
		if a.Focused {
			b.Help += ", after , or ."
		}
		own = append(own, b)
	}
	return slices.Concat(own, sidebarKeys(), plotKeys(), m.keys)
}

func keyLines(c chart.Canvas, bindings []binding) []chart.Span {
	const labelWidth = 11
	lines := []chart.Span{{Text: "Keys", Style: theme.Accent | theme.Bold}}
	for _, b := range bindings {
		if b.Label != "" && b.Help != "" {
			padding := strings.Repeat(chart.Gap, max(1, labelWidth-c.Width(b.Label)))
			lines = append(lines, chart.Span{Text: b.Label + padding + b.Help})
		}
	}
	return append(lines, chart.Span{})
}
