// Package halt finds the stretches in which a series was not traded.
//
// A price that is carried forward through a halt gives returns of 0, which say
// nothing about its volatility. A filter that took them in would decay toward 0,
// and then see the first trade as an enormous shock.
package halt

import (
	"cmp"
	"iter"
	"slices"
)

// Least is how many returns of 0 in a row make a halt.
const Least = 10

// Span is a halt on the days From ≤ t < To.
type Span struct {
	From, To int
	// Known is the first day whose forecast has seen enough of the halt to tell it from a quiet spell.
	Known int
}

// Spans are halts in the order of their first days.
type Spans []Span

// Find returns the halts of a series. One that never moves has none. Stretching
// losses about their mean moves 0, so among stretched losses any value can stand for it.
func Find(losses []float64, stretched bool) (spans Spans) {
	// A halt has Least − 1 pairs of equal neighbours in a row, so this stride misses none.
	for t := 1; t < len(losses); t += Least - 1 {
		isStill := losses[t] == losses[t-1] && (stretched || losses[t] == 0)
		if !isStill {
			continue
		}
		from, to := runAround(losses, t)
		if days := to - from; days >= Least && days < len(losses) {
			spans = append(spans, Span{From: from, To: to, Known: from + Least})
		}
		t = to - 1
	}
	return spans
}

// runAround returns the days from ≤ t < to around a day on which the loss is the same.
func runAround(losses []float64, day int) (from, to int) {
	from = day
	for from > 0 && losses[from-1] == losses[day] {
		from--
	}
	to = day
	for to < len(losses) && losses[to] == losses[day] {
		to++
	}
	return from, to
}

// Union returns the halts of several series, which may overlap.
func Union(each ...Spans) Spans {
	all := slices.Concat(each...)
	slices.SortFunc(all, func(a, b Span) int { return cmp.Compare(a.From, b.From) })
	return all
}

// KnownBy returns the halts that the forecast for a day can know of.
func (s Spans) KnownBy(day int) Spans {
	return slices.DeleteFunc(slices.Clone(s), func(span Span) bool { return span.Known > day })
}

// Since returns the halts from a day on, with that day numbered 0.
func (s Spans) Since(origin int) (later Spans) {
	for _, span := range s {
		if span.To > origin {
			later = append(later, Span{
				From:  max(0, span.From-origin),
				To:    span.To - origin,
				Known: max(0, span.Known-origin),
			})
		}
	}
	return later
}

// Trading yields each stretch from ≤ t < to of the days before end that lie in no halt.
func (s Spans) Trading(end int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 0
		for _, span := range s {
			to := min(span.From, end)
			if from < to && !yield(from, to) {
				return
			}
			from = max(from, span.To)
		}
		if from < end {
			yield(from, end)
		}
	}
}

// TradedBefore counts the days before end that lie in no halt.
func (s Spans) TradedBefore(end int) (days int) {
	for from, to := range s.Trading(end) {
		days += to - from
	}
	return days
}

// Drop returns the values of the days that lie in no halt. With no halt that is x itself.
func (s Spans) Drop(x []float64) []float64 {
	if len(s) == 0 {
		return x
	}
	traded := make([]float64, 0, len(x))
	for from, to := range s.Trading(len(x)) {
		traded = append(traded, x[from:to]...)
	}
	return traded
}

// Restore undoes Drop for a series of so many days, with 0 on those of a halt.
func (s Spans) Restore(traded []float64, days int) []float64 {
	x := make([]float64, days)
	for from, to := range s.Trading(days) {
		traded = traded[copy(x[from:to], traded):]
	}
	return x
}
