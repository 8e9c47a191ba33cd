package forecast

import (
	"fmt"
	"testing"

	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

func TestTheOrderOfTheAssetsChangesNoForecast(t *testing.T) {
	for name, sizes := range map[string][]int{"dcc": {2, 4, 11}, "bekk": {2, 4, 11}, "copula": {2}} {
		for _, n := range sizes {
			assets := testkit.Assets(3, n, 230)
			weights := testkit.Losses(4, n)
			want := vars(t, name, input(assets, weights, 200))
			order := append(testkit.Random(5).Perm(n-1), n-1)
			order[0], order[n-1] = order[n-1], order[0]
			got := vars(t, name, input(numeric.Pick(assets, order), numeric.Pick(weights, order), 200))
			testkit.AllNear(t, fmt.Sprint(name, " on ", n), got, want, 1e-12*want[0])
		}
	}
}

func TestFewAssetsAreAllPairedAndManyEvenly(t *testing.T) {
	for n, partners := range map[int]int{2: 1, 3: 2, 8: 7, 9: 6, 16: 4, 50: 2} {
		pairs, err := pairsOf(testkit.Assets(1, n, 40))
		if err != nil {
			t.Fatal(err)
		}
		counts := make([]int, n)
		for _, p := range pairs {
			counts[p.i]++
			counts[p.j]++
		}
		for i, count := range counts {
			if count != partners {
				t.Errorf("asset %d of %d has %d partners, want %d", i, n, count, partners)
			}
		}
	}
}

func TestAnAssetListedTwiceLeavesTheOtherPairs(t *testing.T) {
	assets := testkit.Assets(1, 2, 40)
	pairs, err := pairsOf(append(assets, assets[0]))
	if err != nil || len(pairs) != 2 {
		t.Errorf("the pairs are %v, with the error %v", pairs, err)
	}
}
