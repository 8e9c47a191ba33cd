package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func directionView() View {
	const largeTurn = 9 // steps
	turn := stepping("angle", 1, -1, largeTurn, -largeTurn)
	arrows := []string{"left", "right", "shift+left", "shift+right"}
	return View{
		Name: "Direction", About: "how much several assets lose together: a VaR in more than one dimension",
		Settings: []string{"alpha", "direction", "angle", "pair"},
		Head:     directionHead,
		Focused:  true,
		Plots:    directionPlots(),
		Actions: []Action{
			{Keys: arrows, Label: "←→", Help: "turn", Focused: true, Do: turn},
			{Keys: []string{"h", "l", "H", "L"}, Focused: true, Do: turn},
			{Keys: []string{"up", "down"}, Label: "↑↓", Help: "α", Focused: true, Do: stepping("alpha", 1, -1)},
			{Keys: []string{"k", "j"}, Focused: true, Do: stepping("alpha", 1, -1)},
			{Keys: []string{",", "."}, Label: ", .", Help: "turn", Do: turn},
		},
	}
}

func directionPlots() []Plot {
	copula, outliers := []string{"copula", "theta"}, []string{"outliers"}
	return []Plot{
		{
			Name: "orthant", About: "a scatter of two assets, with the corner that holds their worst days",
			Share: 3, Command: "direction", Build: orthantPanel,
		},
		{
			Name: "components", About: "each asset's part of the joint VaR, against its VaR alone",
			Share: 2, Command: "direction", Settings: []string{"slack"}, Build: componentsPanel,
		},
		{
			Name: "relatives", About: "other ways to define a VaR of two assets, on the same days",
			Share: 3, Command: "direction", Build: relativesPanel,
		},
		{
			Name: "copula", About: "how confidence and dependence move the joint VaR, in theory",
			Share: 3, Aside: true, Command: "direction", Settings: copula, Build: copulaPanel,
		},
		{
			Name: "theta", About: "the joint VaR against the strength of dependence",
			Share: 3, Aside: true, Unlisted: true, Command: "direction", Settings: copula, Build: thetaPanel,
		},
		{
			Name: "outliers", About: "how far bad data moves the joint VaR: its robustness",
			Share: 3, Aside: true, Command: "direction", Settings: outliers, Build: outliersPanel,
		},
		{
			Name: "own-outliers", About: "how far bad data moves the joint VaR of your pair",
			Share: 3, Aside: true, Unlisted: true, Command: "direction", Settings: outliers, Build: ownOutliersPanel,
		},
	}
}

// stepping returns an action that moves a setting by so many steps for each of its keys.
func stepping(name string, steps ...int) func(*Context, int) error {
	return func(c *Context, key int) (err error) {
		setting, _ := study.Lookup(name)
		c.Scenario, _, err = setting.Step(c.Query, steps[key])
		c.State.Focus = true
		return err
	}
}

func directionHead(c *Context) (Head, error) {
	p, err := c.Plane()
	if err != nil {
		return Head{}, err
	}
	scope, err := c.Scope()
	inside := Figure{Key: "inside", Label: "in orthant", Value: float64(p.Count), Format: tabular.Count}
	inside.Style = theme.Exception
	line := []Figure{
		c.basis("historical VaR", 1),
		c.amount("directional x", p.Names[0], p.Lower.X, theme.VaR),
		c.amount("directional y", p.Names[1], p.Lower.Y, theme.VaR),
		inside.spare(),
	}
	return Head{Lines: [][]Figure{line}, Finding: PlaneFinding(c, p, scope.Period), Notes: scope.Notes}, err
}

// PlaneFinding says what the pair's directional VaR means.
func PlaneFinding(c *Context, p study.Plane, period string) string {
	u := c.Units()
	return fmt.Sprintf("At %.0f°, %s of %s lie beyond %s; alone, the VaRs are %s and %s.",
		p.Angle, tabular.Whole(p.Count), tabular.Counting(len(p.X), period), c.coordinates(p.Lower),
		u.Amount(p.Marginal.X), u.Amount(p.Marginal.Y))
}
