package study

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/series"
)

// Episode is a range of dates around one of the portfolio's worst stretches.
type Episode struct {
	From, To series.Date
	// Loss is the sum over the Periods that end on Worst.
	Worst   series.Date
	Periods int
	Loss    float64
}

// Episodes returns up to five, the worst first, whatever the scenario's own dates.
func (q Query) Episodes() ([]Episode, error) {
	q.From, q.To, q.Shock = nil, nil, nil
	h, err := q.holding(1)
	if err != nil {
		return nil, err
	}
	n := len(h.Losses)
	if h.Dates == nil || n < 20 {
		return nil, errors.New("episodes need at least 20 dated returns")
	}
	length := min(250, n/2)
	periods := max(1, min(20, length/5))
	sums := series.Overlap(h.Losses, periods, false)
	var episodes []Episode
	for len(episodes) < 5 && floats.Max(sums) > 0 {
		start := floats.MaxIdx(sums)
		// The stretch stands late in the range, where a forecast's window has filled.
		first := max(0, min(n-length, start-4*length/5))
		episodes = append(episodes, Episode{h.Dates[first], h.Dates[first+length-1], h.Dates[start+periods-1], periods, sums[start]})
		for t := max(0, start-length/2); t < min(len(sums), start+length/2); t++ {
			sums[t] = math.Inf(-1)
		}
	}
	return episodes, nil
}
