package chart

import (
	"slices"
	"testing"

	"riskscope/ui/internal/theme"
)

func TestBinsHoldEveryValueAndColourTheTail(t *testing.T) {
	h := Histogram{Values: []float64{-5, 0.1, 0.5, 0.9, 2.5, 4}, Cut: 2.5, Tail: theme.Measure}
	want := []Bin{
		{Height: 1, Style: theme.VaR},
		{Height: 0, Style: theme.VaR},
		{Height: 0.5, Style: theme.VaR},
		{Height: 0.5, Style: theme.Measure},
	}
	if got := h.Bins(Axis{Max: 4}, 4, theme.VaR); !slices.Equal(got, want) {
		t.Errorf("the bins are %v, want %v", got, want)
	}
}
