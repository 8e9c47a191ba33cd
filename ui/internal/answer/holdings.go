package answer

import (
	"slices"

	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

// HoldingsNotes returns the notes on a holdings file, for an answer that rests on the weights or describes the files.
func (q Question) HoldingsNotes(r Request) []string {
	if q.Name != command.Inspect && !view.Lists(q.bearing(r.Scenario, r.On), "weights") {
		return nil
	}
	return view.HoldingsNotes(r.Set, r.Scenario)
}

// isOfHoldings reports a setting that needs no note of being idle: the weights
// that inspect describes, or a notional that only came with them.
func (q Question) isOfHoldings(r Request, setting string, given []string) bool {
	if r.Set == nil || r.Set.Holdings == nil {
		return false
	}
	if setting == "notional" {
		return r.Notional == r.Set.Holdings.Value && !slices.Contains(given, setting)
	}
	return setting == "weights" && q.Name == command.Inspect
}
