// Package backtest compares risk forecasts with the losses that followed.
//
// An exception is a loss above the day's VaR. Likelihoods are taken in
// logarithms, with 0·log 0 = 0.
package backtest

import (
	"math"
)

// IsException reports a loss above its VaR. A loss that equals it is none.
func IsException(loss, valueAtRisk float64) bool { return loss > valueAtRisk }

// Test is a likelihood-ratio statistic and its p-value.
type Test struct{ Statistic, P float64 }

// chiSquared1 gives a statistic its p-value under χ²(1). Rounding can leave it just below 0.
func chiSquared1(statistic float64) Test {
	statistic = max(0, statistic)
	return Test{Statistic: statistic, P: math.Erfc(math.Sqrt(statistic / 2))}
}

// logLikelihood is that of hits and misses when a hit has probability p.
func logLikelihood(hits, misses int, p float64) (sum float64) {
	if hits > 0 {
		sum += float64(hits) * math.Log(p)
	}
	if misses > 0 {
		sum += float64(misses) * math.Log1p(-p)
	}
	return sum
}

// bestLikelihood is logLikelihood at the observed share of hits.
func bestLikelihood(hits, misses int) float64 {
	return logLikelihood(hits, misses, float64(hits)/float64(hits+misses))
}

// Kupiec tests whether the number of exceptions in n days fits the confidence
// alpha. With x exceptions and p = 1 − α, this is χ²(1):
//
//	2·[x log(x/n) + (n − x) log(1 − x/n) − x log p − (n − x) log(1 − p)]
func Kupiec(exceptions, n int, alpha float64) Test {
	quiet := n - exceptions
	return chiSquared1(2 * (bestLikelihood(exceptions, quiet) - logLikelihood(exceptions, quiet, 1-alpha)))
}

// Transitions counts pairs of days: [yesterday][today], with 1 for an exception.
type Transitions [2][2]int

// clustered reports that an exception was likelier after another than after a quiet day.
func (n Transitions) clustered() bool { return n[1][1]*n[0][0] > n[0][1]*n[1][0] }

// Count returns the number of exceptions and their transitions.
func Count(losses, vars []float64) (exceptions int, transitions Transitions) {
	before := 0
	for t, loss := range losses {
		hit := 0
		if IsException(loss, vars[t]) {
			hit = 1
		}
		if t > 0 {
			transitions[before][hit]++
		}
		exceptions += hit
		before = hit
	}
	return exceptions, transitions
}

// Independence is Christoffersen's test that an exception is no likelier after
// another. It compares one rate after quiet days and one after exceptions with
// a single rate for both, and is χ²(1).
func Independence(n Transitions) Test {
	apart := bestLikelihood(n[0][1], n[0][0]) + bestLikelihood(n[1][1], n[1][0])
	pooled := bestLikelihood(n[0][1]+n[1][1], n[0][0]+n[1][0])
	return chiSquared1(2 * (apart - pooled))
}

// ConditionalCoverage is Christoffersen's joint test of both, χ²(2).
func ConditionalCoverage(kupiec, independence Test) Test {
	statistic := kupiec.Statistic + independence.Statistic
	return Test{Statistic: statistic, P: math.Exp(-statistic / 2)}
}
