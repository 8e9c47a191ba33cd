package view

import (
	"math"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// difference is a setting or a weight that has changed since the pin.
type difference struct{ name, pinned, now string }

// Differences returns the settings in which the scenario differs from the baseline.
func Differences(now, base study.Query) *chart.Table {
	t := tabular.Of(append(changedSettings(now, base), changedWeights(now, base)...))
	t.Text("setting", func(d difference) string { return d.name })
	t.Text("pinned", func(d difference) string { return d.pinned }).Right().In(theme.Dim)
	t.Text("now", func(d difference) string { return d.now }).Right()
	return t.Chart()
}

func changedSettings(now, base study.Query) (changed []difference) {
	for _, s := range study.Settings() {
		exact := difference{name: s.Label, pinned: s.Text(base.Scenario), now: s.Text(now.Scenario)}
		if s.Name == "weights" || exact.pinned == exact.now {
			continue
		}
		if parts := changedParts(s, now, base); parts != nil {
			changed = append(changed, parts...)
			continue
		}
		brief := difference{name: s.Label, pinned: s.Show(base), now: s.Show(now)}
		if brief.pinned == brief.now {
			brief = exact
		}
		changed = append(changed, brief)
	}
	return changed
}

// changedParts lists the sliders of a setting that have moved, if nothing else about it has.
func changedParts(s study.Setting, now, base study.Query) (changed []difference) {
	if s.Show(now) != s.Show(base) {
		return nil
	}
	for _, part := range s.Parts(now.Scenario) {
		d := difference{name: strings.TrimSpace(part.Label), pinned: part.Show(base), now: part.Show(now)}
		if d.pinned != d.now {
			changed = append(changed, d)
		}
	}
	return changed
}

// changedWeights lists the largest change first.
func changedWeights(now, base study.Query) (changed []difference) {
	const rounding = 1e-9
	after, _ := now.Allocation() // weights that do not fit the data are reported elsewhere
	before, _ := base.Allocation()
	pinned := map[string]float64{}
	for i, name := range before.Names {
		pinned[name] = before.Values[i]
	}
	lostCash := len(before.Names) > len(base.Names()) && len(after.Names) == len(now.Names())
	if lostCash {
		after.Names = append(slices.Clip(after.Names), before.Names[len(before.Names)-1])
		after.Values = append(after.Values, 0)
	}
	sizes := make([]float64, len(after.Names))
	for i, name := range after.Names {
		sizes[i] = math.Abs(after.Values[i] - pinned[name])
	}
	for _, i := range byFalling(sizes) {
		if sizes[i] > rounding {
			name := after.Names[i]
			changed = append(changed, difference{
				name: name, pinned: tabular.Share(pinned[name]), now: tabular.Share(after.Values[i]),
			})
		}
	}
	return changed
}
