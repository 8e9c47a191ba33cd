//go:build unix

package ui_test

import "testing"

func TestASimulationIsOpenedMovedSavedAndResumed(t *testing.T) {
	t.Parallel()
	const up, right = "\x1b[A", "\x1b[C"
	home := t.TempDir()
	u := start(t, home, "exec riskscope --sample sp500", 80, 24)
	u.press("", ": find")
	u.press("osimul", "made-up losses")
	u.press("\r", "pareto:TAIL")
	u.press("normal:0,1\r", "2,500 simulated losses", "VaR 2.33", "!sp500")
	u.press(up+up+right, "normal:0,1.2 ·", "VaR 2.79")
	u.press("n", "seed 2")
	u.press("V", "9 in 10 samples give VaR", "true 2.79")
	u.press("w\r", "Wrote simulated.scenario.json")
	u.press("q")
	u.ends(0)

	for _, flags := range []string{"--resume", "--scenario simulated.scenario.json"} {
		u = start(t, home, "exec riskscope "+flags, 80, 24)
		u.press("", "normal:0,1.2 · seed 2", "VaR 2.79")
		u.press("q")
		u.ends(0)
	}
}
