package answer

import (
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
)

// Command reads a command line such as "backtest --model all --series".
func Command(line string, s study.Scenario) (q Question, on []string, scenario study.Scenario) {
	words, questions := strings.Fields(line), Questions()
	q = questions[slices.IndexFunc(questions, func(q Question) bool { return q.Name == words[0] })]
	for i := 1; i < len(words); i++ {
		if setting, ok := study.Lookup(words[i][2:]); ok {
			s, _ = setting.Apply(s, words[i+1]) // the line is one of the views' own
			i++
		} else {
			on = append(on, words[i][2:])
		}
	}
	if slices.Contains(on, "series") && s.Models == nil {
		s.Models = []string{s.BandModel()}
	} else if q.Name == "risk" {
		s.Models = nil // the view's contributions are historical
	}
	return q, on, s
}

// CommandLine returns the shell command that gives the same answer.
func CommandLine(name string, settings, on []string, source data.Source, s study.Scenario) string {
	words := []string{"riskscope", name}
	flag := func(name, value string) {
		if strings.HasPrefix(value, "-") {
			words = append(words, "--"+name+"="+quote(value))
		} else {
			words = append(words, "--"+name, quote(value))
		}
	}
	for _, path := range source.Paths {
		words = append(words, quote(path))
	}
	if len(source.Paths) == 0 {
		flag("sample", source.Sample)
	}
	for _, option := range source.Fields() {
		if *option.Value != "" {
			flag(option.Name, *option.Value)
		}
	}
	// One flag can change another's default, so the scenario is rebuilt as they are added.
	rebuilt := study.Defaults()
	for _, setting := range study.Settings() {
		text := setting.Text(s)
		if text == setting.Text(rebuilt) || text == "" || settings != nil && !slices.Contains(settings, setting.Name) || setting.Name == "locked" {
			continue
		}
		if rebuilt, _ = setting.Apply(rebuilt, text); setting.Switch {
			words = append(words, "--"+setting.Name)
		} else if setting.Name == "model" && len(s.Models) == len(setting.Choices) {
			flag("model", "all")
		} else {
			flag(setting.Name, text)
		}
	}
	for _, name := range on {
		words = append(words, "--"+name)
	}
	return data.Printable(strings.Join(words, " "))
}

func quote(word string) string {
	if strings.Trim(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/%") == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
