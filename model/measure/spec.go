package measure

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Family describes one kind of measure.
type Family struct {
	Name  string // as written in a Spec
	Title string
	// Help explains it in two sentences, and Formula defines it.
	Help, Formula string
	// Parameter is the symbol of the family's number, if it has one, which lies
	// in [Least, Most]. Steps are good values to move through.
	Parameter            string
	Least, Most, Default float64
	Steps                []float64
	UsesAlpha            bool

	build func(s Spec, alpha float64) Measure
}

// Families lists every kind of measure.
func Families() []Family { return slices.Clone(families) }

var families = func() []Family {
	aversions := []float64{1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 500}
	return []Family{
		{
			Name: "var", Title: "VaR",
			Help:      "Value at risk is the loss that is exceeded on only 1 − α of the days. It says nothing about how bad those days are.",
			Formula:   "VaR = Q(α)",
			UsesAlpha: true, build: func(_ Spec, a float64) Measure { return ValueAtRisk{Alpha: a} },
		},
		{
			Name: "es", Title: "ES",
			Help:      "Expected shortfall is the average loss on the worst 1 − α of the days. Unlike VaR it always rewards diversification.",
			Formula:   "ES = ∫ Q(u) du over (α, 1), divided by 1 − α",
			UsesAlpha: true, build: func(_ Spec, a float64) Measure { return ExpectedShortfall(a) },
		},
		{
			Name: "rvar", Title: "RVaR",
			Help:      "Range VaR averages the quantiles from α to β. It ignores the very worst days, which makes it robust but not coherent.",
			Formula:   "γ(u) = 1/(β − α) for α < u ≤ β",
			UsesAlpha: true, Parameter: "β", Least: 1e-6, Most: 1, Default: 0.999,
			Steps: []float64{0.6, 0.7, 0.8, 0.9, 0.95, 0.975, 0.98, 0.99, 0.9925, 0.995, 0.9975, 0.999, 0.9995, 0.9999, 1},
			build: func(s Spec, a float64) Measure { return RangeVaR{Alpha: a, Beta: s.Parameter} },
		},
		{
			Name: "exp", Title: "Exp",
			Help:      "The exponential spectrum gives every day some weight, and worse days exponentially more. The aversion k sets how fast it rises.",
			Formula:   "γ(u) = k·e^(−k(1−u)) / (1 − e^(−k))",
			Parameter: "k", Least: 1e-3, Most: 1e5, Default: 25, Steps: aversions,
			build: func(s Spec, _ float64) Measure { return Exponential{K: s.Parameter} },
		},
		{
			Name: "power", Title: "Power",
			Help:      "The power spectrum gives the expected worst loss among k days. At k = 1 it is the mean loss.",
			Formula:   "γ(u) = k·u^(k−1)",
			Parameter: "k", Least: 1, Most: 1e5, Default: 20, Steps: aversions,
			build: func(s Spec, _ float64) Measure { return Power{K: s.Parameter} },
		},
		{
			Name: "wang", Title: "Wang",
			Help:      "The Wang transform moves every probability k standard normal deviations toward the tail. For normal losses it gives the mean plus k standard deviations.",
			Formula:   "Γ(u) = N(N⁻¹(u) − k), N the normal CDF",
			Parameter: "k", Most: 5, Default: 1.5,
			Steps: []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3},
			build: func(s Spec, _ float64) Measure { return Wang{K: s.Parameter} },
		},
		{
			Name: "mix", Title: "Mix",
			Help:    "A mix averages the expected shortfalls at several levels. Its weights sum to 1, so raising one rescales the others.",
			Formula: "ρ = Σ wᵢ·ES(αᵢ)",
			build:   func(s Spec, _ float64) Measure { return s.Mix },
		},
	}
}()

// Spec is a choice of measure apart from the confidence α.
type Spec struct {
	Name      string
	Parameter float64
	Mix       Mix
}

// Start returns the family's default member that is valid at alpha.
func (f Family) Start(alpha float64) Spec {
	s := Spec{Name: f.Name, Parameter: f.Default}
	switch {
	case f.Name == "mix":
		s.Mix = Presets()[0]
	case f.Name == "rvar" && s.Parameter <= alpha:
		s.Parameter = (1 + alpha) / 2
	}
	return s
}

