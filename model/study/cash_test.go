package study_test

import (
	"math"
	"strings"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func notesOn(t *testing.T, s *study.Study, settings string) string {
	t.Helper()
	return strings.Join(must(ask(t, s, settings).Scope()).Notes, " ")
}

func TestCashDilutesTheRisk(t *testing.T) {
	for _, kind := range []series.Kind{series.Returns, series.Losses} {
		s := dated(kind, testkit.Assets(1, 2, 600)...)
		invested := must(ask(t, s, "weights:60/40 horizon:5").Risk("historical"))
		for weights, share := range map[string]float64{
			"A=30%,B=20%,cash=50%":                0.5,
			"Cash=$750k,A=$150k,B=$100k":          0.25,
			"A=1.2,B=0.8,cash=-1":                 2,
			"A=0.3,B=0.2,cash=7 raw-weights:true": 0.5,
		} {
			got := must(ask(t, s, "horizon:5 weights:"+weights).Risk("historical"))
			isNoted := strings.Contains(strings.Join(got.Notes, ""), "riskless")
			if math.Abs(got.ES-share*invested.ES) > 1e-12 || !isNoted {
				t.Errorf("%s gives %g, not %g, with the notes %q", weights, got.ES, share*invested.ES, got.Notes)
			}
		}
	}
}

func TestAnAssetNamedCashIsThatAsset(t *testing.T) {
	s := study.New(&series.Panel{Series: []series.Series{
		{Name: "A", Kind: series.Losses, Values: []float64{2, 4}},
		{Name: "CASH", Kind: series.Losses, Values: []float64{10, 20}},
	}})
	if got := must(ask(t, s, "weights:A=50%,cash=50%").Scope()).Losses; got[0] != 6 || got[1] != 12 {
		t.Errorf("the losses are %v", got)
	}
}

func TestCashAloneOrTwiceIsRefused(t *testing.T) {
	for weights, want := range map[string]string{"cash=1": "only cash", "A=1,cash=1,Cash=2": "twice"} {
		err := ask(t, market(2, 50), "weights:"+weights).Check()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", weights, err)
		}
	}
}

func TestMovingAWeightBesideCash(t *testing.T) {
	const start = "weights:A=0.3,B=0.2,cash=0.5 "
	weights, _ := study.Lookup("weights")
	for _, c := range []struct {
		settings, moved string
		to              float64
		want            string
	}{
		{settings: start, moved: "A", to: 0.4, want: "A=0.4,B=0.2,cash=0.4"},
		{settings: start, moved: "C", to: 0.1, want: "A=0.3,B=0.2,C=0.1,cash=0.4"},
		{settings: start, moved: "A", to: 0.9, want: "A=0.9,B=0.1,cash=0"},
		{settings: start, moved: "cash", to: 0, want: "A=0.6,B=0.4,cash=0"},
		{settings: start + "locked:cash", moved: "A", to: 0.4, want: "A=0.4,B=0.1,cash=0.5"},
		{settings: start + "locked:B", moved: "A", to: 0.9, want: "A=0.9,B=0.2,cash=-0.1"},
		{settings: start + "locked:B", moved: "cash", to: 0.7, want: "A=0.1,B=0.2,cash=0.7"},
		{settings: start + "raw-weights:true", moved: "A", to: 2, want: "A=2,B=0.2,cash=0.5"},
		{settings: "weights:A=1,B=1,cash=-1", moved: "A", to: 1.5, want: "A=1.5,B=1,cash=-1.5"},
		{settings: "weights:A=1", moved: "cash", to: 0.25, want: "A=0.75,cash=0.25"},
	} {
		s, err := ask(t, market(4, 50), c.settings).Reweigh(c.moved, c.to)
		if got := weights.Text(s); err != nil || got != c.want {
			t.Errorf("%s with %s at %g gives %s, %v; want %s", c.settings, c.moved, c.to, got, err, c.want)
		}
	}
	for settings, want := range map[string]string{
		start:                 "A=0.125,B=0.125,C=0.125,D=0.125,cash=0.5",
		start + "locked:cash": "A=0.25,B=0.25,cash=0.5",
		"weights:A=1,cash=0":  "",
	} {
		if got := weights.Text(must(ask(t, market(4, 50), settings).Equalise())); got != want {
			t.Errorf("%s is equalised as %s; want %s", settings, got, want)
		}
	}
}

func TestScaledWeightsAreNoted(t *testing.T) {
	s := market(3, 600)
	for weights, want := range map[string]string{
		"A=30%,B=20%":   "sum to 50%, and were scaled to 100%. To take them as they are, use --raw-weights",
		"A=60,B=30":     "sum to 90,",
		"A=1,B=-0.97":   "leverages the book: its positions come to 65.67 times",
		"A=1m,B=-970k":  "sum to 30000, and were scaled to 100%. That leverages",
		"60/40/0":       "",
		"A=1.3,B=-0.3":  "",
		"A=$900,B=$350": "",

		"33.3/33.3/33.3":               "",
		"A=30%,B=20% raw-weights:true": "",
	} {
		got := notesOn(t, s, "weights:"+weights)
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s has the notes %q; want %q", weights, got, want)
		}
	}
}
