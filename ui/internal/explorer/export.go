package explorer

import (
	"context"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// exporter offers the plot's numbers as CSV or JSON, and the report.
type exporter struct {
	question answer.Question
	switches []string
	scenario study.Scenario
	choice   int
}

var formats = []struct{ name, about, suffix string }{
	{"csv", "this plot's numbers, for a spreadsheet", ".csv"}, {"json", "the whole answer, for a program", ".json"}, {"report", "every view as one HTML file", "-report.html"},
}

func (m *model) export() {
	v, state, ok := m.shown()
	if !ok {
		m.say("Go to a view to export its numbers")
		return
	}
	e := new(exporter)
	e.question, e.switches, e.scenario = answer.Command(v.Plots[state.Plot].Command, m.scenario)
	m.overlay = e
}

func (*exporter) hints() []hint { return []hint{{"↑↓", "select"}, {"enter", "write"}} }

func (e *exporter) press(m *model, key tea.KeyMsg) {
	if key.Type != tea.KeyEnter {
		e.choice = max(0, min(len(formats)-1, e.choice+map[string]int{"up": -1, "k": -1, "down": 1, "j": 1}[key.String()]))
		return
	}
	format, d, baseline := formats[e.choice], m.document, m.baseline
	suffix := format.suffix
	if format.name != "report" {
		suffix = "-" + e.question.Name + suffix
	}
	m.write("Export", suffix, func(ctx context.Context, path string, overwrite bool) error {
		return data.WriteFile(path, overwrite, func(w io.Writer) error {
			if format.name == "report" {
				return report.Write(ctx, w, d.set, view.Context{Query: d.study.Ask(ctx, d.scenario), Baseline: baseline})
			}
			a, err := e.question.Ask(answer.Request{Context: &view.Context{Query: d.study.Ask(ctx, e.scenario)}, Set: d.set, On: e.switches})
			if err != nil {
				return err
			} else if format.name == "csv" {
				return a.WriteCSV(w)
			}
			return a.WriteJSON(w)
		})
	})
}

func (e *exporter) draw(m *model, c chart.Canvas) {
	inner := padded(c, "Export")
	table := &chart.Table{Columns: []chart.Column{{Title: "format", Left: true}, {Title: " ", Left: true}}, Selected: e.choice + 1}
	for _, f := range formats {
		table.Add(chart.Cell{Text: f.name}, chart.Cell{Text: f.about, Style: theme.Dim})
	}
	table.Draw(inner.Sub(0, 0, inner.W, len(formats)+1))
	command := answer.CommandLine("report", nil, nil, m.set.Source, m.scenario)
	if name := formats[e.choice].name; name != "report" {
		command = answer.CommandLine(e.question.Name, e.question.Settings, e.switches, m.set.Source, e.scenario) + " --format " + name
	}
	chart.Prose{Paragraphs: []chart.Span{{Text: "This command gives the same:", Style: theme.Dim}, {Text: command, Style: theme.Accent}}}.Draw(inner.Below(len(formats) + 2))
}
