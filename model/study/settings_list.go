package study

import (
	"slices"
	"sync"
)

// Settings lists every setting, in the order in which they must be applied.
func Settings() []Setting { return slices.Clone(settings()) }

// settings joins the topics, each of which has a file of its own.
var settings = sync.OnceValue(func() []Setting {
	return slices.Concat(
		simulationSettings,
		historySettings,
		portfolioSettings,
		bookSettings,
		measureSettings,
		boundSettings,
		[]Setting{jointSetting},
		forecastSettings,
		clusterSettings,
		fitSettings,
		directionSettings,
		stressSettings,
	)
})

// Lookup returns the named setting.
func Lookup(name string) (Setting, bool) {
	i := slices.IndexFunc(settings(), func(s Setting) bool { return s.Name == name })
	if i < 0 {
		return Setting{}, false
	}
	return settings()[i], true
}
