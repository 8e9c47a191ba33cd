package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/bounds"
	"riskscope/model/forecast"
	"riskscope/model/measure"
)

// Levels returns the ladder on which α moves.
func Levels() []float64 {
	return []float64{0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.875, 0.9, 0.91, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.975, 0.98, 0.985,
		0.9875, 0.99, 0.9925, 0.995, 0.996, 0.9975, 0.998, 0.999}
}

func riskSettings() []Setting {
	var families []string
	for _, f := range measure.Families() {
		families = append(families, f.Name)
	}
	return []Setting{
		{
			Name: "alpha", Label: "α", Usage: "the confidence, as 0.99, 99 or 99%",
			Help:    "The confidence α is the share of days on which the loss stays within the VaR. The tail beyond it holds the other 1 − α.",
			Formula: "P(loss ≤ VaR) = α",
			value: value{
				get: func(s Scenario) string { return number(s.Alpha) },
				set: func(s *Scenario, text string) (err error) {
					s.Alpha, err = measure.ParseLevel(text)
					return err
				},
				ladder: Levels(), current: func(q Query) float64 { return q.Alpha },
			},
			show: func(q Query) string { return percent(q.Alpha) },
		},
		{
			Name: "measure", Label: "measure", Usage: "var, es, rvar:0.999, exp:25, power:20, wang:1.5, mix:0.9=0.5,0.99=0.5 or mix:I to mix:III",
			Help:    "A risk measure averages the loss quantiles Q(u) with weights γ(u), its spectrum. It is coherent, and so rewards diversification, when γ never falls.",
			Formula: "ρ = ∫₀¹ Q(u)·γ(u) du",
			value: value{
				get: func(s Scenario) string { return s.Measure.String() },
				set: func(s *Scenario, text string) (err error) {
					s.Measure, err = measure.Parse(text)
					return err
				},
				step: func(q Query, by int) string {
					return measure.Spec{Name: cycle(families, q.Measure.Name, by)}.Family().Start(q.Alpha).String()
				},
			},
			show: func(q Query) string { return q.Measure.Title() },
		},
	}
}

// byEvidence hands the radius to the evidence while there is any.
func byEvidence(s *Scenario) error {
	if s.Experts != nil || s.Coverage > 0 || s.Concentration > 0 {
		s.Radius = ByEvidence
	} else if s.Radius == ByEvidence {
		s.Radius = ByDelta
	}
	return nil
}

// radiusValue is δ or ε. Only the one in force has a text, and setting one puts it in force.
func radiusValue(kind Radius, v value, current func(Query) float64) value {
	get, set := v.get, v.set
	v.get = func(s Scenario) string {
		if s.Radius == kind {
			return get(s)
		}
		return ""
	}
	v.set = func(s *Scenario, text string) error {
		if unset(text) {
			return nil
		}
		s.Radius = kind
		return set(s, text)
	}
	v.current = current
	return v
}

