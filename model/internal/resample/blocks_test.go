package resample_test

import (
	"math"
	"slices"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/resample"
	"riskscope/model/measure"
)

const alpha = 0.9

func normals(n int) []float64 {
	random := numeric.Random(1, 0)
	losses := make([]float64, n)
	for i := range losses {
		losses[i] = random.NormFloat64()
	}
	return losses
}

func shortfalls(t *testing.T, b resample.Blocks) dist.Sample {
	t.Helper()
	figures, err := b.Figures(t.Context(), []measure.Measure{measure.ExpectedShortfall(alpha)}, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return figures[0]
}

// The estimate of ES from n independent losses has the sd of (X − VaR)⁺ over (1 − α)√n.
func TestTheSpreadIsTheAsymptoticOne(t *testing.T) {
	const n = 5000
	z := dist.Score(alpha)
	density := math.Exp(-z*z/2) / math.Sqrt(2*math.Pi)
	first := density - z*(1-alpha)
	second := (1+z*z)*(1-alpha) - z*density
	want := math.Sqrt((second-first*first)/n) / (1 - alpha)
	b := resample.Blocks{Losses: normals(n), Length: resample.BlockLength(n, 1), Draws: 1000, Seed: 1}
	if _, got := shortfalls(t, b).Moments(); math.Abs(got/want-1) > 0.12 {
		t.Errorf("the sd is %v, want %v", got, want)
	}
}

// With each loss repeated four times there are a quarter as many to go by, so the error is about twice as large.
func TestBlocksSeeDependence(t *testing.T) {
	var losses []float64
	for _, loss := range normals(1000) {
		losses = append(losses, loss, loss, loss, loss)
	}
	_, single := shortfalls(t, resample.Blocks{Losses: losses, Length: 1, Draws: 500}).Moments()
	_, blocked := shortfalls(t, resample.Blocks{Losses: losses, Length: 40, Draws: 500}).Moments()
	if ratio := blocked / single; math.Abs(ratio-2) > 0.3 {
		t.Errorf("blocks give %v times the error", ratio)
	}
}

func TestTheSeedDecides(t *testing.T) {
	b := resample.Blocks{Losses: normals(200), Length: 6, Draws: 250, Seed: 1}
	other := b
	other.Seed = 2
	first := shortfalls(t, b)
	if !slices.Equal(first, shortfalls(t, b)) || slices.Equal(first, shortfalls(t, other)) {
		t.Error("the figures do not follow the seed")
	}
}
