package chart

import (
	"cmp"
	"math"
)

// Axis is a linear scale. It covers Min to Max and, unless it is Fixed, grows to hold the data.
type Axis struct {
	Title    string
	Min, Max float64
	Fixed    bool
	// FromZero keeps zero on the axis, wherever the data lies.
	FromZero bool
	// Room is the share of its length that is left free for the next few steps of a setting.
	Room float64
	// Edge, if set, is a value that must fall between two rows of cells.
	Edge *float64
	// Unit multiplies values before they are rounded and labelled; 0 means 1.
	Unit   float64
	Suffix string
	// Ticks, if set, proposes at most so many ticks in place of round numbers.
	Ticks func(most int) []Tick

	held bool // its ends no longer follow the data
}

// vast is beyond any value that an axis follows.
const vast = 1e300

// Cover returns the axis grown to hold the finite values.
func (a Axis) Cover(lists ...[]float64) Axis {
	if a.Fixed || a.held {
		return a
	}
	if a.Min == 0 && a.Max == 0 && !a.FromZero {
		a.Min, a.Max = math.Inf(1), math.Inf(-1)
	}
	for _, values := range lists {
		for _, v := range values {
			if v < a.Min && v > -vast {
				a.Min = v
			}
			if v > a.Max && v < vast {
				a.Max = v
			}
		}
	}
	return a
}

// opened makes sure that the ends differ, adds the Room, and stops following the data.
func (a Axis) opened() Axis {
	a.Unit = cmp.Or(a.Unit, 1)
	if !(a.Min <= a.Max) {
		a.Min, a.Max = 0, 0
	}
	if a.length() <= 1e-9*math.Abs(a.Max) {
		pad := cmp.Or(math.Abs(a.Max)/10, 1/a.Unit)
		a.Max += pad
		if !a.FromZero {
			a.Min -= pad
		}
	}
	if !a.Fixed && !a.held {
		a.Max += a.Room * a.length()
	}
	a.held = true
	return a
}

// Settle rounds the ends outward, and fixes them.
func (a Axis) Settle() Axis {
	a = a.opened()
	if !a.Fixed {
		step := roundStep(a.length()*a.Unit/9) / a.Unit
		a.Min, a.Max = -roundUp(-a.Min, step), roundUp(a.Max, step)
	}
	a.Fixed = true
	return a
}

// roundUp goes to the next multiple of a step. A value just past one gets a quarter of a step, not a whole one.
func roundUp(v, step float64) float64 {
	whole := math.Ceil(v/step - 1e-9)
	if whole-0.75 < v/step {
		return whole * step
	}
	return (math.Floor(v/step) + 0.25) * step
}

// roundStep returns the least of 1, 2, 5, 10 … that is at least the given step.
func roundStep(least float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}

func (a Axis) length() float64 { return a.Max - a.Min }

// Share returns how far along a settled axis a value lies, from 0 to 1 if it is on it.
func (a Axis) Share(v float64) float64 { return (v - a.Min) / a.length() }

// holds reports that a value is on the axis.
func (a Axis) holds(v float64) bool { return a.Share(v) >= -1e-9 && a.Share(v) <= 1+1e-9 }

// place returns which of n equal parts a value falls in. Values off the axis
// fall off the parts too, but never so far that drawing toward them is slow.
func (a Axis) place(v float64, n int) int {
	part := int(math.Floor(clamp(a.Share(v), -2, 3)*float64(n) + 1e-9))
	if a.holds(v) {
		return clamp(part, 0, n-1)
	}
	return part
}

// middle returns the value in the middle of one of n equal parts.
func (a Axis) middle(part, n int) float64 {
	return a.Min + a.length()*(float64(part)+0.5)/float64(max(1, n))
}

// onRows stretches an axis as little as it can so that round ticks stand equally many rows
// apart, and returns those. They fall in the middle of their rows, unless it has an Edge.
func (a Axis) onRows(rows int) (Axis, []Tick) {
	const fewestRows = 4
	if a.Ticks != nil || rows < fewestRows {
		a = a.Settle()
		if a.Edge != nil && *a.Edge == 0 {
			a = a.withZeroOnAnEdge(rows)
		}
		return a, a.Marks(min(8, rows/2))
	}
	a = a.opened()
	best := a
	bestStep := 0.0
	least := math.Inf(1)
	power := math.Pow10(int(math.Floor(math.Log10(a.length()*a.Unit)))) / a.Unit
	for _, candidate := range tickSteps {
		step := candidate.factor * power
		for apart := 2 + rows/20; apart <= max(2, min(8, rows/2)); apart++ {
			stretched, fits := a.withRow(step/float64(apart), rows)
			if cost := stretched.length() * candidate.penalty; fits && cost < least {
				best = stretched
				bestStep = step
				least = cost
			}
		}
	}
	if bestStep == 0 {
		a = a.Settle()
		return a, a.Marks(2)
	}
	return best, best.multiples(bestStep * a.Unit)
}

// tickSteps are the steps between ticks, as factors of a power of ten. Threes and fours must save some room to win.
var tickSteps = []struct{ factor, penalty float64 }{
	{factor: 0.1, penalty: 1}, {factor: 0.2, penalty: 1}, {factor: 0.5, penalty: 1},
	{factor: 1, penalty: 1}, {factor: 2, penalty: 1}, {factor: 5, penalty: 1}, {factor: 10, penalty: 1},
	{factor: 0.3, penalty: 1.12}, {factor: 0.4, penalty: 1.08}, {factor: 3, penalty: 1.12}, {factor: 4, penalty: 1.08},
}

// withRow returns the axis of so many rows of one height, and whether it holds all of this one.
func (a Axis) withRow(height float64, rows int) (Axis, bool) {
	origin := -height / 2
	if a.Edge != nil {
		origin = *a.Edge
	}
	stretched := a
	stretched.Min = origin + height*math.Floor((a.Min-origin)/height+1e-9)
	stretched.Max = stretched.Min + height*float64(rows)
	return stretched, stretched.Max >= a.Max
}
