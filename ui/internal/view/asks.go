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
	return plus(s.SettingsFor(a...), shownSetting)
}

// Reads reports whether a setting can bear on what is shown.
func (a Asks) Reads(name string) bool { return Lists(a.Settings(), name) }

// shownSetting is read in showing any result, and not by the study: it turns figures into money.
const shownSetting = "notional"

// plus adds settings by name, and keeps the order of study.Settings.
func plus(read []study.Setting, names ...string) []study.Setting {
	return slices.DeleteFunc(study.Settings(), func(s study.Setting) bool {
		return !slices.Contains(names, s.Name) && !Lists(read, s.Name)
	})
}

// Lists reports whether a setting is among some.
func Lists(settings []study.Setting, name string) bool {
	return slices.ContainsFunc(settings, func(s study.Setting) bool { return s.Name == name })
}

// Bearing returns the settings that bear on the view's headline, or on some of its plots.
func (v View) Bearing(s study.Scenario, plots []int) []study.Setting {
	asks := v.Asks
	for _, plot := range plots {
		asks = slices.Concat(asks, v.Plots[plot].Asks)
	}
	if v.Under != nil {
		s = v.Under(s)
	}
	return plus(asks.Bearing(s), v.Reads...)
}

// Unweighted reports a view that is about the assets, not the portfolio.
func (v View) Unweighted() bool { return v.Asks != nil && !v.Asks.Reads("weights") }
