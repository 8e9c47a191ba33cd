package book

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/parallel"
)

// negligibleSD is what rounding leaves of standardised losses that cancel.
const negligibleSD = 1e-7

// Factor is what a correlation stress pulls the assets toward. With zᵢ their standardised losses,
// f is the mean of zᵢ over the held ones, scaled to sd 1. It does not depend on how hard they are pulled.
type Factor struct {
	book     *Book
	values   []float64 // f
	loadings []loading // for each of the book's assets
}

// loading is an asset's moments, and its correlation with the factor.
type loading struct{ mean, sd, correlation float64 }

// NewFactor aligns some assets with the held ones, and finds the factor of those.
func (u *Universe) NewFactor(assets, held []int) (*Factor, error) {
	all := Union(assets, held)
	b, err := u.alignedBook(all)
	if err != nil {
		return nil, err
	}
	loadings := make([]loading, len(all))
	parallel.Each(len(all), func(j int) {
		if varies(b.Columns[j]) {
			loadings[j].mean, loadings[j].sd = dist.Moments(b.Columns[j])
		}
	})
	values, err := commonMove(b, loadings, held)
	if err != nil {
		return nil, err
	}
	parallel.Each(len(assets), func(j int) {
		if l := &loadings[j]; l.sd > 0 {
			l.correlation = floats.Dot(b.Columns[j], values) / float64(len(values)) / l.sd // f has a mean of 0
		}
	})
	return &Factor{book: b.First(len(assets)), values: values, loadings: loadings[:len(assets)]}, nil
}

// commonMove returns f, which is 0 if no held asset varies.
func commonMove(b *Book, loadings []loading, held []int) ([]float64, error) {
	values := make([]float64, len(b.Rows))
	anyVaries := false
	for j, l := range loadings {
		if l.sd > 0 && slices.Contains(held, b.Assets[j]) {
			floats.AddScaled(values, 1/l.sd, b.Columns[j])
			anyVaries = true
		}
	}
	if !anyVaries {
		return values, nil
	}
	mean, sd := dist.Moments(values)
	if sd < negligibleSD {
		return nil, errors.New("correlation: the held assets mirror each other, " +
			"so they have no common move to follow; set it to 0, or hold another asset too")
	}
	floats.AddConst(-mean, values)
	floats.Scale(1/sd, values)
	return values, nil
}

// NewBook is Universe.NewBook with each zᵢ replaced by (1 − t)·zᵢ + t·f, at the asset's own mean and sd.
// The shock is added afterwards, as it was typed.
func (f *Factor) NewBook(u *Universe, t float64, shape Shape) (*Book, error) {
	b := *f.book
	b.SharesColumns = false
	b.Columns = make([][]float64, len(b.Assets))
	parallel.Each(len(b.Assets), func(j int) { b.Columns[j] = f.pulled(j, t) })
	b.Dates = slices.Clip(b.Dates)
	b.Notes = append(slices.Clip(b.Notes), fmt.Sprintf(
		"A correlation stress of %.3g is applied: the assets move more as one, each with its own mean and sd.", t))
	return &b, b.reshape(u, shape)
}

// pulled takes one pass, since the mixture's variance is known: (1 − t)² + t² + 2t(1 − t)·corr(zᵢ, f).
func (f *Factor) pulled(j int, t float64) []float64 {
	l := f.loadings[j]
	losses := f.book.Columns[j]
	if l.sd == 0 || !varies(f.values) {
		return losses
	}
	spread := math.Sqrt(max(0, (1-t)*(1-t)+t*t+2*t*(1-t)*l.correlation))
	if spread < negligibleSD { // the asset mirrors the factor, and is halfway from −f to f
		return f.pulled(j, 1)
	}
	own := (1 - t) / spread
	common := t * l.sd / spread
	pulled := make([]float64, len(losses))
	for day, loss := range losses {
		pulled[day] = l.mean + own*(loss-l.mean) + common*f.values[day]
	}
	return pulled
}

// Union returns some assets, and then those of the others that they lack.
func Union(assets, others []int) []int {
	all := slices.Clone(assets)
	for _, k := range others {
		if !slices.Contains(assets, k) {
			all = append(all, k)
		}
	}
	return all
}

// First returns the book of the first so many assets, on the same dates.
func (b *Book) First(count int) *Book {
	first := *b
	first.Assets = slices.Clip(b.Assets[:count])
	first.Names = slices.Clip(b.Names[:count])
	first.Columns = slices.Clone(b.Columns[:count])
	return &first
}
