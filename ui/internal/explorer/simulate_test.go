package explorer

import (
	"math"
	"strings"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
)

// simulating starts on real data, and opens a simulation as a user would.
func simulating(tb testing.TB, spec string, width, height int) *driver {
	tb.Helper()
	d := drive(tb, market(40, "A", "B"), theme.For(theme.Dark, false), width, height)
	d.keys("o simulate enter " + spec + " enter")
	if d.scenario.Simulate != spec {
		tb.Fatalf("%s did not open:\n%s", spec, d.View())
	}
	return d
}

func (d *driver) losses() []float64 { return d.query().Panel().Series[0].Values }

func TestASliderMovesTheDrawsAndTheTruthTogether(t *testing.T) {
	d := simulating(t, "normal:0,1", 100, 30)
	wantText(t, d.plain("p"), "VaR 2.33", "ES 2.67")
	before := d.losses()
	d.sidebar.Select("simulate sd")
	wantText(t, d.plain("right right right"), "normal:0,2 ·", "VaR 4.65", "▲2.33", "1 → 2")
	for k, loss := range d.losses() {
		if math.Abs(loss-2*before[k]) > 1e-12 {
			t.Fatalf("draw %d was %g, and is %g", k, before[k], loss)
		}
	}
	wantText(t, d.plain("u"), "normal:0,1 ·")
}

func TestNDrawsAgainAndLeavesTheTruth(t *testing.T) {
	d := simulating(t, "exponential:1", 80, 24)
	first := d.losses()[0]
	wantText(t, d.plain("n"), "seed 2", "VaR 4.61", "ES 5.61")
	if d.losses()[0] == first {
		t.Error("n drew the same loss")
	}
	d.keys("N")
	if d.losses()[0] != first {
		t.Error("N did not go back")
	}
}

func TestASimulationOpensAndClosesAsAFileDoes(t *testing.T) {
	d := drive(t, market(40, "A", "B"), theme.For(theme.Dark, false), 80, 24)
	wantText(t, d.plain("W A=3,B=1 enter n"), "Only simulated losses")
	wantText(t, d.plain("V"), "real data is only", "press o and choose")
	wantText(t, d.plain(": synthetic enter pareto:0 enter"), `in "pareto:0", TAIL is 0`)
	wantText(t, d.plain(".9 enter"), "pareto:0.9 ·", "ES is infinite", "9 in 10 estimates")
	wantText(t, d.plain("i"), "simulated losses, in no unit")
	wantText(t, d.plain("i R"), "no file to read")
	wantText(t, d.plain("u"), "made up ·", "75.0%")
	wantText(t, d.plain("U o sp500 enter"), "sp500 ·")
}

func TestOtherSeriesDropTheWeightsThatNamedTheOldOnes(t *testing.T) {
	d := simulating(t, "A=normal:0,3;B=normal:0,4", 100, 30)
	wantText(t, d.plain("esc"), "VaR 11.63") // of an sd of 5
	d.sidebar.Select("dependence")
	wantText(t, d.plain("right"), "rho", "normal:0.7")
	d.sidebar.Select("simulate")
	wantText(t, d.plain("W B=1 enter enter X=point:7 enter"), "X=point:7 ·", "VaR 7.00")
}

func TestASizePastTheLimitIsRefused(t *testing.T) {
	d := simulating(t, "normal:0,1", 80, 24)
	d.sidebar.Select("size")
	if screen := d.plain("enter 6m enter"); !strings.Contains(screen, "limit of 5 million") || d.scenario.Size != 2500 {
		t.Errorf("the size is %d:\n%s", d.scenario.Size, screen)
	}
}

func TestGoldenFramesOfASimulation(t *testing.T) {
	t.Parallel()
	d := simulating(t, "student-t:0,1,4", 80, 24)
	wantGolden(t, "simulated-80x24", []string{d.keys("esc"), d.keys("V"), d.keys("V"), d.keys("2")})
}

// BenchmarkSimulation times a step of a parameter at 200×50, to draws that have not been seen.
func BenchmarkSimulation(b *testing.B) {
	for _, spec := range []string{"student-t:0,1,4", "0.98*normal:0,1+0.02*normal:0,4"} {
		b.Run(spec, func(b *testing.B) {
			d := simulating(b, spec, 200, 50)
			d.sidebar.Select(d.controls().Settings[1].Name)
			painter := terminal.NewPainter(new(byteCounter))
			nudge := func(s *study.Scenario) { s.Seed++ }
			for i := 0; b.Loop(); i++ {
				d.respond([]string{"right", "left"}[i%2], nudge, painter)
			}
		})
	}
}
