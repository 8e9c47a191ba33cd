package dist_test

import (
	"math"
	"testing"

	"riskscope/model/dist"
)

// Near 0 the gamma's distribution function is xᵏ/Γ(k + 1), to within a share x of itself.
func TestGammaQuantilesInTheFarLeftTail(t *testing.T) {
	for shape := 1.0; shape < 4; shape *= 1.05 {
		for _, u := range []float64{1e-30, 1e-100, 1e-300} {
			want := math.Pow(u*math.Gamma(shape+1), 1/shape)
			got := dist.Gamma{Shape: shape, Scale: 1}.Quantile(u)
			if !(math.Abs(got/want-1) < 1e-6) {
				t.Errorf("at shape %v the quantile of %v is %v, want %v", shape, u, got, want)
			}
		}
	}
}
