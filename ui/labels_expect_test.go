package ui_test

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// shown is one result in several outputs, narrowed perhaps to one table and one row.
type shown struct {
	t        *testing.T
	displays []display
	sheet    grid
	object   json.RawMessage

	corner string // the table's first heading
	name   string // the row's first cell, or the start of the headline's line
	place  int    // the row's number, from 1, if it has no name
}

// and adds the displays of another.
func (s shown) and(other shown) shown {
	s.displays = slices.Concat(s.displays, other.displays)
	return s
}

// only puts the displays of another in place of its own, for figures that a command exports but does not print.
func (s shown) only(other shown) shown {
	s.displays = other.displays
	return s
}

// table narrows it to the tables with a first heading.
func (s shown) table(corner string) shown {
	s.corner = corner
	return s
}

// row narrows it to the rows, and the lines of the headline, that start with a name.
func (s shown) row(name string) shown {
	s.name = name
	return s
}

// rowAt narrows it to a row by its place, from 0.
func (s shown) rowAt(i int) shown {
	s.place = i + 1
	return s
}

// hasWords reports whether a text holds a phrase, and not merely the start of a longer number.
func hasWords(text, phrase string) bool {
	return regexp.MustCompile(`(^| )` + regexp.QuoteMeta(phrase) + `[.,;:]?( |$)`).MatchString(oneLine(text))
}

// says checks that every display has a phrase among its sentences.
func (s shown) says(format string, figures ...any) {
	s.t.Helper()
	phrase := fmt.Sprintf(format, figures...)
	for _, d := range s.displays {
		if !hasWords(d.prose, phrase) {
			s.t.Errorf("%s does not say %q, but:\n%s", d.name, phrase, oneLine(d.prose))
		}
	}
}

// heads checks that every display has a phrase in its headline.
func (s shown) heads(phrase string) {
	s.t.Helper()
	holds := func(line string) bool { return strings.HasPrefix(line, s.name) && hasWords(line, phrase) }
	for _, d := range s.displays {
		if !slices.ContainsFunc(d.headline, holds) {
			s.t.Errorf("%s has no %q in the line %q of:\n%s", d.name, phrase, s.name, strings.Join(d.headline, "\n"))
		}
	}
}

// cells returns what the chosen rows have under a heading. Of two like headings, the second is HEADING again.
func (s shown) cells(heading string, tables ...grid) (cells []string) {
	heading, again := strings.CutSuffix(heading, " again")
	for _, table := range tables {
		column := slices.IndexFunc(table[0], func(h string) bool { return strings.TrimLeft(h, "▼▲") == heading })
		if column >= 0 && again {
			column += 1 + slices.Index(table[0][column+1:], heading)
		}
		for place, row := range table {
			if place > 0 && column >= 0 && column < len(row) && s.chooses(place, row) {
				cells = append(cells, row[column])
			}
		}
	}
	return cells
}

func (s shown) chooses(place int, row []string) bool {
	if s.place > 0 {
		return place == s.place
	}
	return s.name == "" || s.name == strings.TrimRight(row[0], " ●○") // the signs of the chosen models
}

// expectation is a figure that should be in some places.
type expectation struct {
	shown
	want figure
}

func (s shown) expect(want figure) expectation { return expectation{shown: s, want: want} }

// word is a figure that is no number.
func word(text string) figure { return figure{text: text} }

// after checks that the figure follows a label in every headline.
func (e expectation) after(label string) expectation {
	e.t.Helper()
	e.heads(label + " " + e.want.text)
	return e
}

// under checks that the figure opens the cell under a heading, in every display.
func (e expectation) under(heading string) expectation {
	e.t.Helper()
	isOther := func(table grid) bool { return e.corner != "" && table[0][0] != e.corner }
	differs := func(cell string) bool { return !strings.HasPrefix(cell+" ", e.want.text+" ") }
	for _, d := range e.displays {
		cells := e.cells(heading, slices.DeleteFunc(slices.Clone(d.tables), isOther)...)
		if cells == nil || slices.ContainsFunc(cells, differs) {
			e.t.Errorf("%s has %q under %q in the row %q, want %s", d.name, cells, heading, e.name, e.want)
		}
	}
	return e
}

// inCSV checks the figure under a key, at full precision.
func (e expectation) inCSV(key string) expectation {
	e.t.Helper()
	cells := e.cells(key, e.sheet)
	if cells == nil || slices.ContainsFunc(cells, e.want.differsFrom) {
		e.t.Errorf("the CSV has %q under %q in the row %q, want %#v", cells, key, e.name, e.want)
	}
	return e
}

// inJSON checks the figure at a path such as fits.normal.var or worst.0, at full precision.
func (e expectation) inJSON(path string) expectation {
	e.t.Helper()
	value := e.object
	for step := range strings.SplitSeq(path, ".") {
		value = child(value, step)
	}
	if e.want.differsFrom(strings.Trim(string(value), `"`)) {
		e.t.Errorf("the JSON has %q at %s, want %#v", value, path, e.want)
	}
	return e
}

// child returns an object's field or a list's item, or nil.
func child(parent json.RawMessage, step string) json.RawMessage {
	var fields map[string]json.RawMessage
	if json.Unmarshal(parent, &fields) == nil {
		return fields[step]
	}
	var items []json.RawMessage
	i, err := strconv.Atoi(step)
	if err != nil || json.Unmarshal(parent, &items) != nil || i >= len(items) {
		return nil
	}
	return items[i]
}

func (f figure) differsFrom(exported string) bool {
	value, err := strconv.ParseFloat(exported, 64)
	if err != nil {
		return exported != f.text
	}
	return !near(value, f.value)
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-8*math.Abs(want)+1e-12 }
