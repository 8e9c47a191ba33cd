package view

import (
	"fmt"
	"math"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

// TradeFinding says in one sentence what a trade changed, and why. The context is the one before it.
func TradeFinding(c *Context, t study.Trade) string {
	legs := make([]string, len(t.Legs))
	for i, leg := range t.Legs {
		legs[i] = c.describeLeg(leg)
	}
	done := strings.Join(legs, " and ")
	return strings.ToUpper(done[:1]) + done[1:] + " " + c.tradeEffect(t) + c.tradeReason(t) + "."
}

func (c *Context) describeLeg(leg study.Leg) string {
	verb := "buying"
	if leg.To < leg.From {
		verb = "selling"
	}
	if c.hasNotional() {
		verb += " " + c.worth(math.Abs(leg.To-leg.From)) + " worth of"
	}
	weight := WeightFormat(c)
	if weight(leg.From) == weight(leg.To) && !c.weightsScaleMoney() {
		weight = tabular.Percentages().Amount
	}
	turn := ""
	switch {
	case leg.From > 0 && leg.To < 0:
		turn = ", now short"
	case leg.From < 0 && leg.To > 0:
		turn = ", now long"
	}
	return fmt.Sprintf("%s %s (%s to %s%s)", verb, leg.Asset, weight(leg.From), weight(leg.To), turn)
}

func (c *Context) tradeEffect(t study.Trade) string {
	u := c.Units()
	before, after := u.Amount(t.Before.Risk), u.Amount(t.After.Risk)
	effect := fmt.Sprintf("raises the historical %s from %s to %s", c.title(), before, after)
	switch {
	case before == after:
		effect = fmt.Sprintf("leaves the historical %s at %s", c.title(), after)
	case t.After.Risk < t.Before.Risk:
		effect = fmt.Sprintf("lowers the historical %s from %s to %s", c.title(), before, after)
	}
	if t.Before.Range == nil || t.After.Range == nil {
		return effect
	}
	return fmt.Sprintf("%s (worst case %s to %s)", effect, u.Amount(t.Before.Upper), u.Amount(t.After.Upper))
}

// tradeReason names the leg whose slope does most to explain the change, unless the dates or the curve's bend do.
func (c *Context) tradeReason(t study.Trade) string {
	days := c.span() + c.stretches()
	if t.Before.Observations != t.After.Observations {
		return fmt.Sprintf(", partly because the assets held now share %s %s, not %s",
			tabular.Whole(t.After.Observations), days, tabular.Whole(t.Before.Observations))
	}
	change := t.After.Risk - t.Before.Risk
	if change == 0 {
		return ""
	}
	pulls := column(t.Legs, func(leg study.Leg) float64 { return change * leg.Marginal * (leg.To - leg.From) })
	main := byFalling(pulls)[0]
	leg := t.Legs[main]
	if pulls[main] <= 0 {
		return fmt.Sprintf(", because it is large enough to change which %s are the worst", days)
	}
	verb := "lost"
	if leg.Marginal < 0 {
		verb = "gained"
	}
	return fmt.Sprintf(", because %s %s %s on the portfolio's worst %s",
		leg.Asset, verb, c.dataUnits().Amount(math.Abs(leg.Marginal)), days)
}
