package study

import "riskscope/model/bounds"

// AskExtremes is the Question of Extremes.
var AskExtremes = Question{reads: ballReads}

// Quantile is the reference and both extreme distributions at one level.
type Quantile struct {
	Level     float64 `json:"level"`
	Reference float64 `json:"reference"`
	Range
}

// Extremes returns the quantile functions behind the best and worst case.
func (q Query) Extremes(levels []float64) ([]Quantile, error) {
	if _, err := q.Bounds(); err != nil {
		return nil, err
	}
	b, err := q.ball()
	if err != nil {
		return nil, err
	}
	lower, upper := b.Extreme(bounds.Lower, b.epsilon), b.Extreme(bounds.Upper, b.epsilon)
	quantiles := make([]Quantile, len(levels))
	for k, u := range levels {
		extremes := Range{Lower: lower(u), Upper: upper(u)}
		quantiles[k] = Quantile{Level: u, Reference: b.centre.Quantile(u), Range: extremes}
	}
	return quantiles, nil
}
