package limit

import (
	"bytes"
	"fmt"
	"slices"
)

// separators are counted in place of cells, while it is not known which one a text has.
const separators = ",;\t|"

// Gauge is a writer that measures text, and fails as soon as it passes a limit.
type Gauge struct {
	Size
	// Opaque says that the bytes are not delimited text, so that only their number counts.
	Opaque bool

	marks [len(separators)]int
	run   int // bytes since the last separator or line end
}

func (g *Gauge) Write(chunk []byte) (int, error) {
	g.Bytes += int64(len(chunk))
	if !g.Opaque {
		for piece := range slices.Chunk(chunk, CellBytes) {
			g.count(piece)
		}
	}
	return len(chunk), g.Err()
}

// count takes in a piece of text that is too short to hold a long cell by itself.
func (g *Gauge) count(piece []byte) {
	const cellEnds = separators + "\r\n"
	first := bytes.IndexAny(piece, cellEnds)
	if first < 0 {
		first = len(piece)
	}
	g.run += first
	if first == len(piece) || g.run > CellBytes {
		return
	}
	g.run = len(piece) - 1 - bytes.LastIndexAny(piece, cellEnds)
	g.Rows += bytes.Count(piece, []byte{'\n'})
	for i, separator := range []byte(separators) {
		g.marks[i] += bytes.Count(piece, []byte{separator})
		g.Cells = max(g.Cells, g.marks[i]-g.Rows)
	}
}

// Err names the limit that the text has passed, if any.
func (g *Gauge) Err() error {
	if g.run > CellBytes {
		return fmt.Errorf("line %d: %w", g.Rows+1, ErrLongCell)
	}
	return Check(g.Size)
}
