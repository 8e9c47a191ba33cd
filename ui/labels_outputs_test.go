package ui_test

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// grid is a table's cells. Its first row holds the headings.
type grid [][]string

// display is what a reader sees in one place, without its layout.
type display struct {
	name     string
	headline []string
	prose    string // sentences, titles and the words on plots
	tables   []grid
}

var gauge = regexp.MustCompile(`├─*●─*┤`)

func oneLine(text string) string {
	return strings.Join(strings.Fields(gauge.ReplaceAllString(text, "")), " ")
}

// command returns a command's text, CSV and JSON.
func (b book) command(t *testing.T, line string) shown {
	t.Helper()
	blocks := strings.Split(b.run(t, line), "\n\n")
	text := display{name: "the text of " + line, headline: strings.Split(blocks[0], "\n")}
	for _, block := range blocks[1:] {
		if strings.Contains(block, "  ") {
			text.tables = append(text.tables, readColumns(block))
		} else {
			text.prose += " " + block
		}
	}
	return shown{
		t:        t,
		displays: []display{text},
		sheet:    must(csv.NewReader(strings.NewReader(b.run(t, line+" --format csv"))).ReadAll()),
		object:   json.RawMessage(b.run(t, line+" --format json")),
	}
}

// printedCell is words with single spaces between them.
var printedCell = regexp.MustCompile(`\S+( \S+)*`)

// readColumns reads a printed table as the eye does: a cell belongs to the heading that stands over it.
func readColumns(text string) (table grid) {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	columnsOf := func(line string, span []int) (from, to int) {
		return utf8.RuneCountInString(line[:span[0]]), utf8.RuneCountInString(line[:span[1]])
	}
	headings := printedCell.FindAllStringIndex(lines[0], -1)
	for _, line := range lines {
		row := make([]string, len(headings))
		for _, cell := range printedCell.FindAllStringIndex(line, -1) {
			from, to := columnsOf(line, cell)
			for i, heading := range headings {
				if left, right := columnsOf(lines[0], heading); from < right && left < to {
					row[i] = line[cell[0]:cell[1]]
				}
			}
		}
		table = append(table, row)
	}
	return table
}

// The size of a plot, and a width at which nothing wraps or gives way.
const plotWidth, wideScreen = 100, 250

func (b book) context(t *testing.T) view.Context {
	t.Helper()
	return view.Context{Query: b.ask(t), Width: plotWidth, State: view.WholeHistory()}
}

// viewed keeps each view's displays, by the book and the view's name.
var viewed = map[string][]display{}

// view returns a view with all its plots, on the screen and in the report.
func (b book) view(t *testing.T, name string) shown {
	t.Helper()
	key := fmt.Sprint(b.name, b.extra, name)
	if viewed[key] == nil {
		viewed[key] = screen(t, b.context(t), name).and(reportSection(t, b.report(t), name)).displays
	}
	return shown{t: t, displays: viewed[key]}
}

// screen returns a view with all its plots.
func screen(t *testing.T, c view.Context, name string) shown {
	t.Helper()
	v := view.All()[view.Find(name)]
	head := must(v.Headline(c))
	canvas := chart.New(wideScreen, len(head.Lines), &theme.Theme{})
	head.Draw(canvas)
	d := display{name: "the " + name + " view", headline: canvas.Lines(), prose: head.Finding}
	for _, plot := range v.Plots {
		if plot.MadeUp && c.Simulate == "" {
			continue
		}
		panel := must(plot.Panel(c))
		d.prose += " " + panel.Title + " " + panel.Finding
		for _, picture := range pictures(panel.Chart) {
			d.read(t, picture)
		}
	}
	return shown{t: t, displays: []display{d}}
}

// pictures takes a chart apart.
func pictures(picture chart.Chart) []chart.Chart {
	switch c := picture.(type) {
	case chart.Stack:
		return append(pictures(c.Top), pictures(c.Bottom)...)
	case chart.Beside:
		return append(pictures(c.Left), pictures(c.Right)...)
	}
	return []chart.Chart{picture}
}

func (d *display) read(t *testing.T, picture chart.Chart) {
	t.Helper()
	switch c := picture.(type) {
	case *chart.Table:
		var text strings.Builder
		if err := c.Print(&text, &theme.Theme{}, wideScreen); err != nil {
			t.Fatal(err)
		}
		d.tables = append(d.tables, readColumns(text.String()))
	case *chart.Plot:
		for _, rule := range c.Rules {
			d.prose += " " + rule.Label
		}
		for _, callout := range c.Callouts {
			d.prose += " " + callout.Text
		}
	}
}

func (b book) report(t *testing.T) string {
	t.Helper()
	return b.run(t, "report --output -")
}

// elements returns what is within each HTML element of a kind. The kind may go on to its attributes.
func elements(page, kind string) (contents []string) {
	name, _, _ := strings.Cut(kind, " ")
	element := regexp.MustCompile(`(?s)<` + kind + `(?: [^>]*)?>(.*?)</` + name + `>`)
	for _, match := range element.FindAllStringSubmatch(page, -1) {
		contents = append(contents, match[1])
	}
	return contents
}

var tag = regexp.MustCompile(`<[^>]*>`)

func textOf(markup string) string {
	return oneLine(html.UnescapeString(tag.ReplaceAllString(markup, " ")))
}

// reportSection returns the section of a report that has a title.
func reportSection(t *testing.T, page, title string) shown {
	t.Helper()
	_, section, found := strings.Cut(page, "<section><h2>"+title+"</h2>")
	if !found {
		t.Fatalf("the report has no section %s", title)
	}
	section, _, _ = strings.Cut(section, "</section>")
	return shown{t: t, displays: []display{readHTML("the report's "+title, section)}}
}

func readHTML(name, markup string) display {
	d := display{name: name}
	for _, line := range elements(markup, `div class="figures"`) {
		d.headline = append(d.headline, textOf(line))
	}
	for _, words := range elements(markup, "(?:p|figcaption|text)") {
		d.prose += " " + textOf(words)
	}
	for _, table := range elements(markup, "table") {
		var rows grid
		for _, row := range elements(table, "tr") {
			cells := elements(row, "t[hd]")
			for i := range cells {
				cells[i] = textOf(cells[i])
			}
			rows = append(rows, cells)
		}
		d.tables = append(d.tables, rows)
	}
	return d
}
