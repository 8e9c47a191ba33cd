package dist

// Scaled is the distribution of Location + Scale·X, where X follows Shape and
// Scale ≥ 0.
type Scaled struct {
	Location, Scale float64
	Shape           Distribution
}

// At maps a quantile or risk figure of the shape to this distribution's.
func (s Scaled) At(x float64) float64 { return s.Location + s.Scale*x }

func (s Scaled) atScore(x float64) float64 { return s.At(AtScore(s.Shape, x)) }

// Quantile implements Distribution.
func (s Scaled) Quantile(u float64) float64 { return s.At(s.Shape.Quantile(u)) }

// CDF implements Distribution.
func (s Scaled) CDF(x float64) float64 {
	switch {
	case s.Scale > 0:
		return s.Shape.CDF((x - s.Location) / s.Scale)
	case x < s.Location:
		return 0
	}
	return 1
}

// Integral implements Distribution.
func (s Scaled) Integral(a, b float64) float64 {
	return s.Location*(b-a) + s.Scale*s.Shape.Integral(a, b)
}

// Moments implements Distribution.
func (s Scaled) Moments() (mean, sd float64) {
	mean, sd = s.Shape.Moments()
	if s.Scale == 0 {
		return s.Location, 0
	}
	return s.At(mean), s.Scale * sd
}
