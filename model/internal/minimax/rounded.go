package minimax

import (
	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// rounded is a spectral risk with its kinks rounded off. The risk of losses x is the greatest p·x over the
// mixtures p of the ranks' weights in any order, and the rounded risk is the greatest
//
//	p·x − (h/2)·‖p − centre‖²
//
// The best p is the projection of centre + x/h on those mixtures, which takes a sort and one pass of pooling
// adjacent violators. It is the gradient in x. Within a pool of days it moves as x/h less the pool's mean.
type rounded struct {
	byRank []float64
	centre []float64
	h      float64

	// The last call of at leaves these.
	byDay []float64 // p
	order []int     // the days by rank
	pools []pool    // those of several days

	shifted []float64
}

// pool is a run of ranks whose days share their weights.
type pool struct {
	from, to int
	sum      float64 // of the shifted losses less the ranks' weights
}

func (p pool) size() float64 { return float64(p.to - p.from) }

func newRounded(byRank []float64) *rounded {
	days := len(byRank)
	return &rounded{
		byRank:  byRank,
		centre:  make([]float64, days),
		byDay:   make([]float64, days),
		order:   make([]int, days),
		shifted: make([]float64, days),
	}
}

// exact returns the risk itself.
func (r *rounded) exact(losses []float64) float64 {
	numeric.SortInto(r.shifted, losses)
	return floats.Dot(r.byRank, r.shifted)
}

// at returns the rounded risk.
func (r *rounded) at(losses []float64) float64 {
	floats.AddScaledTo(r.shifted, r.centre, 1/r.h, losses)
	numeric.Order(r.order, r.shifted)
	r.pool()
	for rank, day := range r.order {
		r.byDay[day] = r.byRank[rank]
	}
	for _, p := range r.pools {
		level := p.sum / p.size()
		for _, day := range r.order[p.from:p.to] {
			r.byDay[day] = r.shifted[day] - level
		}
	}
	moved := 0.0
	for day, weight := range r.byDay {
		gap := weight - r.centre[day]
		moved += gap * gap
	}
	return floats.Dot(r.byDay, losses) - r.h/2*moved
}

// pool finds the pools of the rising fit to the shifted losses less the ranks' weights.
func (r *rounded) pool() {
	single := func(rank int) pool {
		return pool{from: rank, to: rank + 1, sum: r.shifted[r.order[rank]] - r.byRank[rank]}
	}
	pools := r.pools[:0]
	for rank := 1; rank < len(r.order); rank++ {
		followsPool := len(pools) > 0 && pools[len(pools)-1].to == rank
		if !followsPool && r.byRank[rank] == r.byRank[rank-1] {
			continue // the losses are sorted, so these two already rise
		}
		p := single(rank)
		for p.from > 0 {
			before := single(p.from - 1)
			kept := len(pools)
			if kept > 0 && pools[kept-1].to == p.from {
				kept--
				before = pools[kept]
			}
			if before.sum*p.size() <= p.sum*before.size() {
				break
			}
			pools = pools[:kept]
			p.from = before.from
			p.sum += before.sum
		}
		if p.size() > 1 {
			pools = append(pools, p)
		}
	}
	r.pools = pools
}

// appendPooled appends an asset's losses on the pooled days, each less its pool's mean.
// The dot product of two assets' is h times the second derivative in their weights.
func (r *rounded) appendPooled(to, asset []float64) []float64 {
	for _, p := range r.pools {
		first := len(to)
		sum := 0.0
		for _, day := range r.order[p.from:p.to] {
			to = append(to, asset[day])
			sum += asset[day]
		}
		floats.AddConst(-sum/p.size(), to[first:])
	}
	return to
}
