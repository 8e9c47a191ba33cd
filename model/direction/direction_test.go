package direction_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"riskscope/model/direction"
	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

func ExampleNewLine() {
	line, _ := direction.NewLine([][]float64{{1, 2, 3, 4, 5}, {2, 1, 3, 5, 4}}, []float64{1, 1})
	fmt.Printf("%.1f\n", line.At(line.Lower(0.8)))
	// Output: [4.0 4.0]
}

// byQR builds Q_v as it is defined.
func byQR(v []float64) *mat.Dense {
	pivot := slices.IndexFunc(v, func(c float64) bool { return c != 0 })
	m := mat.NewDense(len(v), len(v), nil)
	m.SetCol(0, v)
	column := 1
	for i, c := range v {
		if i != pivot {
			m.Set(i, column, math.Copysign(1, cmp.Or(c, v[pivot])))
			column++
		}
	}
	var qr mat.QR
	var q, r mat.Dense
	qr.Factorize(m)
	qr.QTo(&q)
	qr.RTo(&r)
	q.Apply(func(_, j int, x float64) float64 { return x * math.Copysign(1, r.At(j, j)) }, &q)
	return &q
}

// inside counts the points in the orthant at x.
func inside(columns [][]float64, u, x []float64) (count int) {
	var rotation mat.Dense
	rotation.Mul(byQR(slices.Repeat([]float64{1}, len(u))), byQR(u).T())
	for j := range columns[0] {
		y := mat.NewVecDense(len(u), nil)
		for i := range u {
			y.SetVec(i, columns[i][j]-x[i])
		}
		y.MulVec(&rotation, y)
		if mat.Min(y) > -1e-12 {
			count++
		}
	}
	return count
}

func drawLine(t *rapid.T) (columns [][]float64, u []float64, line *direction.Line) {
	component := rapid.SampledFrom([]float64{-3, -1, 0, 0.2, 1, 2})
	nonZero := func(u []float64) bool { return floats.Norm(u, 1) > 0 }
	u = rapid.SliceOfN(component, 2, 6).Filter(nonZero).Draw(t, "u")
	columns = testkit.Assets(rapid.Uint64().Draw(t, "seed"), len(u), 101)
	line, _ = direction.NewLine(columns, u)
	return columns, u, line
}

func TestTheFastEstimatorAgreesWithCountingOrthants(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		columns, u, line := drawLine(t)
		opposite := floats.ScaleTo(make([]float64, len(u)), -1, u)
		lower := inside(columns, u, line.At(line.Lower(0.9)))
		upper := inside(columns, opposite, line.At(line.Upper(0.9)))
		if lower != 11 || upper != 91 {
			t.Errorf("the orthants hold %d and %d of 101", lower, upper)
		}
		if point, err := line.Pairwise(t.Context(), columns, 0.1, 0.03, false, nil); err == nil {
			testkit.Near(t, "pairwise share", float64(inside(columns, u, point))/101, 0.1, 0.03)
		}
		if len(u) == 2 {
			for _, corner := range line.Curve(columns[0], columns[1], 0.1) {
				x := []float64{corner.X, corner.Y}
				closed := inside(columns, u, x)
				open := inside(columns, u, floats.AddScaledTo(make([]float64, 2), x, 1e-9, line.Unit))
				if closed < 11 || open > 10 {
					t.Fatalf("a corner of the curve holds %d to %d", open, closed)
				}
			}
		}
	})
}

func TestTranslationScalingReflectionAndOrder(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		columns, u, line := drawLine(t)
		lower := line.At(line.Lower(0.9))
		if line.Lower(0.9) > line.Upper(0.9) {
			t.Error("lower lies beyond upper")
		}
		e, _ := direction.NewLine(columns, slices.Repeat([]float64{1}, len(u)))
		scale := rapid.SampledFrom([]float64{-1, 0.5, 40}).Draw(t, "scale")
		for i, x := range columns {
			own := dist.NewSample(x).Quantile(0.9)
			if own < e.At(e.Lower(0.9))[i]-1e-12 || own > e.At(e.Upper(0.9))[i]+1e-12 {
				t.Error("a marginal VaR lies outside the two points")
			}
			floats.Scale(scale, x)
			floats.AddConst(float64(i), x)
			u[i] *= scale
		}
		moved, _ := direction.NewLine(columns, u)
		for i, got := range moved.At(moved.Lower(0.9)) {
			testkit.Near(t, "component", got, scale*lower[i]+float64(i), 1e-10)
		}
	})
}

func TestOutliersMoveTheDirectionalVaRLessThanItsBenchmark(t *testing.T) {
	x, y := direction.PublishedSample(1)
	for _, move := range direction.Contaminate(x, y, direction.Contaminations()[3], 0.9, 1)[9:] {
		if !(move.Directional > 0 && move.Directional < move.Cousin) {
			t.Errorf("%+v", move)
		}
	}
}

func BenchmarkLine(b *testing.B) {
	for _, size := range []struct{ points, assets int }{{points: 50000, assets: 100}, {points: 10000, assets: 10}} {
		columns := testkit.Assets(1, size.assets, size.points)
		u := floats.Span(make([]float64, size.assets), 1, 2)
		b.Run(fmt.Sprintf("%dx%d", size.points, size.assets), func(b *testing.B) {
			for b.Loop() {
				line, _ := direction.NewLine(columns, u)
				line.At(line.Lower(0.99))
				line.At(line.Upper(0.99))
			}
		})
	}
}

func BenchmarkPairwise10000x10(b *testing.B) {
	columns := testkit.Assets(1, 10, 10000)
	line, _ := direction.NewLine(columns, floats.Span(make([]float64, 10), 1, 2))
	for b.Loop() {
		for _, opposite := range []bool{false, true} {
			if _, err := line.Pairwise(b.Context(), columns, 0.5, 0.5, opposite, nil); err != nil {
				b.Fatal(err)
			}
		}
	}
}
