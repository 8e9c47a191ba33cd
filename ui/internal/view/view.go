// Package view turns the results of a study into headlines, charts and
// sentences. Each view is one file, and one line in All.
package view

import (
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
)

// All lists the views in the order of their tabs.
func All() []View {
	return []View{riskView(), boundsView(), spectrumView(), clustersView(), backtestView(), fitView(), directionView(), portfolioView()}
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
	// Settings name the sidebar's rows; Extra adds rows that depend on the scenario.
	Settings []string
	Extra    func(study.Scenario) []study.Setting
	Head     func(*Context) (Head, error)
	Plots    []Plot
	Actions  []Action
	// Click handles the mouse on one of the view's named zones.
	Click func(c *Context, zone string, value float64) error
	// Focused views open with the arrow keys on the chart, not on the sidebar.
	Focused bool
	// Stacked views put a second plot below the first, not beside it.
	Stacked bool
	// Unweighted views are about the assets, not the portfolio.
	Unweighted bool
}

// headOf makes a view's Head from a question and the headline of its answer.
func headOf[Result any](ask func(study.Query) (Result, error), headline func(*Context, Result) Head) func(*Context) (Head, error) {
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
	About    string
	Settings []string
	// Share is its part of the room when two are shown.
	Share int
	// Timed plots run along the days.
	Timed bool
	// Aside plots are about the method, not the data, and stay out of the report.
	Aside bool
	// Unlisted plots say nothing that another does not. They stay out of the strip and the report; lessons may name them.
	Unlisted bool
	// Command is the one that prints its numbers.
	Command string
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

// Action is a key that belongs to one view.
type Action struct {
	// Keys are passed to Do by their place, so that a pair shares one action.
	Keys        []string
	Label, Help string
	// Focused actions need the focus to be on the chart.
	Focused bool
	Do      func(c *Context, key int) error
}

// State is where the user is within a view. It changes no figure.
type State struct {
	Plot  int
	Focus bool
	// Item is the asset, model or fit under the cursor, and Setting the sidebar's row.
	Item, Setting string
	// Day is the cursor on a time axis, from 1, and Detail opens it by asset.
	Day    int
	Detail bool
	// From and To are the days in view; both 0 is the latest that the plot can resolve.
	From, To int
	// Gains adds the gains and the best case to the bands.
	Gains bool
	// Scroll is that of the plot, and SecondScroll that of the one beside it.
	Scroll, SecondScroll int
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
}

// Headline builds the view's head, with each figure's change from the baseline.
func (v View) Headline(c Context) (Head, error) {
	head, err := v.Head(&c)
	if err != nil || c.Baseline == nil {
		return head, err
	}
	c.Query = c.With(*c.Baseline)
	base, _ := v.Head(&c) // a baseline with no answer here shows no change
	before := slices.Concat(base.Lines...)
	for _, line := range head.Lines {
		for i, f := range line {
			if j := slices.IndexFunc(before, func(b Figure) bool { return b.Key == f.Key && b.Format != nil }); j >= 0 && f.Format != nil {
				line[i].Before = &before[j].Value
			}
		}
	}
	return head, nil
}

// Panel builds the plot, with the baseline's dimmed behind it.
func (p Plot) Panel(c Context) (Panel, error) {
	panel, err := p.Build(&c)
	if err != nil || c.Baseline == nil {
		return panel, err
	}
	base := *c.Baseline
	if p.Timed {
		base.From, base.To = c.From, c.To // days must line up on a time axis
	}
	c.Query = c.With(base)
	if before, err := p.Build(&c); err == nil {
		ghost(panel.Chart, before.Chart)
	}
	return panel, nil
}

func ghost(now, before chart.Chart) {
	switch now := now.(type) {
	case *chart.Plot:
		if before, ok := before.(*chart.Plot); ok {
			now.Ghost(before)
		}
	case *chart.Table:
		if before, ok := before.(*chart.Table); ok {
			now.Ghost(before)
		}
	case *chart.Dendrogram:
		if before, ok := before.(*chart.Dendrogram); ok {
			now.Before = before.Cut
		}
	case chart.Stack:
		if before, ok := before.(chart.Stack); ok {
			ghost(now.Top, before.Top)
			ghost(now.Bottom, before.Bottom)
		}
	case chart.Beside:
		if before, ok := before.(chart.Beside); ok {
			ghost(now.Left, before.Left)
			ghost(now.Right, before.Right)
		}
	}
}

// listActions moves the cursor through a list of names.
func listActions(what string, names func(*Context) ([]string, error)) []Action {
	move := func(c *Context, key int) error {
		list, err := names(c)
		if err != nil {
			return err
		}
		i := slices.Index(list, c.State.Item)
		if i >= 0 || c.State.Focus {
			i = max(i, 0) + []int{-1, 1, -10, 10}[key]
		}
		c.State.Item, c.State.Focus = list[max(0, min(len(list)-1, i))], true
		return nil
	}
	return []Action{
		{Keys: []string{"up", "down", "pgup", "pgdown"}, Label: "↑↓", Help: what, Focused: true, Do: move},
		{Keys: []string{"k", "j"}, Focused: true, Do: move},
		{Keys: []string{",", "."}, Label: ", .", Help: "pick " + what, Do: move},
	}
}

// selected returns the place of the cursor in a list, from 1, or 0 if it is not shown.
func (c *Context) selected(names []string) int {
	if i := slices.Index(names, c.State.Item); i >= 0 || c.State.Focus {
		return max(i, 0) + 1
	}
	return 0
}

// pickRow puts the cursor on a clicked row.
func (c *Context) pickRow(names []string, row float64) {
	if i := int(row); i >= 0 && i < len(names) {
		c.State.Item, c.State.Focus = names[i], true
	}
}
