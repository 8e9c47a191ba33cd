package simulate

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
)

// Between these, the fourth power of a loss is still a float64.
const (
	smallest = 1e-12
	largest  = 1e12
)

// family is a kind of distribution.
type family struct {
	form
	// member is nil for a family whose draws depend on those before.
	member func(values []float64) dist.Distribution
}

func anyNumber(name, about string) parameter {
	return parameter{name: name, about: about, least: -largest, most: largest, ladder: signed}
}

func positive(name, about string) parameter {
	return parameter{name: name, about: about, least: smallest, most: largest, ladder: positives}
}

func share(name, about string) parameter {
	return parameter{name: name, about: about, least: 0, most: 1, ladder: shares}
}

var (
	meanParameter = parameter{
		name:       "mean",
		about:      "the mean loss",
		least:      -largest,
		most:       largest,
		ladder:     signed,
		isLocation: true,
	}
	positiveMeanParameter = positive("mean", "the mean loss")
	sdParameter           = positive("sd", "the standard deviation")
	weightParameter       = share("weight", "this part's share of the mixture")
	nuParameter           = parameter{
		name:   "nu",
		about:  "the degrees of freedom: the fewer, the heavier the tails",
		least:  2.01,
		most:   1e4,
		ladder: freedoms,
	}
	tailParameter = parameter{
		name:   "tail",
		about:  "the tail index: at 2 or less there is no variance, and at 1 or less no mean",
		least:  0.5,
		most:   1000,
		ladder: []float64{0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 10},
	}
)

var families = []family{
	{
		form:   form{name: "normal", parameters: []parameter{meanParameter, sdParameter}},
		member: func(v []float64) dist.Distribution { return dist.Normal{Mean: v[0], SD: v[1]} },
	},
	{
		form:   form{name: "student-t", parameters: []parameter{meanParameter, sdParameter, nuParameter}},
		member: func(v []float64) dist.Distribution { return studentT(v[0], v[1], v[2]) },
	},
	{
		form: form{
			name:       "lognormal",
			parameters: []parameter{positiveMeanParameter, sdParameter},
			check:      checkLogNormal,
		},
		member: func(v []float64) dist.Distribution { return dist.NewLogNormal(v[0], v[1]) },
	},
	{
		form:   form{name: "exponential", parameters: []parameter{positiveMeanParameter}},
		member: func(v []float64) dist.Distribution { return exponential{mean: v[0]} },
	},
	{
		form: form{
			name:       "uniform",
			parameters: []parameter{anyNumber("low", "the least loss"), anyNumber("high", "the greatest loss")},
			check:      checkUniform,
		},
		member: func(v []float64) dist.Distribution { return uniform{low: v[0], high: v[1]} },
	},
	{
		form:   form{name: "point", parameters: []parameter{anyNumber("value", "the one loss that it gives")}},
		member: func(v []float64) dist.Distribution { return point(v[0]) },
	},
	{
		form:   form{name: "pareto", parameters: []parameter{tailParameter}},
		member: func(v []float64) dist.Distribution { return pareto{tail: v[0]} },
	},
	{
		form: form{
			name: "garch",
			parameters: []parameter{
				positive("omega", "the constant part of each day's variance"),
				share("a", "the weight of yesterday's squared loss in today's variance"),
				share("b", "the weight of yesterday's variance in today's"),
			},
			check: checkGARCH,
		},
	},
}

func studentT(mean, sd, nu float64) dist.StudentT {
	return dist.StudentT{Location: mean, Scale: sd * dist.UnitT(nu).Scale, Nu: nu}
}

func familyForms() []form {
	forms := make([]form, len(families))
	for i, f := range families {
		forms[i] = f.form
	}
	return forms
}

func (p Part) family() family {
	return families[slices.IndexFunc(families, func(f family) bool { return f.name == p.Family })]
}

func checkLogNormal(v []float64) error {
	const leastSpread, mostSpread = 1e-6, 100
	if spread := v[1] / v[0]; spread < leastSpread || spread > mostSpread {
		return fmt.Errorf("SD is %s, but must be from a millionth of MEAN to 100 times it", number(v[1]))
	}
	return nil
}

func checkUniform(v []float64) error {
	if v[1]-v[0] < smallest*max(1, math.Abs(v[0])) {
		return fmt.Errorf("HIGH is %s, but must be above LOW, %s", number(v[1]), number(v[0]))
	}
	return nil
}

func checkGARCH(v []float64) error {
	if persistence := v[1] + v[2]; persistence > 1-smallest {
		return fmt.Errorf("the sum A + B is %s, but must be below 1 for the variance to settle", number(persistence))
	}
	return nil
}
