// Package portfolio asks what dependence and weights can do to a portfolio's risk.
package portfolio

import (
	"context"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/rearrange"
	"riskscope/model/measure"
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
	book := rearrange.Positions{Margins: margins, Weights: slices.Repeat([]float64{1}, len(margins))}
	return book.Extremes(ctx, m, seed, progress)
}