// Family returns the family of s, or the zero Family if there is none.
func (s Spec) Family() Family {
	if i := slices.IndexFunc(families, func(f Family) bool { return f.Name == s.Name }); i >= 0 {
		return families[i]
	}
	return Family{}
}

// Parse reads var, es, rvar:β, exp:k, power:k, wang:k, mix:LEVEL=WEIGHT,… or
// one of the presets mix:I, mix:II and mix:III.
func Parse(text string) (Spec, error) {
	name, argument, given := strings.Cut(strings.ToLower(strings.TrimSpace(text)), ":")
	s := Spec{Name: name}
	var err error
	switch f := s.Family(); {
	case f.Name == "":
		return s, fmt.Errorf("%q is not a measure; use var, es, rvar:0.999, exp:25, power:20, wang:1.5 or mix:0.9=0.3,0.95=0.3,0.99=0.4", text)
	case name == "mix":
		s.Mix, err = parseMix(argument)
	case f.Parameter == "" && given:
		err = fmt.Errorf("%s takes no parameter, but has %q; set its level with --alpha", name, argument)
	case f.Parameter != "":
		k, ok := parseNumber(argument)
		if level, bad := ParseLevel(argument); name == "rvar" && bad == nil {
			k = level
		}
		if s.Parameter = k; !ok || k < f.Least || k > f.Most {
			err = fmt.Errorf("%s needs %s from %g to %g, not %q; try %s:%g", name, f.Parameter, f.Least, f.Most, argument, name, f.Default)
		}
	}
	return s, err
}

// At returns the measure at the confidence alpha.
func (s Spec) At(alpha float64) (Measure, error) {
	f := s.Family()
	switch {
	case f.Name == "":
		return nil, fmt.Errorf("%q is not a measure", s.Name)
	case !(alpha > 0 && alpha < 1):
		return nil, fmt.Errorf("alpha is %g; it must lie between 0 and 1", alpha)
	case s.Name == "rvar" && s.Parameter <= alpha:
		return nil, fmt.Errorf("rvar needs β above α, but β is %g and α is %g; raise β or lower alpha", s.Parameter, alpha)
	}
	return f.build(s, alpha), nil
}

// String gives s as Parse reads it.
func (s Spec) String() string {
	switch {
	case s.Name == "mix":
		return "mix:" + s.Mix.String()
	case s.Family().Parameter != "":
		return fmt.Sprintf("%s:%g", s.Name, s.Parameter)
	}
	return s.Name
}

// Title names s briefly for a heading: "ES", "Wang 1.5", "Mix II".
func (s Spec) Title() string {
	f := s.Family()
	if i := slices.IndexFunc(Presets(), func(m Mix) bool { return slices.Equal(m, s.Mix) }); i >= 0 {
		return "Mix " + strings.Repeat("I", i+1)
	}
	if f.Parameter != "" && !f.UsesAlpha {
		return fmt.Sprintf("%s %.4g", f.Title, s.Parameter)
	}
	return f.Title
}

// ParseLevel reads a probability strictly between 0 and 1, written as 0.99,
// 99 or 99%.
func ParseLevel(text string) (float64, error) {
	v, ok := parseNumber(text)
	if v > 1 && !strings.Contains(text, "%") {
		v, ok = parseNumber(text + "%")
	}
	if !ok || v < 1e-9 || v > 1-1e-9 {
		return 0, fmt.Errorf("%q is not a level between 0 and 1; write it as 0.99, 99 or 99%%", text)
	}
	return v, nil
}

// parseNumber reads a finite number. A percentage shifts the decimal point
// in the text, so that 97.5% is the very same float64 as 0.975.
func parseNumber(text string) (float64, bool) {
	text = strings.TrimSpace(text)
	if digits, ok := strings.CutSuffix(text, "%"); ok {
		text = strings.TrimSpace(digits) + "e-2"
	}
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil && !math.IsNaN(v) && !math.IsInf(v, 0)
}
