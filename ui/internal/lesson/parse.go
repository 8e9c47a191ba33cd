package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

// entry is a key and its value, which indented lines continue.
type entry struct {
	key, value string
	line       int
}

// blocks splits a lesson at its --- lines.
func blocks(text string) ([][]entry, error) {
	all := make([][]entry, 1)
	for i, raw := range strings.Split(strings.TrimPrefix(text, "\ufeff"), "\n") {
		line, block := strings.TrimSpace(data.Printable(raw)), &all[len(all)-1]
		key, value, found := strings.Cut(line, ":")
		switch {
		case line == "" || raw[0] == '#':
		case line == "---":
			all = append(all, nil)
		case (raw[0] == ' ' || raw[0] == '\t') && len(*block) > 0:
			(*block)[len(*block)-1].value += " " + line
		case found:
			*block = append(*block, entry{key, strings.TrimSpace(value), i + 1})
		default:
			return nil, fmt.Errorf("line %d: %.30q has no key; write KEY: VALUE, or indent it to continue the line before", i+1, line)
		}
	}
	return all, nil
}

func parse(text string) (*Lesson, error) {
	all, err := blocks(text)
	if err != nil {
		return nil, err
	}
	l := new(Lesson)
	fields := map[string]*string{"title": &l.Title, "about": &l.About, "sample": &l.source.Sample}
	for _, option := range l.source.Fields() {
		fields[option.Name] = option.Value
	}
	for _, e := range all[0] {
		if field, ok := fields[e.key]; ok {
			*field = e.value
		} else if e.key == "data" {
			l.source.Paths = append(l.source.Paths, e.value)
		} else {
			return nil, fmt.Errorf("line %d: %q is not a key of the heading; use title, about, sample, data or input, and start a step with ---", e.line, e.key)
		}
	}
	before := Step{End: study.Defaults()}
	for _, block := range all[1:] {
		if len(block) == 0 {
			continue
		}
		if before, err = parseStep(block, before); err != nil {
			return nil, err
		}
		l.Steps = append(l.Steps, before)
	}
	if l.Title == "" || l.Steps == nil {
		return nil, errors.New("a lesson needs a title, and at least one step after a --- line")
	}
	return l, l.source.Check()
}

// parseStep reads a step, which keeps the view and scenario of the one before.
func parseStep(block []entry, before Step) (Step, error) {
	s := Step{View: before.View, Plot: before.Plot, Start: before.End}
	texts := map[string]*string{"say": &s.say, "ask": &s.ask, "hint": &s.hint, "reply": &s.reply, "answer": &s.answer, "goal": &s.goal}
	var later []entry
	for _, e := range block {
		var err error
		switch e.key {
		case "view":
			s.View, s.Plot, err = findPlot(e.value)
		case "controls":
			s.Controls = strings.Fields(strings.ReplaceAll(e.value, ",", " "))
			for _, name := range s.Controls {
				if _, ok := study.Lookup(name); !ok && name != "parameter" {
					err = fmt.Errorf("no setting is named %q; use the name of a flag", name)
				}
			}
		case "set":
			s.Start, err = assign(s.Start, e.value)
		case "then", "solution":
			later = append(later, e)
		case "answer", "goal":
			*texts[e.key], err = e.value, check(e.value)
		case "say", "ask", "hint", "reply":
			*texts[e.key] = e.value
			for _, match := range placeholder().FindAllStringSubmatch(e.value, -1) {
				err = cmp.Or(err, check(match[1]))
			}
		default:
			err = fmt.Errorf("%q is not a key of a step; use view, set, controls, say, ask, then, answer, goal, hint, solution or reply", e.key)
		}
		if err != nil {
			return s, fmt.Errorf("line %d: %w", e.line, err)
		}
	}
	s.End = s.Start
	for _, e := range later {
		var err error
		if s.End, err = assign(s.End, e.value); err != nil {
			return s, fmt.Errorf("line %d: %w", e.line, err)
		}
	}
	if s.say == "" || s.Asks() != (s.answer != "") || s.HasGoal() && (s.Asks() || later == nil) {
		return s, fmt.Errorf("line %d: a step needs say, and may add either ask with answer, or goal with solution", block[0].line)
	}
	return s, nil
}

func findPlot(text string) (tab, plot int, err error) {
	name, picture, _ := strings.Cut(text, " ")
	if tab = view.Find(name); tab < 0 {
		return 0, 0, fmt.Errorf("no view is named %q; use the name on its tab", name)
	}
	var names []string
	for _, p := range view.All()[tab].Plots {
		names = append(names, p.Name)
	}
	if plot = slices.Index(names, cmp.Or(picture, names[0])); plot < 0 {
		return 0, 0, fmt.Errorf("%s has no plot named %q; use one of %s", name, picture, strings.Join(names, ", "))
	}
	return tab, plot, nil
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
