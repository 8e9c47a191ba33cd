package container

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container/jsontable"
	"riskscope/data/internal/limit"
)

var jsonFormat = format{
	extensions: []string{".json", ".jsonl", ".ndjson"},
	recognises: isJSON,
	readAll:    readJSON,
}

// jsonStart does not match a heading in brackets, such as [Date], or R's [1].
var jsonStart = regexp.MustCompile(`^\s*(\{\s*["}]|\[\s*([\[{"\]]|(null|NaN|-?[0-9][-+.0-9eE]*)\s*,))`)

func isJSON(raw []byte) bool { return jsonStart.Match(asciiOf(raw[:min(len(raw), 512)])) }

// asciiOf drops byte-order marks and the zeros of UTF-16, so that punctuation can be found in any encoding.
func asciiOf(raw []byte) []byte {
	return bytes.ReplaceAll(bytes.TrimLeft(raw, "\xff\xfe\ufeff"), []byte{0}, nil)
}

// IsScenario reports that a file's contents, or the start of them, are a saved scenario.
func IsScenario(raw []byte) bool {
	const reach = 1 << 20 // the key comes first, unless the file was edited
	start := raw[:min(len(raw), reach)]
	return isJSON(start) && bytes.Contains(bytes.ToLower(asciiOf(start)), []byte(`"riskscope_scenario"`))
}

func readJSON(ctx context.Context, in input) ([]Table, error) {
	if IsScenario(in.raw) {
		return nil, errors.New("it is a scenario, not data; open it with --scenario")
	}
	text, err := decode(in)
	if err != nil {
		return nil, err
	}
	found, err := jsontable.Find(ctx, text, in.options.Sheet, in.file)
	if err != nil {
		return nil, err
	}
	tables := make([]Table, len(found))
	lines := lineCounter{line: 1}
	for i, t := range found {
		grid, err := jsonGrid(t)
		if err != nil {
			return nil, err
		}
		lines.renumber(grid, t)
		grid.subject = t.Subject
		tables[i] = Table{Name: t.Subject, Grid: grid}
	}
	return tables, nil
}

func jsonGrid(t jsontable.Table) (*Grid, error) {
	var built Builder
	if t.Header != nil {
		for _, name := range t.Header {
			built.Add([]byte(name))
		}
		built.EndRow()
	}
	spelt := false // some number is a string with a comma, which may be either mark
	for row := range t.Rows() {
		for column := range t.Columns() {
			text, quoted := t.Cell(row, column)
			if len(text) > limit.CellBytes {
				return nil, fmt.Errorf("row %d: %w", row+1, limit.ErrLongCell)
			}
			spelt = spelt || quoted && bytes.IndexByte(text, ',') >= 0 && cells.Classify(text) == cells.Number
			built.Add(text)
		}
		built.EndRow()
		if err := limit.Check(built.Size()); err != nil {
			return nil, err
		}
	}
	grid, err := built.Grid()
	if err != nil {
		return nil, err
	}
	grid.typed = !spelt
	return grid, nil
}

// lineCounter follows a text downwards.
type lineCounter struct{ offset, line int }

// renumber gives a grid's rows the lines on which they stand in the file. Rows that
// share a line, or that come from all over, are better found by their count.
func (c *lineCounter) renumber(grid *Grid, t jsontable.Table) {
	lines := make([]uint32, t.Rows())
	for row := range lines {
		offset := t.Offset(row)
		if offset < c.offset {
			return
		}
		breaks := bytes.Count(t.Text()[c.offset:offset], []byte{'\n'})
		if breaks == 0 && row > 0 {
			return
		}
		c.offset = offset
		c.line += breaks
		lines[row] = uint32(c.line)
	}
	body := grid.rows[grid.Rows()-t.Rows():]
	for row, line := range lines {
		body[row].line = line
	}
}
