package ui_test

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// deskRecord has 300 days of P&L and a slowly rising VaR. Just every 50th day loses more than it.
func deskRecord() string {
	var text strings.Builder
	text.WriteString("Date,PnL,VaR99")
	for day := range 300 {
		profit := 9000 * math.Sin(float64(day*day))
		if day%50 == 49 {
			profit = -30000
		}
		fmt.Fprintf(&text, "\n%s,%.2f,%d", dateOf(day), profit, 20000+10*day)
	}
	return text.String()
}

func wantLines(t *testing.T, text string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(`(?m)` + pattern).MatchString(text) {
			t.Errorf("no line matches %q in:\n%s", pattern, text)
		}
	}
}

func TestLabelsOfAnOwnForecast(t *testing.T) {
	t.Parallel()
	line := "backtest " + filepath.Join(workspace(t), "desk.csv") + " --forecast VaR99 --window 100 --model normal"
	for _, input := range []string{"", " --input pnl"} {
		text := output(t, line+input)
		wantLines(t, text,
			`^VaR99, 300 days +exceptions 6 +due 3\.0 `,
			`^Ranked on the 200 days`,
			`^VaR99 +4 +2\.0 +21,995 `, // the mean of 21,000 to 22,990
			`^VaR99 +n/a +n/a +6 ✓ +n/a$`,
			`^VaR99 .*( +n/a){4} +[\d,.]+$`,
		)
		if strings.Contains(oneLine(text), "--input levels") || strings.Contains(oneLine(text), "prices or levels") {
			t.Errorf("the forecast is doubted:\n%s", text)
		}
	}
	wantLines(t, output(t, line+" --format csv"), `^VaR99,300,6,.*,,,,,[\d.]+,200,4,holds,`)
	wantLines(t, oneLine(output(t, line+" --alpha 95")), `if it is a VaR at 99%, set --alpha`)
	wantLines(t, oneLine(output(t, strings.Replace(line, "--forecast VaR99", "", 1))), `VaR99 stay near`)
}

func TestLabelsOfActiveRisk(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	data := filepath.Join(folder, "returns.csv")
	index := filepath.Join(folder, "index.csv")
	writeFile(t, data, "A,B,C\n"+strings.Repeat("0.03,0.01,-0.01\n-0.01,0.03,0.01\n", 20))
	writeFile(t, index, "Symbol,Market Value\nB,5000\nC,5000\n")
	text := output(t, "risk "+data+" --input returns --weights A=1 --benchmark "+index)
	wantLines(t, text, `active vs 2 assets`, `tracking error 3\.00%`, `^B +−50\.0% `) // active returns are ±3%
}

func TestSharesAreValuedInTheBaseCurrency(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	data := filepath.Join(folder, "prices.csv")
	held := filepath.Join(folder, "held.csv")
	writeFile(t, data, "Date,IBM,SAP,EURUSD\n2020-01-01,101,49,1.9\n2020-01-02,99,51,2.1\n2020-01-03,100,50,2\n")
	shares := "Symbol,Quantity,Currency\nIBM,10,USD\nSAP,30,EUR\n"
	writeFile(t, held, shares)
	line := "risk " + data + " --input prices --format json --weights " + held
	var result struct{ Weights map[string]float64 }
	if err := json.Unmarshal([]byte(output(t, line+" --fx SAP=EURUSD")), &result); err != nil {
		t.Fatal(err)
	}
	if result.Weights["SAP"] != 0.75 {
		t.Errorf("the weights are %v", result.Weights)
	}
	_, refusal, _ := run(line)
	wantLines(t, oneLine(refusal), `convert the prices with --fx`)
	writeFile(t, held, shares+"Cash,500,EUR\n")
	_, refusal, _ = run(line + " --fx SAP=EURUSD")
	wantLines(t, oneLine(refusal), `is in EUR and is not converted`)
}
