package study

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

var jointSetting = Setting{
	Name:  "joint",
	Label: "joint R",
	Usage: "the radius of a ball around all the assets, in the units of a loss, such as 0.2%",
	Help: "The assets' joint distribution may move this far in Wasserstein distance, " +
		"with its means, sds and dependence all in doubt. " +
		"Bounds shows that worst case beside the δ range, and the robust weights use it in place of δ.",
	Formula: "worst = ρ + R·‖w‖₂·‖γ‖₂",
	value: decimal{
		field:     func(s *Scenario) *float64 { return &s.Joint },
		least:     1e-12,
		most:      mostAmount,
		ladder:    radiiAround(returnsPower, radiusRungs...),
		clearable: true,
	}.value().stepped(stepJoint),
}

func hasJoint(v *scenario.Values) bool   { return v.Joint > 0 }
func lacksJoint(v *scenario.Values) bool { return !hasJoint(v) }

// returnsPower is the power of ten of a return's usual size.
const returnsPower = -2

// radiiAround runs from no doubt to ten times the size of a loss, where the weights are all but equal.
func radiiAround(power int, rungs ...float64) []float64 {
	return fromZero(decades(power-2, power+1, rungs...))
}

// jointLadder returns radii in the units of some assets' losses.
func jointLadder(l *ledger, rungs ...float64) []float64 {
	if !l.universe.Money {
		return radiiAround(returnsPower, rungs...)
	}
	largest := 0.0
	for _, losses := range l.Columns {
		_, sd := dist.Moments(losses)
		largest = max(largest, sd)
	}
	if largest == 0 {
		return radiiAround(0, rungs...)
	}
	return radiiAround(int(math.Round(math.Log10(largest))), rungs...)
}

func stepJoint(q Query, by int) string {
	ladder := radiiAround(returnsPower, radiusRungs...)
	if h, err := q.holding(1); err == nil && q.NeedsData() {
		ladder = jointLadder(h.ledger, radiusRungs...)
	}
	return number(climb(ladder, q.Joint, by))
}

// jointUpper returns a coherent measure's worst case when the assets' joint distribution may move by a radius
// in W₂. The portfolio's then moves by at most radius·‖w‖₂, and the measure by ‖γ‖₂ times that.
func jointUpper(risk, radius, weightsNorm float64, m measure.Measure) float64 {
	return risk + radius*weightsNorm*m.Norm()
}

// withJoint adds the worst case in the joint ball, if one is set. A typed reference counts as one asset.
func (q Query) withJoint(r Bounds, b ball) (Bounds, error) {
	if lacksJoint(q.values()) {
		return r, nil
	}
	m, err := q.measure()
	if err != nil {
		return Bounds{}, err
	}
	if !m.Coherent() {
		r.Notes = append(r.Notes, "The joint ball is left out, since it needs a coherent measure; "+
			"use es, exp, power, wang or mix.")
		return r, nil
	}
	weightsNorm := 1.0
	if b.holding != nil {
		weightsNorm = floats.Norm(b.holding.Weights, 2)
	}
	r.JointUpper = finite(jointUpper(r.Reference, q.Joint, weightsNorm, m))
	return r, nil
}
