package study_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/internal/testkit"
	"riskscope/model/study"
)

// Along −e the orthant at (x, x) holds C(x, x), which Frank's closed form gives.
func TestFranksCurvesAlongTheDiagonal(t *testing.T) {
	curves, err := ask(t, market(2, 50), "copula:frank theta:-4 angle:225").CopulaCurves()
	if err != nil || len(curves) != 4 || curves[3].Theta != -4 {
		t.Fatalf("%d curves, with the error %v", len(curves), err)
	}
	for _, curve := range curves {
		for i, x := range curve.X {
			x = max(0, min(1, x))
			want := x * x
			if theta := curve.Theta; !curve.Independent {
				want = -math.Log1p(math.Pow(math.Expm1(-theta*x), 2)/math.Expm1(-theta)) / theta
			}
			if got := 1 - curve.Levels[i]; math.Abs(got-want) > 1e-6 {
				t.Errorf("at θ = %v the orthant at %v holds %v, want %v", curve.Theta, x, got, want)
			}
		}
	}
}

// Under Clayton's copula the lower point is θ/(θ − 1)·(a^θ − a)/(a^θ − 1), and the upper is 1 less that at a = 1 − α.
func TestUpperCousinUnderClayton(t *testing.T) {
	k, err := ask(t, market(2, 50), "").CopulaAt(0.3, 2)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "the upper point", k.UpperCousin, 1-2*(0.49-0.7)/(0.49-1), 1e-6)
}

func TestThetaStepsBelowZeroOnlyUnderFrank(t *testing.T) {
	for family, want := range map[string]float64{"frank": -20, "clayton": 0.1, "gumbel": 1} {
		theta, _ := study.Lookup("theta")
		q := ask(t, market(2, 50), "copula:"+family)
		for range 40 {
			lower, _, err := theta.Step(q, -1)
			if err != nil {
				t.Fatal(err)
			}
			q = q.With(lower)
		}
		if _, err := q.CopulaAt(q.Alpha, q.Theta); err != nil || q.Theta != want {
			t.Errorf("%s stops at %v, want %v; the error is %v", family, q.Theta, want, err)
		}
	}
}

// With a share w of the days far out along e, the orthant needs only 0.1 − w more. That of the clean
// days is P(both standard scores ≥ z), at correlation 0.6, and the point is 50 + z√½ in each component.
func TestTheMeanMoveIsThatOfThePopulation(t *testing.T) {
	r, err := ask(t, market(2, 50), "").Robustness()
	if err != nil {
		t.Fatal(err)
	}
	corner := func(share float64) float64 {
		const step = 1e-3
		z := 0.0
		for jointTail(z) > share {
			z += step
		}
		return 50 + z*math.Sqrt(0.5)
	}
	clean := corner(0.1)
	kind := slices.Index(r.Means.Names, "mean")
	for _, i := range []int{1, 4, 7} {
		move := r.Means.Values[kind][i]
		want := corner((0.1-move.Share)/(1-move.Share))/clean - 1
		noise := r.Errors.Values[kind][i].Directional
		if math.Abs(move.Directional-want) > 4*noise || noise > want/20 {
			t.Errorf("%v outliers move it by %v ± %v, want %v", move.Share, move.Directional, noise, want)
		}
	}
}

// jointTail is P(X ≥ z, Y ≥ z) for standard normals with correlation 0.6, by the midpoint rule.
func jointTail(z float64) (p float64) {
	const step = 0.01
	for x := z + step/2; x < z+8; x += step {
		p += step * distuv.UnitNormal.Prob(x) * distuv.UnitNormal.Survival((z-0.6*x)/0.8)
	}
	return p
}
