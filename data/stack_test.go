package data

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

const (
	endOfJanuary    = "Date,Close\n2024-01-29,10\n2024-01-30,10.5\n2024-01-31,10.25\n"
	startOfFebruary = "Date,Close\n2024-02-01,11\n2024-02-02,11.5\n2024-02-05,11.25\n"
)

func TestConsecutiveFilesAreStacked(t *testing.T) {
	const want = "[2024-01-29 2024-01-30 2024-01-31 2024-02-01 2024-02-02 2024-02-05]" +
		" AAA-1d prices [10 10.5 10.25 11 11.5 11.25]"
	for _, names := range [][2]string{
		{"AAA-1d-2024-01.csv", "AAA-1d-2024-02.csv"},
		{"202401_AAA-1d.csv", "202402_AAA-1d.csv"},
		{"AAA-1d_20240129_20240131.csv", "AAA-1d_20240201_20240205.csv"},
	} {
		folder := t.TempDir()
		both := zipped(t, names[0], endOfJanuary, names[1], startOfFebruary)
		archive := write(t, filepath.Join(folder, "t.zip"), both)
		earlier := write(t, filepath.Join(folder, names[0]), endOfJanuary)
		later := write(t, filepath.Join(folder, names[1]), startOfFebruary)
		for _, paths := range [][]string{{archive}, {later, earlier}} {
			set, err := Loader{}.Load(t.Context(), Source{Paths: paths})
			if err != nil {
				t.Fatal(paths, err)
			}
			if got := describe(set.Panel); got != want || !strings.Contains(fmt.Sprint(set.Panel.Notes), "Stacked 2") {
				t.Errorf("%v give %s, with the notes %q", paths, got, set.Panel.Notes)
			}
		}
	}
}

func TestOtherFilesStayApart(t *testing.T) {
	startOfApril := strings.ReplaceAll(startOfFebruary, "-02-", "-04-")
	cases := []struct {
		earlier, later, text string
		advised              bool
	}{
		{earlier: "AAA-2024-01", later: "BBB-2024-02", text: startOfFebruary, advised: true},
		{earlier: "2002", later: "2003", text: startOfFebruary, advised: true},
		{earlier: "A-2024-01", later: "A-2024-04", text: startOfApril, advised: true},
		{earlier: "A-2024-03", later: "A-2024-06", text: endOfJanuary},
	}
	for _, c := range cases {
		p, err := readText(t, zipped(t, c.earlier+".csv", endOfJanuary, c.later+".csv", c.text), Options{})
		if err != nil {
			t.Fatal(c.later, err)
		}
		if len(p.Series) != 2 || strings.Contains(fmt.Sprint(p.Notes), "paste them into one file") != c.advised {
			t.Errorf("%s and %s give %v, with the notes %q", c.earlier, c.later, p.Names(), p.Notes)
		}
	}
}
