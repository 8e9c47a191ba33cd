package study_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func answered[Result any](result Result, err error) Result {
	if err != nil {
		panic(err)
	}
	return result
}

func wantClose(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-10) {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func TestAShockToAnAssetThatIsNotHeldSpreadsByItsBeta(t *testing.T) {
	a := testkit.Assets(1, 1, 60)[0]
	s := dated(series.Returns, a, floats.ScaleTo(make([]float64, len(a)), 1.5, a))
	spread := answered(ask(t, s, "weights:B=1,cash=1 what-if:A=-20%").Spread())
	wantClose(t, "the direct loss", spread.Direct, 0)
	wantClose(t, "the spread loss", spread.Loss, 0.5*1.5*0.2)
	logged := answered(ask(t, s, "weights:B=1 what-if:A=-20% returns:log").Spread())
	wantClose(t, "the loss under log returns", logged.Loss, 1-math.Pow(0.8, 1.5))
}

func TestTheDefaultShockGoesAgainstTheLargestPosition(t *testing.T) {
	spread := answered(ask(t, market(3, 60), "weights:A=0.2,B=-0.9 raw-weights:true").Spread())
	if !spread.Default || spread.Given.Names[0] != "B" || spread.Given.Values[0] != 0.1 {
		t.Errorf("the default is %+v", spread.Given)
	}
}

func TestAReplayNamesAnAssetThatDidNotExist(t *testing.T) {
	none := math.NaN()
	s := dated(series.Prices,
		[]float64{100, 90, 80, 95, 101, 99, 98, 102},
		[]float64{none, none, none, 50, 51, 52, 50, 55})
	for _, settings := range []string{"", "returns:log", "from:2020-01-06"} {
		r := answered(ask(t, s, "weights:A=3,B=1 replay:2020-01-02..2020-01-03 "+settings).Replayed())
		wantClose(t, "the loss", r.Loss, 0.75*0.2)
		wantClose(t, "the missing share", r.MissingShare, 0.25)
		isNamed := slices.Equal(r.Missing, []string{"B"}) && strings.Contains(strings.Join(r.Notes, ""), "B (25%")
		if !isNamed || r.Recovered != "2020-01-05" || *r.Recovery != 2 {
			t.Errorf("under %q the replay is %+v", settings, r)
		}
	}
}

func TestKnownCrisesAreListedOnlyIfCovered(t *testing.T) {
	var known []string
	for _, c := range answered(ask(t, market(2, 120), "").Crises()) { // January to April 2020
		if c.Known {
			known = append(known, c.Name+" "+c.From)
		}
	}
	if !slices.Equal(known, []string{"COVID-19 2020-02-20"}) {
		t.Errorf("the known crises are %q", known)
	}
}

func TestTheFanAgreesWithTheBoundsAtEachHorizon(t *testing.T) {
	for _, settings := range []string{"", "returns:log", "benchmark:C correlation:0.4"} {
		q := ask(t, smallMarket(), "alpha:0.9 weights:A=2,B=-1,D=1 "+settings)
		for _, rib := range answered(q.Fan()) {
			q.Horizon = rib.Horizon
			b := answered(q.Bounds())
			wantClose(t, "the risk", rib.Risk, b.Reference)
			wantClose(t, "the worst case", rib.Upper, b.Upper)
		}
	}
}

func TestAReplayOfOneDayIsThatDaysLoss(t *testing.T) {
	for _, settings := range []string{"", "correlation:0.7", "volatility:2", "assets:A,B,D benchmark:C"} {
		q := ask(t, smallMarket(), "weights:A=2,B=-1,D=1 replay:2020-01-12 "+settings)
		wantClose(t, "the loss under "+settings, answered(q.Replayed()).Loss, answered(q.Scope()).Losses[10])
	}
}

func TestStressesThatDoNotFitTheDataSayWhy(t *testing.T) {
	columns := testkit.Assets(1, 2, 60)
	s := dated(series.Returns, columns[0], columns[1], columns[0], make([]float64, 60))
	for settings, want := range map[string]string{
		"what-if:A=-5%,C=-9%":           "C is collinear with A",
		"what-if:D=-5%":                 "D never moves",
		"what-if:Z=-5%":                 `no asset is named "Z"`,
		"what-if:A=-20":                 "write a fall of a fifth as -20%",
		"what-if:A=-5%,a=-6%":           "shocked twice",
		"replay:2008-09-15..2008-10-10": "choose dates from 2020-01-01 to 2020-02-29",
		"replay:lehman":                 "no return lies from 2008-09-15",
		"limit:0":                       "a loss above 0",
	} {
		q := ask(t, s, settings)
		_, shock := q.Spread()
		_, replay := q.Replayed()
		_, reverse := q.Reverse()
		if err := errors.Join(shock, replay, reverse); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", settings, err, want)
		}
	}
}

func TestShocksStepInProportion(t *testing.T) {
	whatIf, _ := study.Lookup("what-if")
	for from, want := range map[string]string{
		"":                     "A=-0.09",
		"what-if:A=-10%,B=5%":  "A=-0.09,B=0.045",
		"what-if:A=-1%,B=0.5%": "A=0.01,B=-0.005",
		"what-if:A=-1%":        "A=0",
	} {
		stepped, _, err := whatIf.Step(ask(t, smallMarket(), from), 1)
		if got := whatIf.Text(stepped); err != nil || got != want {
			t.Errorf("a step from %q gives %q (%v), want %q", from, got, err, want)
		}
	}
}
