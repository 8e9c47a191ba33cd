package view

import (
	"math"
	"slices"

	"riskscope/model/backtest"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// daysPerColumn is how many a time plot opens with. With more, a spell of high volatility is one column wide.
const daysPerColumn = 15

// WholeHistory is the state in which the time plots show every day.
func WholeHistory() State { return State{To: math.MaxInt} }

// timeline is a model's forecasts over the days in view, from ≤ day < to, cut into the columns of a plot.
type timeline struct {
	study.Bands
	from, to, columns int
}

// timeline shows the days that the user has zoomed to, or else the latest that the width can resolve.
func (c *Context) timeline(model string) (timeline, error) {
	bands, err := c.Bands(model)
	if err != nil {
		return timeline{}, err
	}
	days := len(bands.Losses)
	room := max(1, c.Width-chart.Gutter)
	t := timeline{Bands: bands, from: c.State.From, to: min(c.State.To, days)}
	if zoomed := t.to-t.from >= 2; !zoomed {
		t.from, t.to = max(bands.Window, days-daysPerColumn*room), days
	}
	t.columns = min(room, t.to-t.from)
	return t, nil
}

func (t timeline) shows(day int) bool { return day >= t.from && day < t.to }

// start returns a column's first day.
func (t timeline) start(column int) int { return t.from + column*(t.to-t.from)/t.columns }

// columnOf returns the column that holds a day in view.
func (t timeline) columnOf(day int) int { return ((day-t.from+1)*t.columns - 1) / (t.to - t.from) }

// middle returns where a column stands on the time axis.
func (t timeline) middle(column int) float64 {
	return float64(t.from) - 0.5 + (float64(column)+0.5)*float64(t.to-t.from)/float64(t.columns)
}

// middles returns the place of every column.
func (t timeline) middles() []float64 {
	places := make([]float64, t.columns)
	for k := range places {
		places[k] = t.middle(k)
	}
	return places
}

func (t *timeline) hasForecast(day int) bool { return day >= t.Window }

func (t *timeline) isException(day int) bool {
	return t.hasForecast(day) && backtest.IsException(t.Losses[day], t.VaR[day-t.Window])
}

// stops returns the one real day that each column shows: its worst exception, or else its worst loss.
// The bands are that day's, so a mark above the VaR zone really was an exception.
func (t timeline) stops() []int {
	stops := make([]int, t.columns)
	for k := range stops {
		stops[k] = t.start(k)
		for day := stops[k] + 1; day < t.start(k+1); day++ {
			if t.outranks(day, stops[k]) {
				stops[k] = day
			}
		}
	}
	return stops
}

func (t timeline) outranks(day, other int) bool {
	if t.isException(day) != t.isException(other) {
		return t.isException(day)
	}
	return t.Losses[day] > t.Losses[other]
}

// on reads daily figures, which start at the window, on some days. It is NaN where there is no forecast.
func (t timeline) on(days []int, figures []float64) []float64 {
	return column(days, func(day int) float64 {
		if !t.hasForecast(day) {
			return math.NaN()
		}
		return figures[day-t.Window]
	})
}

// plot returns an empty plot of losses over the days in view, above a strip of the whole history.
func (t timeline) plot(y chart.Axis) *chart.Plot {
	y.FromZero = true
	plot := &chart.Plot{X: timeAxis(t.Scope, t.from, t.to), Y: y}
	if t.from > t.Window || t.to < len(t.Losses) {
		plot.Overview = &chart.Overview{Values: t.Losses, From: t.from, To: t.to, Label: "all"}
	}
	if t.from < t.Window {
		plot.Rules = []chart.Rule{{Vertical: true, At: float64(t.Window), Label: "first forecast", Style: theme.Dim}}
	}
	return plot
}

// days returns a dot for each day in view that is no exception, and a mark for each that is. Either is
// left out if it would stand on the wrong side of its column's VaR, which is another day's.
func (t timeline) days(stops []int, withGains bool) (dots, exceptions chart.Series) {
	dots = chart.Series{Label: t.Period, Kind: chart.Dots, Style: theme.Grey, Minor: true}
	exceptions = chart.Series{Label: "exception", Kind: chart.Marks, Glyph: '×', Style: theme.Exception | theme.Bold}
	for k, shown := range t.on(stops, t.VaR) {
		for day := t.start(k); day < t.start(k+1); day++ {
			loss := t.Losses[day]
			switch {
			case t.isException(day) != backtest.IsException(loss, shown):
			case t.isException(day):
				exceptions.X = append(exceptions.X, t.middle(k))
				exceptions.Y = append(exceptions.Y, loss)
			case loss >= 0 || withGains:
				dots.X = append(dots.X, float64(day))
				dots.Y = append(dots.Y, loss)
			}
		}
	}
	return dots, exceptions
}

// finiteSorted returns a sorted copy of the values that are numbers.
func finiteSorted(values []float64) []float64 {
	values = slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	slices.Sort(values)
	return values
}
