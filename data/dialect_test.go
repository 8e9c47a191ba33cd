package data

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/htmlindex"
	"pgregory.net/rapid"

	"riskscope/data/internal/container"
	"riskscope/model/series"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil { // the command line, parsed later, may choose another
		panic(err)
	}
	m.Run()
}

// madeUp draws prices in cents on weekdays, with gaps, over more than a month.
func madeUp(t *rapid.T) *series.Panel {
	p := new(series.Panel)
	start := series.NewDate(2019, 1, 1) + series.Date(rapid.IntRange(0, 900).Draw(t, "start"))*series.Day
	for day := start; len(p.Dates) < 30; day += series.Day {
		if weekday := day.Time().Weekday(); weekday != time.Saturday && weekday != time.Sunday {
			p.Dates = append(p.Dates, day)
		}
	}
	names := []string{"Société A", "B, Inc.", "C"}
	for _, name := range names[:rapid.IntRange(2, 3).Draw(t, "assets")] {
		s := series.Series{Name: name, Kind: series.Prices}
		cents := rapid.IntRange(2000, 2e8).Draw(t, "price")
		for row := range p.Dates {
			cents += cents * rapid.IntRange(-30, 30).Draw(t, "move") / 1000
			s.Values = append(s.Values, float64(cents)/100)
			if row > 0 && rapid.IntRange(0, 14).Draw(t, "gap") == 7 {
				s.Values[row] = math.NaN()
			}
		}
		p.Series = append(p.Series, s)
	}
	return p
}

func pick(t *rapid.T, label string, choices ...string) string {
	return rapid.SampledFrom(choices).Draw(t, label)
}

// inDialect writes a panel in one of the ways that programs and people do.
func inDialect(t *rapid.T, p *series.Panel) []byte {
	var table strings.Builder
	w := csv.NewWriter(&table)
	w.Comma = rune(pick(t, "separator", ",", ";", "\t", "|")[0])
	if err := w.WriteAll(drawRows(t, p)); err != nil {
		t.Fatal(err)
	}
	title := pick(t, "title", "", "Prices\n", "Report 7\n\n")
	footer := pick(t, "footer", "", "\n\n", "\nSource: made up\n")
	lineEnd := pick(t, "line end", "\n", "\r\n", "\r")
	return drawBytes(t, strings.ReplaceAll(title+table.String()+footer, "\n", lineEnd))
}

// drawAmounts draws a way to write amounts.
func drawAmounts(t *rapid.T) func(float64) string {
	marks := pick(t, "decimal and thousands marks", ".", ",", ".,", ",.", ", ", ".'")
	decimal, thousands := marks[:1], marks[1:]
	gap := pick(t, "missing", "", "NA", "null", "#N/A", "-", ".")
	currency := pick(t, "currency", "", "", "$", "€")
	return func(v float64) string {
		if math.IsNaN(v) {
			return gap
		}
		whole, cents, _ := strings.Cut(strings.TrimSuffix(fmt.Sprintf("%.2f", v), "0"), ".")
		for at := len(whole) - 3; at > 0; at -= 3 {
			whole = whole[:at] + thousands + whole[at:]
		}
		return currency + whole + decimal + cents
	}
}

// drawRows writes a wide or a long table, with its header.
func drawRows(t *rapid.T, p *series.Panel) [][]string {
	amount := drawAmounts(t)
	form := pick(t, "dates", "2006-01-02", "20060102", "02/01/2006", "1/2/2006", "02.01.06", "Jan 2, 2006",
		"2-Jan-06", "2006-01-02T15:04:05+09:00")
	long := rapid.Bool().Draw(t, "long")
	order := rapid.Permutation(container.Spread(0, p.Rows(), p.Rows())).Draw(t, "order")
	if shortYear := !strings.Contains(form, "2006"); shortYear || long {
		slices.Sort(order) // order is what tells a two-digit year from a day
	}
	wideRows := [][]string{append([]string{"Date"}, p.Names()...)}
	longRows := [][]string{{"Date", "Symbol", "Close"}}
	for _, row := range order {
		date := p.Dates[row].Time().Format(form)
		cells := []string{date}
		for _, s := range p.Series {
			cells = append(cells, amount(s.Values[row]))
			longRows = append(longRows, []string{date, s.Name, amount(s.Values[row])})
		}
		wideRows = append(wideRows, cells)
	}
	if long {
		return longRows
	}
	return wideRows
}

