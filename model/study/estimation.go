package study

import (
	"errors"
	"fmt"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/simulate"
)

var (
	// AskEstimation is the Question of Estimation.
	AskEstimation = Question{reads: dailyReads.With("alpha").Without("returns")}

	// experimentStep reads neither the seed nor the size, so a new draw finds it done.
	experimentStep = cache.NewStep("simulate dependence alpha")
	ownGrowthStep  = cache.NewStep("alpha")
)

// ErrNotSimulated is the answer, for real data, to a question that needs fresh samples.
var ErrNotSimulated = errors.New("estimation error shows over many samples, and real data is only one; " +
	"make them up with --simulate")

// Estimation is how the historical VaR and ES of one period vary from one simulated sample to the next.
type Estimation struct {
	Samples int `json:"samples"`
	// Sizes ascend. They hold the scenario's own, unless that is beyond the largest.
	Sizes []AtSize `json:"sizes"`
	// Nearest is the place in Sizes of the scenario's size, or else of the largest.
	Nearest int `json:"-"`
	// Truth is nil if it is not known. Its Risk is not set.
	Truth *Truth `json:"truth,omitempty"`
}

// AtSize is the estimates from samples of one size.
type AtSize struct {
	Size int       `json:"size"`
	VaR  Estimates `json:"var"`
	ES   Estimates `json:"es"`
}

// Estimates sums up one figure over many samples.
type Estimates struct {
	// Low and High are the 5% and 95% quantiles.
	Low    float64 `json:"low"`
	Median float64 `json:"median"`
	High   float64 `json:"high"`
	Mean   float64 `json:"mean"`
	SD     float64 `json:"sd"`
	// Own is the estimate from the start of the scenario's own sample, if it is that long.
	Own *float64 `json:"own,omitempty"`
}

// Estimation repeats the simulation many times, and estimates the portfolio's risk from each sample as it grows.
func (q Query) Estimation() (Estimation, error) {
	const samples = 400
	return q.estimation(samples)
}

func (q Query) estimation(samples int) (Estimation, error) {
	const mostSeries = 50
	if q.Simulate == "" {
		return Estimation{}, ErrNotSimulated
	}
	h, err := q.holding(1)
	if err != nil {
		return Estimation{}, err
	}
	d, portfolio := q.positionsIn(h)
	switch {
	case portfolio == nil || q.Shock != nil:
		return Estimation{}, errors.New("fresh samples are drawn as the simulation gives them; " +
			"clear volatility, correlation, shock and fx")
	case len(d.model.Assets) > mostSeries:
		return Estimation{}, fmt.Errorf("%d series are too many to draw %d times over; simulate at most %d",
			len(d.model.Assets), samples, mostSeries)
	}
	sizes, nearest := sizesAround(q.Size)
	spreads, err := q.repeat(simulate.Experiment{
		Model: d.model, Portfolio: portfolio, Alpha: q.Alpha, Sizes: sizes, Samples: samples,
	})
	if err != nil {
		return Estimation{}, err
	}
	e := Estimation{Samples: samples, Sizes: slices.Clone(spreads), Nearest: nearest}
	grow := func() []simulate.Estimate { return simulate.Growing(h.Losses, sizes[:nearest+1], q.Alpha) }
	for i, own := range sure(q, cache.Job{Step: ownGrowthStep, On: h}, grow) {
		e.Sizes[i].VaR.Own = &own.VaR
		e.Sizes[i].ES.Own = &own.ES
	}
	e.Truth = q.trueTail(q.trueLaw(h, 1))
	return e, nil
}

// sizesAround returns the slider's sizes up to a limit, with any other that is typed, and the place of the nearest.
func sizesAround(own int) (sizes []int, nearest int) {
	const largest = 10_000
	for _, size := range sizeLadder {
		if size <= largest {
			sizes = append(sizes, int(size))
		}
	}
	nearest, isListed := slices.BinarySearch(sizes, min(own, largest))
	if !isListed {
		sizes = slices.Insert(sizes, nearest, own)
	}
	return sizes, nearest
}

func (q Query) repeat(e simulate.Experiment) ([]AtSize, error) {
	type design struct {
		portfolio []simulate.Position
		sizes     []int
		samples   int
	}
	job := cache.Job{
		Step:  experimentStep,
		Given: design{portfolio: e.Portfolio, sizes: e.Sizes, samples: e.Samples},
		Title: "drawing many samples",
		Heavy: true,
	}
	return slow(q, job, func(q Query, progress func(float64)) ([]AtSize, error) {
		bySample, err := e.Run(q.ctx, progress)
		if err != nil {
			return nil, err
		}
		spreads := make([]AtSize, len(e.Sizes))
		for k, size := range e.Sizes {
			var valuesAtRisk, shortfalls []float64
			for _, estimates := range bySample {
				valuesAtRisk = append(valuesAtRisk, estimates[k].VaR)
				shortfalls = append(shortfalls, estimates[k].ES)
			}
			spreads[k] = AtSize{Size: size, VaR: sumUp(valuesAtRisk), ES: sumUp(shortfalls)}
		}
		return spreads, nil
	})
}

func sumUp(estimates []float64) Estimates {
	const tail = 0.05
	s := dist.NewSample(estimates)
	mean, sd := s.Moments()
	return Estimates{Low: s.Quantile(tail), Median: s.Quantile(0.5), High: s.Quantile(1 - tail), Mean: mean, SD: sd}
}
