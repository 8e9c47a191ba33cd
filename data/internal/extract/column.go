package extract

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// column is one column of values, a value for each row of the body.
type column struct {
	frame.Label
	values []float64
	// rowOf, unless nil, returns the row of the body behind a row of the panel's i-th series.
	rowOf func(i, row int) int
	tally
}

// origin returns the row of the body behind a row of the panel's i-th series.
func (c column) origin(i, row int) int {
	if c.rowOf == nil {
		return row
	}
	return c.rowOf(i, row)
}

// tally records where a column first held a code, a percentage, and a bare
// number other than 0. Rows count from 1, so that 0 means nowhere.
type tally struct{ firstCode, firstPercent, firstBare int }

func (t *tally) add(class cells.Class, value float64, k int) {
	switch {
	case class == cells.Code && t.firstCode == 0:
		t.firstCode = k + 1
	case class == cells.Percentage && t.firstPercent == 0:
		t.firstPercent = k + 1
	case class == cells.Number && t.firstBare == 0 && value != 0:
		t.firstBare = k + 1
	}
}

// extend takes in the tally of later rows.
func (t *tally) extend(later tally) {
	t.firstCode = cmp.Or(t.firstCode, later.firstCode)
	t.firstPercent = cmp.Or(t.firstPercent, later.firstPercent)
	t.firstBare = cmp.Or(t.firstBare, later.firstBare)
}

func (c column) hasPercentSigns() bool { return c.firstPercent > 0 }

// namedLog reports a heading that says log returns. It may name the asset too.
func (c column) namedLog() bool { return heading.NamesLogReturns(c.Field) }

func (c column) namedReturns() bool { return c.Role == heading.Return || c.namedLog() }

// sourceOf returns the column that the i-th series came from. All the series of a
// long table come from one.
func sourceOf(columns []column, i int) column { return columns[min(i, len(columns)-1)] }

func present(v float64) bool { return !math.IsNaN(v) }

// sentinel reports the numbers that stand for a missing percent return.
func sentinel(v float64) bool { return v == -99.99 || v == -999 }

func informative(v float64) bool { return present(v) && !sentinel(v) && v != misprint }

func dropEmpty(columns []column, file *account.File) ([]column, error) {
	var dropped []string
	kept := columns[:0]
	for _, c := range columns {
		if slices.ContainsFunc(c.values, informative) || slices.Contains(c.values, misprint) {
			kept = append(kept, c)
		} else if c.Field != "" {
			dropped = append(dropped, c.Asset)
		}
	}
	if len(kept) == 0 {
		return nil, errors.New("every value is missing; check the download, or set --column")
	}
	// A blank column between two series takes the name of the merged cell above it.
	dropped = slices.DeleteFunc(dropped, func(name string) bool {
		return slices.ContainsFunc(kept, func(c column) bool { return c.Asset == name })
	})
	if len(dropped) > 0 {
		file.Notef("Dropped, since they hold no value: %s.", series.List(dropped, 8))
	}
	return kept, nil
}