func boundSettings() []Setting {
	references := []string{"empirical", "normal", "student-t", "lognormal", "gamma", "gev"}
	delta := func(q Query) float64 { v, _ := q.delta(); return v }
	epsilon := func(q Query) float64 { b, _ := q.Bounds(); return b.Epsilon }
	// following shows a radius, marked if it follows from another setting.
	following := func(kind Radius, current func(Query) float64) func(Query) string {
		return func(q Query) string {
			if q.Radius == kind {
				return fmt.Sprintf("%.3g", current(q))
			}
			return fmt.Sprintf("≈%.2g", current(q))
		}
	}
	return []Setting{
		{
			Name: "reference", Label: "reference", Choices: references,
			Usage: "the centre of the ball; also normal:MEAN,SD, lognormal:MEAN,SD or student-t:MEAN,SD,NU with no file",
			Help:  "The reference is the distribution that you believe, at the centre of the ball. It is the sample itself, a family fitted to it, or a family with a typed mean and sd.",
			value: value{
				get: func(s Scenario) string { return s.Reference },
				set: func(s *Scenario, text string) (err error) {
					if s.Reference = strings.ToLower(text); !slices.Contains(references, s.Reference) {
						_, err = typedReference(s.Reference)
					}
					return err
				},
			},
		},
		{
			Name: "expert", Label: "experts", Usage: "an expert's VaR, as 0.99=4%; sets δ to hold it", Repeatable: true,
			Help:    "Type each expert's VaR as LEVEL=VALUE, such as 0.99=4%. The tolerance becomes the smallest at which all of them are possible.",
			Formula: "least ε with lower ≤ VaR ≤ upper at each level",
			value: listed(func(s *Scenario) *[]Expert { return &s.Experts }, func(e Expert) string { return number(e.Level) + "=" + number(e.VaR) },
				func(item string) (e Expert, err error) {
					level, figure := cutPair(item)
					if e.Level, err = measure.ParseLevel(level); err != nil {
						return e, fmt.Errorf("%q is not LEVEL=VAR; write it as 0.99=4%%", item)
					}
					e.VaR, err = parseNumber(figure)
					return e, err
				}).then(byEvidence),
		},
		{
			Name: "coverage", Label: "coverage", Usage: "set δ to cover this share of bootstrap resamples, such as 0.95",
			Help:    "Resampling the history shows how far another sample of this size could lie. The tolerance becomes the one that covers this share of resamples.",
			Formula: "ε = that quantile of W₂²(sample, resample)",
			value: ranged(func(s *Scenario) *float64 { return &s.Coverage }, 0.01, 0.999, 0, 0.5, 0.8, 0.9, 0.95, 0.99).
				orZero(func(s *Scenario) { s.Coverage = 0 }).then(byEvidence),
		},
		{
			Name: "concentration", Label: "conc. C", Usage: "set δ by the concentration formula with this constant C",
			Help:    "A concentration inequality gives δ from the sample size alone. It assumes tails thinner than the normal's, which returns do not have.",
			Formula: "δ = √(log(C/β)/N),  β = 1 − coverage",
			value: ranged(func(s *Scenario) *float64 { return &s.Concentration }, 1e-6, 1e12, 0, 1, 2, 5, 10, 100).
				orZero(func(s *Scenario) { s.Concentration = 0 }).then(byEvidence),
		},
		{
			Name: "delta", Label: "δ", Usage: "the tolerance, from 0 (trust the reference) to 1 (trust only its mean and sd)",
			Help:    "The tolerance δ says how far the true distribution may lie from the reference, in Wasserstein distance. At 0 you trust the reference, and at 1 only its mean and standard deviation.",
			Formula: "W₂² ≤ ε = 2σ²·δ·(1 − c₀)",
			value: radiusValue(ByDelta, ranged(func(s *Scenario) *float64 { return &s.Delta }, 0, 1, append([]float64{0}, decades(-4, 0, 1, 1.5, 2, 3, 5, 7)...)...),
				func(q Query) float64 { return min(1, delta(q)) }),
			show: following(ByDelta, delta),
		},
		{
			Name: "epsilon", Label: "ε", Usage: "the radius as a squared Wasserstein distance, in place of --delta",
			Help:    "The radius ε is the largest squared Wasserstein distance from the reference. Unlike δ it means the same ball at every α and for every measure.",
			Formula: "∫₀¹ (Q(u) − Q₀(u))² du ≤ ε",
			value: radiusValue(ByEpsilon, ranged(func(s *Scenario) *float64 { return &s.Epsilon }, 0, 1e17), epsilon).
				stepped(func(q Query, by int) string {
					return number(climb(decades(-12, 16, 1, 1.5, 2, 3, 5, 7), epsilon(q), by))
				}),
			show: following(ByEpsilon, epsilon),
		},
		{
			Name: "mean-range", Label: "mean in", Usage: "let the mean loss lie in LOW,HIGH",
			Help:    "The mean loss may lie anywhere in this range, typed as LOW,HIGH. Moving it uses up part of the radius.",
			Formula: "(m − μ)² + (t − σ)² + 2tσ(1 − c) ≤ ε",
			value:   interval(func(s *Scenario) **bounds.Interval { return &s.MeanRange }, -1e18),
		},
		{
			Name: "sd-range", Label: "sd in", Usage: "let the standard deviation lie in LOW,HIGH",
			Help:    "The standard deviation may lie anywhere in this range, typed as LOW,HIGH. Moving it uses up part of the radius.",
			Formula: "(m − μ)² + (t − σ)² + 2tσ(1 − c) ≤ ε",
			value:   interval(func(s *Scenario) **bounds.Interval { return &s.SDRange }, 0),
		},
		{
			Name: "limit", Label: "limit", Usage: "reverse stress: find the least δ that breaches this, such as 5%",
			Help:    "A reverse stress test finds the smallest tolerance at which the worst case reaches your limit. The smaller that is, the more the limit relies on the model.",
			Formula: "least δ with upper(δ) ≥ limit",
			value:   optional(func(s *Scenario) **float64 { return &s.Limit }, number, parseNumber),
		},
	}
}

