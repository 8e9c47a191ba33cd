package answer

import (
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

// Line is a shell command that gives what the explorer shows.
type Line struct {
	Call     command.Call
	Source   data.Source
	Scenario study.Scenario
}

// String writes it with only the flags that bear on the answer.
func (l Line) String() string {
	settings := EverySetting()
	if l.Call.Name != command.Report {
		settings = Named(l.Call.Name).bearing(l.Call.Scenario(l.Scenario), l.Call.Switches())
	}
	words := []string{"riskscope", string(l.Call.Name)}
	if l.Scenario.Simulate == "" {
		words = append(words, sourceWords(l.Source)...)
	}
	words = append(words, settingWords(settings, l.Call.Scenario(l.Scenario))...)
	for _, option := range l.Call.Switches() {
		words = append(words, "--"+string(option))
	}
	return data.Printable(strings.Join(words, " "))
}

// EverySetting returns those of a command that shows everything. Locks only steer the explorer's keys.
func EverySetting() []study.Setting {
	return slices.DeleteFunc(study.Settings(), func(s study.Setting) bool { return s.Name == "locked" })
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
func settingWords(settings []study.Setting, s study.Scenario) (words []string) {
	rebuilt := study.Defaults()
	for _, setting := range settings {
		text := setting.Text(s)
		if isDefault := text == "" || text == setting.Text(rebuilt); isDefault {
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

// PlotLine returns the shell command that writes a plot of a view as a picture.
func PlotLine(v view.View, plot int, source data.Source, s study.Scenario) string {
	words := []string{"riskscope", string(command.Plot), strings.ToLower(v.Name), v.Plots[plot].Name}
	words = append(words, sourceWords(source)...)
	words = append(words, settingWords(v.Bearing(s, []int{plot}), s)...)
	return data.Printable(strings.Join(words, " "))
}
