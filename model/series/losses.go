package series

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/parallel"
)

// Span selects the rows First ≤ row < End by the date of their return, so the
// first return may use a price from before First.
type Span struct{ First, End int }

// Between returns the rows dated from one date to another, inclusive.
func (p *Panel) Between(from, to Date) Span {
	first, _ := slices.BinarySearch(p.Dates, from)
	end, _ := slices.BinarySearch(p.Dates, to+1)
	return Span{First: first, End: max(first, end)}
}

// Aligned holds the losses of several assets on the rows that all of them have.
type Aligned struct {
	Rows   []int       // the panel's row of each loss
	Losses [][]float64 // by asset, then by row
	// Lost counts the rows in the span that some but not all of the assets
	// have, and Missing how many of those each asset lacks.
	Lost    int
	Missing []int
}

// Align returns the losses of the given series on their common rows. Prices
// are aligned before they are differenced, so every asset's return spans the
// same gap. log chooses log returns for prices.
func (p *Panel) Align(assets []int, span Span, log bool) Aligned {
	absent, missing := p.gaps(assets, span)
	priced := slices.ContainsFunc(assets, func(i int) bool { return p.Series[i].Kind == Prices })
	a := Aligned{
		Rows:    make([]int, 0, span.End-span.First),
		Losses:  make([][]float64, len(assets)),
		Missing: missing,
	}
	base := -1 // the last complete row before the first loss
	empty := 0 // rows that no asset has, which are not lost
	for row, count := range absent {
		complete := count == 0
		switch {
		case row < span.First:
			if complete {
				base = row
			}
		case complete && priced && base < 0:
			base = row // the first price has no return
		case complete:
			a.Rows = append(a.Rows, row)
		case int(count) == len(assets):
			empty++
		default:
			a.Lost++
		}
	}
	parallel.Each(len(assets), func(k int) {
		a.Missing[k] -= empty
		a.Losses[k] = p.Series[assets[k]].losses(base, a.Rows, log)
	})
	return a
}

// gaps counts the missing values: on each row up to the span's end, and for each asset within the span.
func (p *Panel) gaps(assets []int, span Span) (byRow []int32, byAsset []int) {
	values := func(k int) []float64 { return p.Series[assets[k]].Values[:span.End] }
	// A sum finds a NaN faster than a loop of tests does.
	gapped := make([]bool, len(assets))
	parallel.Each(len(assets), func(k int) { gapped[k] = math.IsNaN(floats.Sum(values(k))) })
	byRow = make([]int32, span.End)
	byAsset = make([]int, len(assets))
	for k := range assets {
		if !gapped[k] {
			continue
		}
		for row, v := range values(k) {
			if !math.IsNaN(v) {
				continue
			}
			byRow[row]++
			if row >= span.First {
				byAsset[k]++
			}
		}
	}
	return byRow, byAsset
}

// losses converts the values on the given rows; base is the row of the price
// before the first of them.
func (s Series) losses(base int, rows []int, log bool) []float64 {
	out := make([]float64, len(rows))
	values := s.Values
	if s.Kind == Prices {
		for t, row := range rows {
			ratio := values[row] / values[base]
			if log {
				out[t] = 0 - math.Log(ratio) // a plain minus would give −0 for an unchanged price
			} else {
				out[t] = 1 - ratio
			}
			base = row
		}
		return out
	}
	divisor := -1.0
	switch s.Kind {
	case Percent:
		divisor = -100
	case Losses:
		divisor = 1
	}
	for t, row := range rows {
		out[t] = values[row]/divisor + 0 // + 0 turns −0 into 0
	}
	return out
}

// Overlap returns the losses over every run of h consecutive periods. Simple
// returns compound; log returns and money add.
func Overlap(losses []float64, h int, compound bool) []float64 {
	out := make([]float64, max(0, len(losses)-h+1))
	for t := range out {
		total := 0.0
		for _, loss := range losses[t : t+h] {
			if compound {
				loss *= 1 - total
			}
			total += loss
		}
		out[t] = total
	}
	return out
}
