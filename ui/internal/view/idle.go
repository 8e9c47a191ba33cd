package view

import (
	"slices"
	"strings"

	"riskscope/model/study"
)

// Idle is what the user has set that does nothing to some answers.
type Idle struct {
	// Unread names the settings that the answers do not depend on.
	Unread []string
	// Overruled names the evidence for a radius that δ or ε has been put in the place of.
	Overruled []string
	// SpareModels are those after the first, where only one is used.
	SpareModels []string
}

// evidenceSettings choose the radius, unless δ or ε is set after them.
var evidenceSettings = []string{"expert", "coverage", "concentration"}

// ofReturnsOnly are the settings that do nothing where the data holds amounts.
var ofReturnsOnly = []string{"notional", "returns"}

// IdleAmong sorts out the moved settings of a query, given those that bear on the answers.
// A setting counts as moved if it is off its default, or among the given names.
func IdleAmong(q study.Query, bearing []study.Setting, oneModel bool, given ...string) (idle Idle) {
	s := q.Scenario
	defaults := study.Defaults()
	isMoved := func(setting study.Setting) bool {
		text := setting.Text(s)
		return text != "" && text != setting.Text(defaults) || slices.Contains(given, setting.Name)
	}
	for _, setting := range study.Settings() {
		name := setting.Name
		isOverruled := s.Radius != study.ByEvidence && slices.Contains(evidenceSettings, name)
		bears := Lists(bearing, name) && (!slices.Contains(ofReturnsOnly, name) || !q.Money())
		switch {
		case !bears && isMoved(setting):
			idle.Unread = append(idle.Unread, name)
		case isOverruled && isMoved(setting):
			idle.Overruled = append(idle.Overruled, name)
		case bears && name == "model" && oneModel && len(s.Models) > 1:
			idle.SpareModels = s.Models[1:]
		}
	}
	return idle
}

// IdleRemark says in few words which moved settings do nothing to a view's headline and some of its plots,
// or is empty.
func (v View) IdleRemark(c Context, plots []int) string {
	idle := IdleAmong(c.Query, v.In(c.State).Bearing(c.Scenario, plots), v.OneModel)
	unread := slices.DeleteFunc(idle.Unread, func(name string) bool { return name == "locked" }) // it steers keys
	var sentences []string
	if i := slices.Index(unread, "horizon"); i >= 0 && !v.Asks.IgnoreTheData(c.Scenario) {
		unread[i] += " (1 " + c.period() + " only)"
	}
	if len(unread) > 0 {
		sentences = append(sentences, "No effect here: "+strings.Join(unread, ", ")+".")
	}
	if c.Window != 0 && !v.Asks.Reads("window") && v.Asks.Reads("model") && !slices.Contains(unread, "window") {
		sentences = append(sentences, "The headline uses all dates, not the window.")
	}
	if idle.Overruled != nil {
		sentences = append(sentences, RadiusName(c.Scenario)+" overrules "+strings.Join(idle.Overruled, " and ")+".")
	}
	if idle.SpareModels != nil {
		sentences = append(sentences, "First model only.")
	}
	return strings.Join(sentences, " ")
}

// RadiusName is δ or ε, whichever is set directly.
func RadiusName(s study.Scenario) string {
	if s.Radius == study.ByEpsilon {
		return "ε"
	}
	return "δ"
}
