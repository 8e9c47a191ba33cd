package study_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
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

func TestAMarginIsTheTwoFiguresAtItsEnds(t *testing.T) {
	const var80, var90 = 11.683242467, 12.563103131
	figures := fmt.Sprintf("expert:0.8=%v,0.8=%v,0.9=%v,0.9=%v", 0.97*var80, 1.03*var80, 0.97*var90, 1.03*var90)
	want := must(onTheSlides(t, figures).Bounds()).Delta
	for _, margins := range []string{"0.8=±3%,0.9=±3%", "80%=+-0.03,90=+/-3%", "0.8±3%,0.9±3%,0.9=12.6"} {
		q := onTheSlides(t, "expert:"+margins)
		testkit.Near(t, margins, must(q.Bounds()).Delta, want, 1e-7)

		expert, _ := study.Lookup("expert")
		if again := must(expert.Apply(q.Scenario, expert.Text(q.Scenario))); !reflect.DeepEqual(again, q.Scenario) {
			t.Errorf("%s does not read back from %s", margins, expert.Text(q.Scenario))
		}
	}
}

func TestBadMargins(t *testing.T) {
	expert, _ := study.Lookup("expert")
	for text, want := range map[string]string{
		"0.9=±5":   "±5 is not a margin",
		"0.9=±-5%": "is not a margin",
		"±5%":      `"±5%" is not LEVEL=VAR`,
		"x=±5%":    `"x=±5%" is not LEVEL=VAR`,
		"0.9=±a":   "not a usable number",
	} {
		if _, err := expert.Apply(study.Defaults(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
	_, err := onTheSlides(t, "expert:0.9=±40%").Bounds()
	if err == nil || !strings.Contains(err.Error(), "±40% of the VaR at 90% reaches 7.538") {
		t.Errorf("a margin past the moment bounds gives %v", err)
	}
}

// The slides print these for a million losses and give no C. They fit ten thousand, with this one.
func TestTheSampleSizeTables(t *testing.T) {
	const constant = "concentration:2e15 "
	for coverage, printed := range map[string]float64{"0.99": 0.063, "0.95": 0.062, "0.9": 0.061} {
		b := must(onTheSlides(t, constant+"size:10000 coverage:"+coverage).Bounds())
		testkit.Near(t, "δ at "+coverage, b.Delta, printed, 5e-4)
	}
	s := must(onTheSlides(t, constant).SampleSizes())
	for i, size := range s.Sizes {
		b := must(onTheSlides(t, fmt.Sprint(constant, "size:", size)).Bounds())
		testkit.Near(t, "δ", s.Marks[i].Delta, math.Sqrt(math.Log(2e15/0.05)/float64(size)), 1e-12)
		testkit.Near(t, "the best case", s.Marks[i].Lower, b.Lower, 1e-7)
		testkit.Near(t, "the worst case", s.Marks[i].Upper, b.Upper, 1e-7)
	}
}
