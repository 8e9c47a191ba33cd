package study

import "slices"

// SettingsFor returns the settings that can change the answer to any of the
// questions under some scenario, in the order of Settings.
func SettingsFor(questions ...Question) []Setting {
	return settingsWhere(func(name string) bool {
		return slices.ContainsFunc(questions, func(q Question) bool { return q.reads.Ever(name) })
	})
}

// SettingsFor returns the settings that bear on any of the questions under this
// scenario, in the order of Settings. Changing one of the others changes no figure.
func (s Scenario) SettingsFor(questions ...Question) []Setting {
	values := s.values()
	return settingsWhere(func(name string) bool {
		return slices.ContainsFunc(questions, func(q Question) bool { return q.reads.Under(values, name) })
	})
}

func settingsWhere(isRead func(name string) bool) []Setting {
	return slices.DeleteFunc(Settings(), func(s Setting) bool { return !isRead(s.Name) })
}
