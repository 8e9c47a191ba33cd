package study

import (
	"errors"
	"math"
	"slices"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/stress"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// AskFan is the Question of Fan.
var AskFan = Question{reads: chanceReads}

var (
	tracksStep = cache.NewStep("")
	runsStep   = cache.NewStep("")
)

// Rib is one horizon of the fan: the history's losses over every run of so many periods.
type Rib struct {
	Horizon int `json:"horizon"`
	// Median, LowQuartile and HighQuartile are quantiles of the loss, as are Gain at 1 − α and VaR at α.
	Gain         float64 `json:"gain"`
	LowQuartile  float64 `json:"low_quartile"`
	Median       float64 `json:"median"`
	HighQuartile float64 `json:"high_quartile"`
	VaR          float64 `json:"var"`
	// Risk is the chosen measure, and the Range its best and worst case within δ.
	Risk float64 `json:"risk"`
	Range
}

// Fan returns the losses at horizons from 1 to 20, or to the scenario's if that is longer.
func (q Query) Fan() ([]Rib, error) {
	q = q.ofHistory()
	h, err := q.holding(1)
	if err != nil {
		return nil, err
	}
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, err
	}
	horizons := fanHorizons(q.Horizon, len(h.Losses))
	if len(horizons) < 2 {
		return nil, errors.New("a fan needs at least four returns; widen the dates")
	}
	references := q.runs(h, horizons)
	ribs := make([]Rib, len(horizons))
	errs := make([]error, len(horizons))
	inBatches(len(horizons), func(p *bounds.Problem, k int) {
		r := references[k]
		ribs[k] = Rib{
			Horizon:      horizons[k],
			Gain:         r.Quantile(1 - q.Alpha),
			LowQuartile:  r.Quantile(0.25),
			Median:       r.Quantile(0.5),
			HighQuartile: r.Quantile(0.75),
			VaR:          r.Quantile(q.Alpha),
			Risk:         measure.Of(m, r.Distribution),
		}
		errs[k] = r.err
		if within := r.within(p, m, delta); within != nil {
			ribs[k].Range = *within
		}
	})
	return ribs, errors.Join(errs...)
}

// fanHorizons crowd toward 1, where the fan bends most. None but the scenario's takes over half the history.
func fanHorizons(horizon, periods int) []int {
	const usual = 20
	longest := max(horizon, min(usual, periods/2))
	horizons := []int{1, horizon}
	for _, share := range []float64{0.1, 0.25, 0.5, 0.75, 1} {
		horizons = append(horizons, max(1, int(math.Round(share*float64(longest)))))
	}
	slices.Sort(horizons)
	return slices.DeleteFunc(slices.Compact(horizons), func(h int) bool { return h > periods })
}

// runs returns the portfolio's distribution at each horizon, as holding would give it, with no ledger for each.
func (q Query) runs(h *holding, horizons []int) []*reference {
	tracks := sure(q, cache.Job{Step: tracksStep, On: h.ledger}, func() []stress.Track {
		tracks := make([]stress.Track, len(h.Columns))
		parallel.Each(len(tracks), func(i int) {
			growth := stress.Summed // as log losses are, to stay in their units
			if h.universe.Compounds(h.Assets[i]) {
				growth = stress.Simple
			}
			tracks[i] = stress.NewTrack(h.Columns[i], growth)
		})
		return tracks
	})
	return sure(q, cache.Job{Step: runsStep, On: h, Given: horizons}, func() []*reference {
		longer := stress.Position{Tracks: tracks, Weights: h.Weights}.Runs(horizons[1:]...)
		runs := append([][]float64{h.Losses}, longer...)
		references := make([]*reference, len(runs))
		parallel.Each(len(runs), func(k int) {
			references[k] = newReference(dist.NewSample(runs[k]), bounds.NewReference)
		})
		return references
	})
}
