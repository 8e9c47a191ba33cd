package chart

import (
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

// Marks returns about so many ticks of a settled axis.
func (a Axis) Marks(most int) []Tick {
	if a.Ticks != nil {
		return slices.DeleteFunc(a.Ticks(max(1, most)), func(t Tick) bool { return !a.holds(t.At) })
	}
	step := roundStep(a.length() * a.Unit / float64(max(2, most)))
	if ticks := a.multiples(step); len(ticks) > 1 {
		return ticks
	}
	return a.multiples(roundStep(step / 2.5)) // one tick gives no scale
}

// multiples returns a tick at each multiple of a step, which is in the axis's units.
func (a Axis) multiples(step float64) (ticks []Tick) {
	const mostTicks = 100
	size, letter := a.magnitude(step)
	last := math.Floor(a.Max*a.Unit/step + 1e-9)
	for k := math.Ceil(a.Min*a.Unit/step - 1e-9); k <= last && len(ticks) < mostTicks; k++ {
		label := Minus(strconv.FormatFloat(k*step/size, 'g', 9, 64))
		if k != 0 {
			label += letter
		}
		ticks = append(ticks, Tick{At: k * step / a.Unit, Label: label + a.Suffix})
	}
	return ticks
}

// magnitude returns the thousands, millions and so on in which ticks a step apart are counted.
func (a Axis) magnitude(step float64) (size float64, letter string) {
	size = 1
	largest := max(-a.Min, a.Max) * a.Unit
	for i, name := range []string{"k", "m", "bn", "tn"} {
		unit := math.Pow10(3 * (i + 1))
		reached := largest >= min(2*unit, max(unit, 1e6))
		if reached && step >= unit/10 {
			size = unit
			letter = name
		}
	}
	return size, letter
}

// Rooted returns a fixed axis for the square roots of the values on this one, which starts at zero.
// It gives room to small values beside large ones.
func (a Axis) Rooted() Axis {
	linear := a.Settle()
	top := math.Sqrt(linear.Max)
	return Axis{Title: a.Title + ", √ scale", Max: top, Fixed: true, Ticks: func(most int) []Tick {
		ticks := []Tick{{Label: "0"}}
		apart := top / float64(most+1)
		first, last := roundStep(apart*apart*linear.Unit), linear.Max*linear.Unit
		for step := first; step <= last; step = roundStep(1.5 * step) {
			if at := math.Sqrt(step / linear.Unit); at >= ticks[len(ticks)-1].At+apart {
				ticks = append(ticks, Tick{At: at, Label: linear.multiples(step)[1].Label})
			}
		}
		return ticks
	}}
}

// Minus gives a number a true minus sign, and takes it from a zero.
func Minus(number string) string {
	digits, negative := strings.CutPrefix(number, "-")
	if !negative || !strings.ContainsAny(digits, "123456789") {
		return digits
	}
	return "−" + digits
}

// ruler is an axis drawn across a canvas from one column on: a line, and labels below it.
type ruler struct {
	Canvas
	axis Axis
	left int
}

func (r ruler) column(v float64) int { return r.left + r.axis.place(v, r.W-r.left) }

// draw puts the labels on the line itself if the canvas has only one row.
// It returns the flags for whose labels the line has no room.
func (r ruler) draw(flags ...Flag) (unnamed []Flag) {
	const tickWidth = 7
	r.Sub(r.left, 0, r.W, 1).Fill('─', theme.Dim)
	free := 0
	for _, t := range r.axis.Marks((r.W - r.left) / tickWidth) {
		x := r.column(t.At)
		width := r.Width(t.Label)
		start := clamp(x-(width-1)/2, 0, r.W-width)
		switch {
		case r.H == 1 && x >= free && x+width < r.W:
			free = r.Text(x, 0, "┴"+t.Label, theme.Dim) + 1
		case r.H > 1 && start >= free:
			r.Set(x, 0, '┬', theme.Dim)
			free = r.Text(start, 1, t.Label, theme.Dim) + 1
		}
	}
	for _, f := range flags {
		r.Set(r.column(f.At), 0, '▲', f.Style)
	}
	for _, f := range flags {
		isLast := !slices.ContainsFunc(flags, func(other Flag) bool { return other.At > f.At })
		named := r.nameFlag(f, isLast)
		if !named {
			unnamed = append(unnamed, f)
		}
	}
	r.drawTitle()
	return unnamed
}

// nameFlag writes a flag's label beside it, where the line is clear, and away from the other flags if it can.
func (r ruler) nameFlag(f Flag, isLast bool) (named bool) {
	x := r.column(f.At)
	width := r.Width(f.Label)
	starts := []int{x - width, x + 1}
	if isLast {
		slices.Reverse(starts)
	}
	for _, start := range starts {
		if r.clear(start, width, "─┬") {
			r.Text(start, 0, f.Label, f.Style)
			return true
		}
	}
	return false
}

// clear reports that a run of the line holds only the given characters.
func (r ruler) clear(start, width int, characters string) bool {
	for x := start; x < start+width; x++ {
		if p := r.at(x, 0); p == nil || !strings.ContainsRune(characters, p.char) {
			return false
		}
	}
	return true
}

// drawTitle takes the last gap between ticks that is wide enough, or else the end.
func (r ruler) drawTitle() {
	if r.axis.Title == "" {
		return
	}
	title := " " + r.axis.Title + " "
	width := r.Width(title)
	start := r.W - width
	for start >= r.left && !r.clear(start, width, "─") {
		start--
	}
	if start < r.left {
		start = max(r.left, r.W-width)
	}
	r.Text(start, 0, title, theme.Plain)
}
