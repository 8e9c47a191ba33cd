// Package report writes every view's findings as one self-contained HTML file.
package report

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

// document is what the layout is filled with.
type document struct {
	Name, Subject, Date, Command string
	// Brief is the first page, below the first section's headline.
	Brief    []exhibit
	Sections []section
	Settings []setting
	// Cautions are the notes that bear on the first page, and Notes the others.
	Cautions, Notes []string
	Decisions       []chart.Span
	Series          exhibit
	// Holdings is nil, and its decisions are none, unless a file gave the weights.
	Holdings          *exhibit
	HoldingsDecisions []chart.Span
}

type setting struct{ Name, Value string }

const (
	// plotWidth, in cells, is so generous that no view leaves anything out.
	plotWidth = 260
	// mostFiles is how many files have their reading described.
	mostFiles = 12
)

// Write works out every view and writes the report.
func Write(ctx context.Context, w io.Writer, set *data.Set, c view.Context) error {
	if err := c.Check(); err != nil {
		return err
	}
	c.State = view.WholeHistory()
	c.Printed = true
	c.Width = plotWidth
	line := answer.Line{Call: command.Call{Name: command.Report}, Source: set.Source, Scenario: c.Scenario}
	doc := document{Date: time.Now().Format("2 January 2006"), Command: line.String()}
	doc.Name, doc.Subject = view.Subject(&c, false)
	for _, v := range view.All() {
		doc.add(newSection(v, c))
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for _, p := range view.Brief() {
		brief := newExhibit(p, c)
		brief.Title = p.Name
		doc.Brief = append(doc.Brief, brief)
	}
	doc.Cautions = slices.Clone(doc.Sections[0].notes)
	doc.Settings = settingsInForce(c.Query)
	inspection, err := c.Inspect()
	if err != nil {
		return err
	}
	doc.Decisions = view.Decisions(set, c.Scenario, inspection, mostFiles)
	doc.Series = exhibit{
		Title: "The series and their returns",
		Parts: parts(view.Summaries(&c, inspection), pageWidth),
	}
	if h := set.Holdings; h != nil {
		doc.Cautions = append(doc.Cautions, view.HoldingsNotes(set, c.Scenario)...)
		doc.HoldingsDecisions = view.HoldingsDecisions(h, c.Scenario)
		doc.Holdings = &exhibit{
			Title: "The holdings, as they were read",
			Parts: parts(view.Positions(h.Positions), pageWidth),
		}
	}
	doc.Notes = slices.DeleteFunc(doc.Notes, func(note string) bool { return slices.Contains(doc.Cautions, note) })
	return doc.write(w)
}

// add appends a section, and those of its notes that no other has made.
func (d *document) add(s section) {
	d.Sections = append(d.Sections, s)
	for _, note := range s.notes {
		if !slices.Contains(d.Notes, note) {
			d.Notes = append(d.Notes, note)
		}
	}
}

// settingsInForce leaves out those with no value, and the weights, which the Risk section lists.
func settingsInForce(q study.Query) (list []setting) {
	for _, s := range study.Settings() {
		if s.Name == "weights" || s.Name == "locked" {
			continue
		}
		if value := s.Show(q); value != "none" {
			list = append(list, setting{Name: s.Name, Value: value})
		}
	}
	return list
}

// NameNote warns of a file's name that promises something other than HTML, or is empty.
func NameNote(path string) string {
	extension := filepath.Ext(path)
	if slices.Contains([]string{"", ".html", ".htm"}, strings.ToLower(extension)) {
		return ""
	}
	return "This is HTML, not " + strings.ToUpper(extension[1:]) + ": rename it .html, and print it from a browser."
}
