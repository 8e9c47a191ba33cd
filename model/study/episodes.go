package study

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/series"
)

// AskEpisodes is the Question of Episodes.
var AskEpisodes = Question{reads: dailyReads.Without("from to shock size seed dependence")}

// Episode is a range of dates around one of the portfolio's worst stretches.
type Episode struct {
	From, To series.Date
	// Loss is that over the Periods that end on Worst. Simple returns compound.
	Worst   series.Date
	Periods int
	Loss    float64
}

// Episodes returns up to five, the worst first, whatever the scenario's own dates.
func (q Query) Episodes() ([]Episode, error) {
	const (
		most           = 5
		fewestReturns  = 20
		longestRange   = 250 // periods
		longestStretch = 20
	)
	q.From, q.To = nil, nil
	q.Shock = nil
	h, err := q.holding(1)
	if err != nil {
		return nil, err
	}
	n := len(h.Losses)
	if h.Dates == nil || n < fewestReturns {
		return nil, fmt.Errorf("episodes need at least %d dated returns", fewestReturns)
	}
	length := min(longestRange, n/2)
	periods := max(1, min(longestStretch, length/5))
	sums := series.Overlap(h.Losses, periods, h.compounds())
	var episodes []Episode
	for len(episodes) < most && floats.Max(sums) > 0 {
		start := floats.MaxIdx(sums)
		// The stretch stands late in the range, where a forecast's window has filled.
		first := max(0, min(n-length, start-4*length/5))
		episodes = append(episodes, Episode{
			From:    h.Dates[first],
			To:      h.Dates[first+length-1],
			Worst:   h.Dates[start+periods-1],
			Periods: periods,
			Loss:    sums[start],
		})
		for t := max(0, start-length/2); t < min(len(sums), start+length/2); t++ {
			sums[t] = math.Inf(-1) // the next episode lies elsewhere
		}
	}
	return episodes, nil
}
