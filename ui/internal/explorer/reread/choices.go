package reread

import (
	"regexp"
	"slices"
	"strings"

	"riskscope/data"
)

// Choice is one way to read a file.
type Choice struct {
	// Option names a field of data.Options. Its Value is to be asked for if the choice is Typed.
	Option, Value string
	Typed         bool
	About         string
}

// On returns the source with the choice made.
func (c Choice) On(source data.Source) data.Source {
	for _, option := range source.Fields() {
		if option.Name == c.Option {
			*option.Value = c.Value
		}
	}
	return source
}

// meanings explain the values that do not explain themselves, by option and value.
var meanings = map[string]string{
	"dates dmy":      "day first: 03/04 is 3 April",
	"dates mdy":      "month first: 03/04 is 4 March",
	"dates ymd":      "year first",
	"decimal point":  "1,234.5",
	"decimal comma":  "1.234,5",
	"separator none": "each line is one cell",
	"input prices":   "whose changes are returns",
	"input returns":  "fractions: 0.01 is 1%",
	"input percent":  "returns: 1 is 1%",
	"input pnl":      "money, with gains positive",
	"input losses":   "money, with losses positive",
	"input levels":   "yields or spreads, whose changes are points",
}

// choicesOf returns a choice for each of an option's values, or else one to type it.
func choicesOf(option data.Option, values []string) (choices []Choice) {
	for _, value := range values {
		choices = append(choices, Choice{Option: option.Name, Value: value, About: meanings[option.Name+" "+value]})
	}
	if choices == nil {
		return []Choice{{Option: option.Name, Typed: true, About: option.Help}}
	}
	return choices
}

func valuesOf(option data.Option, columns []string) []string {
	if option.Name == "column" {
		return columns
	}
	return option.Choices
}

// everyChoice lists all the ways to read a source, and to undo those that are set.
func everyChoice(source data.Source, columns []string) (choices []Choice) {
	const mostListed = 8 // columns; more would bury the other options
	if len(columns) > mostListed {
		columns = nil
	}
	for _, option := range source.Fields() {
		if *option.Value != "" {
			choices = append(choices, Choice{Option: option.Name, About: "in place of " + *option.Value})
		}
		choices = append(choices, choicesOf(option, valuesOf(option, columns))...)
	}
	return choices
}

// remedies lists the ways that a message proposes: for each flag that it names, the values that follow, or else all.
func remedies(message string, columns []string) (choices []Choice) {
	for _, option := range new(data.Options).Fields() {
		_, rest, named := strings.Cut(message, "--"+option.Name)
		if !named {
			continue
		}
		values := valuesOf(option, columns)
		isUnnamed := func(value string) bool {
			return !regexp.MustCompile(`\b` + regexp.QuoteMeta(value) + `\b`).MatchString(rest)
		}
		if few := slices.DeleteFunc(slices.Clone(option.Choices), isUnnamed); len(few) > 1 {
			values = few
		}
		choices = append(choices, choicesOf(option, values)...)
	}
	return choices
}
