package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/direction"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/series"
)

func typedDirection(text string) (vector []float64, err error) {
	for item := range strings.SplitSeq(text, ",") {
		v, err := parseNumber(item)
		if err != nil {
			return nil, fmt.Errorf("%q is not a direction; use losses, portfolio, pc1, or a number for each held asset, as 1,2", text)
		}
		vector = append(vector, v)
	}
	if floats.Norm(vector, 1) == 0 {
		return nil, direction.ErrZero
	}
	return vector, nil
}

// heading returns the direction over the held assets, before any angle turns it.
func (q Query) heading(h *holding) ([]float64, error) {
	n := len(h.Names)
	switch q.Direction {
	case "losses":
		return slices.Repeat([]float64{1}, n), nil
	case "portfolio":
		return h.Weights, nil
	case "pc1":
		return slow(q, cache.Job{Step: principalStep, On: h.ledger, Title: "finding the principal component", Heavy: n > 60}, func(Query, func(float64)) ([]float64, error) {
			var eigen mat.EigenSym
			if !eigen.Factorize(momentsOf(h.Columns, 0, len(h.Losses)).covariance, true) {
				return nil, errors.New("the covariance has no principal component; choose another direction")
			}
			var vectors mat.Dense
			eigen.VectorsTo(&vectors)
			first := mat.Col(nil, n-1, &vectors)
			floats.Scale(math.Copysign(1, floats.Sum(first)), first) // toward losses
			return first, nil
		})
	}
	vector, err := typedDirection(q.Direction)
	if err == nil && len(vector) != n {
		err = fmt.Errorf("the direction has %d components, but %d assets are held (%s); give one for each", len(vector), n, series.List(h.Names, 6))
	}
	return vector, err
}

// angle returns the direction within the plane of the pair, in degrees.
func (q Query) angle() float64 {
	if q.Angle != nil {
		return *q.Angle
	}
	h, err := q.holding(1)
	if err != nil {
		return 45
	}
	vector, err := q.heading(h)
	if places := q.pairPlaces(h); err == nil && places != nil && (vector[places[0]] != 0 || vector[places[1]] != 0) {
		return math.Mod(math.Atan2(vector[places[1]], vector[places[0]])*180/math.Pi+360, 360)
	}
	return 45
}

// pairPlaces returns where the pair stands among the held assets, if both are held.
func (q Query) pairPlaces(h *holding) (places []int) {
	for _, name := range q.pairNames() {
		places = append(places, slices.Index(h.Names, name))
	}
	if slices.Contains(places, -1) {
		return nil
	}
	return places
}

func (q Query) line(b *ledger, vector []float64) (*direction.Line, error) {
	return kept(q, cache.Job{Step: lineStep, On: b, Given: vector}, func() (*direction.Line, error) { return direction.NewLine(b.Columns, vector) })
}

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
		return Directional{}, errors.New("a direction needs at least two held assets, and only one is held; hold more, or use the risk command")
	}
	vector, err := q.heading(h)
	if err != nil {
		return Directional{}, err
	}
	if places := q.pairPlaces(h); q.Angle != nil && places != nil {
		length := cmp.Or(math.Hypot(vector[places[0]], vector[places[1]]), floats.Norm(vector, 2))
		sin, cos := math.Sincos(*q.Angle * math.Pi / 180)
		vector = slices.Clone(vector)
		vector[places[0]], vector[places[1]] = length*cos, length*sin
	}
	line, err := q.line(h.ledger, vector)
	if err != nil {
		return Directional{}, err
	}
	points := [2][]float64{line.At(line.Lower(q.Alpha)), line.At(line.Upper(q.Alpha))}
	d := Directional{Scope: q.scope(h), Alpha: q.Alpha, Direction: Named[float64]{h.Names, line.Unit}, ShareAtMean: line.Share(0)}
	if q.Slack != nil {
		if points, err = q.pairwise(h, line); err != nil {
			return d, err
		}
		d.Notes = append(d.Notes, fmt.Sprintf("The points are sample points, by the published estimator with a slack of %g.", *q.Slack))
	}
	d.Lower, d.Upper = Named[float64]{h.Names, points[0]}, Named[float64]{h.Names, points[1]}
	for i, margin := range q.margins(h.ledger) {
		d.Marginal.add(h.Names[i], margin.Quantile(q.Alpha))
	}
	totals := q.sumAndMaximum(h.ledger)
	d.SumVaR = totals[0].Quantile(q.Alpha)
	d.MaximumVaR = totals[1].Quantile(q.Alpha)
	if line.Lower(q.Alpha) < 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("In %d dimensions the orthant at the mean holds only %.2g%% of the days, less than the %s asked for, so the lower point lies behind the mean.",
			len(h.Names), 100*d.ShareAtMean, percent(1-q.Alpha)))
	}
	return d, nil
}

func (q Query) pairwise(h *holding, line *direction.Line) ([2][]float64, error) {
	return slow(q, cache.Job{Step: pairwiseStep, On: h.ledger, Given: line.Unit, Title: "counting orthants", Heavy: true}, func(q Query, progress func(float64)) (points [2][]float64, err error) {
		for k, share := range []float64{1 - q.Alpha, q.Alpha} {
			if points[k], err = line.Pairwise(q.ctx, h.Columns, share, *q.Slack, k == 1, func(done float64) { progress((float64(k) + done) / 2) }); err != nil {
				break
			}
		}
		return points, err
	})
}

func (q Query) sumAndMaximum(b *ledger) [2]dist.Sample {
	totals, _ := kept(q, cache.Job{Step: totalsStep, On: b}, func() ([2]dist.Sample, error) {
		sum, maximum := slices.Clone(b.Columns[0]), slices.Clone(b.Columns[0])
		for _, column := range b.Columns[1:] {
			for t, loss := range column {
				sum[t], maximum[t] = sum[t]+loss, max(maximum[t], loss)
			}
		}
		return [2]dist.Sample{dist.NewSample(sum), dist.NewSample(maximum)}, nil
	})
	return totals
}
