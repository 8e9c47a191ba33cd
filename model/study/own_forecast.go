package study

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/backtest"
	"riskscope/model/forecast"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
)

// ownStep reads the notional, which turns a forecast in money into fractions.
var ownStep = &cache.Step{Reads: scenario.Settings("notional").When(hasForecast)}

func hasForecast(v *scenario.Values) bool { return v.Forecast != "" }

// ownForecast is the user's column of VaR figures, along a holding.
type ownForecast struct {
	book.Forecast
	days []int // that have a figure
}

// ownName returns what the user's forecast is called among the models, or nothing if there is none.
func (q Query) ownName() string {
	if q.Forecast == "" || q.Panel() == nil {
		return ""
	}
	name := q.Forecast
	if place, err := q.index().Find(name); err == nil {
		name = q.Panel().Series[place].Name
	}
	if _, err := forecast.Find(name); err == nil {
		return name + " (yours)"
	}
	return name
}

func (q Query) isOwn(model string) bool { return model != "" && model == q.ownName() }

func (q Query) ownForecast(h *holding) (ownForecast, error) {
	return kept(q, cache.Job{Step: ownStep, On: h.ledger}, func() (ownForecast, error) {
		f, err := h.universe.NewForecast(q.Forecast, h.Book, q.Notional)
		if err != nil {
			return ownForecast{}, fmt.Errorf("forecast: %w", err)
		}
		own := ownForecast{Forecast: f}
		for day, v := range f.VaR {
			if !math.IsNaN(v) {
				own.days = append(own.days, day)
			}
		}
		return own, nil
	})
}

// testVaR runs the tests that need no more than a VaR for each loss.
func testVaR(losses, vars []float64, alpha float64) *Tests {
	n := len(losses)
	exceptions, verdict := backtest.Judge(losses, vars, alpha)
	_, transitions := backtest.Count(losses, vars)
	kupiec := backtest.Kupiec(exceptions, n, alpha)
	independence := backtest.Independence(transitions)
	return &Tests{
		Forecasts:     n,
		Exceptions:    exceptions,
		Expected:      float64(n) * (1 - alpha),
		AverageVaR:    floats.Sum(vars) / float64(n),
		LastVaR:       vars[n-1],
		Verdict:       verdict,
		Zone:          backtest.TrafficLight(exceptions, n, alpha),
		KupiecP:       kupiec.P,
		IndependenceP: independence.P,
		ConditionalP:  backtest.ConditionalCoverage(kupiec, independence).P,
		QuantileLoss:  backtest.QuantileLoss(losses, vars, alpha),
		Levels:        []Level{},
	}
}

// testOn is testVaR on some days, for figures that start at a first one.
func (q Query) testOn(days []int, h *holding, vars []float64, first int) *Tests {
	picked := make([]float64, len(days))
	for i, day := range days {
		picked[i] = vars[day-first]
	}
	return testVaR(numeric.Pick(h.Losses, days), picked, q.Alpha)
}

// ownBands has a NaN for each later day with no figure, and no ES.
func (q Query) ownBands() (Bands, error) {
	h, err := q.holding(1)
	if err != nil {
		return Bands{}, err
	}
	own, err := q.ownForecast(h)
	if err != nil {
		return Bands{}, err
	}
	tests := q.testOn(own.days, h, own.VaR, 0)
	return Bands{
		Scope:      q.scope(h),
		Model:      q.ownName(),
		Window:     own.days[0],
		VaR:        own.VaR[own.days[0]:],
		Exceptions: tests.Exceptions,
		Expected:   tests.Expected,
		KupiecP:    tests.KupiecP,
		Verdict:    tests.Verdict,
	}, nil
}

// withOwn returns the models' rows and then the user's, each with its record on the days that all of them have.
func (q Query) withOwn(models Named[Score], h *holding, window int) (Named[Score], []string, error) {
	own, err := q.ownForecast(h)
	if err != nil {
		return models, nil, err
	}
	start, _ := slices.BinarySearch(own.days, window)
	shared := own.days[start:]
	row := Score{Tests: q.testOn(own.days, h, own.VaR, 0), Own: true}
	if len(shared) > 0 {
		row.Shared = q.testOn(shared, h, own.VaR, 0)
		for i, name := range models.Names {
			models.Values[i] = q.withShared(models.Values[i], name, shared)
		}
	}
	models.Names = append(slices.Clip(models.Names), q.ownName())
	models.Values = append(models.Values, row)
	return models, slices.Concat(q.ownNotes(row, h.Period), own.Notes), nil
}

// withShared adds a model's record on some days. While it is pending, it has no figures that compare.
func (q Query) withShared(s Score, model string, days []int) Score {
	if s.Tests == nil || s.Pending {
		return s
	}
	r, err := q.rolling(model)
	if err != nil {
		return Score{Pending: true}
	}
	bands, err := q.bands(r)
	if err != nil {
		return Score{Pending: true}
	}
	s.Shared = q.testOn(days, r.holding, bands.VaR, r.window)
	return s
}

func (q Query) ownNotes(row Score, period string) []string {
	name := q.ownName()
	said := []string{
		name + " is a VaR alone, so the tests of ES, of the spectrum and at other levels are not available.",
	}
	if row.Shared == nil {
		said = append(said, name+" ends before the models' first forecast, so it is listed last and not ranked; "+
			"shorten --window to compare them.")
	} else {
		said = append(said, fmt.Sprintf("The ranking is on the %d %ss that %s and the models share; "+
			"the tests take all the %[2]ss that each has.", row.Shared.Forecasts, period, name))
	}
	if level, isNamed := levelInName(name); isNamed && math.Abs(level-q.Alpha) > sumRounding {
		said = slices.Insert(said, 0, fmt.Sprintf("%s is tested at %s; if it is a VaR at %s, set --alpha to that.",
			name, percent(q.Alpha), percent(level)))
	}
	if q.isStretched() || q.Correlation > 0 || q.Benchmark != nil {
		said = append(said, name+" stays as it is in the data, while a stress or a benchmark changes the losses.")
	}
	return said
}

var namedLevel = regexp.MustCompile(`(?:^|\D)(9\d)[._]?(\d?)(?:\D|$)`)

// levelInName finds the 97.5% of VaR975 or of "VaR 97.5%".
func levelInName(name string) (level float64, ok bool) {
	parts := namedLevel.FindStringSubmatch(name)
	if parts == nil {
		return 0, false
	}
	level, err := strconv.ParseFloat("0."+strings.Join(parts[1:], ""), 64)
	return level, err == nil
}

// varTests is Tests in JSON where there is a VaR alone. Its own fields hide those that need a distribution.
type varTests struct {
	*Tests
	AcerbiSzekely *float64 `json:"acerbi_szekely_z2"`
	SpectralZ     *float64 `json:"spectral_z"`
}

// MarshalJSON implements json.Marshaler. A test that is not available is null.
func (s Score) MarshalJSON() ([]byte, error) {
	var shared *varTests
	if s.Shared != nil {
		shared = &varTests{Tests: s.Shared}
	}
	if s.Own {
		return json.Marshal(struct {
			varTests
			Own    bool      `json:"own"`
			Shared *varTests `json:"shared,omitempty"`
		}{varTests: varTests{Tests: s.Tests}, Own: true, Shared: shared})
	}
	type fields Score // without this method
	return json.Marshal(struct {
		fields
		Shared *varTests `json:"shared,omitempty"`
	}{fields: fields(s), Shared: shared})
}
