package container

import (
	"bytes"
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

// gauge is a writer that measures a file's contents, and fails as soon as they pass
// a limit. Only plain text shows its rows and cells; the first chunk says whether it is.
type gauge struct{ limit.Gauge }

func (g *gauge) Write(chunk []byte) (int, error) {
	if g.Bytes == 0 {
		g.Opaque = !formatOf(chunk).plain
	}
	return g.Gauge.Write(chunk)
}

// checkCells refuses a cell that is past the limit. It comes before the separator
// is known, since finding that would be slow on such a row.
func checkCells(grid *Grid) error {
	for row := range grid.Rows() {
		line := grid.Line(row)
		if len(line) > limit.CellBytes && hasLongCell(line) {
			number := grid.LineNumber(row)
			return account.At(number, account.WholeLine, fmt.Errorf("line %d: %w", number, limit.ErrLongCell))
		}
	}
	return nil
}

func hasLongCell(line []byte) bool {
	for len(line) > limit.CellBytes {
		window := line[:limit.CellBytes+1]
		from := 0
		if bytes.HasPrefix(bytes.TrimLeft(window, " "), []byte{'"'}) {
			closing, closed := closingQuote(window, bytes.IndexByte(window, '"'))
			if !closed {
				return true
			}
			from = closing
		}
		length := bytes.IndexAny(window[from:], cellMarks)
		if length < 0 {
			return true
		}
		line = line[from+length+1:]
	}
	return false
}
