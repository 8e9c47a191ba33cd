package book

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// Priced returns the assets that have at least one return, with notes.
func (u *Universe) Priced() (assets []int, notes []string) {
	var empty []string
	for k, losses := range u.Own {
		if len(losses) > 0 {
			assets = append(assets, k)
		} else {
			empty = append(empty, u.Names[k])
		}
	}
	notes = u.dataNotes(assets)
	if empty != nil {
		notes = append(notes, "Left out, since they have no return in the range: "+series.List(empty, NamesInNote)+".")
	}
	return assets, notes
}

// FromTheStart returns the assets that have nearly the whole history, and the names of the others.
func (u *Universe) FromTheStart() (assets []int, late []string) {
	const leastPercent = 95
	longest := 0
	for _, losses := range u.Own {
		longest = max(longest, len(losses))
	}
	for k, losses := range u.Own {
		if 100*len(losses) >= leastPercent*longest {
			assets = append(assets, k)
		} else {
			late = append(late, u.Names[k])
		}
	}
	return assets, late
}

// Pair returns the two assets to compare: those named, or else the first that
// are held, or else the first that have returns.
func (u *Universe) Pair(names []string, a Allocation) (pair []int, err error) {
	for _, name := range names {
		k, err := u.Locate(name)
		if err != nil {
			return nil, fmt.Errorf("pair: %w", err)
		}
		if len(u.Own[k]) == 0 {
			return nil, fmt.Errorf("pair: %s has no return in the range; choose another", name)
		}
		pair = append(pair, k)
	}
	for _, k := range a.Held().Assets {
		if len(pair) < 2 {
			pair = append(pair, k)
		}
	}
	for k, losses := range u.Own {
		if len(pair) < 2 && len(losses) > 0 && k != pair[0] {
			pair = append(pair, k)
		}
	}
	if len(pair) < 2 {
		return nil, errors.New("this needs two assets, and the data has one; open a file with more")
	}
	return pair, u.CheckFaults(pair)
}

// ByDate returns the assets' own losses on the rows of the span, NaN where missing.
func (u *Universe) ByDate(assets []int) [][]float64 {
	columns := numeric.Pick(u.Own, assets)
	if u.complete {
		return columns
	}
	for j, k := range assets {
		columns[j] = slices.Repeat([]float64{math.NaN()}, u.Span.End-u.Span.First)
		for t, row := range u.Align([]int{k}).Rows {
			columns[j][row-u.Span.First] = u.Own[k][t]
		}
	}
	return columns
}

// SortEach returns each column's distribution.
func SortEach(columns [][]float64) []dist.Sample {
	samples := make([]dist.Sample, len(columns))
	parallel.Each(len(columns), func(i int) { samples[i] = dist.NewSample(columns[i]) })
	return samples
}
