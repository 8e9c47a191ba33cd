package stress_test

import (
	"testing"

	"riskscope/model/internal/stress"
)

func TestAFallOfYearsIsCutToItsWorstYear(t *testing.T) {
	falls := stress.Falls([]float64{1, 1, 1, 5, 4, 1, 1, 1}, false)
	dip := stress.Dips(falls, 1)[0]
	if first, last := dip.Steepest(falls, 2); first != 3 || last != 4 {
		t.Errorf("of four years of two periods, the worst is %d to %d", first, last)
	}
	if first, last := dip.Steepest(falls, 4); first != 0 || last != 7 {
		t.Errorf("a fall of two years is cut to %d to %d", first, last)
	}
}
