package study

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/copula"
	"riskscope/model/direction"
)

// AskCopulaAt is the Question of CopulaAt.
var AskCopulaAt = Question{reads: angleReads.With("alpha copula theta")}

// Copula holds multivariate VaRs on uniform margins, with one dimension for each
// held asset, or two at a negative θ. Each figure is one component of a point on the diagonal.
type Copula struct {
	Family     string  `json:"family"`
	Dimensions int     `json:"dimensions"`
	Alpha      float64 `json:"alpha"`
	Theta      float64 `json:"theta"`
	// VaR is along −e with the share α, and Survival is along e with the share
	// 1 − α under the survival copula.
	VaR      float64 `json:"var"`
	Survival float64 `json:"survival_var"`
	Cousin   float64 `json:"cousin_di_bernardino"`
	// Turned is the point in two dimensions along the scenario's angle, with the share 1 − α.
	Turned direction.Point `json:"turned"`
	// UpperCousin is to Survival as Cousin is to VaR: the mean of the points where the survival function is 1 − α.
	UpperCousin float64 `json:"cousin_di_bernardino_upper"`
}

// CopulaAt returns the scenario's copula family at a confidence and a θ.
func (q Query) CopulaAt(alpha, theta float64) (Copula, error) {
	h, err := q.holding(1)
	if err != nil {
		return Copula{}, err
	}
	family, err := q.familyAt(theta)
	if err != nil {
		return Copula{}, err
	}
	c := family.New(theta)
	n := max(2, len(h.Names))
	if min(theta, q.Theta) < 0 { // three losses cannot all oppose each other, and the formula is then no copula
		n = 2
	}
	r := Copula{
		Family:     family.Name,
		Dimensions: n,
		Alpha:      alpha,
		Theta:      theta,
		VaR:        c.VaR(n, alpha),
		Survival:   c.SurvivalVaR(n, 1-alpha),
		Cousin:     c.CousinDiBernardino(n, alpha),

		UpperCousin: 1 - c.CousinDiBernardino(n, 1-alpha),
	}
	if alpha == q.Alpha && theta == q.Theta {
		r.Turned.X, r.Turned.Y = c.Directional(q.angle()*math.Pi/180, 1-alpha)
	}
	if finite(r.VaR+r.Survival+r.Cousin+r.UpperCousin+r.Turned.X) == nil {
		return r, fmt.Errorf("%s with θ = %g is too extreme to compute at α = %g; lower theta",
			family.Name, theta, alpha)
	}
	return r, nil
}

// copulaFamily returns the scenario's.
func (q Query) copulaFamily() (copula.Family, error) {
	i := slices.IndexFunc(copula.Families(), func(f copula.Family) bool { return f.Name == q.Copula })
	if i < 0 {
		return copula.Family{}, fmt.Errorf("%q is not a copula family", q.Copula)
	}
	return copula.Families()[i], nil
}

// familyAt returns the scenario's family, if it takes the θ.
func (q Query) familyAt(theta float64) (copula.Family, error) {
	family, err := q.copulaFamily()
	if err != nil || family.Least <= theta && theta <= family.Most {
		return family, err
	}
	remedy := "change theta"
	if theta <= 0 {
		remedy += ", or use the frank copula"
	}
	return family, fmt.Errorf("%s needs θ from %g to %g, not %g; %s",
		family.Name, family.Least, family.Most, theta, remedy)
}
