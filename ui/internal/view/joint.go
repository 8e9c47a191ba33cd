package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// jointStyle is the colour of the worst case in the ball around all the assets.
const jointStyle = theme.Accent

// withJoint adds to a headline the worst case in the joint ball, if there is one.
func (h Head) withJoint(c *Context, b study.Bounds) Head {
	if b.JointUpper == nil {
		return h
	}
	last := len(h.Lines) - 1
	h.Lines[last] = append(h.Lines[last], c.amount("joint", "joint", *b.JointUpper, jointStyle))
	h.Finding += fmt.Sprintf(" If all the assets may move by R = %s, the worst is %s.",
		tabular.Short(c.Joint), c.Units().Amount(*b.JointUpper))
	return h
}

// markJoint rules that worst case across the fan, which it meets at the δ that is as cautious.
func markJoint(c *Context, plot *chart.Plot, b study.Bounds) {
	if b.JointUpper == nil {
		return
	}
	plot.Y.Max = max(plot.Y.Max, *b.JointUpper)
	plot.Rules = append(plot.Rules, chart.Rule{At: *b.JointUpper, Style: jointStyle})
	// The label stands at the end that is further from the range's own figures.
	place := zeroPlace
	if deltaPlace(b.Delta) < zeroPlace/2 {
		place = 0
	}
	plot.Callouts = append(plot.Callouts, chart.Callout{
		X:     place,
		Y:     *b.JointUpper,
		Text:  "joint " + c.Units().Amount(*b.JointUpper),
		Style: jointStyle | theme.Bold,
		Side:  chart.Above,
	})
}
