package ui_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const holdings = "Symbol,Market value\nAAPL,6000\nMSFT,4000\n"

const savedScenario = `{
	"riskscope_scenario": 1,
	"data": {"files": ["prices.csv"]},
	"settings": {"alpha": "0.9", "weights": "AAPL=1,XOM=1"}
}`

// prices returns a file of seeded prices, from 2019 to 2021.
func prices(seed uint64, names ...string) string {
	var text strings.Builder
	text.WriteString("Date," + strings.Join(names, ","))
	random := rand.New(rand.NewPCG(seed, 1))
	logs := make([]float64, len(names))
	for day := range 400 {
		text.WriteString(time.Date(2019, 12, 1+day, 0, 0, 0, 0, time.UTC).Format("\n2006-01-02"))
		market := random.NormFloat64()
		for i := range logs {
			logs[i] += 0.005 * (market + float64(len(logs)-i)*random.NormFloat64())
			fmt.Fprintf(&text, ",%.3f", 100*math.Exp(logs[i]))
		}
	}
	return text.String()
}

// workspace returns a folder with the files that the manual's examples name. All values are made up.
func workspace(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	random := rand.New(rand.NewPCG(1, 1))
	losses := "Loss"
	for range 500 {
		losses += fmt.Sprintf("\n%.2f", 1000*random.ExpFloat64())
	}
	for name, text := range map[string]string{
		"prices.csv":         prices(1, "AAPL", "MSFT", "XOM"),
		"AAPL.csv":           prices(2, "Close"),
		"MSFT.csv":           prices(3, "Close"),
		"downloads/AAPL.csv": prices(2, "Close"),
		"downloads/MSFT.csv": prices(3, "Close"),
		"holdings.csv":       holdings,
		"sectors.csv":        "Symbol,Sector\nAAPL,Technology\nMSFT,Technology\nXOM,Energy\n",
		"abroad.csv":         prices(4, "AAPL", "SAP", "SONY", "EURUSD", "USDJPY"),
		"desk.csv":           deskRecord(),
		"losses.csv":         losses,
		"saved.json":         savedScenario,
	} {
		writeFile(t, filepath.Join(folder, name), text)
	}
	return folder
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
