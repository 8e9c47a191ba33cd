package view

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

var hedgesPlot = Plot{
	Name:    hedgesName,
	About:   "the assets that are not held, ranked by what adding them would do",
	Asks:    Asks{study.AskHedges},
	Command: command.Call{Name: command.Positions},
	Share:   2,
	Build:   hedgesPanel,
}

// shortlistOf returns the assets that are not held or, if there are none, those that are.
func shortlistOf(c *Context) (shortlist, error) {
	candidates, remarks, err := c.Candidates()
	list := notHeld(candidates)
	list.remarks = remarks
	if err != nil || candidates.Names != nil {
		return list, err
	}
	hedges, err := c.Hedges()
	if err != nil {
		return list, err
	}
	p, err := c.Positions()
	list.Names = p.Assets.Names
	list.areHeld = true
	for i, a := range p.Assets.Values {
		held := study.Candidate{Hedge: hedges.Values[i], Marginal: a.Marginal, Without: p.Risk}
		list.Values = append(list.Values, held)
		list.weights = append(list.weights, a.Weight)
	}
	return list, err
}

func (c *Context) ranksByHedge(list shortlist) bool {
	return !c.State.ByMarginal && hasHedges(list.Values)
}

func hedgesPanel(c *Context) (Panel, error) {
	list, err := shortlistOf(c)
	if err != nil {
		return Panel{}, err
	}
	all := list.Values
	order := rankCandidates(c, all, c.ranksByHedge(list))
	t := candidatesTable(c, list, order)
	title := "Not held: "
	if list.areHeld {
		title = "Held: "
	}
	if c.ranksByHedge(list) {
		title += "the " + c.title() + " that each best hedge saves"
		_, costs := c.Units().Between(0, 0)
		t.Draw(barAxis(costs), func(i int) chart.Graphic {
			saved, _ := saving(c, all[i])
			return chart.Graphic{Bar: saved, Style: theme.Good}
		})
	} else {
		title += "what buying adds to the " + c.title()
		t.Draw(barAxis(c.dataUnits()), func(i int) chart.Graphic { return bar(all[i].Marginal, theme.Measure) })
	}
	table := c.scrolled(t.Chart())
	table.Zone = hedgesName
	table.Slim = true
	table.Selected = 1 + slices.IndexFunc(order, func(i int) bool { return list.Names[i] == c.State.Item })
	finding := hedgeFinding(c, list, order[max(0, table.Selected-1)])
	sentences := append([]string{finding}, list.remarks...)
	return Panel{Title: title, Chart: table, Finding: strings.Join(sentences, " ")}, nil
}

func hedgeFinding(c *Context, list shortlist, asset int) string {
	k := list.Values[asset]
	name := list.Names[asset]
	if !c.ranksByHedge(list) || k.BestRisk == nil {
		verb := "raises"
		if k.Marginal < 0 {
			verb = "lowers"
		}
		amount := c.dataUnits().Amount(math.Abs(k.Marginal)) + " of the amount bought"
		if c.Money() {
			amount = c.dataUnits().Amount(math.Abs(k.Marginal)) + " for each unit"
		}
		return fmt.Sprintf("Buying a little %s %s the historical %s by %s.", name, verb, c.title(), amount)
	}
	u := c.Units()
	return fmt.Sprintf("%s at %s%s would cut the historical %s from %s to %s.", name, WeightFormat(c)(*k.BestWeight),
		c.tradeWorth(*k.BestWeight-list.weights[asset]), c.title(), u.Amount(k.Without), u.Amount(*k.BestRisk))
}
