package data

import (
	"fmt"
	"math"
	"slices"
	"time"

	"riskscope/model/series"
)

// dropWeekends removes Saturdays and Sundays if they all repeat their Friday.
func (r *reading) dropWeekends(p *series.Panel) {
	if p.Dates == nil || series.Spacing(p.Dates) != series.Day {
		return
	}
	weekend := func(row int) bool {
		day := p.Dates[row].Time().Weekday()
		return day == time.Saturday || day == time.Sunday
	}
	var kept []int
	repeats := 0
	for row := range p.Dates {
		if !weekend(row) {
			kept = append(kept, row)
			continue
		}
		if row == 0 {
			continue
		}
		for _, s := range p.Series {
			if v := s.Values[row]; present(v) && v != s.Values[row-1] {
				return
			} else if present(v) {
				repeats++
			}
		}
	}
	if repeats < 2 || len(kept) == 0 {
		return
	}
	r.note(fmt.Sprintf("Dropped %d weekend rows, since each repeats its Friday.", len(p.Dates)-len(kept)))
	for at, row := range kept {
		p.Dates[at] = p.Dates[row]
	}
	p.Dates = p.Dates[:len(kept)]
	for i, s := range p.Series {
		for at, row := range kept {
			s.Values[at] = s.Values[row]
		}
		p.Series[i].Values = s.Values[:len(kept)]
	}
}

// warnings names the first move of a price that looks like an unadjusted split,
// and its longest run of stale values.
func warnings(s series.Series, dates []series.Date) (notes []string) {
	const staleRun = 10
	if s.Kind != series.Prices || dates == nil {
		return nil
	}
	before, run, longest, ending, count := math.NaN(), 0, 0, 0, 0
	var jumps []int
	var ratios []float64
	for row, v := range s.Values {
		if v > 0.7*before && v < 1.9*before && v != before { // nearly every day
			before, run, count = v, 1, count+1
			continue
		} else if !present(v) {
			continue
		}
		if count, run = count+1, run+1; v != before {
			run = 1
		}
		if run > longest {
			longest, ending = run, row
		}
		if (v < 0.7*before || v > 1.9*before) && splitLike(before/v) {
			jumps, ratios = append(jumps, row), append(ratios, v/before)
		}
		before = v
	}
	// Many such moves are just a wild series.
	for k, row := range jumps[:min(len(jumps), 3)] {
		if len(jumps) <= 8 {
			notes = append(notes, fmt.Sprintf("%s moves %+.0f%% on %s, which looks like an unadjusted split; if so, use adjusted prices.", s.Name, 100*(ratios[k]-1), dates[row]))
		}
	}
	if longest >= staleRun && longest < count {
		notes = append(notes, fmt.Sprintf("%s has the same price %d times in a row, up to %s; stale prices understate risk.", s.Name, longest, dates[ending]))
	}
	return notes
}

// splitLike reports a ratio of prices near that of a usual split or reverse split.
func splitLike(ratio float64) bool {
	return ratio > 4.5 || ratio < 1/4.5 || math.Abs(ratio/1.5-1) < 0.015 || slices.ContainsFunc([]float64{2, 3, 4}, func(split float64) bool {
		return math.Abs(max(ratio, 1/ratio)/split-1) < 0.06
	})
}
