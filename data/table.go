package data

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// record is one row of text. A quoted cell may make it span lines.
type record struct{ start, end, line uint32 }

// table is delimited text, cut into rows. Cells are found on demand and never copied.
type table struct {
	text      []byte
	rows      []record
	separator byte
}

func (r *reading) split(text []byte) (*table, error) {
	if len(bytes.TrimSpace(text)) == 0 {
		return nil, r.fail(errors.New("the file is empty; check the download"))
	}
	lines := bytes.Count(text, []byte{'\n'})
	if err := (size{rows: lines, bytes: int64(len(text))}).check(); err != nil {
		return nil, r.fail(err)
	}
	t := &table{text: text, rows: records(text, lines), separator: '\t'}
	if r.unpacked {
		return t, nil
	}
	why := "--separator"
	t.separator = mark(r.options.Separator)
	if declared, ok := bytes.CutPrefix(bytes.Trim(t.line(0), `"`), []byte("sep=")); ok && len(declared) > 0 {
		if t.rows = t.rows[1:]; t.separator == 0 {
			t.separator, why = declared[0], "the sep= line"
		}
	}
	if t.separator == 0 {
		var err error
		if why, err = t.detectSeparator(); err != nil {
			return nil, r.fail(err)
		}
	}
	r.decide("separator", cmp.Or(markNames[t.separator], string(t.separator)), why)
	return t, nil
}

func records(text []byte, lines int) []record {
	quoted := bytes.IndexByte(text, '"') >= 0
	lineEnd := func(from int) int {
		if n := bytes.IndexByte(text[from:], '\n'); n >= 0 {
			return from + n
		}
		return len(text)
	}
	rows := make([]record, 0, lines+1)
	for start, line := 0, 1; start < len(text); line++ {
		end, first := lineEnd(start), line
		if quoted && unclosed(text[start:end]) {
			// A stray quote never closes, and must not swallow the rows below.
			for more, to := 1, end; more <= 8 && to < len(text); more++ {
				if to = lineEnd(to + 1); !unclosed(text[start:to]) {
					end, line = to, line+more
					break
				}
			}
		}
		rows = append(rows, record{uint32(start), uint32(start + len(bytes.TrimRight(text[start:end], "\r"))), uint32(first)})
		start = end + 1
	}
	return rows
}

// unclosed reports whether a quote that opens a cell is still open at the end.
func unclosed(row []byte) bool {
	if bytes.Count(row, []byte{'"'})%2 == 0 {
		return false
	}
	inside := false
	for i, c := range row {
		if c == '"' && (inside || i == 0 || strings.IndexByte(",;\t|\"", row[i-1]) >= 0) {
			inside = !inside
		}
	}
	return inside
}

func (t *table) line(row int) []byte { return t.text[t.rows[row].start:t.rows[row].end] }

// cell returns the cell that starts at the given offset, without its quotes and
// padding, and the offset of the next, which is past the end after the last.
func (t *table) cell(line []byte, at int) (cell []byte, next int) {
	for at < len(line) && (line[at] == ' ' || line[at] == '\t' && t.separator != '\t') {
		at++
	}
	from := at
	if at+1 < len(line) && line[at] == '=' && line[at+1] == '"' {
		from++ // a spreadsheet's way to keep a cell as text
	}
	if from < len(line) && line[from] == '"' {
		for i := from + 1; i < len(line); i++ {
			if line[i] != '"' {
				continue
			}
			if i+1 < len(line) && line[i+1] == '"' {
				i++
				continue
			}
			if end := t.cellEnd(line, i); len(trim(line[i+1:end])) == 0 {
				return trim(line[from+1 : i]), end + 1
			}
			break
		}
	}
	end := t.cellEnd(line, at)
	return trim(line[at:end]), end + 1
}

func (t *table) cellEnd(line []byte, at int) int {
	for at < len(line) && line[at] != t.separator && (line[at] != '\t' || t.separator != ' ') {
		at++
	}
	return at
}

func trim(cell []byte) []byte { return bytes.TrimSpace(cell) }

