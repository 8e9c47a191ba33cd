package forecast

import "testing"

func TestTheValidRegionIsWhereTheExpansionRises(t *testing.T) {
	for s := -3.0; s <= 3; s += 0.23 {
		for k := -2.0; k <= 20; k += 0.37 {
			expansion := func(z float64) float64 {
				return z + (z*z-1)*s/6 + (z*z*z-3*z)*k/24 - (2*z*z*z-5*z)*s*s/36
			}
			rises := true
			for z := -9.0; z < 9; z += 0.01 {
				rises = rises && expansion(z+0.01) > expansion(z)
			}
			if expansionRises(s, k) != rises {
				t.Errorf("at skew %.2f and kurtosis %.2f, rising is %v", s, k, rises)
			}
		}
	}
}
