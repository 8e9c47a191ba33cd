package forecast

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/spelling"
)

// Models lists every model.
func Models() []Model { return slices.Clone(models) }

var models = append(slices.Clone(simpleModels), Model{
	Name:    blendName,
	About:   "the barycenter of other models, by how much you trust each",
	Dynamic: true,
	run:     runBlend,
	ahead:   blendAhead,
})

// simpleModels are those that are not made of others.
var simpleModels = []Model{
	{
		Name:  "historical",
		About: "the window's own losses",
		run:   closed(historical),
	},
	{
		Name:  "normal",
		About: "normal, with the window's mean and sd",
		run:   closed(normal),
		ahead: normalAhead,
	},
	{
		Name:   "student-t",
		About:  "Student's t by maximum likelihood",
		Fitted: true,
		run:    student,
	},
	{
		Name:  "cornish-fisher",
		About: "normal, corrected for skew and kurtosis",
		run:   cornishFisher,
	},
	{
		Name:    "ewma",
		About:   "normal, with exponentially weighted volatility",
		Dynamic: true,
		run:     closed(ewma),
		ahead:   ewmaAhead,
	},
	{
		Name:  "barycenter",
		About: "normal barycenter of the assets; no credit for diversification",
		run:   closed(barycenter),
		ahead: barycenterAhead,
	},
	{
		Name:    "barycenter-ewma",
		About:   "normal barycenter with EWMA volatilities; no credit for diversification",
		Dynamic: true,
		run:     closed(barycenterEWMA),
		ahead:   barycenterEWMAAhead,
	},
	{
		Name:    "barycenter-t",
		About:   "t barycenter with EWMA volatilities; no credit for diversification",
		Fitted:  true,
		Dynamic: true,
		run:     barycenterT,
		ahead:   barycenterTAhead,
	},
	{
		Name:    "barycenter-filtered",
		About:   "barycenter of filtered positions; no credit for diversification",
		Dynamic: true,
		run:     barycenterFiltered,
		ahead:   barycenterFilteredAhead,
	},
	{
		Name:  "sum",
		About: "the assets' own normal VaRs added without weights",
		run:   closed(sum),
		ahead: sumAhead,
	},
	{
		Name:    "filtered",
		About:   "the window's losses rescaled to the latest volatility",
		Dynamic: true,
		run:     closed(filtered),
		ahead:   filteredAhead,
	},
	{
		Name:    "garch",
		About:   "GARCH(1,1) with normal shocks",
		Fitted:  true,
		Dynamic: true,
		run:     garchNormal,
	},
	{
		Name:    "garch-t",
		About:   "GARCH(1,1) with Student t shocks",
		Fitted:  true,
		Dynamic: true,
		run:     garchStudent,
	},
	{
		Name:    "evt",
		About:   "GARCH shocks with a generalised Pareto tail",
		Fitted:  true,
		Dynamic: true,
		run:     extremeValue,
	},
	{
		Name:    "dcc",
		About:   "dynamic conditional correlation on GARCH margins",
		Fitted:  true,
		Dynamic: true,
		run:     dcc,
	},
	{
		Name:    "bekk",
		About:   "diagonal BEKK(1,1) with variance targeting",
		Fitted:  true,
		Dynamic: true,
		run:     bekk,
	},
	{
		Name:    "copula",
		About:   "symmetrised Joe–Clayton copula on two GARCH margins",
		Fitted:  true,
		Dynamic: true,
		run:     joeClayton,
	},
	{
		Name:    "gjr",
		About:   "the window's losses rescaled to a volatility that tells losses from gains",
		Fitted:  true,
		Dynamic: true,
		run:     gjr,
		ahead:   gjrAhead,
	},
	{
		Name:    "barycenter-garch",
		About:   "normal barycenter with GARCH volatilities; no credit for diversification",
		Fitted:  true,
		Dynamic: true,
		run:     barycenterGARCH,
	},
}

// Find returns the named model.
func Find(name string) (Model, error) { return findAmong(models, name) }

func findAmong(choices []Model, name string) (Model, error) {
	var names []string
	for _, m := range choices {
		if strings.EqualFold(m.Name, name) {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return Model{}, fmt.Errorf("%q is not a model%s; use one of %s",
		name, spelling.Hint(name, names), strings.Join(names, ", "))
}
