package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"riskscope/model/series"
)

// unset reports the words that clear a setting.
func unset(text string) bool {
	return slices.Contains([]string{"", "none", "auto", "all", "equal"}, text)
}

// number writes a value so that it reads back exactly, with an exponent only if it is very small or large.
func number(v float64) string {
	if size := math.Abs(v); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

func percent(v float64) string { return strconv.FormatFloat(100*v, 'g', 6, 64) + "%" }

// A typed number other than 0 lies between these in size, so that its square neither vanishes nor overflows.
const (
	smallestNumber = 1e-100
	largestNumber  = 1e18
)

// suffixPowers moves the decimal point in the text, so that 97.5% is the very same float64 as 0.975.
var suffixPowers = map[string]string{"%": "e-2", "k": "e3", "m": "e6", "bn": "e9"}

// parseNumber reads 0.05, 5%, 250k, 1.5m or 2bn.
func parseNumber(text string) (float64, error) {
	digits := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "−", "-")
	for suffix, power := range suffixPowers {
		if rest, ok := strings.CutSuffix(digits, suffix); ok {
			digits = strings.TrimSpace(rest) + power
			break
		}
	}
	v, err := strconv.ParseFloat(digits, 64)
	size := math.Abs(v)
	usable := size == 0 || size >= smallestNumber && size < largestNumber
	if err != nil || !usable {
		return 0, fmt.Errorf("%q is not a usable number; write it as 0.05, 5%% or 250k", text)
	}
	return v, nil
}

func parseWithin(text string, least, most float64) (float64, error) {
	v, err := parseNumber(text)
	if err != nil || v < least || v > most {
		return 0, fmt.Errorf("%q is not a number from %g to %g", text, least, most)
	}
	return v, nil
}

// numberWithin returns parseWithin for the given limits.
func numberWithin(least, most float64) func(text string) (float64, error) {
	return func(text string) (float64, error) { return parseWithin(text, least, most) }
}

// dateLayouts are the ways to type a date, with its length if that is more than a day.
var dateLayouts = []struct {
	layout string
	months int
}{
	{layout: "2006", months: 12},
	{layout: "2006-01", months: 1},
	{layout: time.DateOnly},
	{layout: "2006-01-02 15:04"},
	{layout: time.DateTime},
}

// parseDays reads a year, a month, a day or a time, and returns its first and last day.
func parseDays(text string) (first, last series.Date, err error) {
	for _, l := range dateLayouts {
		start, err := time.Parse(l.layout, text)
		if err != nil {
			continue
		}
		end := start
		if l.months > 0 {
			end = start.AddDate(0, l.months, -1)
		}
		return series.Date(start.Unix()), series.Date(end.Unix()), nil
	}
	return 0, 0, fmt.Errorf("%q is not a date; write it as 2008-09-15, 2008-09 or 2008", text)
}

func parseFirstDay(text string) (series.Date, error) {
	first, _, err := parseDays(text)
	return first, err
}

func parseLastDay(text string) (series.Date, error) {
	_, last, err := parseDays(text)
	return last, err
}

// fromZero puts 0 before the rungs of a ladder.
func fromZero(ladder []float64) []float64 { return append([]float64{0}, ladder...) }
