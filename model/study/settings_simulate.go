package study

import (
	"cmp"
	"slices"
	"strings"

	"riskscope/model/internal/simulate"
)

var sizeLadder = decades(1, 5, 1, 1.5, 2, 2.5, 3, 4, 5, 7.5)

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
		value: value{
			get:  func(s Scenario) string { return s.Simulate },
			set:  setSimulate,
			step: stepSimulate,
		},
		show:  showSimulate,
		parts: simulationSliders,
	},
	{
		Name:  "size",
		Label: "size",
		Usage: "how many losses to simulate; with a typed reference, the N of the concentration formula",
		Help:  "This many losses are drawn for each simulated series. A larger sample begins with the smaller one.",
		value: whole[int]{
			field:  func(s *Scenario) *int { return &s.Size },
			least:  2,
			most:   1_000_000_000, // for the concentration formula; drawing has a lower limit of its own
			ladder: sizeLadder,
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
		show:  func(q Query) string { return cmp.Or(familyIn(q.Dependence), "none") },
		parts: dependenceSliders,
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
	}
	return familyIn(spec.Assets[0].Law())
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
	return cycleFamilies(examples, q.Dependence, by)
}

// stepSimulate moves a lone series among families, most of them with an sd near 1. Several series stay as they are.
func stepSimulate(q Query, by int) string {
	examples := []string{
		"normal:0,1", "student-t:0,1,4", "0.98*normal:0,1+0.02*normal:0,4", "garch:0.05,0.1,0.85",
		"lognormal:1,1", "exponential:1", "pareto:3", "uniform:0,1",
	}
	if simulatesSeveral(q.values()) {
		return q.Simulate
	}
	if name, law, isNamed := strings.Cut(q.Simulate, "="); isNamed {
		return name + "=" + cycleFamilies(examples, law, by)
	}
	return cycleFamilies(examples, q.Simulate, by)
}

// cycleFamilies moves on from the example that is of a text's family.
func cycleFamilies(examples []string, from string, by int) string {
	for _, example := range examples {
		if familyIn(example) == familyIn(from) {
			from = example
		}
	}
	return cycle(examples, from, by)
}

// familyIn names the kind of a copula, or of one series' distribution.
func familyIn(text string) string {
	if strings.Contains(text, "*") {
		return "mixture"
	}
	family, _, _ := strings.Cut(text, ":")
	return family
}

func simulationSliders(s Scenario) []Setting {
	knobs := func(s Scenario) []simulate.Knob {
		spec, _ := simulate.Parse(s.Simulate) // with no simulation it is empty
		return spec.Knobs()
	}
	return slidersOf(s, "simulate", knobs, setSimulate)
}

func dependenceSliders(s Scenario) []Setting {
	knobs := func(s Scenario) []simulate.Knob {
		dependence, _ := simulate.ParseDependence(s.Dependence) // it was checked as it was set
		return dependence.Knobs()
	}
	return slidersOf(s, "dependence", knobs, setDependence)
}

// slidersOf makes a slider of each of a setting's knobs. A slider finds its knob anew in any scenario that it is given.
func slidersOf(
	s Scenario, whole string, knobs func(Scenario) []simulate.Knob, set func(*Scenario, string) error,
) (sliders []Setting) {
	for _, knob := range knobs(s) {
		find := func(s Scenario) simulate.Knob {
			all := knobs(s)
			if i := slices.IndexFunc(all, func(k simulate.Knob) bool { return k.Name == knob.Name }); i >= 0 {
				return all[i]
			}
			return knob
		}
		turn := func(s *Scenario, text string) error {
			turned, err := find(*s).Turn(text)
			if err != nil {
				return err
			}
			return set(s, turned)
		}
		sliders = append(sliders, Setting{
			Name:  whole + " " + knob.Name,
			Label: " " + knob.Name,
			Usage: "a number: " + knob.About,
			Help:  "This is " + knob.About + ". The same uniforms are used as it moves, so each draw moves with it.",
			value: value{
				get:     func(s Scenario) string { return number(find(s).Value) },
				set:     turn,
				ladder:  knob.Ladder,
				current: func(q Query) float64 { return find(q.Scenario).Value },
			},
		})
	}
	return sliders
}
