package study

import (
	"gonum.org/v1/gonum/stat"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// AskWorstDays is the Question of WorstDays.
var AskWorstDays = Question{reads: horizonReads}

// WorstDays traces the portfolio's worst days to each held asset.
type WorstDays struct {
	Days    int           `json:"days"`
	Margins []dist.Sample `json:"-"`
	// Losses holds each asset's losses on those days, and InOwnTail how many of
	// them are among as many worst days of its own position.
	Losses    [][]float64 `json:"-"`
	InOwnTail Named[int]  `json:"in_own_tail"`
	// Shared is the mean of InOwnTail.
	Shared float64 `json:"-"`
	// Together is each position's mean loss on those days, which add up to the
	// portfolio's. Alone is its mean loss on as many worst days of its own.
	Together []float64 `json:"-"`
	Alone    []float64 `json:"-"`
}

// WorstDays takes the 50 worst days, or a fifth of a short history.
func (q Query) WorstDays() (WorstDays, error) {
	const mostDays = 50
	h, err := q.holding(q.Horizon)
	if err != nil {
		return WorstDays{}, err
	}
	n := len(h.Losses)
	w := WorstDays{Days: max(1, min(mostDays, n/5)), Margins: q.margins(h.ledger)}
	days := ranking(h.Losses)[n-w.Days:]
	for i, column := range h.Columns {
		losses := numeric.Pick(column, days)
		tail, count := ownTail(w.Margins[i], h.Weights[i], losses)
		w.Losses = append(w.Losses, losses)
		w.InOwnTail.add(h.Names[i], count)
		w.Shared += float64(count) / float64(len(h.Columns))
		w.Together = append(w.Together, h.Weights[i]*stat.Mean(losses, nil))
		w.Alone = append(w.Alone, h.Weights[i]*stat.Mean(tail, nil))
	}
	return w, nil
}

// ownTail returns the end of an asset's margin that hurts a position, as long
// as the given losses, and how many of those lie in it.
func ownTail(margin dist.Sample, weight float64, losses []float64) (tail []float64, count int) {
	tail = margin[len(margin)-len(losses):]
	if weight < 0 {
		tail = margin[:len(losses)]
	}
	for _, loss := range losses {
		if weight != 0 && loss >= tail[0] && loss <= tail[len(tail)-1] {
			count++
		}
	}
	return tail, count
}
