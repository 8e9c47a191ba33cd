package book

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// With returns a copy of the allocation in which one asset has another weight.
func (a Allocation) With(asset int, weight float64) Allocation {
	changed := a
	changed.Assets = slices.Clone(a.Assets)
	changed.Weights = slices.Clone(a.Weights)
	if j := slices.Index(a.Assets, asset); j >= 0 {
		changed.Weights[j] = weight
		return changed
	}
	changed.Assets = append(changed.Assets, asset)
	changed.Weights = append(changed.Weights, weight)
	return changed
}

// Rebalanced returns the allocation with a sum of 1 again, cash included. The assets that are
// free to move make room in proportion to their size.
func (a Allocation) Rebalanced(isFree func(asset int) bool) (Allocation, error) {
	const nothing = 1e-9
	excess := floats.Sum(a.Weights) + a.Cash - 1
	if a.ListsCash && math.Abs(excess) < nothing {
		return a, nil
	}
	free := a.placesWhere(isFree)
	if len(free) == 0 {
		return a, errors.New("no other weight is free to make room; unlock one, or take the weights as given with raw")
	}
	old := numeric.Pick(a.Weights, free)
	net, gross := floats.Sum(old), floats.Norm(old, 1)
	a.Weights = slices.Clone(a.Weights)
	for _, j := range free {
		weight := a.Weights[j]
		switch {
		case gross < nothing:
			a.Weights[j] = -excess / float64(len(free))
		case math.Abs(net) > gross/4:
			a.Weights[j] -= excess * weight / net
		default: // longs and shorts cancel, so scaling them would move little
			a.Weights[j] -= excess * math.Abs(weight) / gross
		}
	}
	return a, nil
}

// Equalised returns the allocation in which the assets that are free to move share their total equally.
func (a Allocation) Equalised(isFree func(asset int) bool) Allocation {
	free := a.placesWhere(isFree)
	share := floats.Sum(numeric.Pick(a.Weights, free)) / float64(len(free))
	a.Weights = slices.Clone(a.Weights)
	for _, j := range free {
		a.Weights[j] = share
	}
	return a
}

// SpreadOver returns the allocation with its cash kept, and the rest in the proportions of another.
func (a Allocation) SpreadOver(other Allocation) Allocation {
	scale := floats.Sum(a.Weights) / floats.Sum(other.Weights)
	a.Assets = other.Assets
	a.Weights = floats.ScaleTo(make([]float64, len(other.Weights)), scale, other.Weights)
	return a
}

func (a Allocation) placesWhere(holds func(asset int) bool) (places []int) {
	for j, asset := range a.Assets {
		if holds(asset) {
			places = append(places, j)
		}
	}
	return places
}
