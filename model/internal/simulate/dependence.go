package simulate

import (
	"fmt"
	"slices"
)

// Dependence is the copula of the losses. Every pair of assets has the same one. The zero value is independence.
type Dependence struct {
	Family string
	Values []float64
}

// copula is a kind of dependence.
type copula struct {
	form
	// coupling is nil for independence.
	coupling func(values []float64) coupling
}

var rhoParameter = parameter{
	name:   "rho",
	about:  "the copula's correlation between every pair",
	least:  -1,
	most:   1,
	ladder: correlations,
}

func theta(least float64, ladder []float64) []parameter {
	const most = 20
	const about = "the strength of the dependence"
	return []parameter{{name: "theta", about: about, least: least, most: most, ladder: ladder}}
}

var copulas = []copula{
	{form: form{name: "none"}},
	{
		form:     form{name: "normal", parameters: []parameter{rhoParameter}},
		coupling: func(v []float64) coupling { return gaussian(v[0]) },
	},
	{
		form:     form{name: "student-t", parameters: []parameter{rhoParameter, nuParameter}},
		coupling: func(v []float64) coupling { return student(v[0], v[1]) },
	},
	{
		form:     form{name: "clayton", parameters: theta(0.01, strengths)},
		coupling: func(v []float64) coupling { return clayton(v[0]) },
	},
	{
		form:     form{name: "frank", parameters: theta(-20, mirrored(strengths))},
		coupling: func(v []float64) coupling { return frank(v[0]) },
	},
	{
		form:     form{name: "gumbel", parameters: theta(1, strengthsFromOne)},
		coupling: func(v []float64) coupling { return gumbel(v[0]) },
	},
}

// ParseDependence reads a copula, such as clayton:2. The empty text and none are independence.
func ParseDependence(text string) (Dependence, error) {
	if text == "" {
		return Dependence{}, nil
	}
	forms := make([]form, len(copulas))
	for i, c := range copulas {
		forms[i] = c.form
	}
	name, values, err := readCall(text, forms, "dependence")
	if err != nil || name == "none" {
		return Dependence{}, err
	}
	return Dependence{Family: name, Values: values}, nil
}

// String writes it as ParseDependence reads it.
func (d Dependence) String() string { return call(d.copula().name, d.Values) }

func (d Dependence) copula() copula {
	return copulas[max(0, slices.IndexFunc(copulas, func(c copula) bool { return c.name == d.Family }))]
}

func (d Dependence) isElliptical() bool { return d.Family == "normal" || d.Family == "student-t" }

// check reports a negative dependence that so many assets cannot all have with one another.
func (d Dependence) check(assets int) error {
	if assets <= 2 {
		return nil
	}
	least := -1 / float64(assets-1)
	switch {
	case d.isElliptical() && d.Values[0] < least:
		return fmt.Errorf("dependence: in %q, RHO is %s, but for %d series it must be at least −1/%d",
			d, number(d.Values[0]), assets, assets-1)
	case d.Family == "frank" && d.Values[0] < 0:
		return fmt.Errorf("dependence: in %q, THETA is %s, but for more than two series it must be at least 0",
			d, number(d.Values[0]))
	}
	return nil
}
