package study

import "fmt"

// δ, ε and the evidence are three ways to set one radius. Scenario.Radius says
// which is in force, and the others follow from it.

// radiusRungs are the steps of δ and ε within each power of ten.
var radiusRungs = []float64{1, 1.5, 2, 3, 5, 7}

// byEvidence hands the radius to the evidence while there is any.
func byEvidence(s *Scenario) error {
	if hasOpinions(s.values()) || s.Coverage > 0 || s.Concentration > 0 {
		s.Radius = ByEvidence
	} else if s.Radius == ByEvidence {
		s.Radius = ByDelta
	}
	return nil
}

// asRadius makes a value δ or ε. Only the one in force has a text, and setting one puts it in force.
func (v value) asRadius(kind Radius) value {
	plain := v
	v.get = func(s Scenario) string {
		if s.Radius != kind {
			return ""
		}
		return plain.get(s)
	}
	v.set = func(s *Scenario, text string) error {
		if unset(text) {
			return nil
		}
		s.Radius = kind
		return plain.set(s, text)
	}
	return v
}

// A row of the sidebar has no room for an error, so these two give 0; the view shows the cause.

func deltaInForce(q Query) float64 {
	delta, _ := q.delta()
	return delta
}

func epsilonInForce(q Query) float64 {
	b, _ := q.Bounds()
	return b.Epsilon
}

// stepEpsilon climbs a ladder too long for a slider, since ε has the squared units of the losses.
func stepEpsilon(q Query, by int) string {
	return number(climb(decades(-12, 16, radiusRungs...), epsilonInForce(q), by))
}

// showRadius shows δ or ε, marked if it follows from another setting.
func showRadius(kind Radius, inForce func(Query) float64) func(Query) string {
	return func(q Query) string {
		if q.Radius == kind {
			return fmt.Sprintf("%.3g", inForce(q))
		}
		return fmt.Sprintf("≈%.2g", inForce(q))
	}
}
