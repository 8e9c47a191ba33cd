package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/copula"
	"riskscope/model/direction"
)

// directionSettings belong to the directional VaR, with its copulas and contamination.
var directionSettings = []Setting{
	{
		Name:  "direction",
		Label: "direction",
		Usage: "the direction of concern; or a vector, as 1,2",
		Help: "The direction says which joint outcome you fear: all losses alike, the portfolio's weights, " +
			"the first principal component or a typed vector. " +
			"The VaR is the point along it whose orthant holds 1 − α of the days.",
		Formula: "VaR = mean + t·u",
		Choices: directionChoices,
		value: value{
			get: func(s Scenario) string { return s.Direction },
			set: setDirection,
		},
	},
	{
		Name:  "angle",
		Label: "angle",
		Usage: "turn the pair's part of the direction to this many degrees",
		Help: "The angle turns the direction within the plane of the pair. " +
			"At 45° both assets lose, and at 135° the first gains while the second loses.",
		Formula: "u ∝ (cos angle, sin angle)",
		value:   optional(func(s *Scenario) **float64 { return &s.Angle }, number, parseAngle).stepped(stepAngle),
		show:    func(q Query) string { return fmt.Sprintf("%.0f°", q.angle()) },
	},
	{
		Name:  "slack",
		Label: "slack h",
		Usage: "use the published pairwise estimator, with this slack in the share",
		Help: "With a slack, the published estimator replaces the exact one, " +
			"and its time grows with the square of the days. " +
			"It takes the sample point nearest the line among those whose orthant holds about the right share.",
		Formula: "|share − (1 − α)| ≤ h",
		value:   optional(func(s *Scenario) **float64 { return &s.Slack }, number, numberWithin(0, 1)),
	},
	{
		Name:  "copula",
		Label: "copula",
		Usage: "the copula family",
		Help: "A copula is dependence with the margins taken out. " +
			"Clayton ties the low ends together, Gumbel the high ends and Frank neither.",
		Formula: "C(u) = φ⁻¹(Σ φ(uᵢ)),  VaR = φ⁻¹(φ(α)/n)",
		Choices: copulaChoices,
		value:   chosen(func(s *Scenario) *string { return &s.Copula }, copulaChoices),
	},
	{
		Name:  "theta",
		Label: "θ",
		Usage: "the copula's dependence parameter",
		Help: "A larger θ ties the assets more closely, and under Frank a negative one sets two against each other. " +
			"Gumbel needs at least 1, which is independence.",
		Formula: "Clayton: φ(u) = u^(−θ) − 1",
		value: decimal{
			field:  func(s *Scenario) *float64 { return &s.Theta },
			least:  -20,
			most:   20,
			ladder: thetaLadder,
		}.value().stepped(stepTheta),
	},
	{
		Name:  "outliers",
		Label: "outliers",
		Usage: "the kind of contamination",
		Help: "Outliers are shifted in both means or in one, in variance, or in variance and both means or one. " +
			"A measure is robust if it barely moves as they enter.",
		Formula: "move = ‖after − before‖ / ‖before‖",
		Choices: outlierChoices,
		value:   chosen(func(s *Scenario) *string { return &s.Outliers }, outlierChoices),
	},
}

var (
	directionChoices = []string{"losses", "portfolio", "pc1"}
	copulaChoices    = choicesOf(copula.Families(), func(f copula.Family) string { return f.Name })
	outlierChoices   = choicesOf(direction.Contaminations(), func(o direction.Outliers) string { return o.Name })
)

// thetaLadder is the slider's. It stays above 0, where a click suits more families than one.
var thetaLadder = []float64{0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20}

// stepTheta climbs the ladder and its mirror image below 0, as far as the family reaches.
func stepTheta(q Query, by int) string {
	ladder := []float64{0}
	for _, rung := range thetaLadder {
		ladder = append(ladder, rung, -rung)
	}
	slices.Sort(ladder)
	family, _ := q.copulaFamily() // an unknown one has no rungs below 0
	ladder = slices.DeleteFunc(ladder, func(rung float64) bool { return rung < family.Least })
	return number(climb(ladder, q.Theta, by))
}

// setDirection takes one of the choices or a vector, and drops the angle, which turned the old direction.
func setDirection(s *Scenario, text string) error {
	s.Direction = strings.ToLower(text)
	s.Angle = nil
	if slices.Contains(directionChoices, s.Direction) {
		return nil
	}
	_, err := typedDirection(s.Direction)
	return err
}

const fullTurn = 360 // degrees

func parseAngle(text string) (float64, error) {
	return parseWithin(strings.TrimSuffix(text, "°"), -fullTurn, fullTurn)
}

func stepAngle(q Query, by int) string {
	const step = 5 // degrees
	angle := step * (math.Round(q.angle()/step) + float64(by))
	return number(math.Mod(angle+2*fullTurn, fullTurn)) // Mod would keep a minus sign
}
