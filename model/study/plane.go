package study

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/copula"
	"riskscope/model/direction"
	"riskscope/model/internal/cache"
)

// Plane is the directional VaR of the pair, with its relatives.
type Plane struct {
	Names []string  `json:"names"`
	Angle float64   `json:"angle"`
	X, Y  []float64 `json:"-"`
	// Extent holds the range of each asset's losses, without the outermost thousandth.
	Extent [2][2]float64 `json:"-"`
	// Inside lists the days in the orthant at Lower, whose sides run along Edges.
	Inside   []int              `json:"-"`
	Count    int                `json:"days_inside"`
	Edges    [2]direction.Point `json:"-"`
	Mean     direction.Point    `json:"mean"`
	Lower    direction.Point    `json:"lower"`
	Upper    direction.Point    `json:"upper"`
	Marginal direction.Point    `json:"marginal"`
	Curve    []direction.Point  `json:"curve"`

	Cousin direction.Point `json:"cousin_di_bernardino"`
	// On LowerOrthant the distribution function is α, and on UpperOrthant the
	// survival function is 1 − α.
	LowerOrthant []direction.Point `json:"embrechts_puccetti_lower"`
	UpperOrthant []direction.Point `json:"embrechts_puccetti_upper"`
	SumVaR       float64           `json:"sum_var"`
	MaximumVaR   float64           `json:"maximum_var"`
}

// Plane returns the picture for the pair, on their common dates.
func (q Query) Plane() (Plane, error) {
	b, err := q.pairLedger()
	if err != nil {
		return Plane{}, err
	}
	angle := q.angle()
	return kept(q, cache.Job{Step: planeStep, On: b, Given: angle}, func() (Plane, error) { return q.turned(b, angle) })
}

// unturned returns the part of the picture that is the same at every angle.
func (q Query) unturned(b *ledger) Plane {
	alpha := q.Alpha
	const outermost = 0.001
	p, _ := kept(q, cache.Job{Step: unturnedStep, On: b}, func() (Plane, error) {
		p := Plane{Names: b.Names, X: b.Columns[0], Y: b.Columns[1]}
		margins := q.margins(b)
		for i, margin := range margins {
			p.Extent[i] = [2]float64{margin.Quantile(outermost), margin.Quantile(1 - outermost)}
		}
		p.Marginal = direction.Point{X: margins[0].Quantile(alpha), Y: margins[1].Quantile(alpha)}
		p.Cousin = direction.CousinDiBernardino(p.X, p.Y, alpha)
		down, _ := direction.NewRotation([]float64{-1, -1}) // neither is zero
		up, _ := direction.NewRotation([]float64{1, 1})
		p.LowerOrthant = down.Curve(p.X, p.Y, alpha)
		p.UpperOrthant = up.Curve(p.X, p.Y, 1-alpha)
		totals := q.sumAndMaximum(b)
		p.SumVaR = totals[0].Quantile(alpha)
		p.MaximumVaR = totals[1].Quantile(alpha)
		return p, nil
	})
	return p
}

// turned adds the orthant, and all else that depends on the angle.
func (q Query) turned(b *ledger, angle float64) (Plane, error) {
	p := q.unturned(b)
	p.Angle = angle
	sin, cos := math.Sincos(p.Angle * math.Pi / 180)
	line, err := q.line(b, []float64{cos, sin})
	if err != nil {
		return p, err
	}
	at := func(t float64) direction.Point {
		x := line.At(t)
		return direction.Point{X: x[0], Y: x[1]}
	}
	corner := line.Lower(q.Alpha)
	for day, depth := range line.Depths {
		if depth > corner {
			p.Inside = append(p.Inside, day)
		}
	}
	p.Count = len(p.Inside)
	p.Edges[0], p.Edges[1] = line.Edges()
	p.Mean = at(0)
	p.Lower = at(corner)
	p.Upper = at(line.Upper(q.Alpha))
	p.Curve = line.Curve(p.X, p.Y, 1-q.Alpha)
	return p, nil
}

// Copula holds multivariate VaRs on uniform margins, with one dimension for each
// held asset. Each figure is one component of a point on the diagonal.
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
}

// CopulaAt returns the scenario's copula family at a confidence and a θ.
func (q Query) CopulaAt(alpha, theta float64) (Copula, error) {
	h, err := q.holding(1)
	if err != nil {
		return Copula{}, err
	}
	i := slices.IndexFunc(copula.Families(), func(f copula.Family) bool { return f.Name == q.Copula })
	if i < 0 {
		return Copula{}, fmt.Errorf("%q is not a copula family", q.Copula)
	}
	family, n := copula.Families()[i], max(2, len(h.Names))
	if theta < family.Least || theta > family.Most {
		return Copula{}, fmt.Errorf("%s needs θ from %g to %g, not %g; change theta",
			family.Name, family.Least, family.Most, theta)
	}
	c := family.New(theta)
	r := Copula{
		Family: family.Name, Dimensions: n, Alpha: alpha, Theta: theta,
		VaR: c.VaR(n, alpha), Survival: c.SurvivalVaR(n, 1-alpha), Cousin: c.CousinDiBernardino(n, alpha),
	}
	if alpha == q.Alpha && theta == q.Theta {
		r.Turned.X, r.Turned.Y = c.Directional(q.angle()*math.Pi/180, 1-alpha)
	}
	if finite(r.VaR+r.Survival+r.Cousin+r.Turned.X) == nil {
		return r, fmt.Errorf("%s with θ = %g is too extreme to compute at α = %g; lower theta",
			family.Name, theta, alpha)
	}
	return r, nil
}

// contaminationLevel leaves as many days beyond the VaR as there are outliers at most.
const contaminationLevel = 0.9

// Contamination is how far outliers move the directional VaR and its benchmark.
type Contamination struct {
	Outliers  string           `json:"outliers"`
	Level     float64          `json:"level"`
	Published []direction.Move `json:"published"`
	Data      []direction.Move `json:"data"`
}

// Contamination runs the study on the published set-up and on the pair.
func (q Query) Contamination() (Contamination, error) {
	b, err := q.pairLedger()
	if err != nil {
		return Contamination{}, err
	}
	kinds := direction.Contaminations()
	kind := kinds[max(0, slices.IndexFunc(kinds, func(o direction.Outliers) bool { return o.Name == q.Outliers }))]
	c := Contamination{Outliers: kind.Name, Level: contaminationLevel}
	job := cache.Job{Step: contaminationStep, Title: "adding outliers", Heavy: true}
	c.Published, err = kept(q, job, func() ([]direction.Move, error) {
		x, y := direction.PublishedSample(q.Seed)
		return direction.Contaminate(x, y, kind, contaminationLevel, q.Seed), nil
	})
	if err != nil {
		return c, err
	}
	job.On = b
	c.Data, err = kept(q, job, func() ([]direction.Move, error) {
		return direction.Contaminate(b.Columns[0], b.Columns[1], kind, contaminationLevel, q.Seed), nil
	})
	return c, err
}
