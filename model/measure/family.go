package measure

import (
	"slices"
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

// aversions are the steps of the exponential and power spectra.
var aversions = []float64{1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 500}

var families = []Family{
	{
		Name:  "var",
		Title: "VaR",
		Help: "Value at risk is the loss that is exceeded on only 1 − α of the days. " +
			"It says nothing about how bad those days are.",
		Formula:   "VaR = Q(α)",
		UsesAlpha: true,
		build:     func(_ Spec, alpha float64) Measure { return ValueAtRisk{Alpha: alpha} },
	},
	{
		Name:  "es",
		Title: "ES",
		Help: "Expected shortfall is the average loss on the worst 1 − α of the days. " +
			"Unlike VaR it always rewards diversification.",
		Formula:   "ES = ∫ Q(u) du over (α, 1), divided by 1 − α",
		UsesAlpha: true,
		build:     func(_ Spec, alpha float64) Measure { return ExpectedShortfall(alpha) },
	},
	{
		Name:  "rvar",
		Title: "RVaR",
		Help: "Range VaR averages the quantiles from α to β. " +
			"It ignores the very worst days, which makes it robust but not coherent.",
		Formula:   "γ(u) = 1/(β − α) for α < u ≤ β",
		Parameter: "β",
		Least:     1e-6,
		Most:      1,
		Default:   0.999,
		Steps: []float64{
			0.6, 0.7, 0.8, 0.9, 0.95, 0.975, 0.98, 0.99, 0.9925, 0.995, 0.9975, 0.999, 0.9995, 0.9999, 1,
		},
		UsesAlpha: true,
		build:     func(s Spec, alpha float64) Measure { return RangeVaR{Alpha: alpha, Beta: s.Parameter} },
	},
	{
		Name:  "exp",
		Title: "Exp",
		Help: "The exponential spectrum gives every day some weight, and worse days exponentially more. " +
			"The aversion k sets how fast it rises.",
		Formula:   "γ(u) = k·e^(−k(1−u)) / (1 − e^(−k))",
		Parameter: "k",
		Least:     1e-3,
		Most:      1e5,
		Default:   25,
		Steps:     aversions,
		build:     func(s Spec, _ float64) Measure { return Exponential{K: s.Parameter} },
	},
	{
		Name:      "power",
		Title:     "Power",
		Help:      "The power spectrum gives the expected worst loss among k days. At k = 1 it is the mean loss.",
		Formula:   "γ(u) = k·u^(k−1)",
		Parameter: "k",
		Least:     1,
		Most:      1e5,
		Default:   20,
		Steps:     aversions,
		build:     func(s Spec, _ float64) Measure { return Power{K: s.Parameter} },
	},
	{
		Name:  "wang",
		Title: "Wang",
		Help: "The Wang transform moves every probability k standard normal deviations toward the tail. " +
			"For normal losses it gives the mean plus k standard deviations.",
		Formula:   "Γ(u) = N(N⁻¹(u) − k), N the normal CDF",
		Parameter: "k",
		Most:      5,
		Default:   1.5,
		Steps:     []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3},
		build:     func(s Spec, _ float64) Measure { return Wang{K: s.Parameter} },
	},
	{
		Name:  "mix",
		Title: "Mix",
		Help: "A mix averages the expected shortfalls at several levels. " +
			"Its weights sum to 1, so raising one rescales the others.",
		Formula: "ρ = Σ wᵢ·ES(αᵢ)",
		build:   func(s Spec, _ float64) Measure { return s.Mix },
	},
}
