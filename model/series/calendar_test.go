package series_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

// markets returns two random walks on so many steps from the last day of 2020,
// a Thursday. The second has a price only when it is open.
func markets(step series.Date, steps int, open func(time.Time) bool) *series.Panel {
	random := rand.New(rand.NewPCG(1, 2))
	p := &series.Panel{Series: []series.Series{{Kind: series.Prices}, {Kind: series.Prices}}}
	always, sometimes := 100.0, 50.0
	for k := range steps {
		date := series.NewDate(2020, 12, 31) + series.Date(k)*step
		always *= math.Exp(0.03 * random.NormFloat64())
		sometimes *= math.Exp(0.01 * random.NormFloat64())
		quoted := math.NaN()
		if k == 0 || open(date.Time()) {
			quoted = sometimes
		}
		p.Dates = append(p.Dates, date)
		p.Series[0].Values = append(p.Series[0].Values, always)
		p.Series[1].Values = append(p.Series[1].Values, quoted)
	}
	return p
}

// restated gives each series as its changes from one of its own values to the next.
func restated(p *series.Panel, like series.Series, change func(before, now float64) float64) *series.Panel {
	out := &series.Panel{Dates: p.Dates}
	for _, s := range p.Series {
		like.Values = nil
		before := math.NaN()
		for _, v := range s.Values {
			like.Values = append(like.Values, change(before, v))
			if !math.IsNaN(v) {
				before = v
			}
		}
		out.Series = append(out.Series, like)
	}
	return out
}

func simple(before, now float64) float64     { return now/before - 1 }
func difference(before, now float64) float64 { return now - before }
func logarithm(before, now float64) float64  { return math.Log(now / before) }

func isWeekday(t time.Time) bool { return t.Weekday() != time.Saturday && t.Weekday() != time.Sunday }

func sameLosses(t *testing.T, what string, got, want series.Aligned) {
	t.Helper()
	if len(want.Rows) == 0 || !slices.Equal(got.Rows, want.Rows) {
		t.Fatalf("%s: rows %v, want %v", what, got.Rows, want.Rows)
	}
	for k, losses := range want.Losses {
		for day, loss := range losses {
			if math.Abs(got.Losses[k][day]-loss) > 1e-10 {
				t.Fatalf("%s: loss %d of asset %d is %v, want %v", what, day, k, got.Losses[k][day], loss)
			}
		}
	}
}

// Prices are aligned before they are differenced, so they are an independent check.
func TestReturnsOnAFinerCalendarAgreeWithTheirPrices(t *testing.T) {
	calendars := map[string]*series.Panel{
		"weekends": markets(series.Day, 60, isWeekday),
		"weekends and a holiday": markets(series.Day, 60, func(t time.Time) bool {
			return isWeekday(t) && t.YearDay() != 20
		}),
		"a first return on Monday": markets(series.Day, 60, func(t time.Time) bool {
			return t.Weekday() >= time.Monday && t.Weekday() <= time.Thursday
		}),
		"yearly holidays": markets(series.Day, 1200, func(t time.Time) bool { return t.YearDay() != 20 }),
		"months":          markets(series.Day, 400, func(t time.Time) bool { return t.AddDate(0, 0, 1).Day() == 1 }),
		"nights":          markets(3600, 200, func(t time.Time) bool { return t.Hour() < 8 }),
	}
	both := []int{0, 1}
	for name, p := range calendars {
		for _, span := range []series.Span{{End: p.Rows()}, {First: 11, End: p.Rows()}} {
			plain, logged := p.Align(both, span, false), p.Align(both, span, true)
			returns := restated(p, series.Series{Kind: series.Returns}, simple)
			sameLosses(t, name+", simple", returns.Align(both, span, false), plain)

			named := restated(p, series.Series{Kind: series.Returns, Log: true}, logarithm)
			sameLosses(t, name+", log made simple", named.Align(both, span, false), plain)
			sameLosses(t, name+", log", named.Align(both, span, true), logged)

			unnamed := restated(p, series.Series{Kind: series.Returns}, logarithm)
			sameLosses(t, name+", taken as log", unnamed.Align(both, span, true), logged)

			levels := restated(p, series.Series{Kind: series.Levels}, func(_, now float64) float64 { return now })
			pnl := restated(p, series.Series{Kind: series.PnL}, difference)
			sameLosses(t, name+", P&L", pnl.Align(both, span, false), levels.Align(both, span, true))
		}
	}
}

func TestReturnsAreCompoundedOverAGapInPrices(t *testing.T) {
	p := prices()
	want := p.Align([]int{0, 1}, series.Span{End: 4}, false)
	p.Series[0] = restated(p, series.Series{Kind: series.Returns}, simple).Series[0]
	p.Series[0].Values[0] = 0.5 // before the first common price
	sameLosses(t, "mixed", p.Align([]int{0, 1}, series.Span{End: 4}, false), want)
}

func TestAMissingReturnIsNoClosure(t *testing.T) {
	const tuesday = 12
	always := func(time.Time) bool { return true }
	cases := map[string]struct {
		open           func(time.Time) bool
		asset, from    int
		to, commonNext int
	}{
		"one value":         {open: always, asset: 1, from: tuesday, to: tuesday, commonNext: tuesday + 1},
		"a hole of weeks":   {open: isWeekday, asset: 1, from: tuesday, to: tuesday + 21, commonNext: tuesday + 22},
		"the coin's Monday": {open: isWeekday, asset: 0, from: tuesday - 1, to: tuesday - 1, commonNext: tuesday},
	}
	for name, c := range cases {
		p := restated(markets(series.Day, 90, c.open), series.Series{Kind: series.Returns}, simple)
		for row := c.from; row <= c.to; row++ {
			p.Series[c.asset].Values[row] = math.NaN()
		}
		aligned := p.Align([]int{0, 1}, series.Span{End: 90}, false)
		day := slices.Index(aligned.Rows, c.commonNext)
		testkit.Near(t, name, aligned.Losses[0][day], -p.Series[0].Values[c.commonNext], 0)
	}
}

func TestLevelsLoseWhatTheyFall(t *testing.T) {
	p := &series.Panel{Series: []series.Series{{Kind: series.Levels, Values: []float64{0.5, 0, math.NaN(), -0.25, 1}}}}
	got := p.Align([]int{0}, series.Span{End: 5}, false).Losses[0]
	if !slices.Equal(got, []float64{0.5, 0.25, -1.25}) {
		t.Errorf("the losses are %v", got)
	}
}
