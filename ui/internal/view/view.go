// Package view turns the results of a study into headlines, charts and
// sentences. Each view is one file, and one line in All.
package view

import (
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
)

// All lists the views in the order of their tabs.
func All() []View {
	return []View{
		riskView(),
		boundsView(),
		spectrumView(),
		clustersView(),
		backtestView(),
		fitView(),
		directionView(),
		portfolioView(),
		stressView(),
	}
}

// Find returns the place of a view in All, or −1.
func Find(name string) int {
	return slices.IndexFunc(All(), func(v View) bool { return strings.EqualFold(v.Name, name) })
}

// View is one tab.
type View struct {
	Name string
	// About is the question that it answers, in plain words.
	About string
	// Asks are its headline's questions. Under, unless nil, gives the scenario under which it asks them.
	Asks  Asks
	Under func(study.Scenario) study.Scenario
	// OneModel says that of a list of models it uses only the first.
	OneModel bool
	// Leading puts settings at the top of the sidebar, in order; the others that bear on it are folded away.
	Leading []string
	// Extra adds rows that are parts of a setting.
	Extra   func(study.Scenario) []study.Setting
	Head    func(*Context) (Head, error)
	Plots   []Plot
	Actions []Action
	// Click handles the mouse on one of the view's named zones.
	Click func(c *Context, zone string, value float64) error
	// Wheel returns what a notch of the mouse's wheel does over a zone, by −1 or 1, or nil if it should scroll.
	Wheel func(s State, zone string, by int) func(*Context) error
	// Focused views open with the arrow keys on the chart, not on the sidebar.
	Focused bool
	// Stacked views put a second plot below the first, not beside it.
	Stacked bool
}

// headOf makes a view's Head from a question and the headline of its answer.
func headOf[Result any](
	ask func(study.Query) (Result, error), headline func(*Context, Result) Head,
) func(*Context) (Head, error) {
	return func(c *Context) (Head, error) {
		result, err := ask(c.Query)
		if err != nil {
			return Head{}, err
		}
		return headline(c, result), nil
	}
}

// Plot is one picture of a view.
type Plot struct {
	Name string
	// About says what it shows, in plain words.
	About string
	// Asks are its questions, from which follow the settings that bear on it.
	Asks Asks
	// AlsoAsks, unless nil, returns the questions that it adds in some states.
	AlsoAsks func(State) Asks
	// Ignores names any settings that its own or its view's questions read, but that change nothing shown with it.
	Ignores []string
	// Leading adds to the view's.
	Leading []string
	// Share is its part of the room when two are shown.
	Share int
	// Timed plots run along the days.
	Timed bool
	// Aside plots are about the method, not the data, and stay out of the report.
	Aside bool
	// Unlisted plots serve one paper, or say nothing that another does not. They stay out of the strip and the
	// report, but the finder offers them and lessons may name them.
	Unlisted bool
	// MadeUp plots need simulated data. With any other they say how to get it, and stay out of the report.
	MadeUp bool
	// Command is the one that prints its numbers.
	Command command.Call
	Build   func(*Context) (Panel, error)
}

// Listed returns the places of the plots that a user cycles through.
func (v View) Listed() (places []int) {
	for i, p := range v.Plots {
		if !p.Unlisted {
			places = append(places, i)
		}
	}
	return places
}

// Next returns the listed plot after one, or with a step of −1 before it.
func (v View) Next(plot, step int) int {
	for {
		plot = (plot + step + len(v.Plots)) % len(v.Plots)
		if !v.Plots[plot].Unlisted {
			return plot
		}
	}
}

// Panel is a built plot.
type Panel struct {
	Title string
	Chart chart.Chart
	// Finding, if set, replaces the view's while this plot is first.
	Finding string
}

// Context is what a view works from. Actions change its Scenario and State.
type Context struct {
	study.Query
	State    State
	Baseline *study.Scenario
	// Width is the plot's, in cells.
	Width int
	// Paired says that the next plot is shown as well.
	Paired bool
	// Printed says that the reader has no keys to press.
	Printed bool
	// Message is an action's reply, and Prompt names a setting to ask for.
	Message, Prompt string
	// Order is a trade to carry out, as it would be typed.
	Order string

	// typed says that the figures are those of a typed reference, and not of the data. For sets it.
	typed bool
	// unshocked says that the figures leave out the day that the scenario's shock adds. For sets it too.
	unshocked bool
}
