package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func boundsView() View {
	return View{
		Name:  "Bounds",
		About: "how far the figure moves if the shape of the losses is a little wrong",
		Asks:  Asks{study.AskBounds},
		Leading: []string{
			"alpha", "delta", "epsilon", "measure", "reference", "expert", "limit", "mean-range", "sd-range", "joint",
		},
		Head: headOf(study.Query.Bounds, BoundsHead),
		Plots: []Plot{
			DeltaPlot,
			extremesPlot,
			alphaPlot,
			surfacePlot,
			evidencePlot,
			TrackPlot,
			widthPlot,
			marginsPlot,
			sizesPlot,
		},
		Actions: []Action{
			{Label: "c", Help: "jump to a mark", Keys: []Key{on(nextMark, "c")}},
			{Label: "E", Help: "experts", Keys: []Key{on(askExperts, "E")}},
			{Label: "T", Help: "sd from the record", Keys: []Key{on(sdFromRecord, "T")}},
		},
		Click: clickDelta,
	}
}

func askExperts(c *Context) error {
	c.Prompt = "expert"
	return nil
}

// BoundsHead returns the headline of a result.
func BoundsHead(c *Context, b study.Bounds) Head {
	basis := caption(b.Distribution) // a typed reference has no horizon
	if c.NeedsData() {
		basis = c.basis(b.Distribution, c.Horizon)
	}
	first := []Figure{basis, c.amount("risk", c.Measure.Title(), b.Reference, theme.Measure)}
	first = append(first, c.between(b.Lower, b.Reference, b.Upper)...)
	second := []Figure{{Key: "delta", Label: "δ", Value: b.Delta, Format: tabular.Short}}
	if b.Width != nil {
		second = append(second, Figure{
			Key: "width", Label: "width", Value: c.Units().Ratio(b.Upper, b.Lower, b.Reference),
			Format: tabular.Percent, Unit: "of " + c.Measure.Title(),
		})
	}
	if b.Slope != nil {
		const step = 0.01 // of δ
		rise := *b.Slope * step
		slope := c.excess("slope", "slope", b.Upper+rise, b.Upper, theme.Plain)
		slope.Unit = "per 0.01 δ"
		second = append(second, slope.spare())
	}
	head := Head{Lines: [][]Figure{first, second}, Finding: boundsFinding(c, b), Notes: b.Notes}
	return head.withJoint(c, b).withTrueRisk(c, b.Truth)
}

func boundsFinding(c *Context, b study.Bounds) string {
	u := c.Units()
	if b.Limit == nil {
		return rangeFinding(c, b)
	}
	limit := u.Amount(b.Limit.Value)
	breach := b.Limit.Delta
	switch {
	case breach == nil:
		return fmt.Sprintf("No δ breaches the limit of %s: with this mean and sd, no shape gives more than %s.",
			limit, u.Amount(b.MomentUpper))
	case *breach == 0:
		return fmt.Sprintf("The reference itself breaches the limit of %s, even at δ = 0.", limit)
	}
	return fmt.Sprintf("The worst case breaches the limit of %s from δ = %s on.", limit, tabular.Short(*breach))
}

// rangeFinding says what the range is: doubt about shape, and no forecast.
func rangeFinding(c *Context, b study.Bounds) string {
	u := c.Units()
	delta := tabular.Short(b.Delta)
	if reach := b.SDReach; reach != nil {
		return fmt.Sprintf("δ = %s lets the sd move only from %s to %s. Its whole range "+
			"gives %s of %s to %s; neither is a forecast.",
			delta, c.spread(reach.Reached[0]), c.spread(reach.Reached[1]),
			c.title(), u.Amount(reach.Rescaled[0]), u.Amount(reach.Rescaled[1]))
	}
	caveat := "It is no forecast: volatility is held fixed."
	if c.SDRange != nil {
		caveat = "It is no forecast: the sd keeps to its range."
	}
	return fmt.Sprintf("Shapes within δ = %s give %s from %s to %s. %s",
		delta, c.titleAt(), u.Amount(b.Lower), u.Amount(b.Upper), caveat)
}
