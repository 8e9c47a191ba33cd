package forecast

import (
	"math"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

const pairDays = 20000

// simulatePair runs qₜ = S(1 − A − B) + A·xy + B·q with unit variances and a
// correlation of ½, and returns the pair and the sd of its sum tomorrow.
func simulatePair(m pairModel) (pair [][]float64, next float64) {
	step := func(s, a, b, product, q float64) float64 { return s*(1-a-b) + a*product + b*q }
	random := testkit.Random(8)
	q := symmetric{xx: 1, xy: 0.5, yy: 1}
	pair = make([][]float64, 2)
	for t := 0; ; t++ {
		r := q.xy / math.Sqrt(q.xx*q.yy)
		sdX, sdY := math.Sqrt(q.xx), math.Sqrt(q.yy)
		if m.correlation {
			sdX, sdY = 1, 1
		}
		if t == pairDays {
			return pair, math.Sqrt(sdX*sdX + 2*r*sdX*sdY + sdY*sdY)
		}
		z := random.NormFloat64()
		x := sdX * z
		y := sdY * (r*z + math.Sqrt(1-r*r)*random.NormFloat64())
		pair[0] = append(pair[0], x)
		pair[1] = append(pair[1], y)
		q.xx = step(1, m.a.xx, m.b.xx, x*x, q.xx)
		q.xy = step(0.5, m.a.xy, m.b.xy, x*y, q.xy)
		q.yy = step(1, m.a.yy, m.b.yy, y*y, q.yy)
	}
}

func TestDCCRecoversItsParameters(t *testing.T) {
	ones := outer(1, 1)
	pair, next := simulatePair(pairModel{a: ones.times(0.05), b: ones.times(0.9), correlation: true})
	r, err := fitCorrelation(pair)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "a and b", math.Hypot(r.a-0.05, r.b-0.9), 0, 0.02)
	testkit.Near(t, "VaR", vars(t, "dcc", input(pair, []float64{1, 1}, pairDays))[0], next*dist.Score(0.95), 0.1)
}

func TestBEKKRecoversItsParameters(t *testing.T) {
	pair, next := simulatePair(pairModel{a: outer(0.3, 0.25), b: outer(0.93, 0.95)})
	a, b, err := fitBEKK(pair)
	if err != nil {
		t.Fatal(err)
	}
	testkit.AllNear(t, "A", a, []float64{0.3, 0.25}, 0.02)
	testkit.AllNear(t, "B", b, []float64{0.93, 0.95}, 0.02)
	testkit.Near(t, "VaR", vars(t, "bekk", input(pair, []float64{1, 1}, pairDays))[0], next*dist.Score(0.95), 0.1)
}

func TestAnEntrysPathIsItsRecursion(t *testing.T) {
	const window, first = 60, 70
	x := testkit.Assets(1, 2, 90)
	a := []float64{0.2, 0.3}
	b := []float64{0.97, 0.2}
	entry := func(i, j int) recursion { return recursion{a: a[i] * a[j], b: b[i] * b[j]} }
	for _, p := range []pair{{i: 0, j: 0}, {i: 1, j: 0}, {i: 1, j: 1}} {
		e := entry(p.i, p.j).start(x[p.i][:window], x[p.j][:window])
		want := []float64{e.q}
		for day := range x[0] {
			e.step(x[p.i][day] * x[p.j][day])
			want = append(want, e.q)
		}
		testkit.AllNear(t, "path", newMatrixPaths(x, entry, window, first).path(nil, p.i, p.j), want[first:], 1e-17)
	}
}
