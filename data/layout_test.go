package data

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/data/internal/container"
	"riskscope/model/series"
)

// describe writes a panel on one line: its dates, then each series.
func describe(p *series.Panel) string {
	text := fmt.Sprint(p.Dates)
	for _, s := range p.Series {
		text += fmt.Sprintf(" %s %s %v", s.Name, s.Kind, s.Values)
	}
	return text
}

func readText(tb testing.TB, text string, options Options) (*series.Panel, error) {
	tb.Helper()
	panel, _, err := readPanel(tb.Context(), "t.csv", []byte(text), options, ignoreProgress)
	if err != nil {
		return nil, err
	}
	return panel.Panel, firstFault(panel.Panel)
}

func write(tb testing.TB, path, text string) string {
	tb.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		tb.Fatal(err)
	}
	return path
}

func wantError(tb testing.TB, err error, parts ...string) {
	tb.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			tb.Errorf("the error is %v, which lacks %q", err, part)
		}
	}
}

const (
	fourDays = "[2024-03-11 2024-03-12 2024-03-13 2024-03-14]"
	closes   = "prices [1101.5 1102.25 1099.75 1100.5]"
	twoWide  = fourDays + " AAA " + closes + " BBB prices [52.1 51.8 52.6 52.9]"
)

// Every file in testdata/layouts holds made-up values, and opens with no option.
func TestLayouts(t *testing.T) {
	want := map[string]string{
		"returns-coded":  "[2024-03-08 " + fourDays[1:] + " AAA returns [NaN 0.012 -0.008 0.004 -0.015]",
		"percent-tables": "[2024-01-01 2024-02-01 2024-03-01 2024-04-01] AAA percent [1.2 -3.8 NaN 2.4]",
		"percent-signs":  fourDays + " AAA percent [1.2 -0.8 NaN -1.5]",
		"scenarios":      "[] scenarios losses [120000.5 0 87500.25]",
		"intraday":       "[2024-03-11 11:00 2024-03-11 12:00 2024-03-11 13:00 2024-03-11 14:00] intraday " + closes,
		"weekends":       "[2024-03-08 2024-03-11 2024-03-12 2024-03-13] AAA prices [10 10.5 NaN 10.25]",
	}
	const twoAssets = `wide framed row-numbers spaces sep-line two-headers joined-headings long dates-per-asset
		serials utf16 repeated-rows decimal-comma spaced-headers mixed-line-ends dates-last`
	for name := range strings.FieldsSeq(twoAssets) {
		want[name] = twoWide
	}
	const oneAsset = "bars bars-dollars bars-german bars-chinese bars-unix bars-offset bars-month-names no-header"
	for name := range strings.FieldsSeq(oneAsset) {
		want[name] = fourDays + " " + name + " " + closes
	}
	paths, _ := filepath.Glob("testdata/layouts/*")
	if len(paths) != len(want) {
		t.Fatalf("%d files for %d cases", len(paths), len(want))
	}
	for _, path := range paths {
		if set, err := (Loader{}).Load(t.Context(), Source{Paths: []string{path}}); err != nil {
			t.Error(err)
		} else if got := describe(set.Panel); got != want[container.Stem(path)] {
			t.Errorf("%s:\n got %s\nwant %s", path, got, want[container.Stem(path)])
		}
	}
}

// ambiguities are files that can be read in two ways, each with an option that settles it.
var ambiguities = []struct {
	text, flag string
	options    Options
	want       string
}{
	{
		text:    "Date,A\n01/02/2024,10\n01/03/2024,11\n",
		flag:    "--dates",
		options: Options{Dates: "dmy"},
		want:    "[2024-02-01 2024-03-01] A prices [10 11]",
	},
	{
		text:    "Date,A\n01/02/2024,10\n01/03/2024,11\n",
		flag:    "--dates",
		options: Options{Dates: "mdy"},
		want:    "[2024-01-02 2024-01-03] A prices [10 11]",
	},
	{
		text:    "Date;A\n2024-03-11;1,234\n2024-03-12;1,240\n",
		flag:    "--decimal",
		options: Options{Decimal: "comma"},
		want:    "[2024-03-11 2024-03-12] A prices [1.234 1.24]",
	},
	{
		text:    "Date;A\n2024-03-11;1,234\n2024-03-12;1,240\n",
		flag:    "--decimal",
		options: Options{Decimal: "point"},
		want:    "[2024-03-11 2024-03-12] A prices [1234 1240]",
	},
	{
		text:    "10,5\n10,7\n10,6\n",
		flag:    "--separator",
		options: Options{Separator: "none"},
		want:    "[] t prices [10.5 10.7 10.6]",
	},
	{
		text:    "Date,A\n2024-03-11,0.2\n2024-03-12,-0.1\n",
		flag:    "--input",
		options: Options{Input: "percent"},
		want:    "[2024-03-11 2024-03-12] A percent [0.2 -0.1]",
	},
	{
		text:    "Date,Bid,Ask\n2024-03-11,9,10\n2024-03-12,8,11\n",
		flag:    "--column",
		options: Options{Column: "ask"},
		want:    "[2024-03-11 2024-03-12] t prices [10 11]",
	},
}