func forecastSettings() []Setting {
	var models []string
	for _, m := range forecast.Models() {
		models = append(models, m.Name)
	}
	window := counted(func(s *Scenario) *int { return &s.Window }, 2, 5e6, 30, 60, 125, 250, 375, 500, 750, 1000, 1250, 1500, 2000)
	window.current = func(q Query) float64 { w, _ := q.window(); return float64(cmp.Or(q.Window, w)) }
	return []Setting{
		{
			Name: "model", Label: "model", Usage: "the forecast model; in backtest a list, or all", Choices: models, Repeatable: true,
			Help: "The model turns the days in the window into a loss distribution for the next. The Backtest view shows which one would have held on your data.",
			value: value{
				get: func(s Scenario) string { return joinList(s.Models) },
				set: func(s *Scenario, text string) error {
					if s.Models = nil; text == "all" {
						s.Models = models
					}
					for name := range strings.SplitSeq(text, ",") {
						if m, err := forecast.Find(strings.TrimSpace(name)); err != nil && !unset(text) {
							return err
						} else if err == nil && !slices.Contains(s.Models, m.Name) {
							s.Models = append(s.Models, m.Name)
						}
					}
					return nil
				},
				step: func(q Query, by int) string { return cycle(models, q.BandModel(), by) },
			},
			show: func(q Query) string { return q.BandModel() },
		},
		{
			Name: "window", Label: "window", Usage: "days that a forecast looks back (default 750, halved for a short history)",
			Help:  "Each day's forecast uses only this many days before it. A short window reacts sooner, and a long one sees more of the tail.",
			value: window.orZero(func(s *Scenario) { s.Window = 0 }),
			show:  func(q Query) string { return number(window.current(q)) },
		},
		{
			Name: "decay", Label: "decay", Usage: "the decay of exponentially weighted volatility",
			Help:    "The decay ζ is the weight that yesterday's variance keeps in today's. A lower one reacts faster and is noisier.",
			Formula: "σ²ₜ = ζ·σ²ₜ₋₁ + (1 − ζ)·loss²ₜ₋₁",
			value:   ranged(func(s *Scenario) *float64 { return &s.Decay }, 0.01, 0.99999, 0.8, 0.85, 0.9, 0.92, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99, 0.995),
		},
		{
			Name: "mean", Label: "mean", Usage: "the mean loss in forecasts", Choices: []string{"sample", "zero"},
			Help:  "Forecasts are centred on the window's mean loss, or on zero. A daily mean is mostly noise, so many desks use zero.",
			value: either(func(s *Scenario) *bool { return &s.ZeroMean }, "sample", "zero"),
		},
		{
			Name: "refit", Label: "refit", Usage: "days between fits of a fitted model",
			Help:  "Fitted models are estimated again after this many days. In between, their volatility is still updated daily.",
			value: counted(func(s *Scenario) *int { return &s.Refit }, 1, 5e6, 1, 5, 10, 25, 50, 100, 250),
		},
	}
}
