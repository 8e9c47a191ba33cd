// Package scenario holds the settings as plain values, with their defaults, and
// the means to state which of them a result reads. Package study declares how
// each is typed, explained and moved.
package scenario

import (
	"riskscope/model/bounds"
	"riskscope/model/internal/typed"
	"riskscope/model/measure"
	"riskscope/model/series"
)

// Values is every setting. A field's tag names the settings that it holds the
// value of. These fields are those of study.Scenario, so a new one goes last.
type Values struct {
	Assets     []string     `setting:"assets"` // nil is all
	From       *series.Date `setting:"from"`   // inclusive; nil is open
	To         *series.Date `setting:"to"`     // likewise
	LogReturns bool         `setting:"returns"`
	Weights    []Amount     `setting:"weights"` // nil is the default portfolio
	RawWeights bool         `setting:"raw-weights"`
	Locked     []string     `setting:"locked"` // assets whose weights stay put while another moves

	Alpha   float64      `setting:"alpha"`
	Measure measure.Spec `setting:"measure"`

	Reference     string           `setting:"reference"`
	Radius        Radius           `setting:"delta epsilon"`
	Delta         float64          `setting:"delta"`
	Epsilon       float64          `setting:"epsilon"`
	Experts       []Expert         `setting:"expert"`
	Coverage      float64          `setting:"coverage"`      // 0 is not given
	Concentration float64          `setting:"concentration"` // 0 is not given
	MeanRange     *bounds.Interval `setting:"mean-range"`
	SDRange       *bounds.Interval `setting:"sd-range"`
	Limit         *float64         `setting:"limit"` // in the units of the losses, or of Notional if above 1

	Models   []string `setting:"model"`  // the first draws the bands; nil is each question's default
	Window   int      `setting:"window"` // 0 is automatic
	Decay    float64  `setting:"decay"`
	ZeroMean bool     `setting:"mean"`
	Refit    int      `setting:"refit"`

	Notional   float64  `setting:"notional"` // 0 is none
	Horizon    int      `setting:"horizon"`
	Seed       uint64   `setting:"seed"`
	Volatility []Amount `setting:"volatility"` // multipliers
	Shock      []Amount `setting:"shock"`      // returns on one added day

	Clusters int      `setting:"clusters"` // 0 is the suggested number
	Linkage  string   `setting:"linkage"`
	Order    float64  `setting:"order"`
	Groups   []Member `setting:"groups"`

	Pair   []string      `setting:"pair"` // nil is the first two held assets
	Draws  int           `setting:"draws"`
	Splits []series.Date `setting:"split"`
	Trust  []float64     `setting:"trust"`

	MaxWeight float64 `setting:"max-weight"`

	Direction string   `setting:"direction"`
	Angle     *float64 `setting:"angle"` // degrees; turns the pair's part of the direction
	Slack     *float64 `setting:"slack"`
	Copula    string   `setting:"copula"`
	Theta     float64  `setting:"theta"`
	Outliers  string   `setting:"outliers"`

	// Spans wait here until there is data to turn them into the fields above, which they override.
	Spans Spans `setting:"from horizon window refit"`

	Correlation float64  `setting:"correlation"` // 0 is the data's own
	Benchmark   []Amount `setting:"benchmark"`   // nil is none

	WhatIf   []Amount `setting:"what-if"`  // returns that spread to the other assets; nil is an example
	Replay   *Dates   `setting:"replay"`   // nil is the worst crisis
	FX       []string `setting:"fx"`       // each ASSET=RATE or ASSET=1/RATE
	Forecast string   `setting:"forecast"` // the series that holds a VaR for each row

	Joint   float64  `setting:"joint"` // 0 is none
	Blended []Amount `setting:"blend"` // trust, by the name of a model; nil is the default blend

	Margins []Margin `setting:"expert"` // the opinions that are typed as ±%

	Simulate   string `setting:"simulate"` // empty is the data itself
	Size       int    `setting:"size"`
	Dependence string `setting:"dependence"` // empty is none
}

// Spans are the settings that were typed as lengths of time, such as 3y.
type Spans struct{ From, Horizon, Window, Refit typed.Span }

// Defaults returns the values when nothing has been set.
func Defaults() Values {
	return Values{
		Alpha:     0.99,
		Measure:   measure.Spec{Name: "es"},
		Reference: "empirical",
		Delta:     0.01,
		Decay:     0.94,
		Refit:     25,
		Horizon:   1,
		Seed:      1,
		Linkage:   "complete",
		Order:     2,
		Draws:     199,
		MaxWeight: 1,
		Direction: "losses",
		Copula:    "clayton",
		Theta:     2,
		Outliers:  "mean",
		Size:      2500,
	}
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

// Margin is the opinion that the VaR at a level may be off the reference's by a share of it, either way.
type Margin struct{ Level, Share float64 }

// Radius says what sets the size of the ball of distributions.
type Radius int

// The ways to set the radius.
const (
	ByDelta Radius = iota
	ByEpsilon
	ByEvidence
)

// Dates run from one to another, both included.
type Dates struct{ From, To series.Date }

// String writes them as FROM..TO.
func (d Dates) String() string { return d.From.String() + ".." + d.To.String() }
