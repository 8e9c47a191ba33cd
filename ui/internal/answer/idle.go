package answer

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

// whyIdle explains the settings that a user is most likely to expect an effect from.
var whyIdle = map[string]string{
	"window":     "it takes all the dates, which --from and --to can cut",
	"horizon":    "its figures are for one period",
	"dependence": "it joins the series of --simulate, if there are several",
	"reference":  "bounds is the command that centres on it",
}

// IdleNotes remarks on each setting that is off its default, or among the given flags, and does nothing to the answer.
func (q Question) IdleNotes(r Request, given []string) (notes []string) {
	idle := view.IdleAmong(r.Query, q.bearing(r.Scenario, r.On), q.OneModel, given...)
	for _, name := range idle.Unread {
		if q.isOfHoldings(r, name, given) {
			continue
		}
		note := fmt.Sprintf("--%s has no effect on %s", name, q.Name)
		switch {
		case q.Asks.IgnoreTheData(r.Scenario):
			note += " with a typed reference"
		case r.Money() && (name == "notional" || name == "returns"):
			note += "; the data holds amounts already"
		case whyIdle[name] != "":
			note += "; " + whyIdle[name]
		case view.Lists(q.Settings(), name) && !slices.Contains(q.Ignores, name):
			note += " with these other settings"
		}
		notes = append(notes, note+".")
	}
	for _, name := range idle.Overruled {
		radius := view.RadiusName(r.Scenario)
		notes = append(notes, fmt.Sprintf(
			"--%s has no effect on the radius, since %s is set too; leave out %[2]s to let it decide.", name, radius))
	}
	if idle.SpareModels != nil {
		notes = append(notes, fmt.Sprintf("%s uses only the first model, %s, and not %s; backtest compares several.",
			q.Name, r.Models[0], strings.Join(idle.SpareModels, ", ")))
	}
	return notes
}

// bearing returns the settings that bear on the answer under a scenario, with some switches set.
func (q Question) bearing(s study.Scenario, on []command.Switch) []study.Setting {
	asks := q.Asks
	for _, option := range q.Switches {
		if slices.Contains(on, option.Name) {
			asks = slices.Concat(asks, option.Asks)
		}
	}
	isIgnored := func(setting study.Setting) bool { return slices.Contains(q.Ignores, setting.Name) }
	return slices.DeleteFunc(asks.Bearing(s), isIgnored)
}