// at returns one cell of a row; it is empty if the row is too short.
func (t *table) at(row, column int) (cell []byte) {
	line := t.line(row)
	for at := 0; column >= 0; column-- {
		if at > len(line) {
			return nil
		}
		cell, at = t.cell(line, at)
	}
	return cell
}

// cells returns a row's cells up to the last that is not empty.
func (t *table) cells(row int) [][]byte { return t.leading(row, maxColumns+1) }

// leading is cells for at most so many columns.
func (t *table) leading(row, columns int) [][]byte {
	line, used := t.line(row), 0
	cells := make([][]byte, 0, min(columns, 1+bytes.Count(line, []byte{t.separator})))
	for at := 0; at <= len(line) && len(cells) < columns; {
		var cell []byte
		cell, at = t.cell(line, at)
		if cells = append(cells, cell); len(cell) > 0 {
			used = len(cells)
		}
	}
	return cells[:used]
}

// name returns a cell as the name of something.
func name(cell []byte) string {
	text := Printable(strings.ReplaceAll(string(cell[:min(len(cell), 400)]), `""`, `"`))
	return strings.Trim(strings.Join(strings.Fields(text), " "), "'")
}

// spread returns up to n of the numbers from ≤ i < to, evenly spaced.
func spread(from, to, n int) []int {
	n = min(n, to-from)
	picks := make([]int, max(0, n))
	for k := range picks {
		picks[k] = from + k*(to-from-1)/max(1, n-1)
	}
	return picks
}

// detectSeparator tries each mark on rows from all over the text. Tabs,
// semicolons and pipes do not occur inside values, so they come first.
func (t *table) detectSeparator() (why string, err error) {
	rows := slices.DeleteFunc(spread(0, len(t.rows), 25), func(row int) bool { return len(trim(t.line(row))) == 0 })
	if numeric := slices.DeleteFunc(slices.Clone(rows), func(row int) bool { return !slices.ContainsFunc(t.line(row), isDigit) }); len(numeric) > 1 {
		rows = numeric
	}
	// try counts the rows that the mark splits, and those that it leaves all values.
	try := func(separator byte) (split, clean int) {
		t.separator = separator
		for _, row := range rows {
			line := trim(t.line(row))
			if _, next := t.cell(line, 0); next <= len(line) {
				split++
			}
			if !slices.ContainsFunc(t.leading(row, 8), func(cell []byte) bool { return classify(cell) == words }) {
				clean++
			}
		}
		return split, clean
	}
	const splits = "it splits the rows"
	for _, separator := range []byte("\t;|") {
		if split, _ := try(separator); 2*split > len(rows) {
			return splits, nil
		}
	}
	_, whole := try(noSeparator)
	bySpace, cleanBySpace := try(' ')
	byComma, cleanByComma := try(',')
	switch header := t.firstWords(); {
	case 2*whole > len(rows) && len(header) == 1 && 2*byComma > len(rows):
		t.separator = noSeparator
		return "the header has one cell", nil
	case whole == len(rows) && byComma == len(rows) && header == nil:
		return "", fmt.Errorf("line %d, %q, is either one number or two; set --separator to comma or none", t.rows[rows[0]].line, trim(t.line(rows[0])))
	case 2*bySpace > len(rows) && cleanBySpace > cleanByComma, 2*bySpace > len(rows) && 2*byComma <= len(rows) && 2*whole <= len(rows):
		t.separator = ' '
	case 2*bySpace > len(rows) && byComma == 0 && len(header) == 1 && bytes.Contains(header[0], []byte{' '}):
		t.separator = ' '
	case byComma == 0 && len(header) <= 1:
		return "one column", nil
	}
	return splits, nil
}

// firstWords returns the cells of the last row before the first
// that starts with a value.
func (t *table) firstWords() (header [][]byte) {
	for row := range min(len(t.rows), 50) {
		if cells := t.cells(row); len(cells) > 0 {
			if class := classify(cells[0]); class == number || class == date {
				break
			}
			header = cells
		}
	}
	return header
}
