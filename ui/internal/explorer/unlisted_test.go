package explorer

import (
	"fmt"
	"testing"

	"riskscope/ui/internal/theme"
)

// The v key passes over these plots, so TestEveryPlot never sees them.
func TestTheUnlistedPlotsOfFitAndBoundsTakeAwkwardData(t *testing.T) {
	for name, set := range awkward() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := drive(t, set, theme.For(theme.Dark, false), 80, 24)
			d.scenario.Draws = 0
			d.keys("p")
			for _, v := range d.views {
				for _, p := range v.Plots {
					if !p.Unlisted || v.Name != "Fit" && v.Name != "Bounds" {
						continue
					}
					d.keys(":")
					d.send(key(fmt.Sprint(v.Name, " ", p.Name)))
					inspect(t, d, d.keys("enter"))
					if shown, state, _ := d.shown(); shown.Plots[state.Plot].Name != p.Name {
						t.Errorf("the finder does not lead to %s", p.Name)
					}
				}
			}
		})
	}
}
