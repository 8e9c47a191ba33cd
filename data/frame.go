package data

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// frame is the first table in a text, without its titles.
type frame struct {
	*table
	headers    [][]string // top row first
	first, end int        // the rows from the first of the body to the end of the text
	columns    []column
}

// column sums up a sample of a column's cells.
type column struct {
	name                          string
	numbers, dates, clocks, words int
	// form is the kind of date that all its numbers could be, if any.
	form string
	wide bool // some cell has more than four characters
}

func (c column) numeric() bool {
	return c.numbers > 0 && c.dates <= c.numbers || c.dates+c.clocks+c.words == 0
}

func (c column) dated() bool { return c.dates > c.numbers+c.words }

// profile samples the given rows.
func (t *table) profile(rows []int) (columns []column, usualWidth int) {
	widths := map[int]int{}
	for _, row := range rows {
		cells := t.cells(row)
		if widths[len(cells)]++; widths[len(cells)] >= widths[usualWidth] {
			usualWidth = len(cells)
		}
		columns = append(columns, make([]column, max(0, len(cells)-len(columns)))...)
		for i, cell := range cells {
			c := &columns[i]
			switch c.wide = c.wide || len(cell) > 4; classify(cell) {
			case number:
				if c.numbers++; c.numbers == 1 || c.form != "" {
					if _, form := numericStamp(cell); c.numbers == 1 || form == "" {
						c.form = form
					}
				}
			case date:
				c.dates++
			case clock:
				c.clocks++
			case words, code:
				c.words++
			case missing, percentage:
			}
		}
	}
	return columns, usualWidth
}

// shape counts a row's values and words in the columns that usually hold values.
type shape struct {
	width, values, words int
	heading              bool // a column of dates holds its name
}

func (t *table) shape(row int, columns []column) (s shape) {
	cells := t.cells(row)
	s.width = len(cells)
	for i, cell := range cells[:min(len(cells), len(columns))] {
		c := columns[i]
		if c.numbers+c.dates <= c.words {
			continue
		}
		switch class := classify(cell); {
		case class == number && c.dated(), class == date && c.dates == 0 && c.form == "" && columns[0].words > 0: // the second: dates across the top
			s.words++
		case class == number || class == date || class == words && mistyped(cell):
			s.values++
		case class == words || class == code:
			s.words++
			r := roleOf(string(cell))
			s.heading = s.heading || r == dateRole || r == timeRole || (c.dated() || c.form != "" && i == 0) && !slices.ContainsFunc(cell, isDigit)
		case class == missing && c.dated() && i == 0:
			s.heading = true
		}
	}
	return s
}

func (s shape) data() bool { return s.values > 0 && s.values >= s.words && !s.heading }

// mistyped reports a number with one wrong character inside it.
func mistyped(cell []byte) bool {
	if len(cell) < 3 || !isDigit(cell[len(cell)-1]) || !isDigit(cell[0]) && cell[0] != '-' {
		return false
	}
	return len(bytes.Map(func(c rune) rune {
		if c == '.' || c == ',' || c == '-' || c >= '0' && c <= '9' {
			return -1
		}
		return c
	}, cell)) <= 1
}

