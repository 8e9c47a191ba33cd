package data

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/model/series"
	"riskscope/model/study"
)

// walk is a made-up column: x ← centre + memory·(x − centre) + step·noise.
type walk struct {
	centre, step, memory float64
	format               string
}

var (
	stock        = walk{centre: 80, step: 1, memory: 1, format: "%.2f"}
	exchangeRate = walk{centre: 1.1, step: 0.005, memory: 1, format: "%.4f"}
	smallRate    = walk{centre: 0.009, step: 0.00005, memory: 1, format: "%.6f"}
	yield        = walk{centre: 3, step: 0.05, memory: 1, format: "%.2f"}
	calmYield    = walk{centre: 5, step: 0.005, memory: 1, format: "%.4f"}
	spread       = walk{step: 0.1, memory: 0.98, format: "%.2f"}
	bills        = walk{centre: 0.003, step: 0.00005, memory: 0.98, format: "%.6f"}
	billsPercent = walk{centre: 0.3, step: 0.005, memory: 0.98, format: "%.2f"}
	fractions    = walk{step: 0.01, format: "%.5f"}
	percentages  = walk{step: 4, format: "%.2f"}
)

// walks writes a table of 200 rows, a day or a month apart.
func walks(header string, monthly bool, columns ...walk) string {
	random := rand.New(rand.NewPCG(3, 4))
	var text strings.Builder
	text.WriteString("Date," + header)
	away := make([]float64, len(columns))
	for row := range 200 {
		date := series.NewDate(2001, 1, 1+row)
		if monthly {
			date = series.NewDate(2001, 1+row, 1)
		}
		text.WriteString("\n" + date.String())
		for i, w := range columns {
			away[i] = w.memory*away[i] + w.step*random.NormFloat64()
			fmt.Fprintf(&text, ","+w.format, w.centre+away[i])
		}
	}
	return text.String()
}

func TestDoubtfulKindsAreNoted(t *testing.T) {
	signed := yield
	signed.format = "%.2f%%"
	quick := spread
	quick.memory = 0.75
	quick.step = 0.01
	cases := map[string]struct {
		text, input string
		kind        series.Kind
		note        string // empty for none at all
	}{
		"a spread":       {text: walks("X", false, spread), kind: series.Levels, note: "as levels"},
		"a quick spread": {text: walks("X", false, quick), kind: series.Returns, note: "--input levels"},
		"a yield with %": {text: walks("X", false, signed), kind: series.Levels, note: "as levels"},
		"a yield":        {text: walks("X", false, yield), kind: series.Prices, note: "--input levels"},
		"a curve": {
			text: walks("1 Mo,10 Yr", false, calmYield, calmYield), kind: series.Prices, note: "levels",
		},
		"a yield among stocks": {
			text: walks("A,DGS10", false, stock, yield), kind: series.Prices, note: "Read DGS10 as",
		},
		"basis points": {
			text: walks("HY spread,IG spread", false, stock, stock), kind: series.Prices, note: "--input levels",
		},
		"bills in percent": {text: walks("X", true, billsPercent), kind: series.Prices, note: "may be returns"},
		"bills among stocks": {
			text: walks("A,X", true, stock, bills), kind: series.Prices, note: "Read X as prices",
		},
		"small prices": {text: walks("X", false, smallRate), kind: series.Prices, note: "may be returns"},
		"prices as returns": {
			text: walks("A", false, stock), input: "returns", kind: series.Returns, note: "like prices",
		},
		"prices as percent": {
			text: walks("A", false, stock), input: "percent", kind: series.Percent, note: "like prices",
		},
		"prices as P&L": {text: walks("A", false, stock), input: "pnl", kind: series.PnL, note: "like prices"},

		"stocks with such names": {text: walks("3M,High Yield ETF", false, stock, stock), kind: series.Prices},
		"a cheap stock's close":  {text: walks("Close", false, yield), kind: series.Prices},
		"a cheap stock of two":   {text: walks("A,B", false, stock, yield), kind: series.Prices},
		"exchange rates":         {text: walks("X,JPYUSD", false, exchangeRate, smallRate), kind: series.Prices},
		"returns beside cash":    {text: walks("A,RF", true, fractions, bills), kind: series.Returns},
		"bills as returns":       {text: walks("X", true, bills), input: "returns", kind: series.Returns},
		"a yield as prices":      {text: walks("10Y", false, yield), input: "prices", kind: series.Prices},
	}
	for name, c := range cases {
		p, err := readText(t, c.text, Options{Input: c.input})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		notes := strings.Join(p.Notes, " ")
		if p.Series[0].Kind != c.kind || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s is read as %s, with the notes %q", name, p.Series[0].Kind, notes)
		}
	}
}

func TestReturnsOnBillsAreNotTakenForPrices(t *testing.T) {
	_, err := readText(t, walks("X", true, bills), Options{})
	wantError(t, err, "--input", "returns")
}

func TestLogReturnsAreKnownByName(t *testing.T) {
	for header, want := range map[string]bool{
		"log_return": true, "Log Returns": true, "AAPL_logret": true, "AAPL.LogReturn": true, "ln_ret_AAPL": true,
		"Return (log)": true, "Log-Rendite": true, "对数收益率": true,
		"return": false, "Dialog return": false, "LOG": false,
	} {
		p, err := readText(t, walks(header, false, fractions), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if s := p.Series[0]; s.Kind != series.Returns || s.Log != want {
			t.Errorf("%s holds %s, log %v", header, s.Kind, s.Log)
		}
	}
	p, err := readText(t, walks("log return (%)", false, percentages), Options{})
	if err != nil || p.Series[0].Kind != series.Percent || !p.Series[0].Log {
		t.Errorf("log returns in percent give %v, %v", p, err)
	}
}

func TestAScenarioKeepsLevels(t *testing.T) {
	folder := t.TempDir()
	source := Source{
		Paths:   []string{write(t, filepath.Join(folder, "yield.csv"), walks("X", false, yield))},
		Options: Options{Input: "levels"},
	}
	path := filepath.Join(folder, "scenario.json")
	if err := (Saved{Source: source, Scenario: study.Defaults()}).Write(path, false); err != nil {
		t.Fatal(err)
	}
	saved, err := ReadScenario(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	set, err := Loader{}.Open(t.Context(), saved)
	if err != nil || set.Panel.Series[0].Kind != series.Levels {
		t.Errorf("it opens as %v, %v", set, err)
	}
}

func TestACurveIsNotedWhateverItsTermsAreCalled(t *testing.T) {
	for _, shortest := range []float64{1.5, -0.2} {
		random := rand.New(rand.NewPCG(7, 8))
		text := "Date,0.5,2,5,10"
		level := 0.0
		for row := range 30 {
			text += "\n" + series.NewDate(2021, 1, 1+row).String()
			level += 0.04 * random.NormFloat64()
			for term := range 4 {
				text += fmt.Sprintf(",%.6f", shortest+0.5*float64(term)+level+0.005*random.NormFloat64())
			}
		}
		p, err := readText(t, text, Options{})
		if err != nil {
			wantError(t, err, "levels")
		} else if !strings.Contains(strings.Join(p.Notes, " "), "levels") {
			t.Errorf("from %g, the notes are %q", shortest, p.Notes)
		}
	}
}
