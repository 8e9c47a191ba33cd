package backtest

import (
	"gonum.org/v1/gonum/stat/distuv"
)

// Zone is a colour of the Basel traffic light.
type Zone string

// The zones.
const (
	Green  Zone = "green"
	Yellow Zone = "yellow"
	Red    Zone = "red"
)

// TrafficLight grades the number of exceptions by the binomial probability of
// at most that many. In 250 days at 0.99, yellow begins at 5 and red at 10.
func TrafficLight(exceptions, n int, alpha float64) Zone {
	const (
		yellowFrom = 0.95
		redFrom    = 0.9999
	)
	p := distuv.Binomial{N: float64(n), P: 1 - alpha}.CDF(float64(exceptions))
	switch {
	case p < yellowFrom:
		return Green
	case p < redFrom:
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
	const significance = 0.05
	exceptions, transitions := Count(losses, vars)
	expected := float64(len(losses)) * (1 - alpha)
	rejected := Kupiec(exceptions, len(losses), alpha).P < significance
	switch {
	case rejected && float64(exceptions) > expected:
		return exceptions, TooMany
	case rejected:
		return exceptions, TooCautious
	case Independence(transitions).P < significance && transitions.clustered():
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
