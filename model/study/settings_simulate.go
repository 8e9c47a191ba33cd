package study

import (
	"strings"

	"riskscope/model/internal/simulate"
)

// simulationSettings put made-up losses in the place of the data.
var simulationSettings = []Setting{
	{
		Name:  "simulate",
		Label: "simulate",
		Usage: "made-up losses in place of files: normal:0,1, 0.9*normal:0,1+0.1*point:5, or A=pareto:3;B=uniform:0,1",
		Help: "Losses drawn from this distribution stand in for the data, so the truth is known. " +
			"Use normal:MEAN,SD, student-t:MEAN,SD,NU, lognormal:MEAN,SD, exponential:MEAN, uniform:LOW,HIGH, " +
			"point:VALUE, pareto:TAIL or garch:OMEGA,A,B.",
		Formula: "loss = Q(u), for a seeded uniform u",
		value:   value{get: func(s Scenario) string { return s.Simulate }, set: setSimulate},
		show:    showSimulate,
	},
	{
		Name:  "size",
		Label: "size",
		Usage: "how many losses to simulate",
		Help:  "This many losses are drawn for each simulated series. A larger sample begins with the smaller one.",
		value: whole[int]{
			field:  func(s *Scenario) *int { return &s.Size },
			least:  2,
			most:   simulate.MostRows,
			ladder: decades(1, 5, 1, 1.5, 2, 2.5, 3, 4, 5, 7.5),
		}.value(),
	},
	{
		Name:  "dependence",
		Label: "dependence",
		Usage: "of simulated series: none, normal:RHO, student-t:RHO,NU, clayton:THETA, frank:THETA or gumbel:THETA",
		Help: "This copula joins the simulated series, and leaves each one's own distribution as it is. " +
			"Large losses come together under gumbel and student-t, and small ones under clayton.",
		Formula: "P(U₁ ≤ u₁, …, Uₙ ≤ uₙ) = C(u₁, …, uₙ)",
		value: value{
			get:  func(s Scenario) string { return s.Dependence },
			set:  setDependence,
			step: stepDependence,
		},
	},
}

func setSimulate(s *Scenario, text string) error {
	if unset(text) {
		s.Simulate = ""
		return nil
	}
	spec, err := simulate.Parse(text)
	s.Simulate = spec.String()
	return err
}

// showSimulate names the family alone, since the parameters have rows of their own.
func showSimulate(q Query) string {
	spec, err := simulate.Parse(q.Simulate)
	switch {
	case err != nil:
		return "none"
	case len(spec.Assets) > 1:
		return number(float64(len(spec.Assets))) + " series"
	case len(spec.Assets[0].Parts) > 1:
		return "mixture"
	}
	return spec.Assets[0].Parts[0].Family
}

func setDependence(s *Scenario, text string) error {
	s.Dependence = ""
	if unset(text) {
		return nil
	}
	dependence, err := simulate.ParseDependence(text)
	if dependence.Family != "" {
		s.Dependence = dependence.String()
	}
	return err
}

// stepDependence moves among copulas that all have a Kendall's τ near one half.
func stepDependence(q Query, by int) string {
	examples := []string{"", "normal:0.7", "student-t:0.7,4", "clayton:2", "frank:6", "gumbel:2"}
	family, _, _ := strings.Cut(q.Dependence, ":")
	from := ""
	for _, example := range examples {
		if strings.HasPrefix(example, family+":") {
			from = example
		}
	}
	return cycle(examples, from, by)
}
