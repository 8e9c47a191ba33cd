package transport

import (
	"math"

	"riskscope/model/dist"
)

// rankCell is the levels that one rank of a sample covers, in normal scores.
type rankCell struct {
	end float64
	// narrow says that the two-point Gauss rule gives a smooth quantile function's mean over the cell.
	narrow bool
	// left and right are that rule's points, and share is the weight of the right one under the normal density.
	left, right, share float64
}

// rankCells returns the cells of a sample of size n.
func rankCells(n int) []rankCell {
	const widest = 0.02 // in normal scores
	cells := make([]rankCell, n)
	start := math.Inf(-1)
	for k := range cells {
		end := dist.Score(float64(k+1) / float64(n))
		middle := (start + end) / 2
		offset := (end - start) / (2 * math.Sqrt(3))
		cells[k] = rankCell{
			end:    end,
			narrow: end-start < widest,
			left:   middle - offset,
			right:  middle + offset,
			share:  1 / (1 + math.Exp(2*middle*offset)),
		}
		start = end
	}
	return cells
}

// mean returns that of d's quantile function over a narrow cell.
func (c *rankCell) mean(d dist.Distribution) float64 {
	return (1-c.share)*dist.AtScore(d, c.left) + c.share*dist.AtScore(d, c.right)
}
