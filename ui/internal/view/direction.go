package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// sizeOfTheBook does not turn a direction.
var sizeOfTheBook = []string{"raw-weights"}

func directionView() View {
	return View{
		Name:    "Direction",
		About:   "how much several assets lose together: a VaR in more than one dimension",
		Asks:    Asks{study.AskPlane},
		Leading: []string{"alpha", "direction", "angle", "pair"},
		Head:    directionHead,
		Focused: true,
		Plots: []Plot{
			OrthantPlot,
			componentsPlot,
			relativesPlot,
			copulaPlot,
			thetaPlot,
			outliersPlot,
			ownOutliersPlot,
			curvesPlot,
			turnedPlot,
			robustnessPlot,
		},
		Actions: directionActions(),
	}
}

func directionActions() []Action {
	const largeTurn = 9 // steps
	turn := func(steps int) func(*Context) error { return focusing(stepping("angle", steps)) }
	return []Action{
		{Label: "←→", Help: "turn", Focused: true, Keys: []Key{
			on(turn(1), "left", "h"),
			on(turn(-1), "right", "l"),
			on(turn(largeTurn), "shift+left", "H"),
			on(turn(-largeTurn), "shift+right", "L"),
		}},
		{Label: "↑↓", Help: "α", Focused: true, Keys: []Key{
			on(stepping("alpha", 1), "up", "k"),
			on(stepping("alpha", -1), "down", "j"),
		}},
		{Label: ", .", Help: "turn", Enters: true, Keys: []Key{on(turn(1), ","), on(turn(-1), ".")}},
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
