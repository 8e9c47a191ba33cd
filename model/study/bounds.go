package study

import (
	"fmt"
	"math"

	"riskscope/model/bounds"
	"riskscope/model/internal/scenario"
)

// AskBounds is the Question of Bounds.
var AskBounds = Question{reads: ballReads.With("limit joint").And(scenario.Settings("notional").When(hasLimit))}

func hasLimit(v *scenario.Values) bool { return v.Limit != nil && needsData(v) }

// Bounds is the range of the chosen measure over the ball.
type Bounds struct {
	Alpha        float64 `json:"alpha"`
	Measure      string  `json:"measure"`
	Distribution string  `json:"distribution"`
	Mean         float64 `json:"mean"`
	SD           float64 `json:"sd"`
	Reference    float64 `json:"reference"`
	Range
	Delta       float64 `json:"delta"`
	Epsilon     float64 `json:"epsilon"`
	MomentLower float64 `json:"moment_lower"`
	MomentUpper float64 `json:"moment_upper"`
	// A bound that is not attained is approached, but reached by no distribution.
	LowerAttained bool `json:"lower_attained"`
	UpperAttained bool `json:"upper_attained"`
	// Slope is the derivative of Upper in δ, which is infinite at 0.
	Slope *float64 `json:"slope"`
	// Width is Upper − Lower as a share of Reference.
	Width *float64 `json:"width"`
	Limit *Limit   `json:"limit,omitempty"`
	Notes []string `json:"notes"`
	// Truth is set for simulated losses, where it is known.
	Truth *Truth `json:"truth,omitempty"`
	// JointUpper is the worst case in the ball around all the assets, if one is set.
	JointUpper *float64 `json:"joint_upper,omitempty"`
	// SDReach is set if the radius is too small to cross the sd range.
	SDReach *SDReach `json:"sd_reach,omitempty"`
	// Lambda and LowerLambda are the multipliers of the worst and the best case, whose quantile functions
	// are a + b·P(λQ₀ ± γ). They are nil where λ is infinite: at δ = 0, or if the ball changes nothing.
	Lambda      *float64 `json:"lambda"`
	LowerLambda *float64 `json:"lower_lambda"`
}

// Limit is the outcome of a reverse stress test.
type Limit struct {
	Value float64 `json:"value"`
	// Delta and Epsilon are the least that breach it, or nil if none does.
	Delta   *float64 `json:"delta"`
	Epsilon *float64 `json:"epsilon"`
}

// Bounds returns the best and worst case at the radius in force.
func (q Query) Bounds() (Bounds, error) {
	b, err := q.ball()
	if err != nil {
		return Bounds{}, err
	}
	r := Bounds{
		Alpha:        q.Alpha,
		Measure:      q.Measure.String(),
		Distribution: q.Reference,
		Mean:         b.centre.prepared.Mean,
		SD:           b.centre.prepared.SD,
		Reference:    b.Value,
		Delta:        b.Delta(b.epsilon),
		Epsilon:      b.epsilon,
		Notes:        notes(q.tailNotes(0)),
	}
	if q.Radius == ByDelta {
		r.Delta = q.Delta
	}
	if b.epsilon < b.least {
		return r, fmt.Errorf("the mean and sd ranges miss the ball around mean %.4g and sd %.4g; "+
			"widen them, or raise ε to at least %.4g (δ %.4g)%s",
			r.Mean, r.SD, b.least, b.Delta(b.least), q.rangeHint(b))
	}
	lower, upper := b.Bound(bounds.Lower, b.epsilon), b.Bound(bounds.Upper, b.epsilon)
	r.Range = Range{Lower: lower.Value, Upper: upper.Value}
	r.LowerAttained, r.UpperAttained = lower.Attained, upper.Attained
	r.MomentLower, r.MomentUpper = b.MomentBounds()
	r.Slope = finite(upper.Slope * b.Epsilon(1)) // ε is δ times the radius at δ = 1
	r.Width = finite((r.Upper - r.Lower) / math.Abs(r.Reference))
	r.Lambda = b.multiplier(upper)
	r.LowerLambda = b.multiplier(lower)
	r.SDReach = q.sdReach(b)
	if b.holding != nil {
		r.Notes = notes(q.remarks(b.holding), b.centre.notes)
		r.Truth = q.truth(historical)
	}
	r.Notes = notes(r.Notes, attainmentNotes("best", lower.Attained), attainmentNotes("worst", upper.Attained))
	r.Notes = append(r.Notes, q.concentrationNotes(b)...)
	if q.Limit != nil {
		limit, err := q.fraction(b, *q.Limit)
		if err != nil {
			return Bounds{}, fmt.Errorf("limit: %w", err)
		}
		r.Limit = b.reverse(limit)
	}
	return q.withJoint(r, b)
}

// multiplier returns a bound's λ per unit of loss. It is the price of the radius: twice the bound's slope in ε.
func (b ball) multiplier(bound bounds.Bound) *float64 {
	const rounding = 1e-9 // of λσ, which is 0 at δ = 1
	if lower, upper := b.MomentBounds(); lower == upper {
		return nil
	}
	lambda := 2 * math.Abs(bound.Slope)
	if lambda*b.centre.prepared.SD < rounding {
		lambda = 0
	}
	return finite(lambda)
}

func attainmentNotes(end string, attained bool) []string {
	if attained {
		return nil
	}
	return []string{"The " + end + " case is approached but not attained; its quantile function is the limit shape."}
}

// reverse finds the least radius at which the worst case reaches a limit.
func (b ball) reverse(limit float64) *Limit {
	epsilon := b.least
	if limit > b.Value {
		var reachable bool
		epsilon, reachable = b.Reaching(limit)
		if !reachable {
			return &Limit{Value: limit}
		}
	}
	return &Limit{Value: limit, Delta: finite(b.Delta(epsilon)), Epsilon: &epsilon}
}
