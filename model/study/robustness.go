package study

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/direction"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// AskRobustness is the Question of Robustness.
var AskRobustness = Question{reads: robustnessStep.Reads}

var robustnessStep = cache.NewStep("seed")

// repeatedSamples is how many samples each kind of outlier is tried on.
const repeatedSamples = 20

// Robustness is the published contamination study: each kind of outlier, over repeated samples.
type Robustness struct {
	Level   float64 `json:"level"`
	Samples int     `json:"samples"`
	// Means holds the mean move at each share of outliers, by their kind, and Errors its standard error.
	Means  Named[[]direction.Move] `json:"means"`
	Errors Named[[]direction.Move] `json:"standard_errors"`
}

// Robustness runs the study. Every kind of outlier is put into the same clean samples.
func (q Query) Robustness() (Robustness, error) {
	return q.robustness(direction.Contaminations(), repeatedSamples)
}

func (q Query) robustness(kinds []direction.Outliers, samples int) (Robustness, error) {
	job := cache.Job{Step: robustnessStep, Given: samples, Title: "adding outliers to many samples", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (Robustness, error) {
		runs := make([][]direction.Move, len(kinds)*samples)
		err := parallel.Steps(q.ctx, len(runs), progress, func(run int) error {
			seed := numeric.Random(q.Seed, run%samples).Uint64()
			x, y := direction.PublishedSample(seed)
			runs[run] = direction.Contaminate(x, y, kinds[run/samples], contaminationLevel, seed)
			return nil
		})
		if err != nil {
			return Robustness{}, err
		}
		r := Robustness{Level: contaminationLevel, Samples: samples}
		for k, kind := range kinds {
			means, errs := averageMoves(runs[k*samples:][:samples])
			r.Means.add(kind.Name, means)
			r.Errors.add(kind.Name, errs)
		}
		return r, nil
	})
}

// averageMoves returns, for each share of outliers, the mean of the runs' moves and its standard error.
func averageMoves(runs [][]direction.Move) (means, errs []direction.Move) {
	for i, first := range runs[0] {
		average := func(get func(direction.Move) float64) (mean, standardError float64) {
			values := make([]float64, len(runs))
			for k, run := range runs {
				values[k] = get(run[i])
			}
			mean, sd := stat.MeanStdDev(values, nil)
			return mean, sd / math.Sqrt(float64(len(runs)))
		}
		mean := direction.Move{Share: first.Share}
		spread := direction.Move{Share: first.Share}
		mean.Directional, spread.Directional = average(func(m direction.Move) float64 { return m.Directional })
		mean.Cousin, spread.Cousin = average(func(m direction.Move) float64 { return m.Cousin })
		mean.UpperCousin, spread.UpperCousin = average(func(m direction.Move) float64 { return m.UpperCousin })
		means = append(means, mean)
		errs = append(errs, spread)
	}
	return means, errs
}
