package study

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/copula"
	"riskscope/model/internal/cache"
)

// AskCopulaCurves is the Question of CopulaCurves.
var AskCopulaCurves = Question{reads: angleReads.With("copula theta")}

var copulaCurveStep = cache.NewStep("copula")

// CopulaCurve follows the directional VaR of two uniform margins along the scenario's angle, at one θ.
type CopulaCurve struct {
	Theta float64
	// Independent says that the margins are, at this θ.
	Independent bool
	// Levels ascend, and at each α among them the orthant at (X, Y) holds the share 1 − α.
	Levels, X, Y []float64
}

// CopulaCurves returns the curves of the family at its opposed, independent and close θ, as far as it
// has them, and last the scenario's own.
func (q Query) CopulaCurves() ([]CopulaCurve, error) {
	const strong = 10
	if _, err := q.holding(1); err != nil {
		return nil, err
	}
	family, err := q.familyAt(q.Theta)
	if err != nil {
		return nil, err
	}
	independent := math.Round(max(0, family.Least)) // Clayton only tends to it
	thetas := slices.DeleteFunc([]float64{-strong, independent, strong}, func(theta float64) bool {
		return theta == q.Theta || theta < min(independent, family.Least)
	})
	angle := q.angle() * math.Pi / 180
	var curves []CopulaCurve
	for _, theta := range append(thetas, q.Theta) {
		c := copula.Frank(0)
		if theta != independent {
			c = family.New(theta)
		}
		job := cache.Job{Step: copulaCurveStep, Given: []float64{angle, theta}}
		curve := sure(q, job, func() CopulaCurve { return followCorner(c, angle) })
		curve.Theta = theta
		curve.Independent = theta == independent
		curves = append(curves, curve)
	}
	return curves, nil
}

// followCorner slides the orthant along its line and notes each place's level, which needs no search.
func followCorner(c copula.Archimedean, angle float64) (curve CopulaCurve) {
	const places = 41
	sin, cos := math.Sincos(angle)
	// From −behind the orthant covers the whole square, and from ahead it misses it.
	ahead := (math.Abs(cos) + math.Abs(sin)) / 2
	behind := max(math.Abs(cos), math.Abs(sin))
	for _, t := range floats.Span(make([]float64, places), -behind, ahead) {
		level := max(0, min(1, 1-c.Share(angle, t)))
		if n := len(curve.Levels); n > 0 {
			level = max(level, curve.Levels[n-1]) // against rounding where it is flat
		}
		curve.Levels = append(curve.Levels, level)
		curve.X = append(curve.X, 0.5+t*cos)
		curve.Y = append(curve.Y, 0.5+t*sin)
	}
	return curve
}
