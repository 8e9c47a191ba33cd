// Package report writes every view's findings as one self-contained HTML file.
package report

import (
	"context"
	_ "embed"
	"html/template"
	"io"
	"slices"
	"time"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

//go:embed report.html
var layout string

type document struct {
	Name, Subject, Date, Command string
	Sections                     []section
	Settings                     []setting
	Notes                        []string
	Decisions                    []chart.Span
	Series                       exhibit
}

type section struct {
	Title, Finding string
	Lines          [][]figure
	Exhibits       []exhibit
}

type figure struct{ Label, Value, Change, Colour string }

type setting struct{ Name, Value string }

// exhibit is one plot: drawings, tables or the reason that it has none.
type exhibit struct {
	Title, Finding string
	Parts          []part
}

// Write works out every view and writes the report.
func Write(ctx context.Context, w io.Writer, set *data.Set, c view.Context) error {
	if err := c.Check(); err != nil {
		return err
	}
	c.State = view.WholeHistory()
	c.Printed = true
	c.Width = 260
	doc := document{Date: time.Now().Format("2 January 2006"), Command: answer.Line{Call: command.Call{Name: command.Report}, Source: set.Source, Scenario: c.Scenario}.String()}
	doc.Name, doc.Subject = view.Subject(&c, false)
	for _, v := range view.All() {
		s, notes := build(v, c)
		for _, note := range notes {
			if !slices.Contains(doc.Notes, note) {
				doc.Notes = append(doc.Notes, note)
			}
		}
		if doc.Sections = append(doc.Sections, s); ctx.Err() != nil {
			return ctx.Err()
		}
	}
	for _, s := range study.Settings() {
		if value := s.Show(c.Query); s.Name != "weights" && s.Name != "locked" && value != "none" {
			doc.Settings = append(doc.Settings, setting{s.Name, value})
		}
	}
	in, err := c.Inspect()
	if err != nil {
		return err
	}
	doc.Decisions, doc.Series = view.Decisions(set, in, 12), exhibit{Title: "The series and their returns", Parts: parts(view.Summaries(&c, in), pageWidth)}
	page, err := template.New("report").Parse(layout)
	if err != nil {
		return err
	}
	return page.Execute(w, doc)
}

func build(v view.View, c view.Context) (section, []string) {
	head, err := v.Headline(c)
	if err != nil {
		return section{Title: v.Name, Finding: "Not available: " + err.Error() + "."}, nil
	}
	s := section{Title: v.Name, Finding: head.Finding}
	for _, line := range head.Lines {
		var figures []figure
		for _, f := range line {
			if spans := append(f.Spans(3), chart.Span{}, chart.Span{}); f.Gauge == nil {
				figures = append(figures, figure{spans[0].Text, spans[1].Text, spans[2].Text, f.Style.Ink()})
			}
		}
		s.Lines = append(s.Lines, figures)
	}
	plots := slices.DeleteFunc(slices.Clone(v.Plots), func(p view.Plot) bool { return p.Aside || p.Unlisted })
	for _, p := range plots {
		panel, err := p.Panel(c)
		if err != nil {
			panel = view.Panel{Title: p.Name, Finding: "Not available: " + err.Error() + "."}
		}
		s.Exhibits = append(s.Exhibits, exhibit{panel.Title, panel.Finding, parts(panel.Chart, pageWidth)})
	}
	return s, head.Notes
}
