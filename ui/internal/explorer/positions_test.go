package explorer

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

// threeStocks returns the explorer on the table of a book whose first two assets are of one group.
func threeStocks(t *testing.T) *driver {
	t.Helper()
	d := drive(t, sample(t, "dow30"), theme.For(theme.NoColour, false), 100, 24)
	d.scenario.Weights = []study.Amount{
		{Asset: "IBM", Value: 0.2}, {Asset: "MSFT", Value: 0.3}, {Asset: "KO", Value: 0.5},
	}
	d.keys("v")
	return d
}

func TestSortingOrdersThePositionsAndTheCursor(t *testing.T) {
	d := threeStocks(t)
	wantText(t, ansi.Strip(d.keys("O O .")), "▼marginal", "▸ MSFT")
	wantText(t, ansi.Strip(d.keys("O O O O esc .")), "▼weight", "▸ KO")
	wantText(t, ansi.Strip(d.keys("down enter")), "against the size of MSFT")
}

func TestAGroupOpensToItsMembers(t *testing.T) {
	d := threeStocks(t)
	screen := ansi.Strip(d.keys("f F . down"))
	wantText(t, screen, "by group", "Technology, with 2 assets", "from 50.0% of the weight")
	if strings.Contains(screen, "MSFT") {
		t.Errorf("a folded group shows a member:\n%s", screen)
	}
	wantText(t, d.keys("B"), "pick an asset")
	wantText(t, d.keys("enter down"), "MSFT adds")
	wantText(t, d.keys("F"), "by cluster")
}

func TestTheHedgeInAnAssetNotHeldIsTakenAndUndone(t *testing.T) {
	d := threeStocks(t)
	wantText(t, d.keys("v v ."), "Not held")
	_, state, _ := d.shown()
	asset := state.Item
	wantText(t, d.keys("B"), "Selling "+asset+" (0.0% to")
	if weights := d.scenario.Weights; len(weights) != 5 || weights[3].Value != -weights[4].Value || d.baseline == nil {
		t.Errorf("the weights are %v, and the baseline %v", weights, d.baseline)
	}
	d.keys("u")
	if len(d.scenario.Weights) != 3 || d.baseline != nil {
		t.Errorf("undo leaves %v, and the baseline %v", d.scenario.Weights, d.baseline)
	}
}

func TestATradeKeepsTheUsersOwnBaseline(t *testing.T) {
	d := threeStocks(t)
	d.keys("p")
	pinned := d.baseline
	d.keys("v B u")
	if d.baseline != pinned || d.history.future == nil {
		t.Errorf("the baseline is %v after a trade and its undoing", d.baseline)
	}
}

func TestWithNoRowPickedTheHedgeIsTheFirstRows(t *testing.T) {
	picked := threeStocks(t)
	picked.keys("v v . B")
	unpicked := threeStocks(t)
	unpicked.keys("v v B")
	if got := unpicked.scenario.Weights; len(got) != 5 || !slices.Equal(got, picked.scenario.Weights) {
		t.Errorf("the weights are %v, and with the first row picked %v", got, picked.scenario.Weights)
	}
}

func TestACandidateWithAShortHistoryIsRankedLast(t *testing.T) {
	set := market(300, "A", "YOUNG", "OLD")
	held, young := set.Panel.Series[0].Values, set.Panel.Series[1].Values
	for day := range young {
		young[day] = held[day] // a perfect hedge, but only lately
		if day < 200 {
			young[day] = math.NaN()
		}
	}
	d := drive(t, set, theme.For(theme.NoColour, false), 100, 24)
	d.scenario.Weights = []study.Amount{{Asset: "A", Value: 1}}
	d.keys("v v v .")
	if _, state, _ := d.shown(); state.Item != "OLD" {
		t.Errorf("the first candidate is %q", state.Item)
	}
}
