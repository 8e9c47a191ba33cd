package study

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/book"
)

// AskOptimize is the Question of Optimize.
var AskOptimize = Question{reads: robustReads.With("joint").And(deltaReads.When(lacksJoint))}

// Optimum is the long-only weights whose worst case is least.
// They have the same sum as the current ones, if that is positive.
type Optimum struct {
	Alpha   float64        `json:"alpha"`
	Measure string         `json:"measure"`
	Delta   float64        `json:"delta"`
	Weights Named[float64] `json:"weights"`
	Upper   float64        `json:"upper"`
	Risk    float64        `json:"risk"`
	// The Current figures are for the scenario's own weights.
	Current      Named[float64] `json:"current_weights"`
	CurrentUpper float64        `json:"current_upper"`
	CurrentRisk  float64        `json:"current_risk"`
	Notes        []string       `json:"notes"`
	// Joint is the radius of the ball around all the assets, if that took the place of δ.
	Joint float64 `json:"joint,omitempty"`

	cash *float64 // if the scenario lists any
}

// Optimize returns the weights that minimise the worst case around the sample.
func (q Query) Optimize() (Optimum, error) {
	r, err := q.robust()
	if err != nil {
		return Optimum{}, err
	}
	shares, err := q.optimum(r)
	if err != nil {
		return Optimum{}, err
	}
	o := Optimum{
		Alpha:   q.Alpha,
		Measure: q.Measure.String(),
		Delta:   r.Delta,
		Joint:   r.Joint.Radius,
		Weights: Named[float64]{Names: r.Names, Values: r.sized(shares)},
		Current: Named[float64]{Names: r.Names, Values: r.Weights},
		Notes:   notes(q.remarks(r.holding), r.sizeNotes()),
	}
	o.Risk, o.Upper = r.assess(shares)
	o.CurrentRisk, o.CurrentUpper = r.assess(r.currentShares())
	if _, a, _ := q.allocation(); a.ListsCash { // it gave the problem
		o.cash = &a.Cash
	}
	if r.benchmark != nil {
		o.Notes = append(o.Notes, "The robust weights are those to hold, not active ones: "+
			"of the assets that your weights list, they fall least short of the benchmark in the worst case.")
	}
	if q.Reference != empirical || q.MeanRange != nil || q.SDRange != nil {
		o.Notes = append(o.Notes, "Robust weights always use the empirical reference, with its own mean and sd.")
	}
	return o, nil
}

// sizeNotes says what the robust weights sum to, unless both books sum to 1.
func (r robust) sizeNotes() []string {
	sum := floats.Sum(r.Weights)
	switch {
	case isOne(sum):
		return nil
	case r.size == 1:
		const note = "Your weights sum to %.4g and the robust weights to 1, so the two books differ in size."
		return []string{fmt.Sprintf(note, math.Round(sum/sumRounding)*sumRounding+0)}
	}
	const note = "The robust weights sum to %.6g, as your assets' weights do, so that both books are of one size. " +
		"Any max-weight is a share of that sum."
	return []string{fmt.Sprintf(note, r.size)}
}

// Adopt returns the scenario that holds the robust weights, with the same cash.
func (o Optimum) Adopt(s Scenario) Scenario {
	names, weights := o.Weights.Names, o.Weights.Values
	if o.cash != nil {
		names = append(slices.Clip(names), book.CashName)
		weights = append(slices.Clip(weights), *o.cash)
	}
	s.Locked = nil
	if !isOne(floats.Sum(weights)) {
		s.RawWeights = true // or they would be scaled to another size
	}
	return s.holdingOnly(names, weights)
}
