package explorer

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/explorer/finder"
)

func TestPlainWordsFindWhatTheyMean(t *testing.T) {
	d := small(t)
	for query, want := range map[string]string{
		"money":           "notional",
		"show in dollars": "notional",
		"ten days":        "horizon",
		"20 days":         "horizon",
		"crisis":          "Stress crises",
		"what if":         "what-if",
		"underwater":      "Stress drawdown",
		"stress test":     "Stress",
		"x":               "next crisis",
		"δ":               "delta",
		"confidence":      "alpha",
		"worst case":      "Bounds",
		"volatilty":       "volatility",
		"report":          "export",
		"choosing δ":      "Choosing δ",
		"b":               "B",
	} {
		d.openFinder()
		d.finder.Press(key(query))
		place, chosen := d.finder.Press(key("enter"))
		if got := d.finder.entries[place].Name; !chosen || got != want {
			t.Errorf("%q finds %q (%v), want %q", query, got, chosen, want)
		}
	}
}

func TestTheFinderGoesThereOrDoesIt(t *testing.T) {
	d := small(t)
	wantText(t, d.keys(": money enter 10m enter"), "notional is now")
	wantText(t, d.keys(": doubt enter"), "▸δ")
	wantText(t, d.keys(": episode enter"), "Crisis 1 of")
	wantText(t, d.keys(": xyzzy enter"), "Nothing matches")
	wantText(t, d.keys("esc : barycenters enter"), "1/", "Barycenters")
	wantText(t, d.keys(": backtesting enter esc 1"), "made up") // a second lesson still gives the user's work back
}

func TestThePlotsKeysInTheFinderLeadToThem(t *testing.T) {
	d := small(t)
	d.openFinder()
	for _, e := range d.finder.entries {
		if onlyByFinder := e.Keys == ":"; e.Kind != finder.Plot || onlyByFinder {
			continue
		}
		d.finder = nil
		d.workspace = d.newWorkspace(d.document)
		d.send(key(strings.ReplaceAll(e.Keys, " ", "")))
		if v, state, _ := d.shown(); v.Name+" "+v.Plots[state.Plot].Name != e.Name {
			t.Errorf("%s leads to plot %d of %s, not to %s", e.Keys, state.Plot, v.Name, e.Name)
		}
	}
}

func TestEveryViewsFooterOffersTheFinder(t *testing.T) {
	d := small(t)
	d.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	for tab := range d.tabNames() {
		wantText(t, d.keys(tabKey(tab)), ": find")
	}
}
