package study

import (
	"math"

	"riskscope/model/direction"
	"riskscope/model/internal/cache"
)

// AskPlane is the Question of Plane.
var AskPlane = Question{reads: angleReads.And(planeStep.Reads)}

var (
	unturnedStep = cache.NewStep("alpha")
	planeStep    = &cache.Step{Reads: unturnedStep.Reads}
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
	// UpperCousin is the mean of the days on UpperOrthant, as Cousin is of those on LowerOrthant.
	UpperCousin direction.Point `json:"cousin_di_bernardino_upper"`
}

// Plane returns the picture for the pair, on their common dates.
func (q Query) Plane() (Plane, error) {
	l, err := q.pairLedger()
	if err != nil {
		return Plane{}, err
	}
	angle := q.angle()
	return kept(q, cache.Job{Step: planeStep, On: l, Given: angle}, func() (Plane, error) { return q.turned(l, angle) })
}

// unturned returns the part of the picture that is the same at every angle.
func (q Query) unturned(l *ledger) Plane {
	const outermost = 0.001
	return sure(q, cache.Job{Step: unturnedStep, On: l}, func() Plane {
		p := Plane{Names: l.Names, X: l.Columns[0], Y: l.Columns[1]}
		margins := q.margins(l)
		for i, margin := range margins {
			p.Extent[i] = [2]float64{margin.Quantile(outermost), margin.Quantile(1 - outermost)}
		}
		p.Marginal = direction.Point{X: margins[0].Quantile(q.Alpha), Y: margins[1].Quantile(q.Alpha)}
		p.Cousin = direction.CousinDiBernardino(p.X, p.Y, q.Alpha)
		p.UpperCousin = direction.UpperCousinDiBernardino(p.X, p.Y, q.Alpha)
		down, _ := direction.NewRotation([]float64{-1, -1}) // neither is zero
		up, _ := direction.NewRotation([]float64{1, 1})
		p.LowerOrthant = down.Curve(p.X, p.Y, q.Alpha)
		p.UpperOrthant = up.Curve(p.X, p.Y, 1-q.Alpha)
		totals := q.totals(l)
		p.SumVaR = totals.sum.Quantile(q.Alpha)
		p.MaximumVaR = totals.maximum.Quantile(q.Alpha)
		return p
	})
}

// turned adds the orthant, and all else that depends on the angle.
func (q Query) turned(l *ledger, angle float64) (Plane, error) {
	p := q.unturned(l)
	p.Angle = angle
	sin, cos := math.Sincos(angle * math.Pi / 180)
	line, err := q.line(l, []float64{cos, sin})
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
