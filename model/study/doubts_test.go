package study_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func TestUnlikelyValuesGetANoteWithTheLikelySpelling(t *testing.T) {
	amounts := testkit.Assets(1, 1, 600)[0]
	floats.Scale(1e6, amounts)
	for s, notes := range map[*study.Study]map[string]string{
		market(2, 600): {
			"shock:10": "gain of 1000%; for a fall of 10% write -10%", "limit:5": "means 500%; for 5% write",
			"limit:50k": "give --notional", "limit:-5%": "without the minus", "limit:5 notional:1m": "for 5% write",
			"notional:250.000": "write 250k", "volatility:50": "write +50%", "volatility:20%": "write +20%",
			"expert:0.99=4": "for 4% write", "sd-range:1,2": "for 2% write", "mean-range:-1,0": "for 1% write",
			"decay:0.06": "write 94%", "coverage:5%": "write 95%", "weights:60/40 raw-weights:true": "write 60%",
			"weights:A=30%,B=20%": "--raw-weights", "weights:60/40": "", "joint:2": "for 2% write", "joint:2%": "",
			"shock:-10%": "", "limit:5%": "", "limit:50k notional:1m": "", "volatility:+50%": "", "sd-range:1%,2%": "",
		},
		dated(series.Losses, amounts): {
			"shock:-10%": "amount -0.1, not -10%", "limit:5%": "amount 0.05, not 5%", "sd-range:1%,2%": "amount 0.02",
			"expert:0.99=4%": "amount 0.04", "shock:10": "", "limit:50k": "",
		},
		dated(series.Losses, testkit.Assets(1, 1, 600)...): {"limit:5%": "", "shock:-0.1%": ""},
	} {
		for settings, want := range notes {
			name, _, _ := strings.Cut(settings, ":")
			setting, _ := study.Lookup(name)
			got := setting.Doubt(ask(t, s, settings))
			if !strings.Contains(got, want) || (got == "") != (want == "") {
				t.Errorf("%s has the doubt %q; want %q", settings, got, want)
			}
			if all := notesOn(t, s, settings); got != "" && strings.Count(all, got) != 1 {
				t.Errorf("%s has the notes %q", settings, all)
			}
		}
	}
}

func TestARangeThatMissesTheBallIsToldItsLikelySpelling(t *testing.T) {
	_, err := ask(t, market(2, 600), "sd-range:0.5,2").Bounds()
	if err == nil || !strings.Contains(err.Error(), "for 2% write") {
		t.Errorf("the error is %v", err)
	}
}

func TestAShortUnderABarycenterIsSaidToHedgeNothing(t *testing.T) {
	for settings, want := range map[string]bool{
		"model:barycenter weights:A=1.5,B=-0.5": true,
		"model:barycenter weights:A=0.5,B=0.5":  false,
		"model:normal weights:A=1.5,B=-0.5":     false,
	} {
		said := strings.Join(must(ask(t, market(2, 600), settings).Risk("")).Notes, " ")
		if strings.Contains(said, "hedges nothing") != want {
			t.Errorf("%s has the notes %q", settings, said)
		}
	}
}

func TestMoneyIsTurnedIntoALogLoss(t *testing.T) {
	// A price that falls from 1,000,000 to 980,000 loses 20,000.
	logLoss := strconv.FormatFloat(math.Log(1_000_000.0/980_000), 'f', -1, 64)
	const common = "alpha:0.95 returns:log notional:1m "
	for _, setting := range []string{"limit:", "expert:0.95="} {
		inMoney := must(ask(t, smallMarket(), common+setting+"20k").Bounds())
		want := must(ask(t, smallMarket(), common+setting+logLoss).Bounds())
		sameLimit := want.Limit == nil || math.Abs(inMoney.Limit.Value-want.Limit.Value) < 1e-12
		if !sameLimit || math.Abs(inMoney.Delta-want.Delta) > 1e-9 || want.Delta == 0 {
			t.Errorf("%s20k gives δ %g and %+v; want %g and %+v",
				setting, inMoney.Delta, inMoney.Limit, want.Delta, want.Limit)
		}
		if _, err := ask(t, smallMarket(), common+setting+"1m").Bounds(); err == nil {
			t.Errorf("%s1m, the whole notional, is taken as a log loss", setting)
		}
	}
}
