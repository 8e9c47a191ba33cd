package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/direction"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
)

// AskDirectional is the Question of Directional.
var AskDirectional = Question{
	reads: dailyReads.With("direction angle").And(pairReads.When(hasAngle), pairwiseStep.Reads),
}

var pairwiseStep = cache.NewStep("alpha slack")

func hasAngle(v *scenario.Values) bool { return v.Angle != nil }

// Directional is the multivariate VaR of the held assets along one direction.
type Directional struct {
	Scope
	Alpha     float64        `json:"alpha"`
	Direction Named[float64] `json:"direction"`
	Lower     Named[float64] `json:"lower"`
	Upper     Named[float64] `json:"upper"`
	Marginal  Named[float64] `json:"marginal"`
	// ShareAtMean is the share of days in the orthant at the mean.
	ShareAtMean float64 `json:"share_at_mean"`
	// The VaR of the unweighted sum of the losses, and of their maximum.
	SumVaR     float64 `json:"sum_var"`
	MaximumVaR float64 `json:"maximum_var"`
}

// Directional returns the lower and upper VaR points.
func (q Query) Directional() (Directional, error) {
	h, err := q.holding(1)
	if err != nil {
		return Directional{}, err
	}
	if len(h.Names) < 2 {
		return Directional{}, errors.New(
			"a direction needs at least two held assets, and only one is held; hold more, or use the risk command")
	}
	vector, err := q.heading(h)
	if err != nil {
		return Directional{}, err
	}
	line, err := q.line(h.ledger, q.turn(h, vector))
	if err != nil {
		return Directional{}, err
	}
	byAsset := func(values []float64) Named[float64] { return Named[float64]{Names: h.Names, Values: values} }
	d := Directional{Scope: q.scope(h), Alpha: q.Alpha, Direction: byAsset(line.Unit), ShareAtMean: line.Share(0)}
	points, err := q.varPoints(h.ledger, line)
	if err != nil {
		return d, err
	}
	d.Lower, d.Upper = byAsset(points.lower), byAsset(points.upper)
	for i, margin := range q.margins(h.ledger) {
		d.Marginal.add(h.Names[i], margin.Quantile(q.Alpha))
	}
	totals := q.totals(h.ledger)
	d.SumVaR = totals.sum.Quantile(q.Alpha)
	d.MaximumVaR = totals.maximum.Quantile(q.Alpha)
	if q.Slack != nil {
		d.Notes = append(d.Notes,
			fmt.Sprintf("The points are sample points, by the published estimator with a slack of %g.", *q.Slack))
	}
	if line.Lower(q.Alpha) < 0 {
		d.Notes = append(d.Notes, fmt.Sprintf(
			"In %d dimensions the orthant at the mean holds only %.2g%% of the %ss, "+
				"less than the %s asked for, so the lower point lies behind the mean.",
			len(h.Names), 100*d.ShareAtMean, h.Period, percent(1-q.Alpha)))
	}
	return d, nil
}

// turn points the pair's part of a vector along the scenario's angle, if there is one, and keeps its length.
func (q Query) turn(h *holding, vector []float64) []float64 {
	first, second, held := q.pairPlaces(h)
	if q.Angle == nil || !held {
		return vector
	}
	length := cmp.Or(math.Hypot(vector[first], vector[second]), floats.Norm(vector, 2))
	sin, cos := math.Sincos(*q.Angle * math.Pi / 180)
	turned := slices.Clone(vector)
	turned[first], turned[second] = length*cos, length*sin
	return turned
}

type varPoints struct{ lower, upper []float64 }

// varPoints returns the exact points on a line or, with a slack, those of the published estimator.
func (q Query) varPoints(l *ledger, line *direction.Line) (varPoints, error) {
	if q.Slack == nil {
		return varPoints{lower: line.At(line.Lower(q.Alpha)), upper: line.At(line.Upper(q.Alpha))}, nil
	}
	job := cache.Job{Step: pairwiseStep, On: l, Given: line.Unit, Title: "counting orthants", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (points varPoints, err error) {
		firstHalf := func(done float64) { progress(done / 2) }
		secondHalf := func(done float64) { progress((1 + done) / 2) }
		points.lower, err = line.Pairwise(q.ctx, l.Columns, 1-q.Alpha, *q.Slack, false, firstHalf)
		if err != nil {
			return points, err
		}
		points.upper, err = line.Pairwise(q.ctx, l.Columns, q.Alpha, *q.Slack, true, secondHalf)
		return points, err
	})
}
