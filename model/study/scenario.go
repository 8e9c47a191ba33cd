package study

import (
	"riskscope/model/bounds"
	"riskscope/model/measure"
	"riskscope/model/series"
)

// Scenario is every setting. Start from Defaults, and change it through
// Setting.Apply to have values checked. Copies share their slices, so replace a
// slice rather than write to it.
type Scenario struct {
	Assets     []string     // nil is all
	From, To   *series.Date // inclusive; nil is open
	LogReturns bool
	Weights    []Amount // nil is the default portfolio
	RawWeights bool
	Locked     []string // assets whose weights stay put while another moves

	Alpha   float64
	Measure measure.Spec

	Reference          string
	Radius             Radius
	Delta, Epsilon     float64
	Experts            []Expert
	Coverage           float64 // 0 is not given
	Concentration      float64 // 0 is not given
	MeanRange, SDRange *bounds.Interval
	Limit              *float64 // in the units of the losses, or of Notional if above 1

	Models   []string // the first draws the bands; nil is each question's default
	Window   int      // 0 is automatic
	Decay    float64
	ZeroMean bool
	Refit    int

	Notional   float64 // 0 is none
	Horizon    int
	Seed       uint64
	Volatility []Amount // multipliers
	Shock      []Amount // returns on one added day

	Clusters int // 0 is the suggested number
	Linkage  string
	Order    float64
	Groups   []Member

	Pair   []string // nil is the first two held assets
	Draws  int
	Splits []series.Date
	Trust  []float64

	MaxWeight float64

	Direction string
	Angle     *float64 // degrees; turns the pair's part of the direction
	Slack     *float64
	Copula    string
	Theta     float64
	Outliers  string
}

// Amount is a number for an asset. With no name it goes by position in a list
// of weights, and applies to every asset in a stress.
type Amount struct {
	Asset string
	Value float64
}

// Member puts an asset in a group.
type Member struct{ Asset, Group string }

// Expert is somebody's figure for the VaR at a level.
type Expert struct{ Level, VaR float64 }

// Radius says what sets the size of the ball of distributions.
type Radius int

// The ways to set the radius.
const (
	ByDelta    Radius = iota
	ByEpsilon         // a fixed ball, whatever α and the measure
	ByEvidence        // the largest that Experts, Coverage and Concentration ask for
)

// Defaults returns the scenario in which nothing has been set.
func Defaults() Scenario {
	return Scenario{
		Alpha: 0.99, Measure: measure.Spec{Name: "es"}, Reference: "empirical", Delta: 0.01,
		Decay: 0.94, Refit: 25, Horizon: 1, Seed: 1, Linkage: "complete", Order: 2, Draws: 199, MaxWeight: 1,
		Direction: "losses", Copula: "clayton", Theta: 2, Outliers: "mean",
	}
}
