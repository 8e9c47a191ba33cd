package explorer

import (
	"regexp"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
)

var flagPattern = regexp.MustCompile(`(^|[ (])--[a-z][a-z-]*`)

// inKeys rewords a message that was written for the command line: a flag loses its dashes, and the keys that
// reach it follow.
func inKeys(message string) string {
	var ways []string
	reworded := flagPattern.ReplaceAllStringFunc(message, func(flag string) string {
		before, name, _ := strings.Cut(flag, "--")
		way := wayTo(name)
		if way == "" {
			return flag
		}
		if !slices.Contains(ways, way) {
			ways = append(ways, way)
		}
		return before + name
	})
	if ways == nil {
		return message
	}
	sentence, isClosed := strings.CutSuffix(reworded, ".")
	sentence += " (press " + strings.Join(ways, ", or ") + ")"
	if isClosed {
		sentence += "."
	}
	return sentence
}

// wayTo returns the keys that do what a flag does, or nothing if there is no such flag.
func wayTo(flag string) string {
	_, isSetting := study.Lookup(flag)
	isOption := func(option data.Option) bool { return option.Name == flag }
	switch {
	case settingShortcuts[flag] != "":
		return strings.ReplaceAll(settingShortcuts[flag], " ", " or ")
	case flag == "simulate":
		return "o and choose simulate"
	case isSetting:
		return ": and type " + flag
	case slices.ContainsFunc(new(data.Options).Fields(), isOption):
		return "R"
	case flag == "unpriced" || strings.HasPrefix(flag, "weights-"):
		return "i and then h"
	case flag == "sample" || flag == "scenario":
		return "o"
	}
	return ""
}

func allInKeys(messages []string) []string {
	reworded := make([]string, len(messages))
	for i, message := range messages {
		reworded[i] = inKeys(message)
	}
	return reworded
}

var forcedPattern = regexp.MustCompile(`\(--[a-z]+\)$`)

// decisionInKeys is inKeys for one of the reader's decisions, whose whole reason may be a flag.
func decisionInKeys(line string) string {
	return inKeys(forcedPattern.ReplaceAllString(line, "(as you chose)"))
}
