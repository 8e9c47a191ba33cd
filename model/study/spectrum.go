package study

import (
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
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
}

// Slice is a range of quantile levels, with its weight and its part of the risk.
type Slice struct {
	From     float64 `json:"from"`
	To       float64 `json:"to"`
	MeanLoss float64 `json:"mean_loss"`
	Weight   float64 `json:"weight"`
	Part     float64 `json:"part"`
}

// sliced cuts the measure at round levels. The parts sum to the risk.
func sliced(m measure.Measure, sample dist.Sample) (parts []Slice) {
	n, from, below := float64(len(sample)), 0.0, 0.0
	for _, to := range []float64{0.5, 0.8, 0.9, 0.95, 0.975, 0.99, 0.995, 0.999, 1} {
		s := Slice{From: from, To: to, MeanLoss: sample.Integral(from, to) / (to - from)}
		for k := int(from * n); k < dist.Rank(len(sample), to); k++ {
			above := m.Cumulative(min(to, float64(k+1)/n))
			s.Weight, s.Part, below = s.Weight+above-below, s.Part+(above-below)*sample[k], above
		}
		parts, from = append(parts, s), to
	}
	return parts
}

// Spectrum returns the chosen measure beside all the others.
func (q Query) Spectrum() (Spectrum, error) {
	m, err := q.measure()
	if err != nil {
		return Spectrum{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Spectrum{}, err
	}
	s := Spectrum{Scope: q.scope(h), Measure: m, Risk: measure.Of(m, h.Sample), Slices: sliced(m, h.Sample)}
	s.Half = 1 - numeric.Root(func(u float64) float64 { return m.Cumulative(u) - 0.5 }, 0, 1, 1e-10)
	for _, family := range measure.Families() {
		if family.Name != q.Measure.Name || family.Name == "mix" {
			s.Specs = append(s.Specs, family.Start(q.Alpha))
		} else {
			s.Specs = append(s.Specs, q.Measure)
		}
	}
	for _, mix := range append(measure.Presets()[1:], q.Measure.Mix) {
		if mix != nil && !slices.ContainsFunc(s.Specs, func(spec measure.Spec) bool { return slices.Equal(spec.Mix, mix) }) {
			s.Specs = append(s.Specs, measure.Spec{Name: "mix", Mix: mix})
		}
	}
	for _, spec := range s.Specs {
		if m, err = spec.At(q.Alpha); err != nil {
			return Spectrum{}, err
		}
		s.Measures.add(spec.String(), measure.Of(m, h.Sample))
	}
	return s, nil
}
