package dist

// Family is a kind of distribution that can be fitted by maximum likelihood.
type Family struct {
	Name string
	// Fit returns the fitted distribution and its parameters by name.
	Fit func(x []float64) (Density, map[string]float64, error)
}

// Families lists the families that a sample is compared with.
func Families() []Family {
	return []Family{
		family("normal", FitNormal, func(d Normal) map[string]float64 {
			return map[string]float64{"mean": d.Mean, "sd": d.SD}
		}),
		family("student-t", FitStudentT, func(d StudentT) map[string]float64 {
			return map[string]float64{"location": d.Location, "scale": d.Scale, "nu": d.Nu}
		}),
		family("gamma", FitGamma, func(d Gamma) map[string]float64 {
			return map[string]float64{"shape": d.Shape, "scale": d.Scale, "shift": d.Shift}
		}),
		family("gev", FitGEV, func(d GEV) map[string]float64 {
			return map[string]float64{"location": d.Location, "scale": d.Scale, "xi": d.Xi}
		}),
	}
}

func family[D Density](name string, fit func([]float64) (D, error), parameters func(D) map[string]float64) Family {
	return Family{Name: name, Fit: func(x []float64) (Density, map[string]float64, error) {
		d, err := fit(x)
		return d, parameters(d), err
	}}
}

// Discretise returns the n equally likely outcomes nearest to d: its means
// over n equal cells.
func Discretise(d Distribution, n int) Sample {
	if s, ok := d.(Sample); ok && len(s) == n {
		return s
	}
	d = Tabulate(d)
	s := make(Sample, n)
	for k := range s {
		s[k] = d.Integral(float64(k)/float64(n), float64(k+1)/float64(n)) * float64(n)
	}
	return s
}
