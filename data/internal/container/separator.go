package container

import (
	"bytes"
	"fmt"
	"slices"

	"riskscope/data/internal/cells"
)

const splitsRows = "it splits the rows"

// detectSeparator tries each mark on rows from all over the text. Tabs,
// semicolons and pipes do not occur inside numbers or dates, so they come first.
func detectSeparator(grid Grid) (separator byte, why string, err error) {
	rows := sampleRows(&grid)
	comma := try(grid, rows, ',')
	for _, mark := range []byte("\t;|") {
		t := try(grid, rows, mark)
		onlyInWords := t.valued == 0 && comma.findsValuesInMost()
		if t.splitsMost() && !onlyInWords {
			return mark, splitsRows, nil
		}
	}
	grid.separator = ','
	e := evidence{
		whole:  try(grid, rows, noSeparator),
		space:  try(grid, rows, ' '),
		comma:  comma,
		header: firstWords(&grid),
	}
	switch {
	case e.commasAreInNumbers():
		return noSeparator, "the header has one cell", nil
	case e.commasCouldBeEither():
		return 0, "", fmt.Errorf("line %d, %q, is either one number or two; set --separator to comma or none",
			grid.LineNumber(rows[0]), bytes.TrimSpace(grid.Line(rows[0])))
	case e.spacesSeparate():
		return ' ', splitsRows, nil
	case e.comma.split == 0 && len(e.header) <= 1:
		return ',', "one column", nil
	}
	return ',', splitsRows, nil
}

// sampleRows picks rows with digits or, if there are too few, any that are not blank.
func sampleRows(grid *Grid) []int {
	const sampleSize = 25
	var filled, numeric []int
	for _, row := range Spread(0, grid.Rows(), sampleSize) {
		if len(bytes.TrimSpace(grid.Line(row))) > 0 {
			filled = append(filled, row)
		}
		if cells.HasDigit(grid.Line(row)) {
			numeric = append(numeric, row)
		}
	}
	if len(numeric) > 1 {
		return numeric
	}
	return filled
}

// trial counts the rows that a mark splits, those that it leaves with no words,
// and those in which it sets a number or a date apart.
type trial struct{ rows, split, clean, valued int }

func try(grid Grid, rows []int, separator byte) trial {
	const columns = 8
	grid.separator = separator
	t := trial{rows: len(rows)}
	for _, row := range rows {
		line := bytes.TrimSpace(grid.Line(row))
		_, next := grid.Next(line, 0)
		if next <= len(line) && (separator == ' ' || occursUnquoted(line, separator)) {
			t.split++
		}
		found := grid.leading(row, columns)
		if !cells.Any(found, cells.Words) {
			t.clean++
		}
		if cells.Any(found, cells.Number) || cells.Any(found, cells.Date) {
			t.valued++
		}
	}
	return t
}

func (t trial) splitsMost() bool { return 2*t.split > t.rows }

func (t trial) findsValuesInMost() bool { return 2*t.valued > t.rows }

func (t trial) cleansMost() bool { return 2*t.clean > t.rows }

// evidence weighs the marks that also occur inside numbers and dates.
type evidence struct {
	whole, space, comma trial
	header              [][]byte // as commas split it
}

// commasAreInNumbers reports one heading over rows that each read as one value.
func (e evidence) commasAreInNumbers() bool {
	return len(e.header) == 1 && e.whole.cleansMost() && e.comma.splitsMost()
}

// commasCouldBeEither reports rows such as "10,5", with no header to settle it.
func (e evidence) commasCouldBeEither() bool {
	return e.header == nil && e.whole.clean == e.whole.rows && e.comma.split == e.comma.rows
}

func (e evidence) spacesSeparate() bool {
	cleaner := e.space.clean > e.comma.clean
	unrivalled := !e.comma.splitsMost() && !e.whole.cleansMost()
	spacedHeader := e.comma.split == 0 && len(e.header) == 1 && slices.Contains(e.header[0], ' ')
	return e.space.splitsMost() && (cleaner || unrivalled || spacedHeader)
}

// firstWords returns the cells of the last row before the first that starts with a value.
func firstWords(grid *Grid) (header [][]byte) {
	const reach = 50
	for row := range min(grid.Rows(), reach) {
		found := grid.Cells(row)
		if len(found) == 0 {
			continue
		}
		if class := cells.Classify(found[0]); class == cells.Number || class == cells.Date {
			break
		}
		header = found
	}
	return header
}
