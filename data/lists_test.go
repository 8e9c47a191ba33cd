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
	const export = `Holdings

Name,Symbol,Shares,Market Value
Alpha,A,3,"$1,500.00"
Beta,B,9,($500.00)
Alpha,A,1,$500.00
Total,Total,13,"$1,500.00"
`
	type listCase struct{ setting, text, want string }
	for _, c := range []listCase{
		{setting: "weights", text: "A,0.75\nB,0.25\n", want: "[{A 0.75} {B 0.25}] []"},
		{setting: "weights", text: "Ticker;Gewicht\nA;75,0%\nB;25,0%\n", want: "[{A 0.75} {B 0.25}] []"},
		{setting: "weights", text: export, want: "[{A 2000} {B -500}] []"},
		{
			setting: "groups",
			text:    "Symbol,Name,Sector\nA,Alpha,Energy\nB,Beta,Banks\n",
			want:    "[] [{A Energy} {B Banks}]",
		},
	} {
		if got, err := apply(c.setting, c.text); err != nil || got != c.want {
			t.Errorf("%q gives %s, %v; want %s", c.text, got, err, c.want)
		}
	}
	for _, c := range []listCase{
		{setting: "weights", text: "Symbol,Shares\nA,3\nB,9\n", want: "which column holds the weights"},
		{setting: "weights", text: "Symbol,Weight\nA,3\nB,lots\n", want: `line 3, column 2 (Weight): "lots"`},
		{setting: "groups", text: "Symbol,Sector\nA,Energy\nA,Banks\n", want: "second group for A"},
	} {
		_, err := apply(c.setting, c.text)
		wantError(t, err, "list.csv", c.want)
	}
}

func FuzzLists(f *testing.F) {
	f.Add([]byte("Symbol,Weight,Sector\nA,60%,Energy\nB,40%,Banks\n"))
	f.Add([]byte("A;1,5\nB;(2)\n"))
	f.Fuzz(func(t *testing.T, raw []byte) {
		holdings, _ := readWeights(t.Context(), "t.csv", raw, false)
		for _, h := range holdings {
			if !soundName(h.Asset) || math.IsNaN(h.Value) || math.Abs(h.Value) > 1e15 {
				t.Errorf("an unsound holding %+v", h)
			}
		}
		members, _ := readGroups(t.Context(), "t.csv", raw)
		for _, m := range members {
			if !soundName(m.Asset) || !soundName(m.Group) {
				t.Errorf("an unsound member %+v", m)
			}
		}
	})
}
