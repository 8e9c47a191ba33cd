// Package series holds named, dated series and turns them into losses.
//
// A loss is a negated return, so risk figures are positive.
package series

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Kind says what the values of a series are.
type Kind string

// The kinds of series.
const (
	Prices  Kind = "prices"
	Returns Kind = "returns" // fractions: 0.01 is 1%
	Percent Kind = "percent" // 1 is 1%
	PnL     Kind = "pnl"     // money, gains positive
	Losses  Kind = "losses"  // money, losses positive
	Levels  Kind = "levels"  // yields or spreads, whose changes are P&L in points
)

// Money reports whether values are amounts rather than relative changes.
func (k Kind) Money() bool { return k == PnL || k == Losses || k == Levels }

// differenced reports that a loss comes from two values, so that it spans any gap between them.
func (k Kind) differenced() bool { return k == Prices || k == Levels }

// Series is one asset's values as they stood in the file, one for each row of
// its panel. NaN marks a missing value.
type Series struct {
	Name   string
	Kind   Kind
	Values []float64
	Group  string   // a sector, say; may be empty
	Notes  []string // warnings about these values
	// Log says that Returns or Percent are known to be log returns.
	Log bool
	// Faults are where the file held something unusable, in order. The values there are
	// NaN, but no return may span them as it does a gap. Package study sees to that; Align does not.
	Faults []Fault
}

// Fault is a run of rows that hold no usable value, such as a dead stock's zeros.
type Fault struct {
	Span
	// Err names the first of the cells.
	Err error
	// Misprint says that this cell is no number at all.
	Misprint bool
}

// Panel is a set of series on common rows. It is not changed once built.
type Panel struct {
	Name   string
	Dates  []Date // ascending; nil for undated scenarios
	Series []Series
	Notes  []string
}

// Rows returns the number of rows.
func (p *Panel) Rows() int {
	if len(p.Series) == 0 {
		return 0
	}
	return len(p.Series[0].Values)
}

// Names returns the names of the series in order.
func (p *Panel) Names() []string {
	names := make([]string, len(p.Series))
	for i, s := range p.Series {
		names[i] = s.Name
	}
	return names
}

// Find returns the index of the named series. Case matters only where two
// names differ by nothing else.
func (p *Panel) Find(name string) (int, error) {
	if i := slices.IndexFunc(p.Series, func(s Series) bool { return s.Name == name }); i >= 0 {
		return i, nil
	}
	if i := slices.IndexFunc(p.Series, func(s Series) bool { return strings.EqualFold(s.Name, name) }); i >= 0 {
		return i, nil
	}
	const shown = 12
	return 0, fmt.Errorf("no asset is named %q; the data has %s", name, List(p.Names(), shown))
}

// List joins names for a message, giving at most limit of them.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func List(names []string, limit int) string {
	if len(names) <= limit {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:limit], ", "), len(names)-limit)
}

// Extent returns the first and last rows that hold a value, and how many do.
func (s Series) Extent() (first, last, count int) {
	for row, v := range s.Values {
		if !math.IsNaN(v) {
			if count == 0 {
				first = row
			}
			last = row
			count++
		}
	}
	return first, last, count
}
