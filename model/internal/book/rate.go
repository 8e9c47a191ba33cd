package book

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/series"
)

// asRate returns a series as the prices of a currency. Values that are all positive are such,
// whatever the reader took them for. Returns stay as they are.
func asRate(s series.Series) (series.Series, error) {
	isPositive := !slices.ContainsFunc(s.Values, func(v float64) bool { return v <= 0 })
	switch {
	case isPositive:
		s.Kind = series.Prices
		s.Log = false
	case s.Kind.Money():
		return s, fmt.Errorf("%s has values of 0 or less, so it is no exchange rate; name another series", s.Name)
	}
	return s, nil
}

func unitOf(s series.Series) float64 {
	if s.Kind == series.Percent {
		return 100
	}
	return 1
}

// growthOf returns 1 + r for a value of a series of returns.
func growthOf(s series.Series, row int, log bool) float64 {
	if s.Log || log {
		return math.Exp(s.Values[row] / unitOf(s))
	}
	return 1 + s.Values[row]/unitOf(s)
}

// convert puts an asset in the base currency, and notes the dates on which the rate is missing.
func convert(asset *series.Series, rate series.Series, divides, log bool) error {
	power := 1.0
	if divides {
		power = -1
	}
	isRelative := asset.Kind == series.Returns || asset.Kind == series.Percent
	own := *asset
	what := "those dates are left out, and the next return spans them"
	switch {
	case asset.Kind == series.Levels:
		return fmt.Errorf("%s holds levels, whose changes are points and have no currency; set --input", asset.Name)
	case isRelative:
		asset.Values = convertReturns(own, rateGrowths(rate, log), power, log)
		what = "within the rate's history its move comes on the next date, and outside it there is no return"
	case rate.Kind != series.Prices:
		return fmt.Errorf("%s holds returns, which convert only returns; give the rate itself for the %s of %s",
			rate.Name, asset.Kind, asset.Name)
	case asset.Kind.Money():
		asset.Values = convertValues(own.Values, carriedForward(rate), power)
		what = "within the rate's history the last one is used, and outside it the amounts are left out"
	default:
		asset.Values = convertValues(own.Values, rate.Values, power)
	}
	if _, _, count := asset.Extent(); count == 0 {
		return fmt.Errorf("%s has no value on any date of %s; add rates for those dates", rate.Name, asset.Name)
	}
	if gaps := datesWithoutRate(own, rate); gaps > 0 {
		asset.Notes = append(slices.Clip(asset.Notes),
			fmt.Sprintf("%s lacks %d of the dates of %s: %s.", rate.Name, gaps, asset.Name, what))
	}
	asset.Faults = slices.Concat(asset.Faults, rate.Faults)
	slices.SortStableFunc(asset.Faults, func(a, b series.Fault) int { return a.First - b.First })
	return nil
}

func datesWithoutRate(asset, rate series.Series) (count int) {
	for row, v := range asset.Values {
		if !math.IsNaN(v) && math.IsNaN(rate.Values[row]) {
			count++
		}
	}
	return count
}

func convertValues(values, rates []float64, power float64) []float64 {
	converted := make([]float64, len(values))
	for row, v := range values {
		converted[row] = v * math.Pow(rates[row], power)
	}
	return converted
}

// carriedForward fills the gaps within a rate's history with the last one.
func carriedForward(rate series.Series) []float64 {
	first, last, _ := rate.Extent()
	values := slices.Clone(rate.Values)
	for row := first + 1; row < last; row++ {
		if math.IsNaN(values[row]) {
			values[row] = values[row-1]
		}
	}
	return values
}

// rateGrowths returns the factor by which a rate moves on each row: 1 in a gap, and NaN outside its history.
func rateGrowths(rate series.Series, log bool) []float64 {
	growths := slices.Repeat([]float64{math.NaN()}, len(rate.Values))
	first, last, _ := rate.Extent()
	levels := carriedForward(rate)
	for row := first; row <= last; row++ {
		switch {
		case math.IsNaN(rate.Values[row]):
			growths[row] = 1
		case rate.Kind != series.Prices:
			growths[row] = growthOf(rate, row, log)
		case row > first:
			growths[row] = levels[row] / levels[row-1]
		}
	}
	return growths
}

// convertReturns gives (1 + r)·growth^power − 1 in the asset's own units.
// The rate's moves while the asset's market is closed go into its next return.
func convertReturns(asset series.Series, growths []float64, power float64, log bool) []float64 {
	converted := slices.Repeat([]float64{math.NaN()}, len(growths))
	first, last, _ := asset.Extent()
	pending := 1.0
	for row := first; row <= last; row++ {
		pending *= math.Pow(growths[row], power)
		if math.IsNaN(asset.Values[row]) {
			continue
		}
		growth := growthOf(asset, row, log) * pending
		converted[row] = unitOf(asset) * (growth - 1)
		if asset.Log || log {
			converted[row] = unitOf(asset) * math.Log(growth)
		}
		pending = 1
	}
	return converted
}
