package book_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/book"
	"riskscope/model/internal/scenario"
	"riskscope/model/series"
)

// prices has a whole series, one with a gap, and one that starts too late to be held by default.
func prices() *book.Index {
	gap := math.NaN()
	return book.NewIndex(&series.Panel{Series: []series.Series{
		{Name: "A", Kind: series.Prices, Values: []float64{100, 110, 99, 99, 198}},
		{Name: "B", Kind: series.Prices, Values: []float64{50, 45, gap, 54, 27}},
		{Name: "C", Kind: series.Prices, Values: []float64{gap, gap, gap, 10, 11}},
	}})
}

// hold goes through every layer.
func hold(v scenario.Values) (book.Holding, error) {
	u, err := book.NewUniverse(prices(), &v)
	if err != nil {
		return book.Holding{}, err
	}
	a, err := u.Allocate(&v)
	if err != nil {
		return book.Holding{}, err
	}
	b, err := u.NewBook(a.Held().Assets, v.Shock, max(1, v.Horizon))
	if err != nil {
		return book.Holding{}, err
	}
	return b.Hold(a.Held().Weights), nil
}

func amounts(values ...float64) (list []scenario.Amount) {
	for _, v := range values {
		list = append(list, scenario.Amount{Value: v})
	}
	return list
}

func TestLossesByHand(t *testing.T) {
	for name, c := range map[string]struct {
		values scenario.Values
		want   []float64
	}{
		"the default spans B's gap": {want: []float64{0, -0.05, -0.25}},
		"a zero loses no date": {
			values: scenario.Values{Weights: amounts(2, 0, 0)},
			want:   []float64{-0.1, 0.1, 0, -1},
		},
		"the shock compounds over the horizon": {
			values: scenario.Values{Assets: []string{"a"}, Shock: amounts(-0.25), Horizon: 2},
			want:   []float64{0.01, 0.1, -1, -0.5},
		},
	} {
		h, err := hold(c.values)
		if err != nil || len(h.Losses) != len(c.want) || !floats.EqualApprox(h.Losses, c.want, 1e-12) {
			t.Errorf("%s: got %v, %v, want %v", name, h.Losses, err, c.want)
		}
	}
}

func TestAScenarioThatDoesNotFitSaysWhy(t *testing.T) {
	for words, values := range map[string]scenario.Values{
		"names A twice":          {Assets: []string{"A", "A"}},
		"has no dates":           {From: new(series.Date)},
		"2 weights were given":   {Weights: amounts(1, 1)},
		"every weight is 0":      {Weights: amounts(0, 0, 0)},
		"--raw-weights":          {Weights: amounts(1, -1, 0)},
		"not among the selected": {Assets: []string{"A"}, Weights: []scenario.Amount{{Asset: "B", Value: 1}}},
		"must come first":        {Volatility: amounts(2, 3)},
		"-2000% is not a return": {Shock: amounts(-20)},
		"there are 3 returns":    {Horizon: 4},
	} {
		if _, err := hold(values); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("the error is %v, which does not say %q", err, words)
		}
	}
}

func TestLongsAndShortsThatCancelMakeRoomByTheirSize(t *testing.T) {
	a := book.Allocation{Assets: []int{0, 1, 2}, Weights: []float64{1, 0.5, -0.5}}
	got, err := a.With(3, 0.2).Rebalanced(func(asset int) bool { return asset == 1 || asset == 2 })
	if err != nil || !floats.EqualApprox(got.Weights, []float64{1, 0.4, -0.6, 0.2}, 1e-12) {
		t.Errorf("the weights are %v, %v", got.Weights, err)
	}
	if !slices.Equal(a.Weights, []float64{1, 0.5, -0.5}) {
		t.Errorf("the original became %v", a.Weights)
	}
}
