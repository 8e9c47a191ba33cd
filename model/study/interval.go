package study

import (
	"errors"
	"fmt"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/resample"
	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

var (
	// AskSamplingError is the Question of SamplingError.
	AskSamplingError = Question{reads: horizonReads.And(samplingStep.Reads)}
	// AskReferenceError is the Question of ReferenceError.
	AskReferenceError = Question{reads: scenario.Settings("reference").And(AskSamplingError.reads.When(needsData))}

	samplingStep = &cache.Step{Reads: measureReads.With("alpha seed")}
)

// SamplingError holds 95% intervals for the history's own figures, by a block bootstrap.
// They say how well these days pin a figure down, and not what the next days will bring.
type SamplingError struct {
	VaR [2]float64 `json:"var_interval"`
	ES  [2]float64 `json:"es_interval"`
	// Risk is the chosen measure's.
	Risk [2]float64 `json:"risk_interval"`
	// Block is how many periods are drawn together.
	Block int `json:"interval_block"`
}

// SamplingError returns the intervals of the historical figures over the horizon.
func (q Query) SamplingError() (SamplingError, error) {
	const (
		fewestBlocks = 8
		fewest, most = 200, 1000 // resamples
		mostValues   = 50_000_000
		tail         = 0.025
	)
	m, err := q.measure()
	if err != nil {
		return SamplingError{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return SamplingError{}, err
	}
	n := len(h.Losses)
	blocks := resample.Blocks{
		Losses: h.Losses,
		Length: resample.BlockLength(n, q.Horizon),
		Draws:  max(fewest, min(most, mostValues/n)),
		Seed:   q.Seed,
	}
	if n < fewestBlocks*blocks.Length {
		return SamplingError{}, fmt.Errorf("%d returns are too few for an interval, which needs %d blocks of %d; "+
			"use more data or a shorter horizon", n, fewestBlocks, blocks.Length)
	}
	job := cache.Job{Step: samplingStep, On: h, Title: "resampling in blocks", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (SamplingError, error) {
		measures := []measure.Measure{measure.ValueAtRisk{Alpha: q.Alpha}, measure.ExpectedShortfall(q.Alpha), m}
		figures, err := blocks.Figures(q.ctx, measures, progress)
		ends := func(i int) [2]float64 { return [2]float64{figures[i].Quantile(tail), figures[i].Quantile(1 - tail)} }
		return SamplingError{VaR: ends(0), ES: ends(1), Risk: ends(2), Block: blocks.Length}, err
	})
}

// ReferenceError is SamplingError for a reference that is the history itself. It refuses any other.
func (q Query) ReferenceError() (SamplingError, error) {
	switch {
	case !q.NeedsData():
		return SamplingError{}, errors.New("a typed reference has no sample, and so no sampling error; " +
			"use the empirical reference")
	case q.Reference != empirical:
		return SamplingError{}, fmt.Errorf("the interval is for the history's own figure, not the %s fit's; "+
			"use the empirical reference", q.Reference)
	}
	return q.SamplingError()
}
