package study

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/series"
)

var (
	exposureStep = cache.NewStep("benchmark")
	relativeStep = cache.NewStep("benchmark")
)

// exposure is the weights that every figure is of: the user's own, less any benchmark's.
// Keys edit the allocation instead, so a weight w − b found here is held as w.
type exposure struct {
	book.Allocation
	// universe also has the benchmark's assets that are not selected. They come last, so the others keep their places.
	universe  *universe
	benchmark book.Allocation // empty if there is none
}

func (q Query) exposure() (exposure, error) {
	u, own, err := q.allocation()
	if err != nil || len(q.Benchmark) == 0 {
		return exposure{Allocation: own, universe: u}, err
	}
	wider := q
	wider.Assets = q.index().WithBenchmark(q.values())
	u, err = wider.universe()
	if err != nil {
		return exposure{}, err
	}
	weigh := func() (book.Allocation, error) { return u.Benchmark(q.Benchmark) }
	benchmark, err := kept(q, cache.Job{Step: exposureStep, On: u}, weigh)
	return exposure{Allocation: own.Less(benchmark), universe: u, benchmark: benchmark}, err
}

// held leaves out the zeros. A portfolio that is its benchmark keeps them, and never loses.
func (e exposure) held() book.Allocation {
	if e.IsFlat() {
		return e.Allocation
	}
	return e.Held()
}

// pairable is held with no zeros in any case, for a choice of assets.
func (e exposure) pairable() book.Allocation {
	a := e.held()
	a.Weights = slices.Repeat([]float64{1}, len(a.Assets))
	return a
}

// benchmarkNotes says that the figures are active ones.
func (q Query) benchmarkNotes() []string {
	e, err := q.exposure()
	if err != nil || len(q.Benchmark) == 0 {
		return nil
	}
	names := numeric.Pick(e.universe.Names, e.benchmark.Assets)
	if e.benchmark.Cash != 0 {
		names = append(names, book.CashName)
	}
	said := []string{fmt.Sprintf("This is active risk: every weight is yours less the benchmark's (%s), "+
		"and a loss is a shortfall against it.", series.List(names, book.NamesInNote))}
	_, own, _ := q.allocation() // it gave the exposure
	switch {
	case e.IsFlat():
		said = append(said, "The portfolio is its benchmark, so it has no active risk.")
	case q.Weights == nil && len(names) == 1 && len(e.Assets) == len(own.Assets) && e.benchmark.Cash == 0:
		said = append(said, "The default weights hold "+names[0]+" too; set --weights or --assets to leave it out.")
	}
	return said
}

// trackingError returns the sd of the active loss in one period, or nil if there is no benchmark.
func (q Query) trackingError() *float64 {
	if len(q.Benchmark) == 0 {
		return nil
	}
	h, err := q.holding(1)
	if err != nil {
		return nil
	}
	_, sd := h.Sample.Moments()
	return &sd
}

// tracking is the user's own weights on a ledger of losses relative to the benchmark.
type tracking struct {
	*holding
	// benchmark is its loss on each day, for each unit of the book's size. It is nil if there is none.
	benchmark []float64
	// benchmarkShares are its weights on the same scale: in the user's assets, and then in any others.
	benchmarkShares []float64
}

// tracking takes the benchmark's loss off each asset's. For weights that sum to the size,
// Σ wᵢ·(lossᵢ − B/size) is the active loss, so whatever finds the safest weights there finds the closest.
func (q Query) tracking(own book.Allocation, size float64) (tracking, error) {
	e, err := q.exposure()
	if err != nil {
		return tracking{}, err
	}
	l, err := q.ledger(e.universe, e.Assets, q.Horizon)
	if err != nil {
		return tracking{}, err
	}
	if len(q.Benchmark) == 0 {
		return tracking{holding: q.holdingOn(l, own.Weights)}, nil
	}
	weights := make([]float64, len(e.Assets))
	for j, k := range e.Assets {
		weights[j] = e.benchmark.WeightOf(k) / size
	}
	losses := l.Weigh(weights)
	given := append(slices.Clip(weights), float64(len(own.Assets)))
	relative := sure(q, cache.Job{Step: relativeStep, On: l, Given: given}, func() *ledger {
		return &ledger{Book: l.Relative(len(own.Assets), losses), universe: l.universe}
	})
	return tracking{holding: q.holdingOn(relative, own.Weights), benchmark: losses, benchmarkShares: weights}, nil
}

// lossesOf returns the losses of some shares of the book. The whole benchmark is taken off, whatever their sum.
func (t tracking) lossesOf(shares []float64) []float64 {
	losses := t.Weigh(shares)
	if t.benchmark != nil {
		floats.AddScaled(losses, floats.Sum(shares)-1, t.benchmark)
	}
	return losses
}
