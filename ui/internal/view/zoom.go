package view

import (
	"math"

	"riskscope/ui/internal/chart"

	"gonum.org/v1/gonum/floats"
)

// panShare is the part of the days in view by which one key moves them.
const panShare = 0.25

// dayZone names the days of a time plot to the mouse.
const dayZone = "day"

// zoomActions zoom and pan a time axis.
func zoomActions() []Action {
	pan := func(direction int) func(*Context) error {
		return onTimeline(func(s *State, t timeline) { s.pan(t, direction) })
	}
	return []Action{
		{Label: "+ -", Help: "zoom", Keys: []Key{on(zooming(-1), "+"), on(zooming(1), "-")}},
		{Label: "[ ]", Help: "pan", Keys: []Key{on(pan(-1), "["), on(pan(1), "]")}},
	}
}

// zooming doubles the days in view so many times.
func zooming(doublings int) func(*Context) error {
	return onTimeline(func(s *State, t timeline) { s.zoom(t, math.Ldexp(1, doublings)) })
}

func wheelTime(_ State, zone string, by int) func(*Context) error {
	if zone != dayZone {
		return nil
	}
	return zooming(by)
}

// onTimeline makes an action of a move within the Risk view's forecasts.
func onTimeline(move func(s *State, t timeline)) func(*Context) error {
	return func(c *Context) error {
		t, err := c.timeline(c.BandModel())
		if err != nil {
			return err
		}
		move(&c.State, t)
		return nil
	}
}

// centre puts so many days in view around one, as far as the history allows.
func (s *State) centre(t timeline, day, length int) {
	length = min(length, len(t.Losses))
	s.From = max(0, min(len(t.Losses)-length, day-length/2))
	s.To = s.From + length
}

// zoom scales the days in view about the cursor, or else their middle. The latest day, if in view, stays there.
func (s *State) zoom(t timeline, scale float64) {
	const fewestDays = 20
	around := (t.from + t.to) / 2
	if cursor := s.Day - 1; t.shows(cursor) {
		around = cursor
	} else if t.to == len(t.Losses) {
		around = t.to
	}
	s.centre(t, around, max(fewestDays, int(math.Ceil(scale*float64(t.to-t.from)))))
}

func (s *State) pan(t timeline, direction int) {
	length := t.to - t.from
	s.centre(t, t.from+length/2+direction*int(math.Ceil(panShare*float64(length))), length)
}

// moveCursor starts the cursor on the worst day in view, and then moves it by a column, or by one day.
func (s *State) moveCursor(t timeline, direction int, byColumn bool) {
	day := s.Day - 1
	next := t.columnOf(day) + direction
	switch {
	case !t.shows(day):
		day = t.from + floats.MaxIdx(t.Losses[t.from:t.to])
	case byColumn && next >= 0 && next < t.columns:
		day = t.stops()[next]
	default:
		day = max(0, min(len(t.Losses)-1, day+direction))
	}
	s.Day = day + 1
	s.Focus = true
	if !t.shows(day) {
		s.pan(t, direction)
	}
}

// clickTime puts the cursor on a column's day, or moves the days in view to a place on the overview.
func clickTime(c *Context, zone string, place float64) error {
	if zone != dayZone && zone != chart.OverviewZone {
		return nil
	}
	t, err := c.timeline(c.BandModel())
	if err != nil {
		return err
	}
	day := int(math.Round(place))
	if zone == chart.OverviewZone {
		c.State.centre(t, day, t.to-t.from)
		return nil
	}
	c.State.Day = 1 + t.stops()[t.columnOf(max(t.from, min(t.to-1, day)))]
	c.State.Focus = true
	return nil
}
