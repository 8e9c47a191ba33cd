package study_test

import (
	"strings"
	"testing"

	"riskscope/model/internal/testkit"
)

func TestAShareOfAShortIsCoveredAndNotSold(t *testing.T) {
	q := ask(t, market(3, 200), "weights:A=0.8,B=0.6,C=-0.4")
	if _, err := q.Trade("sell half C"); err == nil || !strings.Contains(err.Error(), "cover half C") {
		t.Errorf("selling half a short gives %v", err)
	}
	testkit.Near(t, "cover half", must(q.Trade("cover half C")).Legs[0].To, -0.2, 1e-12)
	testkit.Near(t, "cover", must(q.Trade("cover C")).Legs[0].To, 0, 1e-12)
}

func TestAnEqualBenchmarkIsEqualWeights(t *testing.T) {
	s := market(4, 200)
	named := must(ask(t, s, "weights:A=1 benchmark:equal").Risk(""))
	spelt := must(ask(t, s, "weights:A=1 benchmark:A=1,B=1,C=1,D=1").Risk(""))
	testkit.Near(t, "tracking error", *named.TrackingError, *spelt.TrackingError, 1e-12)
}
