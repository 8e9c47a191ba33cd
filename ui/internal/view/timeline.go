package view

import (
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// visible returns the days in view, from ≤ day < to.
func (s State) visible(days int) (from, to int) {
	if s.To == 0 || s.From+2 > days {
		return 0, days
	}
	return s.From, min(s.To, days)
}

// stops returns the worst day of each column of the plot. The bands are drawn
// for those days, so a spike that crosses its band really was an exception.
func (c *Context) stops(losses []float64, from, to int) []int {
	stops := make([]int, max(1, min(to-from, c.Width-7)))
	for k := range stops {
		first, end := from+k*(to-from)/len(stops), from+(k+1)*(to-from)/len(stops)
		stops[k] = first + floats.MaxIdx(losses[first:end])
	}
	return stops
}

// timeAxis runs over day numbers, with ticks on round dates.
func timeAxis(scope study.Scope, from, to int) chart.Axis {
	axis := chart.Axis{Min: float64(from), Max: float64(to - 1), Fixed: true}
	if scope.Dates == nil {
		axis.Title = "row"
		return axis
	}
	axis.Ticks = func(most int) []chart.Tick { return dateTicks(scope.Dates, from, to, most) }
	return axis
}

func dateTicks(dates []series.Date, from, to, most int) (ticks []chart.Tick) {
	first, last := dates[from].Time(), dates[to-1].Time()
	months := last.Sub(first).Hours() / 24 / 30.4
	if months < 3 {
		layout := map[bool]string{true: "2 Jan 15:04", false: "2 Jan"}[months < 0.15 && dates[from] != dates[from].Midnight()]
		for day := from; day < to; day += max(1, (to-from)/max(1, most-1)) {
			ticks = append(ticks, chart.Tick{At: float64(day), Label: dates[day].Time().Format(layout)})
		}
		ticks[0].Label = first.Format("2 Jan 2006")
		return ticks
	}
	steps := []int{1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12000}
	step := steps[max(0, slices.IndexFunc(steps, func(step int) bool { return months/float64(step) <= float64(most) }))]
	for month := (12*first.Year() + int(first.Month()) - 1) / step * step; ; month += step {
		start := time.Date(month/12, time.Month(month%12+1), 1, 0, 0, 0, 0, time.UTC)
		if start.After(last) {
			return ticks
		}
		if day, _ := slices.BinarySearch(dates, series.Date(start.Unix())); first.Sub(start) < 4*24*time.Hour {
			ticks = append(ticks, chart.Tick{At: float64(max(day, from)), Label: start.Format(map[bool]string{true: "2006", false: "Jan 2006"}[step >= 12])})
		}
	}
}

// returnsPlot draws the portfolio's returns over the days in view, and returns
// the stops that have a forecast.
func (c *Context) returnsPlot(scope study.Scope, window int) (plot *chart.Plot, days []int) {
	from, to := c.State.visible(len(scope.Losses))
	plot = &chart.Plot{X: timeAxis(scope, from, to), Y: c.Units().Axis("return"), Zone: "day"}
	spikes := chart.Series{Kind: chart.Spikes, Style: theme.Dim, X: make([]float64, to-from), Y: make([]float64, to-from)}
	for k, loss := range scope.Losses[from:to] {
		spikes.X[k], spikes.Y[k] = float64(from+k), -loss
	}
	plot.Add(spikes)
	return plot, slices.DeleteFunc(c.stops(scope.Losses, from, to), func(day int) bool { return day < window })
}

// below turns daily loss figures, which start at the window, into a line under zero.
func below(figures []float64, days []int, window int) (x, y []float64) {
	return column(days, func(day int) float64 { return float64(day) }), column(days, func(day int) float64 { return -figures[day-window] })
}

// zoomActions zoom and pan a time axis.
func zoomActions() []Action {
	move := func(scale, shift []float64) func(*Context, int) error {
		return func(c *Context, key int) error {
			scope, err := c.Scope()
			if err == nil {
				c.State.zoom(len(scope.Losses), scale[key], shift[key])
			}
			return err
		}
	}
	return []Action{
		{Keys: []string{"+", "-"}, Label: "+ -", Help: "zoom", Do: move([]float64{0.5, 2}, []float64{0, 0})},
		{Keys: []string{"[", "]"}, Label: "[ ]", Help: "pan", Do: move([]float64{1, 1}, []float64{-0.25, 0.25})},
	}
}

// zoom scales the days in view about the cursor, and shifts them by a share of themselves.
func (s *State) zoom(days int, scale, shift float64) {
	from, to := s.visible(days)
	length := min(days, max(20, int(math.Ceil(scale*float64(to-from)))))
	centre := (from+to)/2 + int(shift*float64(length))
	if s.Day > 0 && scale != 1 {
		centre = s.Day - 1
	}
	s.From = max(0, min(days-length, centre-length/2))
	if s.To = s.From + length; length == days {
		s.To = 0
	}
}
