package data

import (
	"bytes"
	"errors"
	"fmt"
)

const (
	maxSeries = 5000
	maxRows   = 5_000_000
	maxCells  = 100_000_000
	maxBytes  = 2 << 30
	// spareRows allows for titles, headers and footers around maxRows.
	spareRows = 1000
	// maxColumns allows for several fields to each series.
	maxColumns = 12 * maxSeries
)

// size is how much input there is.
type size struct {
	series, rows, cells int
	bytes               int64
}

func (s size) check() error {
	switch {
	case s.bytes > maxBytes:
		return errors.New("the data exceeds the limit of 2 GiB; keep fewer rows or columns")
	case s.series > maxSeries:
		return fmt.Errorf("%d series exceed the limit of 5,000; keep fewer", s.series)
	case s.rows > maxRows+spareRows:
		return errors.New("the data exceeds the limit of 5 million rows; keep fewer")
	case s.cells > maxCells:
		return errors.New("the data exceeds the limit of 100 million cells; keep fewer rows or columns")
	}
	return nil
}

// gauge is a writer that measures text, and fails as soon as it passes a limit.
type gauge struct {
	size
	marks [4]int
}

func (g *gauge) Write(chunk []byte) (int, error) {
	g.bytes += int64(len(chunk))
	g.rows += bytes.Count(chunk, []byte{'\n'})
	for i, separator := range []byte(",;\t|") {
		g.marks[i] += bytes.Count(chunk, []byte{separator})
		g.cells = max(g.cells, g.marks[i]-g.rows)
	}
	return len(chunk), g.check()
}
