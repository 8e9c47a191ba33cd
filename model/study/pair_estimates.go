package study

import (
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/robustness"
	"riskscope/model/transport"
)

// AskPairEstimates is the Question of PairEstimates.
var AskPairEstimates = Question{reads: pairReads.And(pairEstimatesStep.Reads)}

var pairEstimatesStep = cache.NewStep("alpha seed")

// PairEstimates is how the historical VaR and ES vary from sample to sample, for each of the pair. An estimator
// is robust if its distribution moves little when that of the losses does.
type PairEstimates struct {
	Names []string
	// FromTruth says that the samples come from simulated laws, and are not resamples of the histories.
	FromTruth bool
	// VaR and ES hold each asset's estimates.
	VaR, ES [2]dist.Sample
	// VaRMove and ESMove are W₁ between the two assets' estimates.
	VaRMove, ESMove float64
}

// PairEstimates draws up to 1,000 samples of independent losses for each asset, each as long as its history.
func (q Query) PairEstimates() (PairEstimates, error) {
	const (
		fewest, most = 100, 1000 // samples
		mostValues   = 1_000_000 // in their tails
	)
	u, assets, err := q.pair()
	if err != nil {
		return PairEstimates{}, err
	}
	samples := q.samples(u, assets)
	laws := q.lawsOf(u, assets)
	job := cache.Job{Step: pairEstimatesStep, On: u, Given: assets, Title: "drawing samples", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (e PairEstimates, err error) {
		e.Names = numeric.Pick(u.Names, assets)
		e.FromTruth = laws != nil
		tail := 1 + int((1-q.Alpha)*float64(max(len(samples[0]), len(samples[1]))))
		repeats := max(fewest, min(most, mostValues/tail))
		for i, sample := range samples {
			experiment := robustness.Experiment{
				Law: sample, Size: len(sample), Repeats: repeats, Alpha: q.Alpha, Seed: q.Seed,
			}
			if e.FromTruth {
				experiment.Law = laws[i]
			}
			e.VaR[i], e.ES[i], err = experiment.Run(q.ctx, func(share float64) { progress((float64(i) + share) / 2) })
			if err != nil {
				return PairEstimates{}, err
			}
		}
		e.VaRMove = transport.Distance(e.VaR[0], e.VaR[1], 1)
		e.ESMove = transport.Distance(e.ES[0], e.ES[1], 1)
		return e, nil
	})
}