// frame finds where the body starts, by what most rows with numbers look like.
func (r *reading) frame(t *table) (*frame, error) {
	var probe []int
	for row, cells := 0, 0; row < min(len(t.rows), 1000) && len(probe) < 100 && (cells < 10000 || len(probe) < 12); row++ {
		all := t.cells(row)
		if len(all) > maxColumns {
			return nil, r.fail(fmt.Errorf("line %d has more columns than the limit of 5,000 series allows; keep fewer", t.rows[row].line))
		}
		if slices.ContainsFunc(all, func(cell []byte) bool { return classify(cell) == number }) {
			probe, cells = append(probe, row), cells+len(all)
		}
	}
	columns, width := t.profile(probe)
	f := &frame{table: t, first: -1, end: len(t.rows)}
	for row := 0; len(probe) > 0 && row <= probe[len(probe)-1] && f.first < 0; row++ {
		if s := t.shape(row, columns); s.data() && !t.counts(row) && !t.preamble(row, s, columns, width) {
			f.first = row
		}
	}
	if f.first < 0 {
		return nil, r.fail(errors.New("it has no rows of numbers; check the file, or set --separator"))
	}
	above := f.first - 1
	for above >= 0 && !slices.ContainsFunc(t.cells(above), func(cell []byte) bool { return !isMissing(cell) && len(bytes.Trim(cell, "-=_ ")) > 0 }) {
		above--
	}
	for ; above >= 0 && len(f.headers) < 12; above-- {
		if len(t.cells(above)) > 0 {
			f.headers = slices.Insert(f.headers, 0, t.heading(above, columns, width))
		} else if above == 0 || width < 3 || len(t.cells(above-1)) != width {
			break // a blank row ends the header, unless another of full width stands above it
		}
	}
	if above > 0 || len(f.headers) > 1 {
		r.decide("frame", fmt.Sprintf("the data starts on line %d", t.rows[f.first].line), "the lines above are titles or headers")
	}
	// Rows from all over the body show the columns that start late.
	body := slices.DeleteFunc(slices.Concat(probe[:min(len(probe), 8)], spread(f.first, f.end, 24)), func(row int) bool {
		return row < f.first || !t.shape(row, columns).data()
	})
	f.columns, _ = t.profile(append(body, f.first))
	for i, c := range columns[:min(len(columns), len(f.columns))] {
		if c.form != "" && f.columns[i].numbers > 0 { // a later table may have other dates
			f.columns[i].form = c.form
		}
	}
	return f, nil
}

// counts reports the header 0, 1, 2, … that pandas gives to unnamed columns.
func (t *table) counts(row int) bool {
	cells := t.cells(row)
	if len(cells[0]) == 0 {
		cells = cells[1:]
	} else if len(cells) < 2 {
		return false
	}
	for i, cell := range cells {
		if string(cell) != strconv.Itoa(i) {
			return false
		}
	}
	return row == 0
}

// preamble reports a line such as "Paths,10000" that stands above the header.
func (t *table) preamble(row int, s shape, columns []column, width int) bool {
	if s.words == 0 && 2*s.width > width {
		return false
	}
	for next := row + 1; next < min(len(t.rows), row+8); next++ {
		if below := t.shape(next, columns); !below.data() && below.words > 0 && below.width >= width {
			return true
		} else if below.data() && below.words == 0 && 2*below.width > width {
			break
		}
	}
	return false
}

// heading returns a header row's names, in line with the body's columns.
func (t *table) heading(row int, columns []column, width int) []string {
	var names []string
	for _, cell := range t.cells(row) {
		// With spaces between cells, "Adj Close" arrives as two.
		if n := len(names); t.separator == ' ' && n > 0 && roleOf(names[n-1]) == unknown && roleOf(names[n-1]+string(cell)) == adjusted {
			names[n-1] += " " + name(cell)
			continue
		}
		names = append(names, name(cell))
	}
	if len(names) == width-1 && len(names) > 0 && names[0] != "" {
		switch r := roleOf(names[0]); {
		case columns[1].clocks > 0 && (r == dateRole || r == timeRole):
			return slices.Insert(names, 1, "time")
		case r != dateRole && r != timeRole || !columns[0].dated() && columns[0].form == "":
			if columns[0].dated() || columns[0].words > 0 || t.numbered(row+1, 0) {
				return slices.Insert(names, 0, "") // R leaves out the heading of its row names
			}
		}
	}
	return names
}

// numbered reports that a column counts up or down by one from the given row on.
func (t *table) numbered(first, column int) bool {
	var before, step float64
	seen := 0
	for row := first; row < len(t.rows) && seen < 50; row++ {
		v, class := parseNumber(t.at(row, column), '.')
		if class != number {
			continue
		}
		if seen++; seen == 2 {
			step = v - before
		}
		if seen > 1 && (v-before != step || step*step != 1) {
			return false
		}
		before = v
	}
	return seen >= 2
}

// title names a column for a message.
func (f *frame) title(column int) string {
	if column < len(f.columns) && f.columns[column].name != "" {
		return fmt.Sprintf("column %d (%s)", column+1, f.columns[column].name)
	}
	return fmt.Sprintf("column %d", column+1)
}

func (r *reading) cellError(f *frame, row, column int, problem string) error {
	return r.fail(fmt.Errorf("line %d, %s: %.60q %s", f.rows[row].line, f.title(column), f.at(row, column), problem))
}
