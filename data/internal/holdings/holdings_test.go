package holdings

import (
	"fmt"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

func gridOf(t *testing.T, text string) *container.Grid {
	t.Helper()
	grid, err := container.Read(t.Context(), []byte(text), container.Options{}, account.New("t.csv"))
	if err != nil {
		t.Fatal(err)
	}
	return grid
}

func TestEachRuleForWeights(t *testing.T) {
	cases := map[string]string{
		"a weight before a value":  "Symbol,Value,Weight\nA,7,3\nB,8,1\n",
		"a value before a count":   "Symbol,Position,Value\nA,7,3\nB,8,1\n",
		"the only numbers":         "Papier,Menge\nA,3\nB,1\n",
		"percent in the heading":   "Symbol,Weight %\nA,300\nB,100\n",
		"lots":                     "A,1\nB,1\nA,2\n",
		"rows that are no holding": "Symbol,Weight\nA,3\nB,1\n,4\nTotal,4\nPrices may be delayed\n",
	}
	for rule, text := range cases {
		weights, err := Weights(gridOf(t, text), account.New("t.csv"))
		if got := fmt.Sprint(weights); err != nil || got != "[{A 3} {B 1}]" {
			t.Errorf("%s: got %s, %v", rule, got, err)
		}
	}
}

func TestEachRuleForGroups(t *testing.T) {
	cases := map[string]string{
		"by heading":     "Symbol,Name,Sector\nAA,Alpha,Energy\nBB,Beta,\nCC,Gamma,Banks\n",
		"two columns":    "AA,Energy\nCC,Banks\nAA,Energy\n",
		"the other side": "Sector,Papier\nEnergy,AA\nBanks,CC\n",
	}
	for rule, text := range cases {
		members, err := Groups(gridOf(t, text))
		if got := fmt.Sprint(members); err != nil || got != "[{AA Energy} {CC Banks}]" {
			t.Errorf("%s: got %s, %v", rule, got, err)
		}
	}
}
