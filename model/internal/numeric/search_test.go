package numeric_test

import (
	"testing"

	"riskscope/model/internal/numeric"
)

func TestAPanicInASearchReachesItsCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "fault" {
			t.Errorf("the caller saw %v", cause)
		}
	}()
	_, _ = numeric.Search(func([]float64) float64 { panic("fault") }, []float64{0}, 1e-6)
}
