package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/transport"
)

// AskFit is the Question of Fit.
var AskFit = Question{reads: horizonReads.With("alpha").And(pValuesStep.Reads)}

var pValuesStep = &cache.Step{Reads: scenario.Settings("seed").When(hasDraws).With("draws")}

func hasDraws(v *scenario.Values) bool { return v.Draws > 0 }

// Fit compares the portfolio's losses with four families, the nearest by W₁ first.
type Fit struct {
	Scope
	Alpha float64 `json:"alpha"`
	VaR   float64 `json:"var"`
	ES    float64 `json:"es"`
	// SCR is the solvency capital: VaR less the mean loss.
	SCR  float64       `json:"scr"`
	Fits Named[Fitted] `json:"fits"`
	// Truth is set for simulated losses, where it is known. Its Risk is not.
	Truth *Truth `json:"truth,omitempty"`
}

// Fit returns the fits. While only the p-values are pending, it leaves them out.
func (q Query) Fit() (Fit, error) {
	const mostAtOnce = 4000 // losses
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Fit{}, err
	}
	fits, err := q.fits(h, len(h.Sample) > mostAtOnce)
	if err != nil {
		return Fit{}, err
	}
	p, err := q.pValues(h, fits)
	if err != nil && !errors.Is(err, ErrPending) {
		return Fit{}, err
	}
	f := Fit{Scope: q.scope(h), Alpha: q.Alpha, Fits: q.rankFits(fits, p)}
	f.VaR, f.ES = varAndES(h.Sample, q.Alpha)
	f.Truth = q.trueTail(q.trueLaw(h, q.Horizon))
	f.SCR = f.VaR - h.Sample.Integral(0, 1)
	for _, fit := range fits {
		if fit.note != "" {
			f.Notes = append(f.Notes, fit.note)
		}
	}
	if draws := q.drawsFor(h); draws < q.Draws {
		f.Notes = append(f.Notes,
			fmt.Sprintf("The sample is large, so the p-values rest on %d draws; set draws for more.", draws))
	}
	return f, nil
}

// rankFits adds the figures at α and any p-values, and puts the nearest fit first and the failed ones last.
func (q Query) rankFits(fits []Fitted, p []float64) Named[Fitted] {
	fits = slices.Clone(fits)
	distances := slices.Repeat([]float64{math.MaxFloat64}, len(fits))
	var names []string
	for i, family := range dist.Families() {
		names = append(names, family.Name)
		if fits[i].Quality == nil {
			continue
		}
		quality := *fits[i].Quality
		quality.VaR, quality.ES = varAndES(quality.Distribution, q.Alpha)
		mean, _ := quality.Distribution.Moments()
		quality.SCR = quality.VaR - mean
		if p != nil {
			quality.P = &p[i]
		}
		fits[i].Quality = &quality
		distances[i] = quality.W1
	}
	order := ranking(distances)
	return Named[Fitted]{Names: numeric.Pick(names, order), Values: numeric.Pick(fits, order)}
}

// drawsFor returns the scenario's number of draws. The default gives way on a large sample.
func (q Query) drawsFor(h *holding) int {
	const (
		fewest     = 19 // which can just give p = 5%
		mostValues = 2_000_000
	)
	if q.Draws != Defaults().Draws {
		return q.Draws
	}
	return min(q.Draws, max(fewest, mostValues/len(h.Sample)))
}

// pValues returns each fit's bootstrap p-value, or nil if none is wanted.
func (q Query) pValues(h *holding, fits []Fitted) ([]float64, error) {
	if q.Draws == 0 {
		return nil, nil
	}
	job := cache.Job{Step: pValuesStep, On: h, Title: "bootstrapping p-values", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (p []float64, err error) {
		p = make([]float64, len(fits))
		for i, family := range dist.Families() {
			if fits[i].Quality == nil {
				continue
			}
			report := func(share float64) { progress((float64(i) + share) / float64(len(fits))) }
			p[i], err = transport.PValue(q.ctx, h.Sample, family, q.drawsFor(h), q.Seed, report)
			if err != nil {
				return nil, err
			}
		}
		return p, nil
	})
}
