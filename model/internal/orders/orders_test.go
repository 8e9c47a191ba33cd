package orders_test

import (
	"slices"
	"testing"

	"riskscope/model/internal/orders"
)

func TestNamesThatLookLikePartsOfAnOrder(t *testing.T) {
	names := []string{"7203", "Procter and Gamble", "Tesla, Inc.", "EURUSD=X", "ALL", "3M"}
	for text, want := range map[string]orders.Order{
		"sell 200k 7203":         {Asset: "7203", Size: -2e5, Unit: orders.Money, Side: -1},
		"sell 7203 200k":         {Asset: "7203", Size: -2e5, Unit: orders.Money, Side: -1},
		"buy 3M 2m":              {Asset: "3M", Size: 2e6, Unit: orders.Money, Side: 1},
		"Procter and Gamble +5%": {Asset: "Procter and Gamble", Size: 0.05},
		"hedge Tesla, Inc.":      {Asset: "Tesla, Inc.", Unit: orders.BestHedge},
		"EURUSD=X −2,5%":         {Asset: "EURUSD=X", Size: -0.025},
		"EURUSD=X=5%":            {Asset: "EURUSD=X", Size: 0.05, IsTarget: true},
		"sell all ALL":           {Asset: "ALL", Size: -1, Unit: orders.OfPosition, Side: -1},
	} {
		got, err := orders.Read(text, func(name string) bool { return slices.Contains(names, name) })
		if err != nil || !slices.Equal(got, []orders.Order{want}) {
			t.Errorf("%q is %+v (%v), want %+v", text, got, err, want)
		}
	}
}
