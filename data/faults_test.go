package data

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/model/series"
	"riskscope/model/study"
)

// Oil is below 0 on the 6th, and Dead is 0 from the 12th. The newest row comes first.
const faulty = `Date,Gold,Oil,Dead
2024-03-13,107,26,0
2024-03-12,106,25,0
2024-03-11,105,24,9.5
2024-03-08,104,23,9.6
2024-03-07,103,22,9.7
2024-03-06,102,-5,9.8
2024-03-05,101,21,9.9
2024-03-04,100,20,9.8
`

func keepingFaults(t *testing.T, texts ...string) *series.Panel {
	t.Helper()
	var source Source
	for i, text := range texts {
		source.Paths = append(source.Paths, write(t, filepath.Join(t.TempDir(), "tuv"[i:i+1]+".csv"), text))
	}
	set, err := Loader{KeepFaults: true}.Load(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	return set.Panel
}

// asking takes settings as name=value, with spaces between them.
func asking(t *testing.T, p *series.Panel, settings string) study.Query {
	t.Helper()
	s := study.Defaults()
	for pair := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(pair, "=")
		setting, _ := study.Lookup(name)
		var err error
		if s, err = setting.Apply(s, value); err != nil {
			t.Fatal(err)
		}
	}
	return study.New(p).Ask(t.Context(), s)
}

func TestABadPriceIsAnErrorOnlyWhereItIsTakenIn(t *testing.T) {
	oil := []string{"t.csv", "line 7", "column 3 (Oil)", `"-5"`}
	dead := []string{"t.csv", "line 3", "column 4 (Dead)", `"0"`}
	earlier := "Date,Early\n2024-02-28,5\n2024-02-29,6\n2024-03-01,7\n"
	for _, p := range []*series.Panel{keepingFaults(t, faulty), keepingFaults(t, faulty, earlier)} {
		for settings, parts := range map[string][]string{
			"assets=Gold":                   nil,
			"weights=Gold=1":                nil,
			"assets=Oil from=2024-03-08":    nil,
			"assets=Oil to=2024-03-05":      nil,
			"assets=Dead to=2024-03-11":     nil,
			"from=2024-03-08 to=2024-03-11": nil,
			"assets=Gold,Oil":               append(oil, "leave Oil out", "--from 2024-03-08"),
			"assets=Oil from=2024-03-07":    oil, // the first return would start from it
			"weights=Gold=1,Dead=1":         append(dead, "--to 2024-03-11"),
		} {
			err := asking(t, p, settings).Check()
			if parts == nil && err != nil {
				t.Errorf("%s: %v", settings, err)
			}
			wantError(t, err, parts...)
		}
	}
}

func TestEachAssetsOwnHistoryHeedsFaults(t *testing.T) {
	q := asking(t, keepingFaults(t, faulty), "weights=Gold=1")
	_, err := q.Distances()
	wantError(t, err, "line 7")
	_, err = q.Compare()
	wantError(t, err, "line 7")
}

func TestInspectSaysWhatToLeaveOut(t *testing.T) {
	in, err := asking(t, keepingFaults(t, faulty), "").Inspect()
	if err != nil {
		t.Fatal(err)
	}
	notes := strings.Join(in.Notes, " ")
	for _, want := range []string{"line 7", "--from 2024-03-08", "leave Dead out of --assets", "--to 2024-03-11"} {
		if !strings.Contains(notes, want) {
			t.Errorf("the notes lack %q: %s", want, notes)
		}
	}
}

func TestAFaultInALongTableNamesItsOwnLine(t *testing.T) {
	const text = "Date,Symbol,Close\n2024-03-11,A,0\n2024-03-11,B,20\n2024-03-12,A,10\n2024-03-12,B,n.q.\n" +
		"2024-03-13,A,11\n2024-03-13,B,21\n2024-03-14,A,12\n2024-03-14,B,0\n"
	b := keepingFaults(t, text).Series[1]
	if len(b.Faults) != 2 || !b.Faults[0].Misprint || !math.IsNaN(b.Values[1]) {
		t.Fatalf("B is %v", b)
	}
	wantError(t, b.Faults[0].Err, "line 5", `"n.q."`)
	wantError(t, b.Faults[1].Err, "line 9", `"0"`)
}

func TestAPlainLoaderRefusesFaults(t *testing.T) {
	path := write(t, filepath.Join(t.TempDir(), "t.csv"), faulty)
	_, err := Loader{}.Load(t.Context(), Source{Paths: []string{path}})
	wantError(t, err, "t.csv", "line 7", "above 0")
}

func TestALongDeadStockIsStillAPrice(t *testing.T) {
	text := "Date,Dead"
	for day := range 60 {
		price := 0
		if day < 20 {
			price = 50 + day%3
		}
		text += fmt.Sprintf("\n%s,%d", series.NewDate(2024, 1, 1+day), price)
	}
	if err := asking(t, keepingFaults(t, text), "to=2024-01-20").Check(); err != nil {
		t.Error(err)
	}
}
