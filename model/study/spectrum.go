package study

import (
	"fmt"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// AskSpectrum is the Question of Spectrum.
var AskSpectrum = Question{reads: horizonReads.And(measureReads)}

var (
	slicesStep     = &cache.Step{Reads: measureReads}
	smoothRiskStep = cache.NewStep("")
)

// Spectrum shows how the chosen measure weighs the portfolio's losses.
type Spectrum struct {
	Scope
	Measure measure.Measure `json:"-"`
	Risk    float64         `json:"risk"`
	// Half is the share of the worst days that carries half of the weight.
	Half float64 `json:"half_weight_share"`
	// Measures holds a member of each family, and the three preset mixes.
	Measures Named[float64] `json:"measures"`
	Specs    []measure.Spec `json:"-"`
	Slices   []Slice        `json:"slices"`
	// Truth is set for simulated losses, where it is known.
	Truth *Truth `json:"truth,omitempty"`
}

// Slice is a range of quantile levels, with its weight and its part of the risk.
type Slice struct {
	From     float64 `json:"from"`
	To       float64 `json:"to"`
	MeanLoss float64 `json:"mean_loss"`
	Weight   float64 `json:"weight"`
	Part     float64 `json:"part"`
}

// sliced cuts the measure at round levels. The k-th least of n losses has the
// weight Γ(k/n) − Γ((k − 1)/n), with Γ = ∫γ, so the parts sum to the risk.
func sliced(m measure.Measure, sample dist.Sample) (parts []Slice) {
	n := float64(len(sample))
	var from, below float64
	for _, to := range []float64{0.5, 0.8, 0.9, 0.95, 0.975, 0.99, 0.995, 0.999, 1} {
		s := Slice{From: from, To: to, MeanLoss: sample.Integral(from, to) / (to - from)}
		for k := int(from * n); k < dist.Rank(len(sample), to); k++ {
			above := m.Cumulative(min(to, float64(k+1)/n))
			s.Weight = s.Weight + above - below
			s.Part += (above - below) * sample[k]
			below = above
		}
		parts = append(parts, s)
		from = to
	}
	return parts
}

// Spectrum returns the chosen measure beside all the others.
func (q Query) Spectrum() (Spectrum, error) {
	const tolerance = 1e-10
	m, err := q.measure()
	if err != nil {
		return Spectrum{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Spectrum{}, err
	}
	s := Spectrum{
		Scope:   q.scope(h),
		Measure: m,
		Risk:    q.historicalRisk(h, m),
		Half:    1 - numeric.Root(func(u float64) float64 { return m.Cumulative(u) - 0.5 }, 0, 1, tolerance),
		Specs:   q.measuresToCompare(),
		Truth:   q.truth(historical),
		Slices:  sure(q, cache.Job{Step: slicesStep, On: h}, func() []Slice { return sliced(m, h.Sample) }),
	}
	for _, spec := range s.Specs {
		other, err := spec.At(q.Alpha)
		if err != nil {
			return Spectrum{}, err
		}
		s.Measures.add(spec.String(), q.historicalRisk(h, other))
	}
	return s, nil
}

// historicalRisk keeps the risk under a smooth spectrum, which weighs every day.
func (q Query) historicalRisk(h *holding, m measure.Measure) float64 {
	work := func() float64 { return measure.Of(m, h.Sample) }
	if hasSteps := len(m.Jumps()) > 0; hasSteps {
		return work()
	}
	return sure(q, cache.Job{Step: smoothRiskStep, On: h, Given: fmt.Sprintf("%#v", m)}, work)
}

// measuresToCompare returns a member of each family, the chosen measure for its own, and then the other mixes.
func (q Query) measuresToCompare() (specs []measure.Spec) {
	for _, family := range measure.Families() {
		if family.Name == q.Measure.Name && family.Name != "mix" {
			specs = append(specs, q.Measure)
		} else {
			specs = append(specs, family.Start(q.Alpha))
		}
	}
	for _, mix := range append(measure.Presets()[1:], q.Measure.Mix) {
		isListed := slices.ContainsFunc(specs, func(spec measure.Spec) bool { return slices.Equal(spec.Mix, mix) })
		if mix != nil && !isListed {
			specs = append(specs, measure.Spec{Name: "mix", Mix: mix})
		}
	}
	return specs
}
