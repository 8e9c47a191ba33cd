package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/measure"
)

// MeasureSettings returns the parts of the scenario's measure as settings of
// their own: its parameter, or the levels and weights of a mix. They are ways
// to edit the measure, and have no flags.
func (s Scenario) MeasureSettings() []Setting {
	family := s.Measure.Family()
	var parts []Setting
	if family.Parameter != "" {
		parameter := ranged(func(s *Scenario) *float64 { return &s.Measure.Parameter }, family.Least, family.Most, family.Steps...)
		parts = append(parts, Setting{Name: "parameter", Label: family.Parameter, Usage: "the measure's " + family.Parameter, Help: family.Help, Formula: family.Formula, value: parameter})
	}
	for i := range s.Measure.Mix {
		parts = append(parts, mixLevel(i), mixWeight(i))
	}
	return parts
}

// PresetSetting chooses among the three spectra of Liu's thesis.
func PresetSetting() Setting {
	name := func(s Scenario) string {
		preset, _ := strings.CutPrefix(s.Measure.Title(), "Mix ")
		return map[bool]string{true: preset}[s.Measure.Name == "mix" && preset != "Mix"]
	}
	return Setting{
		Name: "preset", Label: "preset", Usage: "I, II or III", Choices: []string{"I", "II", "III"},
		Help:    "The three spectra of Liu's thesis mix ES at 90%, 95% and 99%. They put 40%, 60% and 70% of the weight on the last.",
		Formula: "ρ = Σ wᵢ·ES(αᵢ)",
		value: value{get: name, set: func(s *Scenario, text string) (err error) {
			s.Measure, err = measure.Parse("mix:" + text)
			return err
		}},
	}
}

func mixPart(name, label string, v value) Setting {
	mix := measure.Spec{Name: "mix"}.Family()
	return Setting{
		Name: name, Label: label, Usage: "a percentage, such as 95%", Help: mix.Help, Formula: mix.Formula, value: v,
		show: func(q Query) string { return percent(math.Round(v.current(q)*1e4) / 1e4) },
	}
}

func mixLevel(i int) Setting {
	return mixPart(fmt.Sprint("level ", i+1), fmt.Sprint("level ", i+1), value{
		get: func(s Scenario) string { return number(s.Measure.Mix[i].Alpha) },
		set: func(s *Scenario, text string) (err error) {
			mix := slices.Clone(s.Measure.Mix)
			if mix[i].Alpha, err = measure.ParseLevel(text); err != nil {
				return err
			}
			if i > 0 && mix[i].Alpha <= mix[i-1].Alpha || i+1 < len(mix) && mix[i].Alpha >= mix[i+1].Alpha {
				return fmt.Errorf("%s would reach the next level; move that one first", percent(mix[i].Alpha))
			}
			s.Measure.Mix = mix
			return nil
		},
		ladder: Levels(), current: func(q Query) float64 { return q.Measure.Mix[i].Alpha },
	})
}

func mixWeight(i int) Setting {
	ladder := make([]float64, 21)
	for k := range ladder {
		ladder[k] = float64(k) / 20
	}
	return mixPart(fmt.Sprint("weight ", i+1), " weight", value{
		get: func(s Scenario) string { return number(s.Measure.Mix[i].Weight) },
		set: func(s *Scenario, text string) error {
			weight, err := parseWithin(text, 0, 1)
			if err == nil && len(s.Measure.Mix) == 1 {
				err = errors.New("a lone level has all the weight; add another first")
			}
			if err == nil {
				s.Measure.Mix = reweigh(s.Measure.Mix, i, weight)
			}
			return err
		},
		ladder: ladder, current: func(q Query) float64 { return q.Measure.Mix[i].Weight },
	})
}

// reweigh sets one level's weight and scales the others to make up 1.
func reweigh(mix measure.Mix, level int, weight float64) measure.Mix {
	mix = slices.Clone(mix)
	rest := 1 - mix[level].Weight
	for i := range mix {
		share := 1 / float64(len(mix)-1)
		if rest > 1e-9 {
			share = mix[i].Weight / rest
		}
		mix[i].Weight = math.Round(share*(1-weight)*1e12) / 1e12
	}
	mix[level].Weight = weight
	return mix
}

// AddLevel returns the scenario with one more level in its mix, in the widest
// gap. Any other measure first becomes ES at α.
func (s Scenario) AddLevel() (Scenario, error) {
	mix, levels := s.Measure.Mix, Levels()
	if mix == nil {
		mix = measure.Mix{{Alpha: s.Alpha, Weight: 1}}
	}
	clearance := func(alpha float64) float64 {
		least := min(math.Log((1-alpha)/0.002), math.Log(0.25/(1-alpha)))
		for _, l := range mix {
			least = min(least, math.Abs(math.Log((1-alpha)/(1-l.Alpha))))
		}
		return least
	}
	alpha := slices.MaxFunc(levels, func(a, b float64) int { return cmp.Compare(clearance(a), clearance(b)) })
	if len(mix) >= 8 {
		return s, errors.New("the mix has eight levels already; remove one, or type the whole measure")
	}
	at, _ := slices.BinarySearch(mix.Jumps(), alpha)
	s.Measure = measure.Spec{Name: "mix", Mix: reweigh(slices.Insert(slices.Clone(mix), at, measure.Level{Alpha: alpha}), at, 0.2)}
	return s, nil
}

// RemoveLevel returns the scenario without one level of its mix, from 0.
func (s Scenario) RemoveLevel(level int) (Scenario, error) {
	if len(s.Measure.Mix) < 2 || level < 0 || level >= len(s.Measure.Mix) {
		return s, errors.New("there is no level to remove; a mix keeps at least one")
	}
	s.Measure.Mix = slices.Delete(reweigh(s.Measure.Mix, level, 0), level, level+1)
	return s, nil
}
