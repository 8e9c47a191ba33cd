// Package limit holds the limits on input, past which a file is refused quickly.
package limit

import (
	"bytes"
	"errors"
	"fmt"
)

// The limits.
const (
	Series = 5000
	Rows   = 5_000_000
	Cells  = 100_000_000
	Bytes  = 2 << 30
	// SpareRows allows for titles, headers and footers around Rows.
	SpareRows = 1000
	// Columns allows for several fields to each series.
	Columns = 12 * Series
)

// Size is how much input there is.
type Size struct {
	Series, Rows, Cells int
	Bytes               int64
}

// Check names the first limit that the size is past.
func Check(s Size) error {
	switch {
	case s.Bytes > Bytes:
		return errors.New("the data exceeds the limit of 2 GiB; keep fewer rows or columns")
	case s.Series > Series:
		return fmt.Errorf("%d series exceed the limit of 5,000; keep fewer", s.Series)
	case s.Rows > Rows+SpareRows:
		return errors.New("the data exceeds the limit of 5 million rows; keep fewer")
	case s.Cells > Cells:
		return errors.New("the data exceeds the limit of 100 million cells; keep fewer rows or columns")
	}
	return nil
}

// separators are counted in place of cells, while it is not known which one a text has.
const separators = ",;\t|"

// Gauge is a writer that measures text, and fails as soon as it passes a limit.
type Gauge struct {
	Size
	marks [len(separators)]int
}

func (g *Gauge) Write(chunk []byte) (int, error) {
	g.Bytes += int64(len(chunk))
	g.Rows += bytes.Count(chunk, []byte{'\n'})
	for i, separator := range []byte(separators) {
		g.marks[i] += bytes.Count(chunk, []byte{separator})
		g.Cells = max(g.Cells, g.marks[i]-g.Rows)
	}
	return len(chunk), Check(g.Size)
}

// Exceeded reports whether the text has passed a limit.
func (g *Gauge) Exceeded() bool { return Check(g.Size) != nil }
