package study_test

import (
	"encoding/json"
	"testing"

	"riskscope/model/study"
)

func FuzzTrade(f *testing.F) {
	for _, text := range []string{"sell 200k A", "B +5%", "A to 10%, hedge C", "sell half A", "close B", "buy $1m C"} {
		f.Add(text)
	}
	s := market(3, 40)
	scenario := study.Defaults()
	scenario.Notional = 1e6
	f.Fuzz(func(t *testing.T, text string) {
		trade, err := s.Ask(t.Context(), scenario).Trade(text)
		if err != nil {
			return
		}
		if _, err := json.Marshal(trade.Legs); err != nil || len(trade.Legs) == 0 {
			t.Fatalf("%q gives the legs %v", text, trade.Legs)
		}
		if _, err := json.Marshal(trade.After); err != nil { // as it does for NaN
			t.Fatalf("%q gives the risk %+v", text, trade.After)
		}
	})
}
