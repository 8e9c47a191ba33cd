package study

import "riskscope/model/internal/scenario"

// SettingsFor returns the settings that can change the answer to any of the
// questions under some scenario, in the order of Settings.
func SettingsFor(questions ...Question) []Setting {
	return settingsWhere(readsOf(questions).Ever)
}

// SettingsFor returns the settings that bear on any of the questions under this
// scenario, in the order of Settings. Changing one of the others changes no figure.
func (s Scenario) SettingsFor(questions ...Question) []Setting {
	reads := readsOf(questions)
	return settingsWhere(func(name string) bool { return reads.Under(s.values(), name) })
}

func readsOf(questions []Question) (reads scenario.Reads) {
	for _, question := range questions {
		reads = reads.And(question.reads)
	}
	return reads
}

func settingsWhere(isRead func(name string) bool) (read []Setting) {
	for _, setting := range Settings() {
		if isRead(setting.Name) {
			read = append(read, setting)
		}
	}
	return read
}
