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
		{Name: "gamma", Fit: fitGammaOrLimit},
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

// fitGammaOrLimit gives the normal fit itself where the gamma has reached it, so that the two tie exactly.
func fitGammaOrLimit(x []float64) (Density, map[string]float64, error) {
	d, err := FitGamma(x)
	parameters := map[string]float64{"shape": d.Shape, "scale": d.Scale, "shift": d.Shift}
	if _, reached := d.limit(); reached {
		normal, err := FitNormal(x)
		return normal, parameters, err
	}
	return d, parameters, err
}
