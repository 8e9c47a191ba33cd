//go:build unix

package ui_test

import "testing"

func TestABenchmarkAndACorrelationShowInTheTitle(t *testing.T) {
	t.Parallel()
	u := start(t, workspace(t), "exec riskscope prices.csv", 100, 30)
	u.press("", ": find")
	u.press(":tracking error", "▸ setting  benchmark")
	u.press("\rholdings.csv\r", "active vs", "tracking error", "33.3%")
	u.press(":correlation", "▸ setting  correlation")
	u.press("\r\x150.4\r", "correl. 0.4 ·")
	u.press("4", "No effect here: correlation, benchmark", "!active vs")
}

func TestAnOwnForecastJoinsTheRanking(t *testing.T) {
	t.Parallel()
	u := start(t, workspace(t), "exec riskscope desk.csv --input pnl", 120, 40)
	u.press("", ": find")
	u.press("5:own var", "▸ setting  forecast")
	u.press("\rPnL\r", "both signs")
	u.press("\x15var99\r", "VaR99, 300 days", "VaR99 ◆")
}
