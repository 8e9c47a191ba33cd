// Package portfolio asks what dependence and weights can do to a portfolio's risk.
package portfolio

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// Dependence returns the least and the greatest risk that the rearrangement
// algorithm finds for a sum with the given margins, which have one length.
//
// VaR is least when the sums of the rows up to its rank are made as even as
// possible, and greatest when those from its rank on are. A coherent measure is
// least when all rows are made even, and greatest when the margins move in
// step. Each figure is that of an actual arrangement, so the true extremes lie
// at or beyond them.
func Dependence(
	ctx context.Context, margins []dist.Sample, m measure.Measure, seed uint64, progress func(float64),
) (best, worst float64, err error) {
	inStep := make([]float64, len(margins[0]))
	for _, margin := range margins {
		floats.Add(inStep, margin)
	}
	blocks := blocksToEven(m, len(inStep))
	risks := make([]float64, len(blocks))
	err = parallel.Steps(ctx, len(blocks), progress, func(k int) error {
		b := blocks[k]
		sums := slices.Clone(inStep)
		err := even(ctx, sums[b.from:b.to], margins, b.from, seed)
		risks[k] = measure.Of(m, dist.NewSample(sums))
		return err
	})
	return floats.Min(risks), floats.Max(risks), err
}

// block is the rows from ≤ k < to of the sorted margins.
type block struct{ from, to int }

// blocksToEven lists the arrangements to try, each by the rows that it makes
// even. The other rows stay in step, and in the first arrangement all do.
func blocksToEven(m measure.Measure, n int) []block {
	if m.Coherent() {
		return []block{{}, {to: n}}
	}
	jumps := m.Jumps()
	body := block{to: dist.Rank(n, jumps[len(jumps)-1])}
	tail := block{from: dist.Rank(n, jumps[0]) - 1, to: n}
	return []block{{}, body, tail}
}

// even sets sums to the row sums of the margins' values from the given rank on,
// after ordering each column against the sum of the others until the variance
// of the sums stops falling. This is Puccetti and Rüschendorf's algorithm.
func even(ctx context.Context, sums []float64, margins []dist.Sample, from int, seed uint64) error {
	const (
		mostRounds = 200
		leastGain  = 1e-7 // of a round, as a share of the sums' sd after shuffling
	)
	rows := len(sums)
	if rows == 0 {
		return nil
	}
	clear(sums)
	random := numeric.Random(seed, from)
	columns := make([][]float64, len(margins))
	for j, margin := range margins {
		column := slices.Clone(margin[from : from+rows])
		random.Shuffle(rows, func(a, b int) { column[a], column[b] = column[b], column[a] })
		floats.Add(sums, column)
		columns[j] = column
	}
	_, scale := dist.Moments(sums)
	order := make([]int, rows)
	before := math.Inf(1)
	for round := 0; round < mostRounds && ctx.Err() == nil; round++ {
		for j, column := range columns {
			floats.Sub(sums, column)
			numeric.Order(order, sums)
			for k, row := range order {
				column[row] = margins[j][from+rows-1-k]
			}
			floats.Add(sums, column)
		}
		_, sd := dist.Moments(sums)
		if before-sd <= leastGain*scale {
			break
		}
		before = sd
	}
	return ctx.Err()
}
