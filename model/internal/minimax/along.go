package minimax

import "context"

// Along returns the best weights at tolerances that rise from 0 to 1, given the solutions at those two.
// Each search starts from the solution before it, and from that at 1.
func (p Problem) Along(
	ctx context.Context, deltas []float64, atZero, atOne Start, progress func(float64),
) ([][]float64, error) {
	path := [][]float64{atZero.Weights}
	before := atZero
	for _, delta := range deltas[1 : len(deltas)-1] {
		p.Delta = delta
		next, err := p.Solve(ctx, nil, before, atOne)
		if err != nil {
			return nil, err
		}
		before = next.Start
		path = append(path, next.Weights)
		progress(float64(len(path)) / float64(len(deltas)))
	}
	return append(path, atOne.Weights), nil
}
