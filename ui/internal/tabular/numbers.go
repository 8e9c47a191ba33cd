package tabular

import (
	"math"
	"strconv"
	"strings"

	"riskscope/ui/internal/chart"
)

// Format writes a number.
type Format func(float64) string

// tooLongToSpell is the size from which a number is written with an exponent.
const tooLongToSpell = 1e15

// Fixed writes a number with thousands marks and so many decimals.
func Fixed(v float64, decimals int) string {
	if math.Abs(v) >= tooLongToSpell {
		return Short(v)
	}
	text, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', decimals, 64), ".")
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	if decimals > 0 {
		text += "." + fraction
	}
	if v < 0 {
		return chart.Minus("-" + text)
	}
	return text
}

// Count writes a number with no decimals.
func Count(v float64) string { return Fixed(v, 0) }

// Whole writes an integer.
func Whole(n int) string { return Count(float64(n)) }

// Counting writes a number of things, as "1 day" or "2,500 days".
func Counting(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Whole(n) + " " + noun + "s"
}

// Tenths writes a number to one decimal.
func Tenths(v float64) string { return Fixed(v, 1) }

// Hundredths writes a number to two decimals.
func Hundredths(v float64) string { return Fixed(v, 2) }

// Thousandths writes a number to three decimals.
func Thousandths(v float64) string { return Fixed(v, 3) }

// Short writes three significant digits.
func Short(v float64) string {
	size := math.Abs(v)
	if size >= 1000*roundsUpFrom && size < tooLongToSpell {
		return Count(v)
	}
	return chart.Minus(strconv.FormatFloat(v, 'g', 3, 64))
}

// Percent writes a fraction as a whole percentage.
func Percent(v float64) string { return Fixed(100*v, 0) + "%" }

// Share writes a fraction as a percentage to one decimal.
func Share(v float64) string { return Fixed(100*v, 1) + "%" }

// Rate writes a fraction as a percentage to two decimals.
func Rate(v float64) string { return Fixed(100*v, 2) + "%" }

// Level writes a confidence.
func Level(v float64) string { return strconv.FormatFloat(100*v, 'g', 6, 64) + "%" }

// Probability writes a p-value.
func Probability(p float64) string {
	switch {
	case p < 0.001:
		return "<0.001"
	case p < 0.1:
		return Thousandths(p)
	}
	return Hundredths(p)
}

// PValue writes a p-value within a sentence, as "p = 0.04" or "p < 0.001".
func PValue(p float64) string { return strings.Replace("p = "+Probability(p), "= <", "< ", 1) }
