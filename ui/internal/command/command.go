// Package command names the commands and their switches, so that a plot can say which one prints its numbers.
package command

import (
	"riskscope/model/forecast"
	"riskscope/model/study"
)

// Name is a command, as it is typed.
type Name string

// The commands that answer a question.
const (
	Inspect    Name = "inspect"
	Risk       Name = "risk"
	Positions  Name = "positions"
	Spectrum   Name = "spectrum"
	Bounds     Name = "bounds"
	Backtest   Name = "backtest"
	Distance   Name = "distance"
	Cluster    Name = "cluster"
	Fit        Name = "fit"
	Barycenter Name = "barycenter"
	Direction  Name = "direction"
	Aggregate  Name = "aggregate"
	Optimize   Name = "optimize"
	Stress     Name = "stress"
)

// Report is the command that gives every view at once.
const Report Name = "report"

// Plot is the command that writes one plot as a picture.
const Plot Name = "plot"

// Switch is a flag that asks a command for more output.
type Switch string

// The switches.
const (
	Series          Switch = "series"
	Sweep           Switch = "sweep"
	Quantiles       Switch = "quantiles"
	Surface         Switch = "surface"
	Evidence        Switch = "evidence"
	Track           Switch = "track"
	Interval        Switch = "interval"
	Metrics         Switch = "metrics"
	Each            Switch = "each"
	ClusterBacktest Switch = "backtest"
	Walk            Switch = "walk"
	Crises          Switch = "crises"
	Fan             Switch = "fan"
	Estimation      Switch = "estimation"
	ByCluster       Switch = "by-cluster"
	Counts          Switch = "counts"
	Repeated        Switch = "repeated"
)

// Call is the way to run a command that gives a plot's numbers.
type Call struct {
	Name Name
	// With is a switch to set, if any.
	With Switch
	// Under, unless nil, turns the explorer's scenario into the command's.
	Under func(study.Scenario) study.Scenario
}

// Switches returns those that are set.
func (c Call) Switches() []Switch {
	if c.With == "" {
		return nil
	}
	return []Switch{c.With}
}

// Scenario returns the one under which the command gives what the explorer shows under s.
func (c Call) Scenario(s study.Scenario) study.Scenario {
	if c.Under == nil {
		return s
	}
	return c.Under(s)
}

// EveryModel chooses all the forecast models.
func EveryModel(s study.Scenario) study.Scenario {
	s.Models = nil
	for _, m := range forecast.Models() {
		s.Models = append(s.Models, m.Name)
	}
	return s
}

// DrawnModels names the model of the bands, where the command would otherwise take a default of its own.
func DrawnModels(s study.Scenario) study.Scenario {
	if s.Models == nil {
		s.Models = []string{s.BandModel()}
	}
	return s
}

// Historical chooses no model.
func Historical(s study.Scenario) study.Scenario {
	s.Models = nil
	return s
}
