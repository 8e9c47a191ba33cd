package study

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/dist"
	"riskscope/model/internal/typed"
	"riskscope/model/spelling"
)

// typedReference reads a family with its mean and sd, such as normal:0,1.
func typedReference(text string) (dist.Distribution, error) {
	family, list, _ := strings.Cut(text, ":")
	if parameters, err := typed.Numbers(list, 2, 3); err == nil {
		if d := familyWith(family, parameters); d != nil {
			return d, nil
		}
	}
	hint := ""
	if !slices.Contains(referenceChoices, family) {
		hint = spelling.Hint(family, referenceChoices)
	}
	return nil, fmt.Errorf("%q is not a reference%s; use empirical, normal, student-t, lognormal, gamma or gev, "+
		"or normal:MEAN,SD, lognormal:MEAN,SD or student-t:MEAN,SD,NU "+
		"with SD above 0, a log-normal's MEAN above 0 and NU above 2", text, hint)
}

// familyWith returns the distribution with a mean, an sd and any further parameters, or nil if there is none.
func familyWith(family string, parameters []float64) dist.Distribution {
	// Beyond these a log-normal's sd, as a multiple of its mean, or a t's ν, cannot be computed with.
	const (
		leastSpread, mostSpread = 1e-6, 100
		mostNu                  = 1e4
	)
	if len(parameters) < 2 || parameters[1] <= 0 {
		return nil
	}
	mean, sd := parameters[0], parameters[1]
	further := parameters[2:]
	suitsLogNormal := sd > leastSpread*mean && sd < mostSpread*mean
	hasNu := len(further) == 1 && further[0] > 2 && further[0] <= mostNu
	switch {
	case family == "normal" && len(further) == 0:
		return dist.Normal{Mean: mean, SD: sd}
	case family == "lognormal" && len(further) == 0 && suitsLogNormal:
		return dist.NewLogNormal(mean, sd)
	case family == "student-t" && hasNu:
		return dist.Scaled{Location: mean, Scale: sd, Shape: dist.UnitT(further[0])}
	}
	return nil
}
