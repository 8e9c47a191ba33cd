package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"riskscope/ui/internal/theme"
)

// Tick is a labelled place on an axis.
type Tick struct {
	At    float64
	Label string
}

// Axis is a linear scale. It covers Min to Max and, unless it is Fixed, grows to
// round numbers that hold the data. It has no memory: it holds still because
// its ends move in coarse steps.
type Axis struct {
	Title    string
	Min, Max float64
	Fixed    bool
	// Unit multiplies values before they are rounded and labelled; 0 means 1.
	Unit   float64
	Suffix string
	// Ticks, if set, proposes at most so many ticks in place of round numbers.
	Ticks func(most int) []Tick
}

// Cover returns the axis grown to hold the finite values.
func (a Axis) Cover(lists ...[]float64) Axis {
	if a.Fixed {
		return a
	}
	if a.Min == 0 && a.Max == 0 {
		a.Min, a.Max = math.Inf(1), math.Inf(-1)
	}
	for _, values := range lists {
		for _, v := range values {
			if v < a.Min && v > -1e300 {
				a.Min = v
			}
			if v > a.Max && v < 1e300 {
				a.Max = v
			}
		}
	}
	return a
}

// Settle rounds the ends outward and makes sure that they differ.
func (a Axis) Settle() Axis {
	if !(a.Min <= a.Max) {
		a.Min, a.Max = 0, 0
	}
	if a.Unit = cmp.Or(a.Unit, 1); a.Max-a.Min <= 1e-9*math.Abs(a.Max) {
		pad := max(math.Abs(a.Max)/10, 0)
		a.Min, a.Max = a.Min-cmp.Or(pad, 1/a.Unit), a.Max+cmp.Or(pad, 1/a.Unit)
	}
	if step := roundStep((a.Max-a.Min)*a.Unit/9) / a.Unit; !a.Fixed {
		// A value just past a round number gets a quarter of a step, not a whole one.
		outward := func(v float64) float64 {
			if whole := math.Ceil(v/step - 1e-9); whole-0.75 < v/step {
				return whole * step
			}
			return (math.Floor(v/step) + 0.25) * step
		}
		a.Min, a.Max = -outward(-a.Min), outward(a.Max)
	}
	a.Fixed = true
	return a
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

// Marks returns about so many ticks of a settled axis.
func (a Axis) Marks(most int) (ticks []Tick) {
	if a.Ticks != nil {
		return slices.DeleteFunc(a.Ticks(max(1, most)), func(t Tick) bool { return a.share(t.At) < -1e-9 || a.share(t.At) > 1+1e-9 })
	}
	step := roundStep((a.Max - a.Min) * a.Unit / float64(max(2, most)))
	if math.Floor(a.Max*a.Unit/step+1e-9) <= math.Ceil(a.Min*a.Unit/step-1e-9) { // one tick gives no scale
		step = roundStep(step / 2.5)
	}
	size, suffix := 1.0, a.Suffix
	for i, letter := range []string{"k", "m", "bn", "tn"} {
		if unit := math.Pow10(3 * (i + 1)); max(-a.Min, a.Max)*a.Unit >= min(2*unit, max(unit, 1e6)) && step >= unit/10 {
			size, suffix = unit, letter+a.Suffix
		}
	}
	for k := math.Ceil(a.Min*a.Unit/step - 1e-9); k*step <= a.Max*a.Unit+step*1e-9 && len(ticks) < 100; k++ {
		label := strconv.FormatFloat(k*step/size+0, 'g', 9, 64)
		if k != 0 || size == 1 {
			label += suffix
		}
		ticks = append(ticks, Tick{k * step / a.Unit, Minus(label)})
	}
	return ticks
}

// onRows stretches a settled axis, if it can spare the room, so that its ticks
// fall in the middle of rows and equally many rows apart.
func (a Axis) onRows(rows int, ticks []Tick) Axis {
	if len(ticks) < 2 {
		return a
	}
	step, span := ticks[1].At-ticks[0].At, a.Max-a.Min
	row := step / math.Floor(float64(rows-1)*step/span)
	if span/row < 0.86*float64(rows-1) {
		return a
	}
	// Each row holds four dots, so the ends lie three eighths of a row beyond the outer middles.
	first := math.Floor(a.Min/row + 0.375)
	spare := math.Floor((float64(rows-1) - (math.Ceil(a.Max/row-0.375) - first)) / 2)
	if spare < 0 {
		return a
	} else if a.Min != 0 {
		first -= spare
	}
	a.Min, a.Max = (first-0.375)*row, (first+float64(rows)-0.625)*row
	return a
}

// Minus gives a number a true minus sign, and takes it from a zero.
func Minus(number string) string {
	digits, negative := strings.CutPrefix(number, "-")
	if !negative || !strings.ContainsAny(digits, "123456789") {
		return digits
	}
	return "−" + digits
}

func (a Axis) share(v float64) float64 { return (v - a.Min) / (a.Max - a.Min) }

// place returns which of n steps a value falls in. Values off the axis fall off
// the steps too, but never so far that drawing toward them is slow.
func (a Axis) place(v float64, n int) int {
	return int(math.Round(max(-2, min(3, a.share(v))) * float64(n-1)))
}

func (a Axis) value(step, n int) float64 {
	return a.Min + (a.Max-a.Min)*float64(step)/float64(max(1, n-1))
}

// drawAcross draws an axis line in the first row of the canvas, from the column
// left to its right edge, and its labels in the second.
func (a Axis) drawAcross(c Canvas, left int, column func(v float64) int) {
	c.Sub(left, 0, c.W, 1).Fill('─', theme.Dim)
	ticks := a.Marks((c.W - left) / 7)
	free := 0
	for _, t := range ticks {
		x, width := left+column(t.At), c.Width(t.Label)
		if start := max(0, min(c.W-width, x-(width-1)/2)); start >= free {
			c.Set(x, 0, '┬', theme.Dim)
			free = c.Text(start, 1, t.Label, theme.Dim) + 1
		}
	}
	if a.Title == "" {
		return
	}
	// The title takes the last gap between ticks that is wide enough, or else the end.
	width, end := c.Width(a.Title)+2, c.W
	for x, run := c.W-1, 0; x >= left && c.H > 0; x-- {
		if run++; c.at(x, 0).char != '─' {
			run = 0
		}
		if run >= width {
			end = x + width
			break
		}
	}
	c.Sub(left, 0, c.W, 1).Right(end-left, 0, " "+a.Title+" ", theme.Plain)
}
