package study

import (
	"slices"

	"riskscope/model/forecast"
	"riskscope/model/internal/scenario"
)

const (
	historical = "historical" // the model that takes the losses as they were
	filtered   = "filtered"   // and the one that rescales them to today's volatility
)

var (
	// simulatedModels reach a horizon of several periods along seeded paths.
	simulatedModels = []string{"ewma", filtered, "garch", "garch-t", "evt", "gjr"}
	// filteredBorrowers take their contributions' shares from the filtered model.
	filteredBorrowers = []string{"garch", "garch-t", "evt", "gjr"}
)

// forecastReads is all that a model is given, beside the losses and the window.
var forecastReads = scenario.Settings("decay mean refit seed")

// readByModel narrows forecastReads. A model that is not listed is taken to read it all.
var readByModel = map[string]scenario.Reads{
	historical:            {},
	"normal":              scenario.Settings("mean"),
	"student-t":           scenario.Settings("mean refit"),
	"cornish-fisher":      scenario.Settings("mean"),
	"ewma":                scenario.Settings("decay mean"),
	"barycenter":          scenario.Settings("mean"),
	"barycenter-ewma":     scenario.Settings("decay mean"),
	"barycenter-t":        scenario.Settings("decay mean refit"),
	"barycenter-filtered": scenario.Settings("decay"),
	"sum":                 scenario.Settings("mean"),
	filtered:              scenario.Settings("decay"),
	"garch":               scenario.Settings("mean refit"),
	"garch-t":             scenario.Settings("mean refit"),
	"evt":                 scenario.Settings("mean refit"),
	"dcc":                 scenario.Settings("mean refit"),
	"bekk":                scenario.Settings("mean refit"),
	"copula":              scenario.Settings("mean refit"),
	"gjr":                 scenario.Settings("refit"),
	"barycenter-garch":    scenario.Settings("mean refit"),
}

// modelReads states the choice of models, and what each reads when it is among those in use.
func modelReads(inUse func(*scenario.Values) []string) scenario.Reads {
	reads := scenario.Settings("model")
	for _, model := range forecast.Models() {
		own, listed := readByModel[model.Name]
		if !listed {
			own = forecastReads
		}
		reads = reads.And(own.When(func(v *scenario.Values) bool { return slices.Contains(inUse(v), model.Name) }))
	}
	return reads
}

// outlookReads states what a forecast from the whole history reads. It is fitted only once.
func outlookReads(inUse func(*scenario.Values) []string) scenario.Reads {
	simulates := func(v *scenario.Values) bool { return v.Horizon > 1 && slices.Contains(simulatedModels, inUse(v)[0]) }
	borrows := func(v *scenario.Values) bool { return slices.Contains(filteredBorrowers, inUse(v)[0]) }
	return modelReads(inUse).Without("refit").And(
		scenario.Settings("seed").When(simulates),
		readByModel[filtered].When(borrows),
	)
}

// riskModel is the scenario's first model, or else historical.
func riskModel(v *scenario.Values) []string {
	if len(v.Models) == 0 {
		return []string{historical}
	}
	return v.Models[:1]
}

func bandModel(v *scenario.Values) []string { return []string{Scenario(*v).BandModel()} }

// testedModels are the scenario's, or else all that need no fitting.
func testedModels(v *scenario.Values) (names []string) {
	if v.Models != nil {
		return v.Models
	}
	for _, model := range forecast.Models() {
		if !model.Fitted {
			names = append(names, model.Name)
		}
	}
	return names
}
