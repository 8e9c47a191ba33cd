package ui_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"riskscope/model/study"
)

func TestLabelsOfTheTrackRecord(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		b = b.with("window=90")
		record := must(b.ask(t).Track())
		var held, volatility, shape int
		for _, p := range record.History {
			switch {
			case p.Lower <= p.Later && p.Later <= p.Upper:
				held++
			case p.Lower <= p.Rescaled && p.Rescaled <= p.Upper:
				volatility++
			default:
				shape++
			}
		}
		s := b.command(t, "bounds --track")
		both := s.and(b.view(t, "Bounds"))
		both.says("%d of %d ranges held", held, len(record.History))
		both.says("%d missed through volatility and %d through shape", volatility, shape)
		both.says("With hindsight, and volatility aside, δ = %s holds 95%%", short(*must(b.ask(t).ShapeDelta())))
		const place = 3
		p := record.History[place]
		row := s.table("window to").rowAt(place)
		for heading, c := range map[string]struct {
			key   string
			value float64
		}{
			"best":     {key: "lower", value: p.Lower},
			"worst":    {key: "upper", value: p.Upper},
			"later":    {key: "later", value: p.Later},
			"rescaled": {key: "rescaled", value: p.Rescaled},
		} {
			path := fmt.Sprint("track.history.", place, ".", c.key)
			row.expect(b.loss(c.value)).under(heading).inCSV(c.key).inJSON(path)
		}
	})
}

func TestLabelsOfTheSamplingError(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		e := must(b.ask(t).SamplingError())
		if risk := b.portfolio().risk(); e.Risk[0] >= risk || e.Risk[1] <= risk {
			t.Errorf("%v does not hold %v", e.Risk, risk)
		}
		for _, line := range []string{"risk --interval", "bounds --interval"} {
			s := b.with("model=historical").command(t, line)
			for name, ends := range map[string][2]float64{"VaR": e.VaR, "ES": e.ES} {
				key := strings.ToLower(name)
				s.table("sampling error").row(name).expect(b.loss(ends[0])).under("from")
				s.table("sampling error").row(name).expect(b.loss(ends[1])).under("to")
				s.expect(b.loss(ends[0])).inCSV(key + "_low").inJSON(key + "_interval.0")
				s.expect(b.loss(ends[1])).inCSV(key + "_high").inJSON(key + "_interval.1")
			}
		}
	})
}

type boundsJSON struct {
	study.Bounds
	Track study.Track `json:"track"`
}

func boundsOf(t *testing.T, flags string) (result boundsJSON) {
	t.Helper()
	if err := json.Unmarshal([]byte(output(t, "bounds --format json "+flags)), &result); err != nil {
		t.Fatal(err)
	}
	return result
}

// Each range is the one that the command gave on that date, and so has seen nothing later.
func TestAPastRangeIsTheOneOfItsDay(t *testing.T) {
	for _, flags := range []string{"--delta 0.05", "--epsilon 2e-6 --measure var", "--reference normal"} {
		first := boundsOf(t, "--track "+flags).Track.History[0]
		then := boundsOf(t, flags+" --to "+first.Date)
		if math.Abs(first.Lower/then.Lower-1) > 2e-3 || math.Abs(first.Upper/then.Upper-1) > 2e-3 {
			t.Errorf("%s: the record has %v, and that day gave %v", flags, first.Range, then.Range)
		}
	}
}

func TestTheManualsTrackRecord(t *testing.T) {
	r := boundsOf(t, "--sample sp500 --track").Track
	got := fmt.Sprintf("%d %.2f %.2f %.2f", r.Periods, r.Inside, r.InsideRescaled, r.VolatilityRatio)
	if want := "83 0.22 0.80 [0.51 2.53]"; got != want {
		t.Errorf("the record is %s, want %s", got, want)
	}
}

// Doubling the volatility keeps the shape, so it gives the figure at twice the sd by another route.
func TestAnSDRangeBeyondTheBallIsSaid(t *testing.T) {
	plain := boundsOf(t, "")
	flags := fmt.Sprintf("--sd-range %v,%v", plain.SD, 2*plain.SD)
	reach := boundsOf(t, flags).SDReach
	doubled := boundsOf(t, "--volatility 2").Reference
	if !near(reach.Rescaled[1], doubled) || !near(reach.Reached[1], plain.SD+math.Sqrt(plain.Epsilon)) {
		t.Errorf("the reach is %v, and twice the volatility gives %v", reach, doubled)
	}
	if text := oneLine(output(t, "bounds "+flags)); !strings.Contains(text, "δ = 0.01 lets the sd move only from") {
		t.Errorf("the text is:\n%s", text)
	}
	if wide := boundsOf(t, flags+" --epsilon 1e-3").SDReach; wide != nil {
		t.Errorf("a ball that crosses the range has the reach %v", wide)
	}
}

func TestWhatHasNoRecordOrIntervalSaysWhy(t *testing.T) {
	for line, want := range map[string]string{
		"bounds --track --reference normal:0,1":    "a typed reference has no history",
		"bounds --track --from 2000-12-15":         "too few for a track record",
		"bounds --track --window 2400":             "needs 3200 returns",
		"bounds --interval --reference normal:0,1": "a typed reference has no sample",
		"bounds --interval --reference normal":     "not the normal fit's",
		"risk --interval --model ewma":             "not ewma's; leave out --model",
		"risk --interval --horizon 250":            "too few for an interval",
	} {
		if _, stderr, status := run(line); status != 1 || !strings.Contains(oneLine(stderr), want) {
			t.Errorf("%s: the status is %d, with %q", line, status, stderr)
		}
	}
}
