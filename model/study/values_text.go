package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"riskscope/model/internal/typed"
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

// parseWithin reads a number within limits. One that would fit as a percentage is told so.
func parseWithin(text string, least, most float64) (float64, error) {
	v, err := typed.Number(text)
	if err == nil && v >= least && v <= most {
		return v, nil
	}
	remedy := ""
	if share, err := typed.Number(text + "%"); err == nil && most <= 1 && share >= least && share <= most {
		remedy = "; for a percentage write " + percent(share)
	}
	return 0, fmt.Errorf("%q is not a number from %g to %g%s", text, least, most, remedy)
}

// numberWithin returns parseWithin for the given limits.
func numberWithin(least, most float64) func(text string) (float64, error) {
	return func(text string) (float64, error) { return parseWithin(text, least, most) }
}

func parseFirstDay(text string) (series.Date, error) {
	days, err := typed.Date(text)
	return days.First, err
}

func parseLastDay(text string) (series.Date, error) {
	days, err := typed.Date(text)
	return days.Last, err
}

func parseFirstDays(text string) (dates []series.Date, err error) {
	list, err := typed.Dates(text)
	for _, days := range list {
		dates = append(dates, days.First)
	}
	return dates, err
}

// fromZero puts 0 before the rungs of a ladder.
func fromZero(ladder []float64) []float64 { return append([]float64{0}, ladder...) }
