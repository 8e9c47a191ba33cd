package study_test

import (
	"fmt"
	"math"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/study"
)

// onTheSlides asks about the reference of Pesenti's tables.
func onTheSlides(t *testing.T, settings string) study.Query {
	t.Helper()
	return ask(t, study.New(nil), "reference:normal:10,2 alpha:0.9 "+settings)
}

func TestLambdaSolvesThePublishedEquation(t *testing.T) {
	const mean, sd, odds = 10, 2, 0.9 / 0.1
	for _, delta := range []float64{0.001, 0.013, 0.209, 0.9} {
		b := must(onTheSlides(t, fmt.Sprint("delta:", delta)).Bounds())
		lambda := *b.Lambda
		excess := b.Reference - mean
		norm := math.Sqrt(odds + 2*lambda*excess + lambda*lambda*sd*sd)
		testkit.Near(t, "ε/2σ²", b.Epsilon/(2*sd*sd), 1-(excess+lambda*sd*sd)/(sd*norm), 1e-9)
		testkit.Near(t, "the worst case", b.Upper, mean+sd*(odds+lambda*excess)/norm, 1e-9)

		const step = 1e-6
		further := must(onTheSlides(t, fmt.Sprint("epsilon:", b.Epsilon+step)).Bounds())
		testkit.Near(t, "the best case's λ", *b.LowerLambda, 2*(b.Lower-further.Lower)/step, 1e-3*lambda)
	}
}

func TestLambdaAtTheEnds(t *testing.T) {
	for _, infinite := range []string{"delta:0", "measure:power:1"} {
		if b := must(onTheSlides(t, infinite).Bounds()); b.Lambda != nil || b.LowerLambda != nil {
			t.Errorf("at %s λ is finite", infinite)
		}
	}
	if lambda := *must(onTheSlides(t, "delta:1").Bounds()).Lambda; lambda != 0 {
		t.Errorf("at δ = 1, λ is %v", lambda)
	}
}
