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
	n := len(margins[0])
	inStep := make([]float64, n)
	for _, margin := range margins {
		floats.Add(inStep, margin)
	}
	blocks := [][2]int{{0, 0}, {0, n}}
	if jumps := m.Jumps(); !m.Coherent() {
		blocks = [][2]int{{0, 0}, {0, dist.Rank(n, jumps[len(jumps)-1])}, {dist.Rank(n, jumps[0]) - 1, n}}
	}
	risks := make([]float64, len(blocks))
	err = parallel.Steps(ctx, len(blocks), progress, func(k int) error {
		sums, from, to := slices.Clone(inStep), blocks[k][0], blocks[k][1]
		err := even(ctx, sums[from:to], margins, from, seed)
		risks[k] = measure.Of(m, dist.NewSample(sums))
		return err
	})
	return floats.Min(risks), floats.Max(risks), err
}

// even sets sums to the row sums of the margins' values from the given rank on,
// after ordering each column against the sum of the others until the variance
// of the sums stops falling.
func even(ctx context.Context, sums []float64, margins []dist.Sample, from int, seed uint64) error {
	rows, random := len(sums), numeric.Random(seed, from)
	if rows == 0 {
		return nil
	}
	clear(sums)
	columns, order := make([][]float64, len(margins)), make([]int, rows)
	for j, margin := range margins {
		column := slices.Clone(margin[from : from+rows])
		random.Shuffle(rows, func(a, b int) { column[a], column[b] = column[b], column[a] })
		floats.Add(sums, column)
		columns[j] = column
	}
	_, scale := dist.Moments(sums)
	for round, before := 0, math.Inf(1); round < 200 && ctx.Err() == nil; round++ {
		for j, column := range columns {
			floats.Sub(sums, column)
			numeric.Order(order, sums)
			for k, row := range order {
				column[row] = margins[j][from+rows-1-k]
			}
			floats.Add(sums, column)
		}
		_, sd := dist.Moments(sums)
		if before-sd <= 1e-7*scale {
			break
		}
		before = sd
	}
	return ctx.Err()
}
