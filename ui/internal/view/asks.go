package view

import (
	"slices"

	"riskscope/model/study"
)

// Asks are the questions that a picture or a command puts to the study.
type Asks []study.Question

// Settings returns those that can bear on what is shown, under some scenario.
func (a Asks) Settings() []study.Setting { return plus(study.SettingsFor(a...), shownSetting) }

// Bearing returns the settings that bear on what is shown under one scenario.
func (a Asks) Bearing(s study.Scenario) []study.Setting {
	if a.IgnoreTheData(s) {
		return s.SettingsFor(a...)
	}
	return plus(s.SettingsFor(a...), shownSetting)
}

// IgnoreTheData reports that the answers are about a typed reference alone.
func (a Asks) IgnoreTheData(s study.Scenario) bool {
	if s.NeedsData() {
		return false
	}
	read := s.SettingsFor(a...)
	return Lists(read, "reference") && !Lists(read, "assets")
}

// For returns the context in which the answers to some questions are shown.
func (c Context) For(asks Asks) Context {
	c.typed = asks.IgnoreTheData(c.Scenario)
	c.unshocked = len(c.Shock) > 0 && asks != nil && !asks.Reads("shock")
	if c.Baseline != nil && (asks.IgnoreTheData(*c.Baseline) != c.typed || c.pinnedOtherData()) {
		c.Baseline = nil // its figures are in other units
	}
	return c
}

// Reads reports whether a setting can bear on what is shown.
func (a Asks) Reads(name string) bool { return Lists(a.Settings(), name) }

// shownSetting is read in showing any result, and not by the study: it turns figures into money.
const shownSetting = "notional"

// plus adds settings by name, and keeps the order of study.Settings.
func plus(read []study.Setting, names ...string) []study.Setting {
	wanted := slices.Clone(names)
	for i := range read {
		wanted = append(wanted, read[i].Name)
	}
	return slices.DeleteFunc(study.Settings(), func(s study.Setting) bool { return !slices.Contains(wanted, s.Name) })
}

// areOfEachAsset reports answers that give the assets' own losses, unweighted.
func (a Asks) areOfEachAsset() bool { return !a.Reads("weights") || a.Reads("direction") }

// Lists reports whether a setting is among some.
func Lists(settings []study.Setting, name string) bool {
	for i := range settings { // by index, since a setting is large to copy
		if settings[i].Name == name {
			return true
		}
	}
	return false
}

// In returns the view with the questions that its plots add in a state.
func (v View) In(state State) View {
	v.Plots = slices.Clone(v.Plots)
	for i, p := range v.Plots {
		if p.AlsoAsks != nil {
			v.Plots[i].Asks = slices.Concat(p.Asks, p.AlsoAsks(state))
		}
	}
	return v
}

// Bearing returns the settings that bear on some of the view's plots, or on its headline above them.
func (v View) Bearing(s study.Scenario, plots []int) []study.Setting {
	if v.Under != nil {
		s = v.Under(s)
	}
	var names []string
	for _, plot := range plots {
		p := v.Plots[plot]
		for _, setting := range slices.Concat(v.Asks, p.Asks).Bearing(s) {
			if !slices.Contains(p.Ignores, setting.Name) {
				names = append(names, setting.Name)
			}
		}
	}
	return plus(nil, names...)
}

// Unweighted reports a view that is about the assets, not the portfolio.
func (v View) Unweighted() bool { return v.Asks != nil && !v.Asks.Reads("weights") }
