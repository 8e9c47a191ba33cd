package dist

// Normal is the normal distribution.
type Normal struct{ Mean, SD float64 }

// FitNormal fits by maximum likelihood, so SD has divisor n.
func FitNormal(x []float64) (Normal, error) {
	mean, sd := Moments(x)
	if !(sd > 0) {
		return Normal{}, ErrConstant
	}
	return Normal{Mean: mean, SD: sd}, nil
}

func (d Normal) atScore(x float64) float64 { return d.Mean + d.SD*x }

// Quantile implements Distribution.
func (d Normal) Quantile(u float64) float64 { return d.atScore(Score(u)) }

// CDF implements Distribution.
func (d Normal) CDF(x float64) float64 { return Phi((x - d.Mean) / d.SD) }

// PDF implements Density.
func (d Normal) PDF(x float64) float64 { return bell((x-d.Mean)/d.SD) / d.SD }

// Integral implements Distribution.
func (d Normal) Integral(a, b float64) float64 {
	return d.Mean*(b-a) + d.SD*(bell(Score(a))-bell(Score(b)))
}

// Moments implements Distribution.
func (d Normal) Moments() (mean, sd float64) { return d.Mean, d.SD }
