package data

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// sketch sums up a run of a series' values.
type sketch struct {
	count              int
	least, mean, sd    float64
	positive           float64 // the share above 0
	roughness, logStep float64 // the variance of steps over that of levels; the median |log ratio|
}

func sketchOf(values []float64) (s sketch) {
	x := make([]float64, 0, 250)
	for _, v := range values {
		if present(v) && !sentinel(v) {
			if x = append(x, v); len(x) == cap(x) {
				break
			}
		}
	}
	if s.count = len(x); s.count == 0 {
		return s
	}
	steps, ratios := make([]float64, len(x)), make([]float64, 0, 32)
	for k, v := range x {
		if steps[k] = v - x[max(0, k-1)]; v > 0 {
			s.positive += 1 / float64(len(x))
		}
		if k > 0 && len(ratios) < cap(ratios) && v > 0 && x[k-1] > 0 {
			ratios = append(ratios, math.Abs(math.Log(v/x[k-1])))
		}
	}
	s.least = floats.Min(x)
	_, stepSD := dist.Moments(steps)
	if s.mean, s.sd = dist.Moments(x); s.sd > 0 {
		s.roughness = stepSD * stepSD / (s.sd * s.sd)
	}
	if len(ratios) > 0 {
		s.logStep = dist.NewSample(ratios).Quantile(0.5)
	}
	return s
}

// level reports values that are positive and each near the one before. A few
// that are not positive are errors in prices, not a sign of returns.
func (s sketch) level() bool {
	return s.positive > 0.999 && s.logStep < 0.35 || s.positive > 0.7 && s.logStep < 0.1 && s.count >= 4
}

// guessKind decides one kind for a file, from its names and then its values.
func guessKind(c cells, panel *series.Panel, sketches []sketch) (kind series.Kind, why string, err error) {
	var sds []float64
	least, rough, positive := math.Inf(1), true, true
	for _, s := range sketches {
		rough = rough && s.roughness > 1.2 && s.count >= 30
		if positive = positive && s.least >= 0; !s.level() {
			sds, least = append(sds, s.sd), min(least, s.least)
		}
	}
	all := func(want ...role) bool {
		return !slices.ContainsFunc(c.columns, func(p parsed) bool { return !slices.Contains(want, p.role) })
	}
	marked := slices.ContainsFunc(c.columns, func(p parsed) bool { return p.firstPercent > 0 })
	switch {
	case all(lossAmount):
		return series.Losses, "the column's name", nil
	case all(profitAmount):
		return series.PnL, "the column's name", nil
	case marked || all(returned) && strings.Contains(c.columns[0].field, "%"):
		return series.Percent, "the % sign", nil
	case all(adjusted, closing, last):
		return series.Prices, "the column's name", nil
	case positive && rough && panel.Dates == nil && !all(returned):
		return series.Losses, "undated, never negative, and each unlike the one before", nil
	case len(sds) == 0 && !all(returned):
		return series.Prices, "positive, and each near the one before", nil
	case positive && !all(returned) && (len(sds) < len(sketches) || sketches[0].count < 12):
		return series.Prices, "never negative", nil
	case len(sds) == 0:
		sds, least = []float64{sketches[0].sd}, sketches[0].least
	case positive && !all(returned) && slices.Max(sds) > 0:
		return "", "", errors.New("its values are never negative, yet jump too much for prices; set --input to prices, returns, percent, pnl or losses")
	}
	// Fractions with an sd above this would be wilder than any market.
	wild := 0.15
	if panel.Dates == nil || series.Spacing(panel.Dates) > 3*series.Day {
		wild = 0.35
	}
	switch sd := dist.NewSample(sds).Quantile(0.5); {
	case least < -100 || sd > 25:
		return series.PnL, "both signs, and too large for percent returns", nil
	case sd < 0.7*wild || sd < wild && least >= -1 && all(returned):
		return series.Returns, "both signs, and small", nil
	case least < -1 || sd > 1.5*wild:
		return series.Percent, "both signs, and too large for fractions", nil
	default:
		return "", "", fmt.Errorf("its values, with an sd of %.2g, are either wild returns or calm percent returns; set --input to returns or percent", sd)
	}
}

// setKinds gives each series its kind, and checks the values against it.
func (r *reading) setKinds(c cells, panel *series.Panel) error {
	kind, why := series.Kind(r.options.Input), "--input"
	sketches := make([]sketch, len(panel.Series))
	if kind == "" {
		parallel.Each(len(sketches), func(i int) { sketches[i] = sketchOf(panel.Series[i].Values) })
		var err error
		if kind, why, err = guessKind(c, panel, sketches); err != nil {
			return r.fail(err)
		}
		if kind != series.Prices && kind != series.Returns {
			r.note(fmt.Sprintf("Read the values as %s (%s); --input overrides this.", kind, why))
		}
	}
	r.decide("kind", string(kind), why)
	var mixed []string
	errs := make([]error, len(panel.Series))
	for i := range panel.Series {
		s, column := &panel.Series[i], c.columns[min(i, len(c.columns)-1)]
		switch s.Kind = kind; {
		case column.firstPercent > 0 && kind == series.Returns:
			s.Kind = series.Percent
		case (kind == series.Returns || kind == series.Percent) && sketches[i].level() && column.firstPercent == 0 && sketches[i].mean > 3:
			s.Kind, mixed = series.Prices, append(mixed, s.Name)
		}
	}
	if len(mixed) > 0 {
		r.note(fmt.Sprintf("Read %s as prices, and the rest as %s; --input sets one kind for all.", series.List(mixed, 5), kind))
	}
	parallel.Each(len(errs), func(i int) { errs[i] = r.checkValues(c, c.columns[min(i, len(c.columns)-1)], panel.Series[i]) })
	return cmp.Or(errs...)
}

func (r *reading) checkValues(c cells, column parsed, s series.Series) error {
	fail := func(k int, problem string) error { return r.cellError(c.frame, int(c.rows[k]), column.column, problem) }
	relative := s.Kind == series.Returns || s.Kind == series.Percent
	switch {
	case column.firstCode > 0 && !relative:
		return fail(column.firstCode-1, "is not a number; correct it, or leave the cell empty")
	case column.firstPercent > 0 && column.firstBare > 0:
		return fail(column.firstBare-1, "lacks the % sign that others in its column have; write them all one way")
	}
	for row, v := range s.Values {
		problem := ""
		switch {
		case v > 1e-100 && v < 1e100:
			continue
		case relative && sentinel(v):
			s.Values[row] = math.NaN()
		case s.Kind == series.Prices && v <= 0:
			problem = "is not a price above 0; correct it, leave the cell empty, or set --input if these are not prices"
		case math.Abs(v) >= 1e100 || s.Kind == series.Prices && present(v):
			problem = "is too extreme to compute with; correct it, or leave the cell empty"
		}
		if problem != "" {
			return fail(slices.Index(column.values, v), problem)
		}
	}
	return nil
}
