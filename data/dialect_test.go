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

	"golang.org/x/text/encoding/htmlindex"
	"pgregory.net/rapid"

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
	for day := series.NewDate(2019, 1, 1) + series.Date(rapid.IntRange(0, 900).Draw(t, "start"))*series.Day; len(p.Dates) < 30; day += series.Day {
		if day.Time().Weekday()%6 != 0 {
			p.Dates = append(p.Dates, day)
		}
	}
	for _, name := range []string{"Société A", "B, Inc.", "C"}[:rapid.IntRange(2, 3).Draw(t, "assets")] {
		s, cents := series.Series{Name: name, Kind: series.Prices}, rapid.IntRange(2000, 2e8).Draw(t, "price")
		for row := range p.Dates {
			cents += cents * rapid.IntRange(-30, 30).Draw(t, "move") / 1000
			if s.Values = append(s.Values, float64(cents)/100); row > 0 && rapid.IntRange(0, 14).Draw(t, "gap") == 7 {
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
	marks := pick(t, "decimal and thousands marks", ".", ",", ".,", ",.", ", ", ".'")
	gap, currency := pick(t, "missing", "", "NA", "null", "#N/A", "-", "."), pick(t, "currency", "", "", "$", "€")
	amount := func(v float64) string {
		if math.IsNaN(v) {
			return gap
		}
		whole, cents, _ := strings.Cut(strings.TrimSuffix(fmt.Sprintf("%.2f", v), "0"), ".")
		for at := len(whole) - 3; at > 0; at -= 3 {
			whole = whole[:at] + marks[1:] + whole[at:]
		}
		return currency + whole + marks[:1] + cents
	}
	form := pick(t, "dates", "2006-01-02", "20060102", "02/01/2006", "1/2/2006", "02.01.06", "Jan 2, 2006", "2-Jan-06", "2006-01-02T15:04:05+09:00")
	long := rapid.Bool().Draw(t, "long")
	header, body := append([]string{"Date"}, p.Names()...), [][]string(nil)
	order := rapid.Permutation(spread(0, p.Rows(), p.Rows())).Draw(t, "order")
	if strings.HasSuffix(form, "06") && !strings.HasSuffix(form, "2006") || long {
		slices.Sort(order) // order is what tells a two-digit year from a day
	}
	for _, row := range order {
		cells := []string{p.Dates[row].Time().Format(form)}
		for _, s := range p.Series {
			if cells = append(cells, amount(s.Values[row])); long {
				header, body = []string{"Date", "Symbol", "Close"}, append(body, []string{cells[0], s.Name, amount(s.Values[row])})
			}
		}
		if !long {
			body = append(body, cells)
		}
	}
	var table strings.Builder
	w := csv.NewWriter(&table)
	w.Comma = rune(pick(t, "separator", ",", ";", "\t", "|")[0])
	if err := w.WriteAll(append([][]string{header}, body...)); err != nil {
		t.Fatal(err)
	}
	text := pick(t, "title", "", "Prices\n", "Report 7\n\n") + table.String() + pick(t, "footer", "", "\n\n", "\nSource: made up\n")
	text = strings.ReplaceAll(text, "\n", pick(t, "line end", "\n", "\r\n", "\r"))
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
		got, err := newReading(ctx, "t.csv", Options{}).read(raw)
		if err != nil {
			t.Fatalf("%v in %q", err, raw)
		}
		if describe(got) != describe(want) {
			t.Fatalf("%q\n got %s\nwant %s", raw, describe(got), describe(want))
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
	f.Add(workbookFile(f), uint8(0))
	f.Add(parquetFile(f), uint8(0))
	options := []Options{{}, {Input: "returns"}, {Input: "prices", Decimal: "comma"}, {Separator: "space", Dates: "ymd"}, {Column: "2"}, {Separator: "none"}}
	f.Fuzz(func(t *testing.T, raw []byte, choice uint8) {
		p, err := newReading(t.Context(), "t.csv", options[int(choice)%len(options)]).read(raw)
		if err != nil {
			wantError(t, err, "t.csv")
			return
		}
		names := slices.Compact(slices.Sorted(slices.Values(p.Names())))
		if len(names) == 0 || len(names) != len(p.Series) || p.Dates != nil && (len(p.Dates) != p.Rows() || !strictlyRising(p.Dates)) {
			t.Fatalf("an unsound panel: %s", describe(p))
		}
		for _, s := range p.Series {
			bad := func(v float64) bool { return math.IsInf(v, 0) || s.Kind == series.Prices && v <= 0 }
			if s.Name == "" || s.Name != Printable(s.Name) || len(s.Values) != p.Rows() || slices.ContainsFunc(s.Values, bad) || !slices.ContainsFunc(s.Values, present) {
				t.Fatalf("an unsound series %q: %s", s.Name, describe(p))
			}
		}
	})
}
