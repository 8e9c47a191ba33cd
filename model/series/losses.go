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
	// Carried counts the lost rows whose returns went into the next common row.
	Carried int
}

// Align returns the losses of the given series on their common rows. Prices
// are aligned before they are differenced, so every asset's return spans the
// same gap. Likewise, returns on dates when another asset's market was closed
// are compounded onto the next common row; amounts and log returns add up.
//
// log chooses log returns: prices give them, and returns are taken to be such.
// Without it, a series marked Log becomes simple returns.
func (p *Panel) Align(assets []int, span Span, log bool) Aligned {
	absent, missing := p.gaps(assets, span)
	priced := slices.ContainsFunc(assets, func(i int) bool { return p.Series[i].Kind.differenced() })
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
	carries := p.carries(assets, absent, a.Rows)
	for _, c := range carries {
		if c.from >= span.First {
			a.Carried++
		}
	}
	parallel.Each(len(assets), func(k int) {
		s := p.Series[assets[k]]
		a.Missing[k] -= empty
		if s.Kind.differenced() {
			a.Losses[k] = s.changes(base, a.Rows, log)
		} else {
			a.Losses[k] = s.flows(a.Rows, carries, log)
		}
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

// changes returns the losses of prices or levels on the given rows; base is the
// row of the value before the first of them.
func (s Series) changes(base int, rows []int, log bool) []float64 {
	out := make([]float64, len(rows))
	values := s.Values
	for t, row := range rows {
		switch {
		case s.Kind == Levels:
			out[t] = values[base] - values[row]
		case log:
			out[t] = 0 - math.Log(values[row]/values[base]) // a plain minus would give −0 for an unchanged price
		default:
			out[t] = 1 - values[row]/values[base]
		}
		base = row
	}
	return out
}

// flows returns the losses of returns or amounts on the given rows, with what is carried onto them.
func (s Series) flows(rows []int, carries []carry, log bool) []float64 {
	divisor := -1.0
	switch s.Kind {
	case Percent:
		divisor = -100
	case Losses:
		divisor = 1
	}
	out := make([]float64, len(rows))
	for t, row := range rows {
		out[t] = s.Values[row]/divisor + 0 // + 0 turns −0 into 0
	}
	compounds := !s.Kind.Money() && !s.Log && !log
	for _, c := range carries {
		loss := s.Values[c.from] / divisor
		if math.IsNaN(loss) {
			continue
		}
		if compounds {
			loss *= 1 - out[c.onto]
		}
		out[c.onto] += loss
	}
	if s.Log && !log && !s.Kind.Money() {
		for t, loss := range out {
			out[t] = simpleLoss(loss)
		}
	}
	return out
}

// simpleLoss returns 1 − e^(−l). A gain is capped, so that prices misread as log returns stay finite.
func simpleLoss(logLoss float64) float64 {
	const mostGain = 50
	return 0 - math.Expm1(min(-logLoss, mostGain))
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
