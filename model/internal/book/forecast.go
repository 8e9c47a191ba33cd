package book

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/series"
)

// Forecast is a column of the data that holds somebody's VaR for each row's loss.
type Forecast struct {
	Name string
	// VaR has a positive figure in the units of the losses for each day of a book, or NaN where there is none.
	VaR   []float64
	Notes []string
}

// NewForecast lays a column along a book of one-period losses. A notional, unless 0, turns money into fractions.
func (u *Universe) NewForecast(column string, b *Book, notional float64) (Forecast, error) {
	place, err := u.index.Find(column)
	if err != nil {
		return Forecast{}, err
	}
	s := u.index.Panel.Series[place]
	f := Forecast{Name: s.Name, VaR: slices.Repeat([]float64{math.NaN()}, len(b.Columns[0]))}
	var given []float64
	for day, row := range b.Rows {
		if v := s.Values[row]; !math.IsNaN(v) {
			f.VaR[day] = math.Abs(v)
			given = append(given, v)
		}
	}
	if err := checkForecast(s, given, u.Span); err != nil {
		return f, err
	}
	unit, err := u.forecastUnit(s, math.Abs(dist.NewSample(given).Quantile(0.5)), notional)
	if err != nil {
		return f, err
	}
	for day, v := range f.VaR {
		f.VaR[day] = v / unit
		if isCost := u.log && !u.Money && unit == notional; isCost && f.VaR[day] < 1 {
			f.VaR[day] = -math.Log1p(-f.VaR[day])
		}
	}
	if missing := len(b.Rows) - len(given); missing > 0 {
		f.Notes = append(f.Notes, fmt.Sprintf("%s has no figure for %d of the %d %ss, so it is not tested on those.",
			s.Name, missing, len(b.Rows), b.Period))
	}
	return f, nil
}

func checkForecast(s series.Series, given []float64, span series.Span) error {
	inSpan := func(f series.Fault) bool { return f.First < span.End && span.First < f.End }
	if i := slices.IndexFunc(s.Faults, inSpan); i >= 0 {
		return s.Faults[i].Err
	}
	switch {
	case len(given) == 0:
		return fmt.Errorf("%s has no figure on any date with a loss; widen the dates, or name another column", s.Name)
	case slices.Min(given) < 0 && slices.Max(given) > 0:
		return fmt.Errorf("%s has both signs, but a VaR is all positive or all negative; name another column", s.Name)
	}
	return nil
}

// forecastUnit returns what the column's values are divided by, given a typical one.
func (u *Universe) forecastUnit(s series.Series, typical, notional float64) (float64, error) {
	const (
		mostPercent = 100
		leastShare  = 1e-3 // of the notional; a smaller figure under mostPercent may well be a percentage
	)
	switch {
	case u.Money:
		return 1, nil
	case s.Kind == series.Percent && typical < mostPercent:
		return unitOf(s), nil
	case typical < 1:
		return 1, nil
	case notional > 0 && typical >= min(mostPercent, leastShare*notional):
		return notional, nil
	}
	return 0, fmt.Errorf("%s is typically %.6g, but the losses are fractions of the portfolio; "+
		"for money give --notional, and write a percentage as 2.5%% or 0.025", s.Name, typical)
}
