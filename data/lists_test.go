package data

import (
	"fmt"
	"math"
	"testing"

	"riskscope/model/study"
)

func TestHoldingsAndGroupsFiles(t *testing.T) {
	apply := func(name, text string) (string, error) {
		setting, _ := study.Lookup(name)
		s, err := Apply(t.Context(), setting, study.Defaults(), write(t, t.TempDir()+"/list.csv", text))
		return fmt.Sprint(s.Weights, s.Groups), err
	}
	for _, c := range [][3]string{
		{"weights", "A,0.75\nB,0.25\n", "[{A 0.75} {B 0.25}] []"},
		{"weights", "Ticker;Gewicht\nA;75,0%\nB;25,0%\n", "[{A 0.75} {B 0.25}] []"},
		{"weights", "Holdings\n\nName,Symbol,Shares,Market Value\nAlpha,A,3,\"$1,500.00\"\nBeta,B,9,($500.00)\nAlpha,A,1,$500.00\nTotal,Total,13,\"$1,500.00\"\n", "[{A 2000} {B -500}] []"},
		{"groups", "Symbol,Name,Sector\nA,Alpha,Energy\nB,Beta,Banks\n", "[] [{A Energy} {B Banks}]"},
	} {
		if got, err := apply(c[0], c[1]); err != nil || got != c[2] {
			t.Errorf("%q gives %s, %v; want %s", c[1], got, err, c[2])
		}
	}
	for _, c := range [][3]string{
		{"weights", "Symbol,Shares\nA,3\nB,9\n", "which column holds the weights"},
		{"weights", "Symbol,Weight\nA,3\nB,lots\n", `line 3, column 2 (Weight): "lots"`},
		{"groups", "Symbol,Sector\nA,Energy\nA,Banks\n", "second group for A"},
	} {
		_, err := apply(c[0], c[1])
		wantError(t, err, "list.csv", c[2])
	}
}

func FuzzLists(f *testing.F) {
	f.Add([]byte("Symbol,Weight,Sector\nA,60%,Energy\nB,40%,Banks\n"))
	f.Add([]byte("A;1,5\nB;(2)\n"))
	f.Fuzz(func(t *testing.T, raw []byte) {
		holdings, _ := newReading(t.Context(), "t.csv", Options{}).holdings(raw)
		for _, h := range holdings {
			if h.Asset == "" || h.Asset != Printable(h.Asset) || !(math.Abs(h.Value) <= maxHolding) {
				t.Errorf("an unsound holding %+v", h)
			}
		}
		members, _ := newReading(t.Context(), "t.csv", Options{}).groups(raw)
		for _, m := range members {
			if m.Asset == "" || m.Group == "" || m.Group != Printable(m.Group) {
				t.Errorf("an unsound member %+v", m)
			}
		}
	})
}