// drawBytes encodes text, and may compress it.
func drawBytes(t *rapid.T, text string) []byte {
	name := pick(t, "encoding", "utf-8", "utf-16le", "utf-16be", "windows-1252")
	if name != "windows-1252" {
		text = pick(t, "byte-order mark", "", "\ufeff") + text
	}
	encoding, _ := htmlindex.Get(name)
	raw, err := encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	if rapid.Bool().Draw(t, "gzip") {
		return compressed(raw, 1)
	}
	return raw
}

// compressed returns a gzip file of the given bytes, repeated.
func compressed(raw []byte, times int) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write(raw) // a buffer does not fail
	_ = w.Close()
	return bytes.Repeat(out.Bytes(), times)
}

func TestEveryDialectGivesThePanelBack(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		want := madeUp(t)
		raw := inDialect(t, want)
		got, _, err := readPanel(ctx, "t.csv", raw, Options{}, ignoreProgress)
		if err != nil {
			t.Fatalf("%v in %q", err, raw)
		}
		if describe(got.Panel) != describe(want) {
			t.Fatalf("%q\n got %s\nwant %s", raw, describe(got.Panel), describe(want))
		}
	})
}

// FuzzRead checks that any bytes give an error that names the file, or a sound panel.
func FuzzRead(f *testing.F) {
	paths, _ := filepath.Glob("testdata/layouts/*")
	for _, path := range paths {
		raw, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(raw, uint8(0))
	}
	for text := range shapes {
		f.Add([]byte(text), uint8(0))
	}
	for text := range misshapen {
		f.Add([]byte(text), uint8(0))
	}
	bars, _ := candles(1, 22, 0.2)
	for columns, header := range unnamedBars {
		f.Add([]byte(layOut(header, columns, bars)), uint8(0))
	}
	f.Add([]byte(ledger("Date,PnL,Balance,Gain,So far", "dpbrR")), uint8(0))
	f.Add(workbookFile(f), uint8(0))
	f.Add(parquetFile(f), uint8(0))
	options := []Options{
		{},
		{Input: "returns"},
		{Input: "prices", Decimal: "comma"},
		{Separator: "space", Dates: "ymd"},
		{Column: "2"},
		{Separator: "none"},
	}
	f.Fuzz(func(t *testing.T, raw []byte, choice uint8) {
		wantSoundOrRefused(t, string(raw), options[int(choice)%len(options)])
	})
}

func wantSoundOrRefused(t *testing.T, text string, options Options) {
	p, err := readText(t, text, options)
	if err != nil {
		wantError(t, err, "t.csv")
		return
	}
	if len(p.Series) == 0 || !allDifferent(p.Names()) || !soundDates(p) {
		t.Fatalf("an unsound panel: %s", describe(p))
	}
	for _, s := range p.Series {
		if !soundName(s.Name) || len(s.Values) != p.Rows() || !soundValues(s) {
			t.Fatalf("an unsound series %q: %s", s.Name, describe(p))
		}
	}
}

// soundDates reports no dates, or one for each row, each later than the one before.
func soundDates(p *series.Panel) bool {
	distinct := slices.Compact(slices.Clone(p.Dates))
	return p.Dates == nil || len(p.Dates) == p.Rows() && len(distinct) == p.Rows() && slices.IsSorted(p.Dates)
}

func soundName(name string) bool { return name != "" && name == Printable(name) }

func soundValues(s series.Series) bool {
	bad := func(v float64) bool { return math.IsInf(v, 0) || s.Kind == series.Prices && v <= 0 }
	present := func(v float64) bool { return !math.IsNaN(v) }
	return !slices.ContainsFunc(s.Values, bad) && slices.ContainsFunc(s.Values, present)
}
