package study

import (
	"riskscope/model/direction"
	"riskscope/model/internal/cache"
)

// WithBudget gives a study an empty cache with another budget.
func (s *Study) WithBudget(bytes int) *Study {
	s.cache = cache.New(bytes, s.index)
	return s
}

// Held returns the bytes that the cache counts.
func (s *Study) Held() int { return s.cache.Held() }

// QuickEstimation is Estimation from few samples.
func QuickEstimation(q Query) (Estimation, error) { return q.estimation(2) }

// QuickRobustness is Robustness for one kind of outlier, from few samples.
func QuickRobustness(q Query) (Robustness, error) {
	return q.robustness(direction.Contaminations()[:1], 2)
}
