package simulate_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"riskscope/model/internal/simulate"
)

func model(tb testing.TB, spec, dependence string) simulate.Model {
	tb.Helper()
	m, err := simulate.New(spec, dependence)
	if err != nil {
		tb.Fatal(err)
	}
	return m
}

var spellings = map[string]string{
	" Normal : 0 , 1 ":                  "normal:0,1",
	"normal:−1e+3,+2%":                  "normal:-1000,0.02",
	"90%*normal:0,1 + 10%*point:1e+2":   "0.9*normal:0,1+0.1*point:100",
	"1*pareto:3":                        "pareto:3",
	"A = uniform:0,1; b_2=garch:1,0,0;": "A=uniform:0,1;b_2=garch:1,0,0",
}

func TestSpellings(t *testing.T) {
	for typed, want := range spellings {
		if got := model(t, typed, "").String(); got != want {
			t.Errorf("%q is read as %q, not %q", typed, got, want)
		}
	}
}

var faults = []struct{ spec, dependence, want string }{
	{spec: "", want: "a distribution is missing"},
	{spec: "norml:0,1", want: `"norml" is not a distribution`},
	{spec: "normal:0", want: `in "normal:0", SD is missing`},
	{spec: "normal:0,1,2", want: `"2" is more than it takes`},
	{spec: "normal:0,-1", want: "SD is -1, but must be above 0"},
	{spec: "normal:x,1", want: `MEAN is "x", which is not a number`},
	{spec: "normal:nan,1", want: "not a number"},
	{spec: "normal:inf,1", want: "MEAN is inf, but must be from"},
	{spec: "student-t:0,1,2", want: "NU is 2, but must be from 2.01"},
	{spec: "uniform:1,1", want: "HIGH is 1, but must be above LOW, 1"},
	{spec: "garch:1,0.2,0.8", want: "A + B is 1, but must be below 1"},
	{spec: "0.9*normal:0,1+0.2*point:1", want: "the weights sum to 1.1"},
	{spec: "0.9*normal:0,1+point:1", want: `in "point:1", WEIGHT is missing`},
	{spec: "0.5*normal:0,1+0.5*garch:1,0,0", want: `"0.5*garch:1,0,0" cannot be part of a mixture`},
	{spec: "A=normal:0,1;B=0.5*point:1+0.5*pareto:0", want: `B: in "pareto:0", TAIL is 0`},
	{spec: "A=normal:0,1;point:1", want: `"point:1" has no name`},
	{spec: "A=point:1;A=point:2", want: `"A" is given twice`},
	{spec: "A=point:1,B=point:2", want: "put ; between series"},
	{spec: strings.Repeat("A=point:1;", 5001), want: "5001 series exceed the limit"},
	{spec: "point:1", dependence: "gauss:1", want: `dependence: "gauss" is not a dependence; use none, normal:RHO`},
	{spec: "point:1", dependence: "gumbel:0.5", want: "THETA is 0.5, but must be from 1 to 20"},
	{spec: "A=point:1;B=point:1;C=point:1", dependence: "normal:-0.6", want: "at least −1/2"},
	{spec: "A=point:1;B=point:1;C=point:1", dependence: "frank:-1", want: "must be at least 0"},
}

func TestAnErrorPointsAtThePartAtFault(t *testing.T) {
	for _, c := range faults {
		if _, err := simulate.New(c.spec, c.dependence); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q with %q gives %v, not %q", c.spec, c.dependence, err, c.want)
		}
	}
}

func TestSizesPastTheLimitsAreRefused(t *testing.T) {
	var names []string
	for letter := 'a'; letter <= 'y'; letter++ {
		names = append(names, string(letter)+"=point:1")
	}
	one, many := model(t, "point:1", ""), model(t, strings.Join(names, ";"), "")
	if one.CheckSize(5_000_000) != nil || one.CheckSize(5_000_001) == nil {
		t.Error("the limit of one series is not 5 million rows")
	}
	if many.CheckSize(4_000_000) != nil || many.CheckSize(4_000_001) == nil {
		t.Error("the limit of 25 series is not 4 million rows")
	}
}

func TestKnobsRewriteOneNumber(t *testing.T) {
	m := model(t, "A=0.5*normal:0,1+0.3*point:5+0.2*pareto:3;B=uniform:0,1", "student-t:0.5,4")
	turned := map[string]string{}
	for _, knob := range append(m.Knobs(), m.Dependence.Knobs()...) {
		turned[knob.Name], _ = knob.Turn("0.65")
	}
	want := map[string]string{
		"A 1 mean":   "A=0.5*normal:0.65,1+0.3*point:5+0.2*pareto:3;B=uniform:0,1",
		"A 1 sd":     "A=0.5*normal:0,0.65+0.3*point:5+0.2*pareto:3;B=uniform:0,1",
		"A 2 weight": "A=0.25*normal:0,1+0.65*point:5+0.1*pareto:3;B=uniform:0,1",
		"A 2 value":  "A=0.5*normal:0,1+0.3*point:0.65+0.2*pareto:3;B=uniform:0,1",
		"A 3 weight": "A=0.21875*normal:0,1+0.13125*point:5+0.65*pareto:3;B=uniform:0,1",
		"A 3 tail":   "A=0.5*normal:0,1+0.3*point:5+0.2*pareto:0.65;B=uniform:0,1",
		"B low":      "A=0.5*normal:0,1+0.3*point:5+0.2*pareto:3;B=uniform:0.65,1",
		"B high":     "A=0.5*normal:0,1+0.3*point:5+0.2*pareto:3;B=uniform:0,0.65",
		"rho":        "student-t:0.65,4",
		"nu":         "", // it is out of range
	}
	if !reflect.DeepEqual(turned, want) {
		t.Errorf("the knobs give %q", turned)
	}
}

// Whatever is accepted reads back as itself, and gives finite draws and a finite true VaR.
func FuzzSpecification(f *testing.F) {
	for typed := range spellings {
		f.Add(typed, "student-t:0.5,3")
	}
	for _, c := range faults {
		f.Add(c.spec[:min(len(c.spec), 80)], c.dependence)
	}
	f.Add("A=lognormal:1,100;B=student-t:1e12,1e-12,2.01;C=pareto:0.5", "clayton:20")
	f.Add("A=0*exponential:1+1*point:0;B=0.5*uniform:0,1+0.5*uniform:2,3", "frank:-20")
	f.Fuzz(func(t *testing.T, spec, dependence string) {
		m, err := simulate.New(spec, dependence)
		if err != nil {
			return
		}
		if again := model(t, m.String(), m.Dependence.String()); !reflect.DeepEqual(again, m) {
			t.Fatalf("%+v reads back as %+v", m, again)
		}
		wantFinite(t, m)
	})
}

func wantFinite(t *testing.T, m simulate.Model) {
	t.Helper()
	isNotFinite := func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }
	for i, losses := range m.Draw(50, 1) {
		if law := m.Truth([]simulate.Position{{Asset: i, Weight: -1}}, 1); law != nil {
			losses = append(losses, law.Quantile(0.01), law.Quantile(0.99))
		}
		if slices.ContainsFunc(losses, isNotFinite) {
			t.Fatalf("series %d has %v", i, losses)
		}
	}
	for _, knob := range m.Knobs() {
		if !slices.IsSorted(knob.Ladder) || slices.ContainsFunc(knob.Ladder, isNotFinite) {
			t.Fatalf("%s has the steps %v", knob.Name, knob.Ladder)
		}
	}
}
