package study_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/internal/testkit"
	"riskscope/model/portfolio"
	"riskscope/model/series"
	"riskscope/model/study"
)

// multiples returns assets that are multiples of one series, so that their distances and risks are in proportion.
func multiples(scales ...float64) *study.Study {
	base := testkit.Losses(1, 300)
	var columns [][]float64
	for _, scale := range scales {
		columns = append(columns, floats.ScaleTo(make([]float64, len(base)), scale, base))
	}
	return dated(series.Losses, columns...)
}

func clustersOf(t *testing.T, s *study.Study, settings string) study.Clusters {
	t.Helper()
	c, err := ask(t, s, settings).Cluster()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestTheGoodCutsFollowALopsidedOneByFallingSilhouette(t *testing.T) {
	s := multiples(1, 1.01, 1.03, 1.06, 2, 2.01, 2.03, 2.06, 3.1, 3.11, 3.13, 3.16, 50)
	c := clustersOf(t, s, "")
	if !c.Lopsided || len(c.Worst) != 2 || c.NextCut != 4 {
		t.Fatalf("%d clusters, lopsided %v, next %d", len(c.Worst), c.Lopsided, c.NextCut)
	}
	var silhouettes []float64
	for len(silhouettes) == 0 || c.NextCut != 4 {
		c = clustersOf(t, s, fmt.Sprint("clusters:", c.NextCut))
		silhouettes = append(silhouettes, -c.Silhouette)
		if c.Lopsided || len(silhouettes) > 8 {
			t.Fatalf("%d clusters were offered", len(c.Worst))
		}
	}
	if len(silhouettes) != 8 || !slices.IsSorted(silhouettes) {
		t.Errorf("the cuts from 3 to 10 came with the negated silhouettes %v", silhouettes)
	}
}

func TestOneClusterIsNotLopsidedAndTwoAssetsHaveNoOtherCut(t *testing.T) {
	if c := clustersOf(t, multiples(1, 2), ""); c.Lopsided || c.NextCut != 0 {
		t.Errorf("lopsided %v, next %d", c.Lopsided, c.NextCut)
	}
}

func TestAClusterOfMultiplesIsCentredOnTheirMean(t *testing.T) {
	c := clustersOf(t, multiples(1, 2, 6, 100), "clusters:2")
	unit := c.Samples[0].Quantile(0.9)
	least, centre, greatest := c.Quantiles(1, 0.9)
	got := []float64{least / unit, centre / unit, greatest / unit, c.Buffer(1) / c.Risks.Values[0], c.Buffer(3)}
	if !floats.EqualApprox(got, []float64{1, 3, 6, 4, 0}, 1e-9) {
		t.Errorf("the least, centre, greatest and two buffers are %v", got)
	}
}

func TestGapsPairEachDistanceWithItsRisks(t *testing.T) {
	d := study.Distances{Matrix: [][]float64{{0, 1, 2}, {1, 0, 3}, {2, 3, 0}}}
	distances, gaps, correlation := d.Gaps([]float64{5, 6, 8})
	if !slices.Equal(distances, []float64{1, 2, 3}) || !slices.Equal(gaps, []float64{1, 3, 2}) {
		t.Errorf("distances %v, gaps %v", distances, gaps)
	}
	if math.Abs(*correlation-0.5) > 1e-12 {
		t.Errorf("the correlation is %v", *correlation)
	}
	if _, _, none := d.Gaps([]float64{5, 5, 5}); none != nil {
		t.Errorf("equal risks have a correlation of %v", *none)
	}
}

func TestTheWorstDaysAddUpOverLongAndShortPositions(t *testing.T) {
	columns := testkit.Assets(1, 2, 400)
	w, err := ask(t, dated(series.Losses, columns...), "weights:A=1.5,B=-0.5").WorstDays()
	if err != nil {
		t.Fatal(err)
	}
	worstMean := func(a, b float64) float64 {
		losses := floats.ScaleTo(make([]float64, 400), a, columns[0])
		floats.AddScaled(losses, b, columns[1])
		slices.Sort(losses)
		return stat.Mean(losses[350:], nil)
	}
	got := []float64{floats.Sum(w.Together), w.Alone[0], w.Alone[1], 2 * w.Shared}
	want := []float64{
		worstMean(1.5, -0.5), worstMean(1.5, 0), worstMean(0, -0.5),
		float64(w.InOwnTail.Values[0] + w.InOwnTail.Values[1]),
	}
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTurnoverCountsWhatIsSoldOnce(t *testing.T) {
	if got := portfolio.Turnover([]float64{0.5, 0.5, 0}, []float64{0.25, 0.25, 0.5}); got != 0.5 {
		t.Errorf("the turnover is %v", got)
	}
}
