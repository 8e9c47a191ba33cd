// Package backtest compares risk forecasts with the losses that followed.
//
// An exception is a loss above the day's VaR. Likelihoods are taken in
// logarithms, with 0·log 0 = 0.
package backtest

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// IsException reports a loss above its VaR. A loss that equals it is none.
func IsException(loss, valueAtRisk float64) bool { return loss > valueAtRisk }

// Test is a likelihood-ratio statistic and its p-value.
type Test struct{ Statistic, P float64 }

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

func bestLikelihood(hits, misses int) float64 {
	return logLikelihood(hits, misses, float64(hits)/float64(hits+misses))
}

// Kupiec tests whether the number of exceptions in n days fits the confidence alpha.
func Kupiec(exceptions, n int, alpha float64) Test {
	return chiSquared1(2 * (bestLikelihood(exceptions, n-exceptions) - logLikelihood(exceptions, n-exceptions, 1-alpha)))
}

// Transitions counts pairs of days: [yesterday][today], with 1 for an exception.
type Transitions [2][2]int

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
		exceptions, before = exceptions+hit, hit
	}
	return exceptions, transitions
}

// Independence is Christoffersen's test that an exception is no likelier after another.
func Independence(n Transitions) Test {
	apart := bestLikelihood(n[0][1], n[0][0]) + bestLikelihood(n[1][1], n[1][0])
	return chiSquared1(2 * (apart - bestLikelihood(n[0][1]+n[1][1], n[0][0]+n[1][0])))
}

// ConditionalCoverage is Christoffersen's joint test of both, χ²(2).
func ConditionalCoverage(kupiec, independence Test) Test {
	statistic := kupiec.Statistic + independence.Statistic
	return Test{Statistic: statistic, P: math.Exp(-statistic / 2)}
}

// Zone is a colour of the Basel traffic light.
type Zone string

// The zones.
const (
	Green  Zone = "green"
	Yellow Zone = "yellow"
	Red    Zone = "red"
)

// TrafficLight grades the number of exceptions by its binomial probability.
func TrafficLight(exceptions, n int, alpha float64) Zone {
	switch p := (distuv.Binomial{N: float64(n), P: 1 - alpha}).CDF(float64(exceptions)); {
	case p < 0.95:
		return Green
	case p < 0.9999:
		return Yellow
	}
	return Red
}

// Verdict sums up the coverage tests in words.
type Verdict string

// The verdicts.
const (
	Holds       Verdict = "holds"
	TooMany     Verdict = "too many breaches"
	TooCautious Verdict = "too cautious"
	Clustered   Verdict = "breaches cluster"
)

// Judge applies Kupiec's test and then the independence test, each at 5%.
func Judge(losses, vars []float64, alpha float64) (exceptions int, verdict Verdict) {
	exceptions, n := Count(losses, vars)
	rejected := Kupiec(exceptions, len(losses), alpha).P < 0.05
	switch {
	case rejected && float64(exceptions) > float64(len(losses))*(1-alpha):
		return exceptions, TooMany
	case rejected:
		return exceptions, TooCautious
	case Independence(n).P < 0.05 && n[1][1]*n[0][0] > n[0][1]*n[1][0]:
		return exceptions, Clustered
	}
	return exceptions, Holds
}

// QuantileLoss returns the mean pinball loss, which the true VaR minimises.
func QuantileLoss(losses, vars []float64, alpha float64) float64 {
	sum := 0.0
	for t, loss := range losses {
		sum += max(alpha*(loss-vars[t]), (1-alpha)*(vars[t]-loss))
	}
	return sum / float64(len(losses))
}
