package study

import "riskscope/model/measure"

// Levels returns the ladder on which α moves.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Levels() []float64 {
	return []float64{
		0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.875, 0.9, 0.91, 0.92, 0.93, 0.94, 0.95,
		0.96, 0.97, 0.975, 0.98, 0.985, 0.9875, 0.99, 0.9925, 0.995, 0.996, 0.9975, 0.998, 0.999,
	}
}

// measureSettings say what risk is.
var measureSettings = []Setting{
	{
		Name:  "alpha",
		Label: "α",
		Usage: "the confidence, as 0.99, 99 or 99%",
		Help: "The confidence α is the share of days on which the loss stays within the VaR. " +
			"The tail beyond it holds the other 1 − α.",
		Formula: "P(loss ≤ VaR) = α",
		value: value{
			get: func(s Scenario) string { return number(s.Alpha) },
			set: func(s *Scenario, text string) (err error) {
				s.Alpha, err = measure.ParseLevel(text)
				return err
			},
			ladder:  Levels(),
			current: func(q Query) float64 { return q.Alpha },
		},
		show: func(q Query) string { return percent(q.Alpha) },
	},
	{
		Name:  "measure",
		Label: "measure",
		Usage: "var, es (or cvar), rvar:0.999, exp:25, power:20, wang:1.5, mix:0.9=0.5,0.99=0.5 or mix:I to mix:III",
		Help: "A risk measure averages the loss quantiles Q(u) with weights γ(u), its spectrum. " +
			"It is coherent, and so rewards diversification, when γ never falls.",
		Formula: "ρ = ∫₀¹ Q(u)·γ(u) du",
		value: value{
			get: func(s Scenario) string { return s.Measure.String() },
			set: func(s *Scenario, text string) (err error) {
				s.Measure, err = measure.Parse(text)
				return err
			},
			step: stepMeasure,
		},
		show: func(q Query) string { return q.Measure.Title() },
	},
}

var measureChoices = choicesOf(measure.Families(), func(f measure.Family) string { return f.Name })

// stepMeasure moves to a neighbouring family's default member.
func stepMeasure(q Query, by int) string {
	family := measure.Spec{Name: cycle(measureChoices, q.Measure.Name, by)}.Family()
	return family.Start(q.Alpha).String()
}
