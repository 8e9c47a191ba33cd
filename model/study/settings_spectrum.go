package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"riskscope/model/measure"
)

// MeasureSettings returns the parts of the scenario's measure as settings of
// their own: its parameter, or the levels and weights of a mix. They are ways
// to edit the measure, and have no flags.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Scenario) MeasureSettings() []Setting {
	var parts []Setting
	if family := s.Measure.Family(); family.Parameter != "" {
		parts = append(parts, parameterSetting(family))
	}
	for i := range s.Measure.Mix {
		parts = append(parts, mixLevel(i), mixWeight(i))
	}
	return parts
}

func parameterSetting(family measure.Family) Setting {
	return Setting{
		Name:    "parameter",
		Label:   family.Parameter,
		Usage:   "the measure's " + family.Parameter,
		Help:    family.Help,
		Formula: family.Formula,
		value: decimal{
			field:  func(s *Scenario) *float64 { return &s.Measure.Parameter },
			least:  family.Least,
			most:   family.Most,
			ladder: family.Steps,
		}.value(),
	}
}

// PresetSetting chooses among the three spectra of Liu's thesis.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func PresetSetting() Setting {
	return Setting{
		Name:  "preset",
		Label: "preset",
		Usage: "I, II or III",
		Help: "The three spectra of Liu's thesis mix ES at 90%, 95% and 99%. " +
			"They put 40%, 60% and 70% of the weight on the last.",
		Formula: "ρ = Σ wᵢ·ES(αᵢ)",
		Choices: []string{"I", "II", "III"},
		value: value{
			get: presetNumeral,
			set: func(s *Scenario, text string) (err error) {
				s.Measure, err = measure.Parse("mix:" + text)
				return err
			},
		},
	}
}

// presetNumeral returns I, II or III if the measure is that preset, and otherwise nothing.
func presetNumeral(s Scenario) string {
	numeral, isPreset := strings.CutPrefix(s.Measure.Title(), "Mix ")
	if !isPreset || s.Measure.Name != "mix" {
		return ""
	}
	return numeral
}

// mixPart is what a mix's levels and weights have in common.
func mixPart(name, label string, v value) Setting {
	family := measure.Spec{Name: "mix"}.Family()
	return Setting{
		Name:    name,
		Label:   label,
		Usage:   "a percentage, such as 95%",
		Help:    family.Help,
		Formula: family.Formula,
		value:   v,
		show:    func(q Query) string { return percent(scalar.Round(v.current(q), 4)) },
	}
}

func mixLevel(i int) Setting {
	name := fmt.Sprint("level ", i+1)
	return mixPart(name, name, value{
		get:     func(s Scenario) string { return number(s.Measure.Mix[i].Alpha) },
		set:     func(s *Scenario, text string) error { return setMixLevel(s, i, text) },
		ladder:  Levels(),
		current: func(q Query) float64 { return q.Measure.Mix[i].Alpha },
	})
}

func setMixLevel(s *Scenario, i int, text string) error {
	alpha, err := measure.ParseLevel(text)
	if err != nil {
		return err
	}
	mix := slices.Clone(s.Measure.Mix)
	reachesLower := i > 0 && alpha <= mix[i-1].Alpha
	reachesHigher := i+1 < len(mix) && alpha >= mix[i+1].Alpha
	if reachesLower || reachesHigher {
		return fmt.Errorf("%s would reach the next level; move that one first", percent(alpha))
	}
	mix[i].Alpha = alpha
	s.Measure.Mix = mix
	return nil
}

// twentieths is the ladder of a share.
func twentieths() []float64 {
	const steps = 20
	ladder := make([]float64, steps+1)
	for k := range ladder {
		ladder[k] = float64(k) / steps
	}
	return ladder
}

func mixWeight(i int) Setting {
	return mixPart(fmt.Sprint("weight ", i+1), " weight", value{
		get:     func(s Scenario) string { return number(s.Measure.Mix[i].Weight) },
		set:     func(s *Scenario, text string) error { return setMixWeight(s, i, text) },
		ladder:  twentieths(),
		current: func(q Query) float64 { return q.Measure.Mix[i].Weight },
	})
}

func setMixWeight(s *Scenario, i int, text string) error {
	weight, err := parseWithin(text, 0, 1)
	if err != nil {
		return err
	}
	if len(s.Measure.Mix) == 1 {
		return errors.New("a lone level has all the weight; add another first")
	}
	s.Measure.Mix = reweigh(s.Measure.Mix, i, weight)
	return nil
}

// reweigh sets one level's weight and scales the others to make up 1. If they
// had none, they share equally.
func reweigh(mix measure.Mix, level int, weight float64) measure.Mix {
	const (
		nothing = 1e-9
		digits  = 12 // so that a weight is written as 0.3, not as 0.30000000000000004
	)
	mix = slices.Clone(mix)
	rest := 1 - mix[level].Weight
	for i := range mix {
		share := 1 / float64(len(mix)-1)
		if rest > nothing {
			share = mix[i].Weight / rest
		}
		mix[i].Weight = scalar.Round(share*(1-weight), digits)
	}
	mix[level].Weight = weight
	return mix
}

// AddLevel returns the scenario with one more level in its mix, in the widest
// gap. Any other measure first becomes ES at α.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Scenario) AddLevel() (Scenario, error) {
	const (
		mostLevels = 8
		newWeight  = 0.2
	)
	mix := slices.Clone(s.Measure.Mix)
	if mix == nil {
		mix = measure.Mix{{Alpha: s.Alpha, Weight: 1}}
	}
	if len(mix) >= mostLevels {
		return s, errors.New("the mix has eight levels already; remove one, or type the whole measure")
	}
	alpha := slices.MaxFunc(Levels(), func(a, b float64) int {
		return cmp.Compare(clearance(mix, a), clearance(mix, b))
	})
	at, _ := slices.BinarySearch(mix.Jumps(), alpha)
	mix = slices.Insert(mix, at, measure.Level{Alpha: alpha})
	s.Measure = measure.Spec{Name: "mix", Mix: reweigh(mix, at, newWeight)}
	return s, nil
}

// clearance returns how far a level lies from the mix's own, and from the ends
// of the useful range, on a logarithmic scale of the tail 1 − α.
func clearance(mix measure.Mix, alpha float64) float64 {
	const (
		thinnestTail = 0.002
		thickestTail = 0.25
	)
	tail := 1 - alpha
	least := min(math.Log(tail/thinnestTail), math.Log(thickestTail/tail))
	for _, l := range mix {
		least = min(least, math.Abs(math.Log(tail/(1-l.Alpha))))
	}
	return least
}

// RemoveLevel returns the scenario without one level of its mix, from 0.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Scenario) RemoveLevel(level int) (Scenario, error) {
	if len(s.Measure.Mix) < 2 || level < 0 || level >= len(s.Measure.Mix) {
		return s, errors.New("there is no level to remove; a mix keeps at least one")
	}
	s.Measure.Mix = slices.Delete(reweigh(s.Measure.Mix, level, 0), level, level+1)
	return s, nil
}
