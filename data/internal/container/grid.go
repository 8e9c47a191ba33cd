package container

import (
	"bytes"
	"errors"

	"riskscope/data/internal/limit"
)

// Grid is rows of cells, counted from 0. It is held as delimited text, in which
// cells are found on demand and never copied.
type Grid struct {
	text      []byte
	rows      []record
	separator byte
	typed     bool
	subject   string
}

// newGrid cuts text into rows. The separator is yet to be set.
func newGrid(text []byte) (*Grid, error) {
	if len(bytes.TrimSpace(text)) == 0 {
		return nil, errors.New("the file is empty; check the download")
	}
	lines := bytes.Count(text, []byte{'\n'})
	if err := limit.Check(limit.Size{Rows: lines, Bytes: int64(len(text))}); err != nil {
		return nil, err
	}
	return &Grid{text: text, rows: records(text, lines)}, nil
}

// Rows returns the number of rows.
func (g *Grid) Rows() int { return len(g.rows) }

// Separator returns what stands between the cells of a Line.
func (g *Grid) Separator() byte { return g.separator }

// Typed reports that the file stored numbers as such, and not as someone spelt them.
func (g *Grid) Typed() bool { return g.typed }

// Subject returns the asset that the container says the cells are about, or "". It
// names a lone series better than the file's name does.
func (g *Grid) Subject() string { return g.subject }

// Line returns the text of a row.
func (g *Grid) Line(row int) []byte { return g.text[g.rows[row].start:g.rows[row].end] }

// LineNumber returns the line of the file on which a row starts, from 1.
func (g *Grid) LineNumber(row int) int { return int(g.rows[row].line) }

// At returns one cell of a row; it is empty if the row is too short.
func (g *Grid) At(row, column int) (cell []byte) {
	line := g.Line(row)
	for at := 0; column >= 0; column-- {
		if at > len(line) {
			return nil
		}
		cell, at = g.Next(line, at)
	}
	return cell
}

// Cells returns a row's cells up to the last that is not empty. It stops one past
// the limit on columns.
func (g *Grid) Cells(row int) [][]byte { return g.leading(row, limit.Columns+1) }

// leading is Cells for at most so many columns.
func (g *Grid) leading(row, columns int) [][]byte {
	line := g.Line(row)
	found := make([][]byte, 0, min(columns, 1+bytes.Count(line, []byte{g.separator})))
	used := 0
	for at := 0; at <= len(line) && len(found) < columns; {
		var cell []byte
		cell, at = g.Next(line, at)
		found = append(found, cell)
		if len(cell) > 0 {
			used = len(found)
		}
	}
	return found[:used]
}

// Next returns the cell that starts at the given offset of a Line, without its
// quotes and padding, and the offset of the next, which is past the end after the last.
func (g *Grid) Next(line []byte, at int) (cell []byte, next int) {
	for at < len(line) && g.isPadding(line[at]) {
		at++
	}
	if opening, closing, ok := quotes(line, at); ok {
		end := g.cellEnd(line, closing)
		if len(bytes.TrimSpace(line[closing+1:end])) == 0 {
			return bytes.TrimSpace(line[opening+1 : closing]), end + 1
		}
	}
	end := g.cellEnd(line, at)
	return bytes.TrimSpace(line[at:end]), end + 1
}

func (g *Grid) isPadding(c byte) bool { return c == ' ' || c == '\t' && g.separator != '\t' }

func (g *Grid) separates(c byte) bool { return c == g.separator || c == '\t' && g.separator == ' ' }

func (g *Grid) cellEnd(line []byte, at int) int {
	for at < len(line) && !g.separates(line[at]) {
		at++
	}
	return at
}

// Spread returns up to n of the rows from ≤ i < to, evenly spaced.
func Spread(from, to, n int) []int {
	n = min(n, to-from)
	picks := make([]int, max(0, n))
	for k := range picks {
		picks[k] = from + k*(to-from-1)/max(1, n-1)
	}
	return picks
}