func TestAmbiguityIsRefusedUntilAnOptionSettlesIt(t *testing.T) {
	for _, c := range ambiguities {
		_, err := readText(t, c.text, Options{})
		wantError(t, err, "t.csv", c.flag)
		if panel, err := readText(t, c.text, c.options); err != nil {
			t.Error(err)
		} else if got := describe(panel); got != c.want {
			t.Errorf("%q gives %s, want %s", c.text, got, c.want)
		}
	}
}

func TestErrorsNameThePlace(t *testing.T) {
	const good = "Date,A,B\n2024-03-11,10,20\n2024-03-12,10.5,21\n2024-03-13,10.2,20.5\n2024-03-14,10.1,20.7\n"
	for text, parts := range map[string][]string{
		good + "2024-03-15,10,oops\n":                  {"line 6", "column 3 (B)", `"oops"`},
		good + "2024-03-15,0,20\n":                     {"line 6", "column 2 (A)", "above 0", "--input"},
		good + "2024-03-15,Inf,20\n":                   {"line 6", `"Inf"`},
		good + "2024-03-15,1e999,20\n":                 {"line 6", `"1e999"`},
		good + "2024-03-12,10.6,21\n":                  {"line 6", "line 3"},
		"Date,A\n20240311,10\n20240312,11\n45364,12\n": {"line 4", `"45364"`},
		good + "2024-02-31,10,20\n":                    {"line 6", `"2024-02-31"`},
		good + "2024-03-15,1,000.5,20\n":               {"line 6", "beyond the last column"},
		good + "2024-03-15,\"10,5\",20\n":              {"line 6", "--decimal"},
		"":                                             {"empty"},
		"Date,A\n":                                     {"no rows of numbers"},
		"<!DOCTYPE html><p>429</p>":                    {"web page"},
		"\xd0\xcf\x11\xe0":                             {".xlsx"},
		"\x1f\x8b\x08":                                 {"damaged"},
		"PAR1 not really PAR1":                         {"damaged"},
		"PK\x03\x04":                                   {"workbook"},
	} {
		_, err := readText(t, text, Options{})
		wantError(t, err, append(parts, "t.csv")...)
	}
}

func TestWarnings(t *testing.T) {
	var text bytes.Buffer
	text.WriteString("Date,Splits,Stale\n")
	for k := range 30 {
		fmt.Fprintf(&text, "2024-03-%02d,%d,%d\n", k+1, (200+k)/(1+k/20), 50+min(k, 15))
	}
	panel, err := readText(t, text.String(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	wanted := []string{
		"Splits moves -50% on 2024-03-21",
		"Stale has the same price 15 times in a row, up to 2024-03-30",
	}
	for i, want := range wanted {
		if notes := panel.Series[i].Notes; len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("the notes are %q, want %q", notes, want)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	const text = "Date,\x1b[31mred\x07,\"two\nlines\u202e\"\n2024-03-11,1,2\n2024-03-12,1.1,2.1\n"
	panel, err := readText(t, text, Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(panel.Names(), "|"); got != "[31mred|two lines" {
		t.Errorf("the names are %q", got)
	}
}

func TestSpellingsOfANameInALongTable(t *testing.T) {
	const text = "Date,Symbol,Close\n2024-03-11,\u00c9,1\n2024-03-12,E\u0301,1.1\n2024-03-11,B,2\n2024-03-12,b,2.1\n"
	panel, err := readText(t, text, Options{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "[\u00c9 B b] [B and b were read as two assets; if they are one, spell them alike.]"
	if got := fmt.Sprint(panel.Names(), panel.Notes); got != want {
		t.Error(got)
	}
}
