package ui_test

import (
	"strings"
	"testing"
)

func TestAMistakeGetsWhatWasLikelyMeant(t *testing.T) {
	t.Chdir(workspace(t))
	for line, want := range map[string]string{
		"bonuds":                                "did you mean bounds?",
		"help bactest":                          "did you mean backtest?",
		"learn vra":                             "did you mean var?",
		"completion bsh":                        "did you mean bash?",
		"plot risk bnads":                       "did you mean bands?",
		"plot rsik bands":                       "did you mean risk?",
		"risk --theme drak":                     "did you mean dark?",
		"stress --replay Lehmann":               "did you mean Lehman?",
		"risk --simulate nromal:0,1":            "did you mean normal?",
		"var":                                   "did you mean risk?",
		"risk sp500":                            "did you mean --sample sp500?",
		"learn prices.cvs":                      "did you mean prices.csv?",
		"risk --from 2030":                      "no date lies on or after 2030-01-01;",
		"prices":                                "did you mean prices.csv?",
		"risk --alfa 99":                        "did you mean --alpha?",
		"risk -alpha 99":                        "did you mean --alpha?",
		"risk --confidence 99":                  "did you mean --alpha?",
		"risk --walk":                           "it belongs to optimize",
		"risk --format jsno":                    "did you mean json?",
		"risk --weights MSTF=1":                 "did you mean MSFT?",
		"risk --model grach":                    "did you mean garch?",
		"risk --measure wnag:2":                 "did you mean wang?",
		"risk --sample dow":                     "did you mean dow30?",
		"risk prices.csv --input retruns":       "did you mean returns?",
		"cluster --linkage wrad":                "did you mean ward?",
		"bounds --reference nromal:0,1":         "did you mean normal?",
		"direction --direction portfolo":        "did you mean portfolio?",
		"risk price.csv":                        "did you mean prices.csv?",
		"risk downloads/APPL.csv":               "did you mean AAPL.csv?",
		"risk prices.csv --weights holding.csv": "did you mean holdings.csv?",
		"risk --scenario save.json":             "did you mean saved.json?",
		"risk --weights IBM=0.6 KO=0.4":         "as in --weights IBM=0.6,KO=0.4",
		"--weights 60, 40 AAPL.csv MSFT.csv":    "as in --weights 60,40",
		"risk --assets=IBM KO XOM":              "as in --assets IBM,KO,XOM",
		"risk --weights 60,40 absent.csv":       "absent.csv: no such file; check",
	} {
		stdout, stderr, status := run(line)
		if status == 0 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s exits with %d and says %q; want %q", line, status, stdout+stderr, want)
		}
	}
}

func TestOtherNamesForES(t *testing.T) {
	want := output(t, "risk --measure es --format json")
	for _, name := range []string{"cvar", "TVaR"} {
		if got := output(t, "risk --format json --measure "+name); got != want {
			t.Errorf("%s gives %s", name, got)
		}
	}
}
