package data

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"riskscope/model/series"
)

func TestFilesJoinOnDate(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "in/A.csv", "Date,Close\n2024-03-11,10\n2024-03-12,11\n")
	write(t, "in/B.csv", "Datum;Schluss\n13.03.2024;21,5\n12.03.2024;20,5\n")
	write(t, "in/notes.docx", "")
	write(t, "old/A.csv", "Date,Close\n2024-03-11,9\n2024-03-12,9.5\n")
	write(t, "undated.csv", "Loss\n1\n2\n")
	loader := Loader{Stdin: func() ([]byte, error) { return []byte("Date,C\n2024-03-11,5\n2024-03-12,6\n"), nil }}
	for paths, want := range map[string]string{
		"in":                 "[2024-03-11 2024-03-12 2024-03-13] A prices [10 11 NaN] B prices [NaN 20.5 21.5]",
		"in/A.csv old/A.csv": "[2024-03-11 2024-03-12] A (in) prices [10 11] A (old) prices [9 9.5]",
		"- in/A.csv":         "[2024-03-11 2024-03-12] C prices [5 6] A prices [10 11]",
	} {
		set, err := loader.Load(t.Context(), Source{Paths: strings.Fields(paths)})
		if err != nil {
			t.Fatal(err)
		}
		if got := describe(set.Panel); got != want {
			t.Errorf("%s gives %s, want %s", paths, got, want)
		}
		skipped := strings.Contains(strings.Join(set.Panel.Notes, " "), "notes.docx")
		if skipped != (paths == "in") {
			t.Errorf("%s has the notes %q", paths, set.Panel.Notes)
		}
	}
	refusals := map[string]string{
		"in/A.csv undated.csv": "only one has dates",
		"absent.csv":           "absent.csv: no such file",
	}
	for paths, want := range refusals {
		_, err := loader.Load(t.Context(), Source{Paths: strings.Fields(paths)})
		wantError(t, err, want)
	}
}

func TestLoadingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Loader{}.Load(ctx, Source{Paths: []string{"testdata/layouts/wide.csv"}})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func BenchmarkLoad(b *testing.B) {
	for _, shape := range [][2]int{{500, 5000}, {50, 5000}, {500, 500}} {
		var text bytes.Buffer
		random := rand.New(rand.NewPCG(1, 1))
		prices := slices.Repeat([]float64{100}, shape[0])
		text.WriteString("Date")
		for i := range prices {
			fmt.Fprintf(&text, ",S%d", i)
		}
		for day := range shape[1] {
			text.WriteString(time.Unix(int64(day)*86400, 0).UTC().Format("\n2006-01-02"))
			for i := range prices {
				prices[i] *= math.Exp(0.01 * random.NormFloat64())
				fmt.Fprintf(&text, ",%.4f", prices[i])
			}
		}
		source := Source{Paths: []string{write(b, b.TempDir()+"/prices.csv", text.String())}}
		b.Run(fmt.Sprintf("%dx%d", shape[0], shape[1]), func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := (Loader{}).Load(b.Context(), source); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAnErrorKeepsItsLineWhenTheRowsAreReordered(t *testing.T) {
	text := "Date,A\n2024-03-15,10\n2024-03-14,1e200\n2024-03-14,1e200\n2024-03-13,11\n2024-03-12,12\n2024-03-11,13\n"
	_, err := readText(t, text, Options{Input: "prices"})
	wantError(t, err, "line 3", "1e200")
}

func TestASparseLongTableTakesLittleMoreThanItsPanel(t *testing.T) {
	const assets, each = 1000, 4
	var text strings.Builder
	text.WriteString("Date,Symbol,Close\n")
	for k := range assets * each {
		fmt.Fprintf(&text, "%s,S%d,%d\n", series.NewDate(2000, 1, 1)+series.Date(k)*series.Day, k/each, 1000+k)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	panel, err := readText(t, text.String(), Options{})
	runtime.ReadMemStats(&after)
	if err != nil {
		t.Fatal(err)
	}
	for i, s := range panel.Series {
		first, _, count := s.Extent()
		if first != each*i || count != each || s.Values[first] != float64(1000+first) {
			t.Fatalf("%s has %d values from row %d", s.Name, count, first)
		}
	}
	const panelBytes = 8 * assets * assets * each
	if taken := after.TotalAlloc - before.TotalAlloc; len(panel.Series) != assets || taken > panelBytes*5/4 {
		t.Errorf("%d series took %d bytes, for a panel of %d", len(panel.Series), taken, panelBytes)
	}
}
