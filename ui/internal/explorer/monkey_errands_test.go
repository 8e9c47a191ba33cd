package explorer

import (
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/theme"
)

var monkeyHoldings = []string{
	"Symbol,Market Value\nA,6000\nB,2000\nCash,500\n",
	"Symbol,Side,Value\nA,Long,900\nC,Short,400\nZZ,Long,50\n",
	"Symbol,Quantity\nB,10\nC,3\n",
	"Symbol;Value\nA;1.500\nB;500\n",
	"Symbol,Value\nZZ,1\n",
}

// rest closes whatever is open, and makes the screen large enough to take keys.
func (d *driver) rest() {
	d.send(tea.WindowSizeMsg{Width: max(d.width, 80), Height: max(d.height, 24)})
	d.keys("esc esc esc")
}

// enter opens a prompt or the finder with a key, and submits some text.
func (d *driver) enter(opening, text string) string {
	d.keys(opening)
	d.send(key(text))
	return d.keys("enter")
}

// TestMonkeyWithErrands does what chance seldom would between its random keys: it opens holdings, trades,
// and has the finder lead to every plot, listed or not.
func TestMonkeyWithErrands(t *testing.T) {
	t.Chdir(t.TempDir())
	random := rand.New(rand.NewPCG(*monkeySeed, 0))
	d := drive(t, market(150, "A", "B", "C"), theme.For(theme.Dark, false), 80, 24)
	d.scenario.Draws = 9
	trades := []string{"sell half A", "B +5%", "hedge C", "close B, buy 1k A", "A to -30%"}
	held := 0
	for tab, v := range d.views {
		for plot, p := range v.Plots {
			d.rest()
			inspect(t, d, d.enter("W", holdingsFile(t, monkeyHoldings[random.IntN(len(monkeyHoldings))])))
			if d.set.Holdings != nil {
				held++
			}
			d.meddle(random) // perhaps with a question about them open
			d.rest()
			inspect(t, d, d.enter("1 t", trades[random.IntN(len(trades))]))
			d.rest()
			inspect(t, d, d.enter(":", strings.ToLower(v.Name)+" "+p.Name))
			if d.tab != tab || d.states[tab].Plot != plot {
				t.Errorf("the finder does not lead to %s %s", v.Name, p.Name)
			}
			for range *monkeyEvents / 70 {
				d.meddle(random)
				inspect(t, d, d.View())
			}
		}
		wantAsAfresh(t, d)
	}
	if held == 0 {
		t.Error("no file of holdings was opened")
	}
}
