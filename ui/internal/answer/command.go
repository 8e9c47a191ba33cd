package answer

import (
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
)

// Command reads one of the views' own command lines, such as "backtest --model all --series".
func Command(line string, s study.Scenario) (q Question, on []string, scenario study.Scenario) {
	words := strings.Fields(line)
	q = Named(words[0])
	for i := 1; i < len(words); i++ {
		name := strings.TrimPrefix(words[i], "--")
		setting, isSetting := study.Lookup(name)
		if !isSetting {
			on = append(on, name)
			continue
		}
		i++
		s, _ = setting.Apply(s, words[i]) // the views' own values are valid
	}
	switch {
	case slices.Contains(on, "series") && s.Models == nil:
		s.Models = []string{s.BandModel()}
	case q.Name == "risk":
		s.Models = nil // the view's contributions are historical
	}
	return q, on, s
}

// Named returns the question of a name, which must be that of one of Questions.
func Named(name string) Question {
	questions := Questions()
	return questions[slices.IndexFunc(questions, func(q Question) bool { return q.Name == name })]
}

// HasFlag reports whether a command with these settings lists one as a flag. With nil it has them all.
// Locks only steer the explorer's keys, so no command lists them.
func HasFlag(settings []string, name string) bool {
	return name != "locked" && (settings == nil || slices.Contains(settings, name))
}

// CommandLine returns the shell command that gives the same answer.
func CommandLine(name string, settings, on []string, source data.Source, s study.Scenario) string {
	words := slices.Concat([]string{"riskscope", name}, sourceWords(source), settingWords(settings, s))
	for _, option := range on {
		words = append(words, "--"+option)
	}
	return data.Printable(strings.Join(words, " "))
}

// sourceWords names the data and how to read it.
func sourceWords(source data.Source) (words []string) {
	for _, path := range source.Paths {
		words = append(words, quote(path))
	}
	if len(source.Paths) == 0 {
		words = append(words, flag("sample", source.Sample))
	}
	for _, option := range source.Fields() {
		if *option.Value != "" {
			words = append(words, flag(option.Name, *option.Value))
		}
	}
	return words
}

// settingWords gives those of the settings that are not at their defaults.
// One flag can change another's default, so the scenario is rebuilt as they are added.
func settingWords(settings []string, s study.Scenario) (words []string) {
	rebuilt := study.Defaults()
	for _, setting := range study.Settings() {
		text := setting.Text(s)
		isDefault := text == "" || text == setting.Text(rebuilt)
		if isDefault || !HasFlag(settings, setting.Name) {
			continue
		}
		rebuilt, _ = setting.Apply(rebuilt, text) // a setting reads its own text
		switch {
		case setting.Switch:
			words = append(words, "--"+setting.Name)
		case setting.Name == "model" && len(s.Models) == len(setting.Choices):
			words = append(words, flag("model", "all"))
		default:
			words = append(words, flag(setting.Name, text))
		}
	}
	return words
}

// flag writes a flag with its value, joined by = where the value could pass for a flag itself.
func flag(name, value string) string {
	if strings.HasPrefix(value, "-") {
		return "--" + name + "=" + quote(value)
	}
	return "--" + name + " " + quote(value)
}

// quote makes a word safe in a POSIX shell.
func quote(word string) string {
	const harmless = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/%"
	if strings.Trim(word, harmless) == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
