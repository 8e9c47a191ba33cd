package measure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/internal/typed"
	"riskscope/model/spelling"
)

// Level is one expected shortfall within a Mix.
type Level struct{ Alpha, Weight float64 }

// Mix is a weighted sum of expected shortfalls. The levels ascend and their
// weights sum to 1.
type Mix []Level

// Presets returns the spectra I, II and III of Liu's thesis on risk-oriented
// clustering, in order of rising caution.
func Presets() []Mix {
	return []Mix{
		{{Alpha: 0.9, Weight: 0.3}, {Alpha: 0.95, Weight: 0.3}, {Alpha: 0.99, Weight: 0.4}},
		{{Alpha: 0.9, Weight: 0.1}, {Alpha: 0.95, Weight: 0.3}, {Alpha: 0.99, Weight: 0.6}},
		{{Alpha: 0.9, Weight: 0.1}, {Alpha: 0.95, Weight: 0.2}, {Alpha: 0.99, Weight: 0.7}},
	}
}

// Spectrum implements Measure.
func (m Mix) Spectrum(u float64) (gamma float64) {
	for _, l := range m {
		if u > l.Alpha {
			gamma += l.Weight / (1 - l.Alpha)
		}
	}
	return gamma
}

// Cumulative implements Measure.
func (m Mix) Cumulative(u float64) (sum float64) {
	for _, l := range m {
		if u > l.Alpha {
			sum += l.Weight * (u - l.Alpha) / (1 - l.Alpha)
		}
	}
	return sum
}

// Norm implements Measure: ‖γ‖² = Σᵢⱼ wᵢwⱼ / (1 − min(αᵢ, αⱼ)).
func (m Mix) Norm() float64 {
	sum := 0.0
	for _, a := range m {
		for _, b := range m {
			sum += a.Weight * b.Weight / (1 - min(a.Alpha, b.Alpha))
		}
	}
	return math.Sqrt(sum)
}

// Jumps implements Measure.
func (m Mix) Jumps() []float64 {
	jumps := make([]float64, len(m))
	for i, l := range m {
		jumps[i] = l.Alpha
	}
	return jumps
}

// Coherent implements Measure.
func (Mix) Coherent() bool { return true }

// String gives the levels as Parse reads them after "mix:".
func (m Mix) String() string {
	parts := make([]string, len(m))
	for i, l := range m {
		parts[i] = fmt.Sprintf("%g=%g", l.Alpha, l.Weight)
	}
	return strings.Join(parts, ",")
}

// parseMix reads a preset's numeral, or LEVEL=WEIGHT,… in any order.
func parseMix(text string) (Mix, error) {
	const (
		example  = "as in mix:0.9=0.3,0.95=0.3,0.99=0.4"
		rounding = 1e-9
	)
	if i := slices.Index([]string{"i", "ii", "iii"}, text); i >= 0 {
		return Presets()[i], nil
	}
	parts, err := typed.Entries(text, typed.Named)
	if err != nil {
		return nil, err
	}
	var mix Mix
	sum := 0.0
	for _, part := range parts {
		alpha, err := ParseLevel(part.Name)
		w, ok := spelling.Typed(part.Text)
		if err != nil || !ok || w < 0 {
			return nil, fmt.Errorf(
				"the mix has %q; give LEVEL=WEIGHT with a level between 0 and 1 and a weight of 0 or more, %s",
				part, example)
		}
		if slices.Contains(mix.Jumps(), alpha) {
			return nil, fmt.Errorf("the mix has the level %g twice; give each level once", alpha)
		}
		mix = append(mix, Level{Alpha: alpha, Weight: w})
		sum += w
	}
	if math.Abs(sum-1) > rounding {
		return nil, fmt.Errorf("the weights of the mix sum to %.10g; make them sum to 1, %s", sum, example)
	}
	slices.SortFunc(mix, func(a, b Level) int { return cmp.Compare(a.Alpha, b.Alpha) })
	return mix, nil
}
