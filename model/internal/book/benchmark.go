package book

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/scenario"
)

// WithBenchmark returns the names of the selected assets, and after them any of the benchmark's that they lack.
// So an asset keeps its place. With no selection there is nothing to add.
func (x *Index) WithBenchmark(v *scenario.Values) []string {
	if len(v.Assets) == 0 || len(v.Benchmark) == 0 {
		return v.Assets
	}
	places, _ := x.selected(v.Assets) // the universe reports a wrong name
	names := slices.Clip(v.Assets)
	for _, b := range v.Benchmark {
		place, err := x.Find(b.Asset)
		if err == nil && !slices.Contains(places, place) {
			places = append(places, place)
			names = append(names, b.Asset)
		}
	}
	return names
}

// EqualBenchmark names the default weights as a benchmark, unless an asset has that name.
const EqualBenchmark = "equal"

// Benchmark returns its weights, scaled to sum to 1 with any cash.
func (u *Universe) Benchmark(weights []scenario.Amount) (Allocation, error) {
	if _, err := u.index.Find(EqualBenchmark); err != nil && len(weights) == 1 && weights[0].Asset == EqualBenchmark {
		equal := u.defaultAllocation()
		return Allocation{Assets: equal.Assets, Weights: equalShares(len(equal.Assets))}, nil
	}
	b, risky, err := u.setCashAside(weights)
	if err != nil {
		return b, fmt.Errorf("benchmark: %w", err)
	}
	for _, w := range risky {
		k, err := u.Locate(w.Asset)
		if err != nil {
			return b, fmt.Errorf("benchmark: %w", err)
		}
		if slices.Contains(b.Assets, k) {
			return b, fmt.Errorf("the benchmark names %s twice; give each once", w.Asset)
		}
		b.Assets = append(b.Assets, k)
		b.Weights = append(b.Weights, w.Value)
	}
	if b.scaleToOne() != nil {
		return b, errors.New("the benchmark's weights cannot be scaled to sum to 1; give ones with a sum above 0")
	}
	return b.Held(), nil
}

func equalShares(n int) []float64 { return slices.Repeat([]float64{1 / float64(n)}, n) }

// Less returns the active weights w − b: the allocation's own assets, and then the benchmark's others.
func (a Allocation) Less(benchmark Allocation) Allocation {
	const rounding = 1e-11 // of weights that were written out
	active := a
	active.Assets = Union(a.Assets, benchmark.Assets)
	active.Weights = make([]float64, len(active.Assets))
	active.Cash -= benchmark.Cash
	copy(active.Weights, a.Weights)
	for j, k := range benchmark.Assets {
		weight := &active.Weights[slices.Index(active.Assets, k)]
		*weight -= benchmark.Weights[j]
		if math.Abs(*weight) < rounding {
			*weight = 0
		}
	}
	return active
}

// IsFlat reports that every weight is 0.
func (a Allocation) IsFlat() bool { return floats.Norm(a.Weights, 1) == 0 }

// WeightOf returns an asset's weight, which is 0 if it is not listed.
func (a Allocation) WeightOf(asset int) float64 {
	if j := slices.Index(a.Assets, asset); j >= 0 {
		return a.Weights[j]
	}
	return 0
}

// Relative returns the book of the first so many assets, with a loss taken off each on every day.
func (b *Book) Relative(count int, losses []float64) *Book {
	relative := b.First(count)
	relative.SharesColumns = false
	for j, column := range relative.Columns {
		relative.Columns[j] = floats.SubTo(make([]float64, len(column)), column, losses)
	}
	return relative
}
