package study

import (
	"slices"

	"riskscope/model/forecast"
	"riskscope/model/internal/scenario"
)

const (
	historical = "historical" // the model that takes the losses as they were
	filtered   = "filtered"   // and the one that rescales them to today's volatility
	blended    = "blend"      // and the one that is made of others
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
	blended:               scenario.Settings("blend"), // and what its parts read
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
		reads = reads.And(own.When(anyOf(inUse, model.Name)))
	}
	return reads
}

// anyOf is the condition that one of some models is in use, alone or as a part of the blend.
func anyOf(inUse func(*scenario.Values) []string, models ...string) scenario.Condition {
	isOne := func(name string) bool { return slices.Contains(models, name) }
	isPart := func(trust forecast.Trust) bool { return trust.Weight > 0 && isOne(trust.Model) }
	return func(v *scenario.Values) bool {
		used := inUse(v)
		return slices.ContainsFunc(used, isOne) ||
			slices.Contains(used, blended) && slices.ContainsFunc(trustsOf(v), isPart)
	}
}

// outlookReads states what a forecast from the whole history reads. It is fitted only once.
func outlookReads(inUse func(*scenario.Values) []string) scenario.Reads {
	looksFar := func(v *scenario.Values) bool { return v.Horizon > 1 }
	return modelReads(inUse).Without("refit").And(
		scenario.Settings("seed").When(looksFar).When(anyOf(inUse, simulatedModels...)),
		readByModel[filtered].When(anyOf(inUse, filteredBorrowers...)),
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

// testedModels are the scenario's, or else all that need no fitting and are not made of others.
func testedModels(v *scenario.Values) (names []string) {
	if v.Models != nil {
		return v.Models
	}
	for _, model := range forecast.Models() {
		if !model.Fitted && model.Name != blended {
			names = append(names, model.Name)
		}
	}
	return names
}
