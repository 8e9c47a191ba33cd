// Package limit holds the limits on input, past which a file is refused quickly.
package limit

import (
	"errors"
	"fmt"
)

// The limits.
const (
	Series = 5000
	Rows   = 5_000_000
	Cells  = 100_000_000
	Bytes  = 2 << 30
	// CellBytes is the length of one cell.
	CellBytes = 1 << 20
	// SpareRows allows for titles, headers and footers around Rows.
	SpareRows = 1000
	// Columns allows for several fields to each series.
	Columns = 12 * Series
)

// ErrLongCell refuses a cell of more than CellBytes.
var ErrLongCell = errors.New("a cell exceeds the limit of 1 MB; shorten it, or check that the file is a table")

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
