package direction_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/direction"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

// For independent uniforms E[U | UV = a] = (a − 1)/log a, and the upper form mirrors that about ½.
func TestUpperCousinOfIndependentUniforms(t *testing.T) {
	random := numeric.Random(1, 0)
	var x, y []float64
	for range 200_000 {
		x = append(x, random.Float64())
		y = append(y, 10*random.Float64())
	}
	for _, level := range []float64{0.3, 0.7} {
		want := 1 + level/math.Log(1-level)
		got := direction.UpperCousinDiBernardino(x, y, level)
		if math.Abs(got.X-want) > 0.03 || math.Abs(got.Y/10-want) > 0.03 {
			t.Errorf("at %v it is %v, want %v and ten times that", level, got, want)
		}
	}
}

// eachPublishedSize runs a benchmark on each cell of the timing table of Torres, Laniado and Lillo.
func eachPublishedSize(b *testing.B, estimate func(b *testing.B, line *direction.Line, columns [][]float64)) {
	for _, assets := range []int{5, 10, 50, 100} {
		for _, points := range []int{1000, 5000, 10000, 50000} {
			b.Run(fmt.Sprintf("%dx%d", points, assets), func(b *testing.B) {
				columns := testkit.Assets(1, assets, points)
				u := floats.Span(make([]float64, assets), 1, 2)
				for b.Loop() {
					line, _ := direction.NewLine(columns, u) // only a zero direction fails
					estimate(b, line, columns)
				}
			})
		}
	}
}

func BenchmarkTimingTableExact(b *testing.B) {
	eachPublishedSize(b, func(_ *testing.B, line *direction.Line, _ [][]float64) { line.At(line.Lower(0.99)) })
}

func BenchmarkTimingTablePublished(b *testing.B) {
	eachPublishedSize(b, func(b *testing.B, line *direction.Line, columns [][]float64) {
		const share, slack = 0.01, 0.01
		if _, err := line.Pairwise(b.Context(), columns, share, slack, false, nil); err != nil {
			b.Fatal(err)
		}
	})
}
