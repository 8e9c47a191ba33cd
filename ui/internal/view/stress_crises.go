package view

import (
	"errors"
	"slices"
	"strings"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// crisisZone names the table of crises to the mouse.
const crisisZone = "crisis"

var periodLetters = map[string]string{"day": "d", "week": "w", "month": "mo", "quarter": "q", "year": "y"}

var errUndated = errors.New("the data has no dates, so only its worst fall can be replayed")

var crisesPlot = Plot{
	Name:    "crises",
	About:   "what each past crisis would cost now, and how long it took to recover",
	Asks:    Asks{study.AskCrises, study.AskReplayed},
	Ignores: ofTheOdds,
	Command: command.Call{Name: command.Stress, With: command.Crises},
	Share:   1,
	Build:   crisesPanel,
}

func crisesPanel(c *Context) (Panel, error) {
	crises, err := c.Crises()
	if err != nil {
		return Panel{}, err
	}
	r, err := c.Replayed()
	if err != nil {
		return Panel{}, err
	}
	isReplayed := func(k study.Crisis) bool { return k.From == r.From && k.To == r.To }
	if !slices.ContainsFunc(crises, isReplayed) {
		typed := r.Crisis
		typed.Name = "Your dates"
		crises = append(slices.Clip(crises), typed)
	}
	table := crisisBars(c, crises)
	table.Selected = 1 + slices.IndexFunc(crises, isReplayed)
	panel := Panel{Title: "Past crises on these weights", Chart: table, Finding: ReplayFinding(c, r)}
	if len(crises) <= fewRows || c.isTall() {
		panel.Chart = chart.Stack{Top: table, Bottom: replayPath(c, r)}
	}
	return panel, nil
}

// crisisBars stars each crisis for which some held asset lacks data.
func crisisBars(c *Context, crises []study.Crisis) *chart.Table {
	u := c.CostUnits()
	axis := u.Axis("")
	axis.Room = 0.1
	t := tabular.Of(crises)
	t.Text("crisis", func(k study.Crisis) string {
		if len(k.Missing) > 0 {
			return k.Name + "*"
		}
		return k.Name
	})
	t.Text("from", func(k study.Crisis) string { return c.month(k.From) }).Spare(1)
	t.Count(c.period()+"s", func(k study.Crisis) int { return k.Periods }).Spare(2)
	t.Text("back in", c.recoveryText).Right()
	t.Number("loss", u.Rough, func(k study.Crisis) float64 { return k.Loss })
	t.Draw(axis, func(k study.Crisis) chart.Graphic {
		if k.Loss < 0 {
			return chart.Graphic{Bar: &k.Loss, Style: theme.Good}
		}
		return chart.Graphic{Bar: &k.Loss, Style: theme.Measure}
	})
	table := t.Chart()
	table.Scroll = c.State.Scroll
	table.Zone = crisisZone
	if anyLacksData(crises) {
		table.Key = []chart.Span{{Text: "* lacks data", Style: theme.Warning}}
	}
	return table
}

// month cuts a date down to its year and month where room is short.
func (c *Context) month(date string) string {
	const roomForDays = 80
	if c.Width >= roomForDays || !c.isDated() {
		return date
	}
	return date[:len("2006-01")]
}

// recoveryText gives the periods until the loss was made good, with the letter of a usual period.
func (c *Context) recoveryText(k study.Crisis) string {
	switch {
	case k.Recovery == nil:
		return "not yet"
	case *k.Recovery == 0:
		return "–"
	}
	return tabular.Whole(*k.Recovery) + periodLetters[c.period()]
}

// clickCrisis replays the crisis in a row.
func clickCrisis(c *Context, zone string, row float64) error {
	if zone != crisisZone {
		return nil
	}
	if !c.isDated() {
		return errUndated
	}
	crises, err := c.Crises()
	if i := int(row); err == nil && i >= 0 && i < len(crises) {
		replay, _ := study.Lookup("replay")
		c.Scenario, err = replay.Apply(c.Scenario, crises[i].From+".."+crises[i].To)
	}
	return err
}

// CrisesTable lists the crises in full, under the names that are exported.
func CrisesTable(c *Context, crises []study.Crisis) *chart.Table {
	const mostNamed = 3
	t := tabular.Of(crises)
	t.Text("crisis", func(k study.Crisis) string { return k.Name }).Key("crisis")
	t.Text("from", func(k study.Crisis) string { return k.From }).Key("from")
	t.Text("to", func(k study.Crisis) string { return k.To }).Key("to")
	t.Number("loss", c.CostUnits().Amount, func(k study.Crisis) float64 { return k.Loss }).Key("loss")
	t.Maybe(c.period()+"s to recover", tabular.Count, recoveryOf).Key("recovery")
	t.Text("", func(k study.Crisis) string { return strings.Join(k.Missing, "; ") }).Key("missing")
	if anyLacksData(crises) {
		t.Text("flat, with no data", func(k study.Crisis) string { return series.List(k.Missing, mostNamed) })
	}
	return t.Chart()
}

func recoveryOf(k study.Crisis) *float64 {
	if k.Recovery == nil {
		return nil
	}
	return new(float64(*k.Recovery))
}

func anyLacksData(crises []study.Crisis) bool {
	return slices.ContainsFunc(crises, func(k study.Crisis) bool { return len(k.Missing) > 0 })
}
