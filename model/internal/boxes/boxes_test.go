package boxes_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/boxes"
	"riskscope/model/internal/testkit"
	"riskscope/model/transport"
)

// Liu's Figs. 7 and 8: five boxes move one step each, or the first alone moves five.
func TestTheSingleMoveIsOptimalOnlyAtOrderOne(t *testing.T) {
	from, to, exact := boxes.Cut(dist.Sample{1, 2, 3, 4, 5}, dist.Sample{2, 2, 3, 3, 4, 4, 5, 5, 6, 6})
	single := boxes.NearestFirst(from, to)
	if !exact || !slices.Equal(single, []int{4, 0, 1, 2, 3}) {
		t.Fatalf("from %v to %v by %v, exact %v", from, to, single, exact)
	}
	for _, p := range []float64{1, 2, 3, 100} {
		testkit.Near(t, "in order", boxes.Cost(from, to, boxes.InOrder(5), p), 1, 1e-12)
		testkit.Near(t, "the single move", boxes.Cost(from, to, single, p), 5*math.Pow(0.2, 1/p), 1e-12)
	}
}

func TestNoPlanBeatsTheOneInOrder(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(1, 5).Draw(t, "count")
		place := rapid.Map(rapid.IntRange(-9, 9), func(i int) float64 { return float64(i) })
		places := rapid.SliceOfN(place, count, count)
		a, b := dist.NewSample(places.Draw(t, "a")), dist.NewSample(places.Draw(t, "b"))
		p := rapid.Float64Range(1, 4).Draw(t, "p")
		least := math.Inf(1)
		for _, plan := range combin.Permutations(count, count) {
			least = min(least, boxes.Cost(a, b, plan, p))
		}
		from, to, _ := boxes.Cut(a, b)
		testkit.Near(t, "in order", boxes.Cost(from, to, boxes.InOrder(len(from)), p), least, 1e-9)
		testkit.Near(t, "Wₚ", transport.Distance(a, b, p), least, 1e-9)
		filled := slices.Sorted(slices.Values(boxes.NearestFirst(a, b)))
		if !slices.Equal(filled, boxes.InOrder(count)) {
			t.Errorf("nearest first fills the places %v", filled)
		}
	})
}

func TestALongSampleIsCutIntoTheMeansOfItsSixths(t *testing.T) {
	long := dist.Sample{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}
	from, to, exact := boxes.Cut(long, dist.Sample{0, 0, 0, 8})
	testkit.AllNear(t, "from", from, []float64{1.5, 3.5, 5.5, 7.5, 9.5, 11.5}, 1e-9)
	testkit.AllNear(t, "to", to, []float64{0, 0, 0, 0, 4, 8}, 1e-9)
	if exact {
		t.Error("six boxes are said to hold twelve losses exactly")
	}
}
