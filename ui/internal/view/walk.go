package view

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var walkPlot = Plot{
	Name:    "walk",
	About:   "what robust weights have been worth out of sample, by a walk-forward test",
	Asks:    Asks{study.AskWalk},
	Ignores: []string{"seed"}, // of the rearrangement
	Leading: []string{"window"},
	Command: command.Call{Name: command.Optimize, With: command.Walk},
	Share:   1,
	Build:   walkPanel,
}

// The colours of the weights that are never refitted.
const (
	equalStyle   = theme.Warning
	currentStyle = theme.Measure
)

func walkPanel(c *Context) (Panel, error) {
	w, err := c.Walk()
	if err != nil {
		return Panel{}, err
	}
	title := fmt.Sprintf("Out of sample: fit to %s, hold for %d", tabular.Counting(w.Window, c.period()), w.Hold)
	panel := Panel{Title: title, Chart: WalkTable(c, w), Finding: WalkFinding(c, w)}
	if c.isTall() {
		panel.Chart = chart.Stack{Top: panel.Chart, Bottom: walkCurve(c, w)}
	}
	return panel, nil
}

// rule is one way to choose weights, with how it did.
type rule struct {
	name     string
	risk     float64
	turnover *float64 // nil if it is never refitted
	style    theme.Style
}

// fittedRules lists each δ, the first of which is 0, and then any joint ball.
func fittedRules(c *Context, w study.Walk) (rules []rule) {
	add := func(name string, risk float64, turnover *float64) {
		if w.Fits == 1 {
			turnover = nil
		}
		rules = append(rules, rule{name: name, risk: risk, turnover: turnover, style: theme.Accent})
	}
	for k, delta := range w.Deltas {
		add("δ = "+tabular.Short(delta), w.Risk.Values[k], &w.Turnover.Values[k])
	}
	if w.JointRisk != nil {
		add("R = "+tabular.Short(c.Joint), *w.JointRisk, w.JointTurnover)
	}
	return rules
}

// WalkTable returns the risk out of sample under each rule for choosing weights.
func WalkTable(c *Context, w study.Walk) *chart.Table {
	u := c.Units()
	axis := u.Axis("")
	axis.Room = 0.1
	t := tabular.Of(append(fittedRules(c, w),
		rule{name: "equal", risk: w.Equal, style: equalStyle},
		rule{name: "current", risk: w.Current, style: currentStyle},
	))
	t.Text("weights", func(r rule) string { return r.name }).Key("weights").
		Styled(func(r rule) theme.Style { return r.style })
	t.Number(c.Measure.Title(), u.Amount, func(r rule) float64 { return r.risk }).Key("risk")
	t.Maybe("turnover", tabular.Share, func(r rule) *float64 { return r.turnover }).Key("turnover")
	equal := []chart.Mark{{At: w.Equal, Glyph: '◇', Style: theme.Bold}}
	t.Draw(axis, func(r rule) chart.Graphic { return chart.Graphic{Bar: &r.risk, Style: r.style, Marks: equal} })
	table := t.Chart()
	table.Key = []chart.Span{{Text: "◇ equal"}}
	return table
}

// walkCurve draws the risk against δ on a scale that shows the differences.
func walkCurve(c *Context, w study.Walk) *chart.Plot {
	u := c.Units()
	plot := &chart.Plot{X: deltaAxis(), Y: u.Axis(c.Measure.Title() + " out of sample")}
	places := column(w.Deltas, deltaPlace)
	risks := w.Risk.Values
	plot.Add(
		chart.Series{Kind: chart.Line, Style: theme.Accent, X: places, Y: risks},
		chart.Series{Label: "robust weights", Kind: chart.Marks, Glyph: '●', Style: theme.Accent, X: places, Y: risks},
	)
	plot.Rules = []chart.Rule{{At: w.Equal, Label: "equal", Style: equalStyle}}
	if u.Amount(w.Current) == u.Amount(w.Equal) {
		plot.Rules[0].Label = "equal and current"
	} else {
		plot.Rules = append(plot.Rules, chart.Rule{At: w.Current, Label: "current", Style: currentStyle})
	}
	plot.Y.Min = min(w.Equal, w.Current, floats.Min(w.Risk.Values))
	plot.Y.Max = max(w.Equal, w.Current, floats.Max(w.Risk.Values))
	plot.Y.Room = 0.15
	return plot
}

// WalkFinding says whether robustness helped. A gain too small to be written is none.
func WalkFinding(c *Context, w study.Walk) string {
	u := c.Units()
	beats := func(a, b float64) bool { return a < b && u.Amount(a) != u.Amount(b) }
	rules := fittedRules(c, w)
	plain := rules[0]
	robust := rules[1:]
	best := robust[floats.MinIdx(column(robust, func(r rule) float64 { return r.risk }))]
	verdict := "Robustness helped"
	switch {
	case w.Thin:
		verdict = "Too few bad " + c.period() + "s to tell"
	case !beats(best.risk, plain.risk):
		verdict = "Robustness did not help"
	case slices.ContainsFunc(robust, func(r rule) bool { return beats(plain.risk, r.risk) }):
		verdict = "Robustness cut both ways"
	}
	name := c.Measure.Title()
	if c.Horizon > 1 {
		name = "1-" + c.period() + " " + name
	}
	finding := fmt.Sprintf("%s: %s was %s at δ = 0, at best %s (%s).",
		verdict, name, u.Amount(plain.risk), u.Amount(best.risk), best.name)
	switch least := min(plain.risk, best.risk); {
	case w.Thin:
		return finding
	case beats(w.Equal, least):
		return finding + " Equal weights won: " + u.Amount(w.Equal) + "."
	case beats(w.Current, least) && holdsShorts(c):
		return finding + " Yours, with shorts that these may not hold: " + u.Amount(w.Current) + "."
	case beats(w.Current, least):
		return finding + " Your weights won: " + u.Amount(w.Current) + "."
	case beats(least, w.Current):
		return finding + " Yours: " + u.Amount(w.Current) + "."
	}
	return finding
}

func holdsShorts(c *Context) bool {
	risk, err := c.Risk("historical")
	return err == nil && floats.Min(risk.Weights.Values) < 0
}
