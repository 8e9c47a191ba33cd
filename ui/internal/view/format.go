package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

const (
	varStyle     = theme.Cyan
	measureStyle = theme.Magenta
	rangeStyle   = theme.Blue | theme.Dim
)

// Units writes losses as percentages, or as money.
type Units struct {
	money    bool
	notional float64
}

// Units returns the units of the scenario's losses.
func (c *Context) Units() Units {
	if c.Money() {
		return Units{true, 1}
	}
	return Units{c.Notional > 0, cmp.Or(c.Notional, 100)}
}

// Amount writes a loss.
func (u Units) Amount(v float64) string {
	switch v *= u.notional; {
	case !u.money && math.Abs(v) < 0.02 && math.Abs(v) >= 5e-4:
		return Fixed(v, 3) + "%"
	case !u.money:
		return Fixed(v, 2) + "%"
	case math.Abs(v) >= 1000 || u.notional >= 1e5:
		return Fixed(v, 0)
	case math.Abs(v) < 1 && math.Abs(v) >= 5e-5:
		return Fixed(v, 4)
	}
	return Fixed(v, 2)
}

// Axis returns an axis of losses.
func (u Units) Axis(title string) chart.Axis {
	if u.money {
		return chart.Axis{Title: title, Unit: u.notional}
	}
	return percentAxis(title)
}

func percentAxis(title string) chart.Axis { return chart.Axis{Title: title, Unit: 100, Suffix: "%"} }

// Cell returns a table cell for a loss.
func (u Units) Cell(v float64) chart.Cell { return Cell(v, u.Amount) }

// Cell returns a table cell for a number.
func Cell(v float64, format func(float64) string) chart.Cell {
	return chart.Cell{Text: format(v), Value: &v}
}

// Maybe is Cell for a number that may not exist.
func Maybe(v *float64, format func(float64) string) chart.Cell {
	if v == nil {
		return chart.Cell{Text: "–", Style: theme.Dim, Blank: true}
	}
	return Cell(*v, format)
}

// Text returns a table cell for a name.
func Text(text string) chart.Cell { return chart.Cell{Text: text} }

func styled(cell chart.Cell, style theme.Style) chart.Cell {
	cell.Style = style
	return cell
}

// Fixed writes a number with thousands marks and so many decimals.
func Fixed(v float64, decimals int) string {
	if math.Abs(v) >= 1e15 {
		return Short(v)
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', decimals, 64), ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + "," + whole[i:]
	}
	if decimals > 0 {
		whole += "." + fraction
	}
	if v < 0 {
		return chart.Minus("-" + whole)
	}
	return whole
}

// Count writes a whole number.
func Count(v float64) string { return Fixed(v, 0) }

func count(n int) string { return Count(float64(n)) }

func counting(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return count(n) + " " + noun + "s"
}

// Tenths writes a number to one decimal.
func Tenths(v float64) string { return Fixed(v, 1) }

// Hundredths writes a number to two decimals.
func Hundredths(v float64) string { return Fixed(v, 2) }

// Short writes three significant digits.
func Short(v float64) string {
	if size := math.Abs(v); size >= 1000 && size < 1e15 {
		return Count(v)
	}
	return chart.Minus(strconv.FormatFloat(v, 'g', 3, 64))
}

// Share writes a fraction as a percentage to one decimal.
func Share(v float64) string { return Fixed(100*v, 1) + "%" }

// Level writes a confidence.
func Level(v float64) string { return strconv.FormatFloat(100*v, 'g', 6, 64) + "%" }

// Probability writes a p-value.
func Probability(p float64) string {
	switch {
	case p < 0.001:
		return "<0.001"
	case p < 0.1:
		return Fixed(p, 3)
	}
	return Fixed(p, 2)
}

func pValue(p float64) string { return strings.Replace("p = "+Probability(p), "= <", "< ", 1) }

// title names the chosen measure, with its horizon if that is not one period.
func (c *Context) title() string { return c.span() + c.Measure.Title() }

func (c *Context) span() string {
	if scope, err := c.Scope(); c.Horizon > 1 && err == nil {
		return fmt.Sprintf("%d-%s ", c.Horizon, scope.Period)
	}
	return ""
}

// titleAt is title with the confidence, if the measure has one.
func (c *Context) titleAt() string {
	if c.Measure.Family().UsesAlpha {
		return c.title() + " at " + Level(c.Alpha)
	}
	return c.title()
}

// levelAxis runs over quantile levels, spaced by their normal scores so that the
// tails get room. Values on it are dist.Score of the level.
func levelAxis(title string, from, to float64) chart.Axis {
	return chart.Axis{Title: title, Min: dist.Score(from), Max: dist.Score(to), Fixed: true, Ticks: func(most int) (ticks []chart.Tick) {
		levels := []float64{0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999}
		if from >= 0.5 && most >= 7 {
			levels = []float64{0.5, 0.75, 0.9, 0.95, 0.975, 0.99, 0.995, 0.999}
		}
		for _, u := range levels {
			ticks = append(ticks, chart.Tick{At: dist.Score(u), Label: Level(u)})
		}
		return ticks
	}}
}

// levelsOn returns n levels spread evenly along a level axis, and their places.
func levelsOn(axis chart.Axis, n int) (levels, places []float64) {
	places = floats.Span(make([]float64, max(2, n)), axis.Min, axis.Max)
	return column(places, dist.Phi), places
}

// column returns one number of each item.
func column[V any](items []V, get func(V) float64) []float64 {
	values := make([]float64, len(items))
	for i, item := range items {
		values[i] = get(item)
	}
	return values
}

func mark(label string, glyph rune, style theme.Style, x, y float64) chart.Series {
	return chart.Series{Label: label, Kind: chart.Marks, Glyph: glyph, Style: style, X: []float64{x}, Y: []float64{y}}
}

// byFalling returns the indices of the values from the greatest down, ties in order.
func byFalling(values []float64) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(values[b], values[a]) })
	return order
}

// box returns the least value, the quartiles and the greatest.
func box(s dist.Sample) []float64 {
	return []float64{s[0], s.Quantile(0.25), s.Quantile(0.5), s.Quantile(0.75), s[len(s)-1]}
}
