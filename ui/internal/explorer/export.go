package explorer

import (
	"context"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// exporter offers the plot's numbers as CSV or JSON, the report, and the plot as a picture.
type exporter struct {
	call   command.Call
	choice int
}

// format is one thing that can be exported.
type format struct{ name, about, suffix string }

var formats = []format{
	{name: "csv", about: "this plot's numbers, for a spreadsheet", suffix: ".csv"},
	{name: "json", about: "the whole answer, for a program", suffix: ".json"},
	{name: "report", about: "every view as one HTML file", suffix: "-report.html"},
	{name: "svg", about: "this plot as a picture, for a slide", suffix: ".svg"},
}

func (m *model) export() {
	v, state, ok := m.shown()
	if !ok {
		m.say("Go to a view to export its numbers")
		return
	}
	m.overlay = &exporter{call: v.Plots[state.Plot].Command}
}

func (*exporter) hints() []widget.Hint {
	return []widget.Hint{{Key: "↑↓", Help: "select"}, {Key: "enter", Help: "write"}}
}

func (e *exporter) press(m *model, key tea.KeyMsg) {
	if key.Type != tea.KeyEnter {
		e.choice = widget.Clamp(e.choice+listRows(key.String(), 1), 0, len(formats)-1)
		return
	}
	format := formats[e.choice]
	if format.name == "svg" {
		m.write(m.picture())
		return
	}
	d := m.document
	baseline := m.baseline
	file := output{title: "Export", suffix: "-" + string(e.call.Name) + format.suffix}
	if format.name == "report" {
		file.suffix = format.suffix
		file.warn = report.NameNote
	}
	file.write = func(ctx context.Context, path string, overwrite bool) error {
		return data.WriteFile(path, overwrite, func(w io.Writer) error {
			if format.name == "report" {
				whole := view.Context{Query: d.study.Ask(ctx, d.scenario), Baseline: baseline}
				return report.Write(ctx, w, d.set, whole)
			}
			q := answer.Named(e.call.Name)
			c := view.Context{Query: d.study.Ask(ctx, e.call.Scenario(d.scenario))}.For(q.Asks)
			request := answer.Request{Context: &c, Set: d.set, On: e.call.Switches()}
			a, err := q.Ask(request)
			if err != nil {
				return err
			}
			a.AddNotes(q.HoldingsNotes(request))
			if format.name == "csv" {
				return a.WriteCSV(w)
			}
			return a.WriteJSON(w)
		})
	}
	m.write(file)
}

// picture is the plot as it is shown, with its zoom and its baseline.
func (m *model) picture() output {
	v, state, _ := m.shown()
	d := m.document
	shown := m.context(m.query())
	return output{
		title:  "Export",
		suffix: "-" + v.Plots[state.Plot].Name + ".svg",
		warn:   report.SlideNameNote,
		write: func(ctx context.Context, path string, overwrite bool) error {
			shown.Query = d.study.Ask(ctx, d.scenario)
			return data.WriteFile(path, overwrite, func(w io.Writer) error {
				_, err := report.WriteSlide(w, v, shown)
				return err
			})
		},
	}
}

func (e *exporter) draw(m *model, c chart.Canvas) {
	inner := widget.Panel(c, "Export")
	t := tabular.Of(formats)
	t.Text("format", func(f format) string { return f.name })
	t.Text(" ", func(f format) string { return f.about }).In(theme.Dim)
	table := t.Chart()
	table.Selected = e.choice + 1
	table.Draw(inner.Sub(0, 0, inner.W, len(formats)+1))
	chart.Prose{Paragraphs: []chart.Span{
		{Text: "This command gives the same:", Style: theme.Dim},
		{Text: e.commandLine(m), Style: theme.Accent},
	}}.Draw(inner.Below(len(formats) + 2))
}

func (e *exporter) commandLine(m *model) string {
	line := answer.Line{Call: e.call, Source: m.set.Source, Scenario: m.scenario}
	name := formats[e.choice].name
	if name == "svg" {
		v, state, _ := m.shown()
		return answer.PlotLine(v, state.Plot, m.set.Source, m.scenario)
	}
	if name == "report" {
		line.Call = command.Call{Name: command.Report}
		return line.String()
	}
	return line.String() + " --format " + name
}
