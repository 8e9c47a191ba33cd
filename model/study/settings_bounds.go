package study

import (
	"slices"
	"strings"

	"riskscope/model/bounds"
	"riskscope/model/internal/typed"
)

// boundSettings describe the set of distributions over which risk is bounded.
// The evidence comes before δ and ε, so that either of those overrides it.
var boundSettings = []Setting{
	{
		Name:  "reference",
		Label: "reference",
		Usage: "the centre of the ball; also normal:MEAN,SD, lognormal:MEAN,SD or student-t:MEAN,SD,NU with no file",
		Help: "The reference is the distribution that you believe, at the centre of the ball. " +
			"It is the sample itself, a family fitted to it, or a family with a typed mean and sd.",
		Choices: referenceChoices,
		value: value{
			get: func(s Scenario) string { return s.Reference },
			set: setReference,
		},
	},
	{
		Name:  "expert",
		Label: "experts",
		Usage: "an expert's VaR, as 0.99=4%, or a margin on the reference's, as 0.99=+-5%; sets δ to hold it",
		Help: "Type each expert's VaR as LEVEL=VALUE, such as 0.99=4%, " +
			"or as a margin on the reference's VaR, such as 0.99=±5% or 0.99=+-5%. " +
			"The tolerance becomes the smallest at which all of them are possible.",
		Formula:    "least ε with lower ≤ VaR ≤ upper at each level",
		Repeatable: true,
		value:      value{get: writeOpinions, set: setOpinions}.then(byEvidence),
	},
	{
		Name:  "coverage",
		Label: "coverage",
		Usage: "set δ to cover the shapes of this share of resamples, such as 0.95; it is no chance of holding",
		Help: "The tolerance becomes the one that covers the shapes of this share of the history's resamples. " +
			"That is not the chance that next year's figure falls in the range, which the track plot shows.",
		Formula: "ε = that quantile of W₂²(sample, resample)",
		value: decimal{
			field:     func(s *Scenario) *float64 { return &s.Coverage },
			least:     0.01,
			most:      0.999,
			ladder:    []float64{0, 0.5, 0.8, 0.9, 0.95, 0.99},
			clearable: true,
		}.value().then(byEvidence),
	},
	{
		Name:  "concentration",
		Label: "conc. C",
		Usage: "set δ by the concentration formula with this constant C; with a typed reference, N is --size",
		Help: "A concentration inequality gives δ from the sample size alone. " +
			"It assumes tails thinner than the normal's, which returns do not have.",
		Formula: "δ = √(log(C/β)/N),  β = 1 − coverage",
		value: decimal{
			field:     func(s *Scenario) *float64 { return &s.Concentration },
			least:     1e-6,
			most:      1e17,
			ladder:    []float64{0, 1, 2, 5, 10, 100},
			clearable: true,
		}.value().then(byEvidence),
	},
	{
		Name:  "delta",
		Label: "δ",
		Usage: "the tolerance, from 0 (trust the reference) to 1 (trust only its mean and sd)",
		Help: "The tolerance δ says how far the shape of the losses may differ from the reference's, " +
			"in Wasserstein distance; it allows for no change in volatility. " +
			"At 0 you trust the reference, and at 1 only its mean and standard deviation.",
		Formula: "W₂² ≤ ε = 2σ²·δ·(1 − c₀)",
		value: decimal{
			field:   func(s *Scenario) *float64 { return &s.Delta },
			least:   0,
			most:    1,
			ladder:  fromZero(decades(-4, 0, radiusRungs...)),
			current: func(q Query) float64 { return min(1, deltaInForce(q)) },
		}.value().asRadius(ByDelta),
		show: showRadius(ByDelta, deltaInForce),
	},
	{
		Name:  "epsilon",
		Label: "ε",
		Usage: "the radius as a squared Wasserstein distance, in place of --delta",
		Help: "The radius ε is the largest squared Wasserstein distance from the reference. " +
			"Unlike δ it means the same ball at every α and for every measure.",
		Formula: "∫₀¹ (Q(u) − Q₀(u))² du ≤ ε",
		value: decimal{
			field: func(s *Scenario) *float64 { return &s.Epsilon },
			least: 0,
			most:  1e17,
		}.value().asRadius(ByEpsilon).stepped(stepEpsilon),
		show: showRadius(ByEpsilon, epsilonInForce),
	},
	{
		Name:  "mean-range",
		Label: "mean in",
		Usage: "let the mean loss lie in LOW,HIGH",
		Help: "The mean loss may lie anywhere in this range, typed as LOW,HIGH. " +
			"Moving it uses up part of the radius.",
		Formula: "(m − μ)² + (t − σ)² + 2tσ(1 − c) ≤ ε",
		value:   interval(func(s *Scenario) **bounds.Interval { return &s.MeanRange }, -typed.Largest),
		show:    func(q Query) string { return q.showRange(q.MeanRange) },
	},
	{
		Name:  "sd-range",
		Label: "sd in",
		Usage: "let the standard deviation lie in LOW,HIGH",
		Help: "The standard deviation may lie in this range, typed as LOW,HIGH or set from the record by T. " +
			"Moving it uses up the radius, so a small δ reaches only a part of the range.",
		Formula: "(m − μ)² + (t − σ)² + 2tσ(1 − c) ≤ ε",
		value:   interval(func(s *Scenario) **bounds.Interval { return &s.SDRange }, 0),
		show:    func(q Query) string { return q.showRange(q.SDRange) },
	},
	{
		Name:  "limit",
		Label: "limit",
		Usage: "reverse stress: find the least δ, or the likeliest move, that breaches this, such as 5%",
		Help: "Bounds finds the smallest tolerance at which the worst case reaches your limit. " +
			"Stress finds the likeliest returns that lose so much, and how unlikely they are.",
		Formula: "least δ with upper(δ) ≥ limit",
		value:   optional(func(s *Scenario) **float64 { return &s.Limit }, number, typed.Number).stepped(stepLimit),
		show:    showLimit,
	},
}

var referenceChoices = []string{"empirical", "normal", "student-t", "lognormal", "gamma", "gev"}

// setReference takes one of the choices, or a family with typed parameters.
func setReference(s *Scenario, text string) error {
	s.Reference = strings.ToLower(text)
	if slices.Contains(referenceChoices, s.Reference) {
		return nil
	}
	_, err := typedReference(s.Reference)
	return err
}
