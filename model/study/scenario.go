package study

import (
	"strings"

	"riskscope/model/internal/scenario"
)

// Scenario is a struct with a field for every setting, such as Alpha, Weights
// and Horizon; go doc riskscope/model/internal/scenario.Values lists them. Start
// from Defaults, and change it through Setting.Apply to have values checked.
// Copies share their slices, so replace a slice rather than write to it.
type Scenario scenario.Values

// Amount is a Value for an Asset. With no name it goes by position in a list
// of weights, and applies to every asset in a stress.
type Amount = scenario.Amount

// Member puts an Asset in a Group.
type Member = scenario.Member

// Expert is somebody's figure for the VaR at a Level.
type Expert = scenario.Expert

// Margin is the opinion that the VaR at a Level may be off the reference's by a Share of it, either way.
type Margin = scenario.Margin

// Radius says what sets the size of the ball of distributions.
type Radius = scenario.Radius

// The ways to set the radius.
const (
	ByDelta    = scenario.ByDelta
	ByEpsilon  = scenario.ByEpsilon  // a fixed ball, whatever α and the measure
	ByEvidence = scenario.ByEvidence // the largest that Experts, Coverage and Concentration ask for
)

// Defaults returns the scenario in which nothing has been set.
func Defaults() Scenario { return Scenario(scenario.Defaults()) }

// BandModel returns the model that draws the rolling bands.
func (s Scenario) BandModel() string {
	if len(s.Models) == 0 {
		return "filtered"
	}
	return s.Models[0]
}

// NeedsData reports whether the reference comes from the data, not from typed parameters.
func (s Scenario) NeedsData() bool { return !strings.Contains(s.Reference, ":") }

func (s *Scenario) values() *scenario.Values { return (*scenario.Values)(s) }
