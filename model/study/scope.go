package study

import (
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/series"
)

// AskScope is the Question of Scope and of Day.
var AskScope = Question{reads: dailyReads.With("alpha")}

// Scope describes the data behind the portfolio's figures.
type Scope struct {
	Observations int           `json:"observations"`
	Period       string        `json:"period"`
	Dates        []series.Date `json:"-"` // nil if undated
	Losses       []float64     `json:"-"`
	Sample       dist.Sample   `json:"-"`
	// Weights are those of the held assets.
	Weights Named[float64] `json:"weights"`
	Notes   []string       `json:"notes"`
}

// When names a day by its date, or by its row if there are no dates.
func (s Scope) When(day int) string {
	if s.Dates == nil {
		return fmt.Sprint(day + 1)
	}
	return s.Dates[day].String()
}

// Scope returns the portfolio's one-period losses.
func (q Query) Scope() (Scope, error) {
	h, err := q.holding(1)
	if err != nil {
		return Scope{}, err
	}
	return q.scope(h), nil
}

func (q Query) scope(h *holding) Scope {
	return Scope{
		Observations: len(h.Losses),
		Period:       h.Period,
		Dates:        h.Dates,
		Losses:       h.Losses,
		Sample:       h.Sample,
		Weights:      Named[float64]{Names: h.Names, Values: h.Weights},
		Notes:        q.remarks(h),
	}
}

// remarks returns the notes that hold for any figure of the portfolio at α.
func (q Query) remarks(h *holding) []string {
	_, a, _ := q.allocation() // it gave the holding
	return notes(h.Notes, q.benchmarkNotes(), a.Notes, q.tailNotes(len(h.Losses)), q.doubtNotes(h))
}

// tailNotes warns of an α that looks like a tail, and of a tail with few observations, if there are any.
func (q Query) tailNotes(observations int) (remarks []string) {
	const fewest = 5 - 1e-9 // 1 − α is rounded
	if q.Alpha < 0.5 {
		remarks = append(remarks, fmt.Sprintf("α is the confidence, not the tail: for the worst %s, set alpha to %s.",
			percent(q.Alpha), percent(1-q.Alpha)))
	}
	if tail := float64(observations) * (1 - q.Alpha); observations > 0 && tail < fewest {
		remarks = append(remarks, fmt.Sprintf(
			"The tail beyond %s holds only %.2g of %d observations, so figures there are rough; "+
				"lower α or use more data.", percent(q.Alpha), tail, observations))
	}
	return remarks
}

// Day returns each held asset's return on one of the Scope's days, and its part
// of the portfolio's loss.
func (q Query) Day(day int) (returns []float64, parts Named[float64], err error) {
	h, err := q.holding(1)
	if err != nil {
		return nil, parts, err
	}
	for i, column := range h.Columns {
		loss := column[max(0, min(len(column)-1, day))]
		returns = append(returns, 0-loss)
		parts.add(h.Names[i], h.Weights[i]*loss)
	}
	return returns, parts, nil
}
