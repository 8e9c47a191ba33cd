package lesson

import (
	"errors"
	"fmt"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

func parse(text string) (*Lesson, error) {
	all, err := blocks(text)
	if err != nil {
		return nil, err
	}
	l, err := parseHeading(all[0])
	if err != nil {
		return nil, err
	}
	before := Step{End: study.Defaults()}
	for _, block := range all[1:] {
		if len(block) == 0 {
			continue
		}
		step, err := parseStep(block, before)
		if err != nil {
			return nil, err
		}
		l.Steps = append(l.Steps, step)
		before = step
	}
	if l.Title == "" || l.Steps == nil {
		return nil, errors.New("a lesson needs a title, and at least one step after a --- line")
	}
	return l, l.source.Check()
}

// parseHeading returns a lesson with no steps yet.
func parseHeading(block []entry) (*Lesson, error) {
	l := new(Lesson)
	fields := map[string]*string{"title": &l.Title, "about": &l.About, "sample": &l.source.Sample}
	for _, option := range l.source.Fields() {
		fields[option.Name] = option.Value
	}
	for _, e := range block {
		field, isField := fields[e.key]
		switch {
		case isField:
			*field = e.value
		case e.key == "data":
			l.source.Paths = append(l.source.Paths, e.value)
		default:
			const remedy = "use title, about, sample, data or input, and start a step with ---"
			return nil, e.located(fmt.Errorf("%q is not a key of the heading; %s", e.key, remedy))
		}
	}
	return l, nil
}

func checkPlaceholders(text string) error {
	for _, match := range placeholder().FindAllStringSubmatch(text, -1) {
		if err := check(match[1]); err != nil {
			return err
		}
	}
	return nil
}

// parseControls reads the names of settings. The measure's parameter is a control too, though it has no flag.
func parseControls(text string) ([]string, error) {
	names := words(text)
	for _, name := range names {
		if _, ok := study.Lookup(name); !ok && name != "parameter" {
			return nil, fmt.Errorf("no setting is named %q; use the name of a flag", name)
		}
	}
	return names, nil
}

// findPlot reads "VIEW" or "VIEW PLOT".
func findPlot(text string) (tab, plot int, err error) {
	name, picture, _ := strings.Cut(text, " ")
	return view.FindPlot(name, picture)
}

// assign applies "NAME VALUE", as a flag would.
func assign(s study.Scenario, text string) (study.Scenario, error) {
	name, value, _ := strings.Cut(text, " ")
	setting, ok := study.Lookup(name)
	if !ok {
		return s, fmt.Errorf("no setting is named %q; write the name of a flag, a space and its value", name)
	}
	return setting.Apply(s, value)
}

// words splits a list at spaces and commas.
func words(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }
