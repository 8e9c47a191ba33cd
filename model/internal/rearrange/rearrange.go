// Package rearrange finds what dependence alone can do to the risk of a weighted sum.
package rearrange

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

// Positions are weighted margins of one length. They are weighed as they are read, since a copy would be as large
// as the data.
type Positions struct {
	Margins []dist.Sample
	Weights []float64
}

// loss returns a position's loss of a rank, from 0 for the least. A short has its asset's in reverse.
func (p Positions) loss(position, rank int) float64 {
	margin := p.Margins[position]
	if p.Weights[position] < 0 {
		rank = len(margin) - 1 - rank
	}
	return p.Weights[position] * margin[rank]
}

// Extremes returns the least and the greatest risk among the arrangements of blocksToEven.
func (p Positions) Extremes(
	ctx context.Context, m measure.Measure, seed uint64, progress func(float64),
) (best, worst float64, err error) {
	inStep := make([]float64, len(p.Margins[0]))
	for j := range p.Margins {
		for rank := range inStep {
			inStep[rank] += p.loss(j, rank)
		}
	}
	blocks := blocksToEven(m, len(inStep))
	risks := make([]float64, len(blocks))
	err = parallel.Steps(ctx, len(blocks), progress, func(k int) error {
		b := blocks[k]
		sums := slices.Clone(inStep)
		err := p.even(ctx, sums[b.from:b.to], b.from, seed)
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
func (p Positions) even(ctx context.Context, sums []float64, from int, seed uint64) error {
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
	add := func(position int, ranks []int32, sign float64) {
		for row, rank := range ranks {
			sums[row] += sign * p.loss(position, int(rank))
		}
	}
	columns := make([][]int32, len(p.Margins)) // the rank that stands in each row
	for j := range columns {
		ranks := make([]int32, rows)
		for row := range ranks {
			ranks[row] = int32(from + row)
		}
		random.Shuffle(rows, func(a, b int) { ranks[a], ranks[b] = ranks[b], ranks[a] })
		add(j, ranks, 1)
		columns[j] = ranks
	}
	_, scale := dist.Moments(sums)
	order := make([]int, rows)
	before := math.Inf(1)
	for round := 0; round < mostRounds && ctx.Err() == nil; round++ {
		for j, ranks := range columns {
			add(j, ranks, -1)
			numeric.Order(order, sums)
			for k, row := range order {
				ranks[row] = int32(from + rows - 1 - k)
			}
			add(j, ranks, 1)
		}
		_, sd := dist.Moments(sums)
		if before-sd <= leastGain*scale {
			break
		}
		before = sd
	}
	return ctx.Err()
}
