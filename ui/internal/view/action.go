package view

import (
	"slices"

	"riskscope/model/study"
)

// Action is something that one view does on a key, or on either of a pair of keys.
type Action struct {
	// Label and Help are its line in the footer and the help.
	Label, Help string
	// Focused actions need the focus to be on the chart.
	Focused bool
	// Enters says that it puts the focus on the chart, where the arrow keys then do the same.
	Enters bool
	// On names the plots on which it works, or is nil for all.
	On   []string
	Keys []Key
}

// WorksOn reports whether its keys are bound while a plot is first.
func (a Action) WorksOn(plot Plot) bool { return a.On == nil || slices.Contains(a.On, plot.Name) }

// only keeps some actions to the named plots.
func only(actions []Action, plots ...string) []Action {
	for i := range actions {
		actions[i].On = plots
	}
	return actions
}

// Key is what a key does, under each of its names.
type Key struct {
	Names []string
	Do    func(*Context) error
}

func on(do func(*Context) error, names ...string) Key { return Key{Names: names, Do: do} }

// listActions moves the cursor through a list of names.
func listActions(what string, names func(*Context) ([]string, error)) []Action {
	const page = 10
	move := func(by int) func(*Context) error {
		return func(c *Context) error { return c.moveInList(names, by) }
	}
	return []Action{
		{Label: "↑↓", Help: what, Focused: true, Keys: []Key{
			on(move(-1), "up", "k"),
			on(move(1), "down", "j"),
			on(move(-page), "pgup"),
			on(move(page), "pgdown"),
		}},
		{Label: ", .", Help: "pick " + what, Enters: true, Keys: []Key{on(move(-1), ","), on(move(1), ".")}},
	}
}

// moveInList moves the cursor by some rows. One that was not shown appears on the first.
func (c *Context) moveInList(names func(*Context) ([]string, error), by int) error {
	list, err := names(c)
	if err != nil {
		return err
	}
	row := 0
	if shown := c.selected(list); shown > 0 {
		row = max(0, min(len(list)-1, shown-1+by))
	}
	c.pickRow(list, float64(row))
	return nil
}

// stepping moves a setting by so many steps.
func stepping(name string, by int) func(*Context) error {
	return func(c *Context) (err error) {
		setting, _ := study.Lookup(name)
		c.Scenario, _, err = setting.Step(c.Query, by)
		return err
	}
}

// focusing also puts the focus on the chart.
func focusing(do func(*Context) error) func(*Context) error {
	return func(c *Context) error {
		c.State.Focus = true
		return do(c)
	}
}
