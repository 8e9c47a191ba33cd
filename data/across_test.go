package data

import (
	"fmt"
	"testing"
)

func TestSymbolsNameTheRowsUnderDates(t *testing.T) {
	const table = "Name,Ticker,2024-03-11,2024-03-12,2024-03-13\nAlder,%s,10,10.5,10.2\nBirch,%s,52,51,53\n"
	cases := map[[2]string]string{
		{"AAA", "BBB"}:   "[AAA BBB]",
		{"7203", "6758"}: "[7203 6758]",
		{"AAA", "AAA"}:   "[Alder Birch]",
		{"AAA", ""}:      "[Alder Birch]",
	}
	for symbols, want := range cases {
		p, err := readText(t, fmt.Sprintf(table, symbols[0], symbols[1]), Options{})
		if err != nil {
			t.Fatal(symbols, err)
		}
		if got := fmt.Sprint(p.Names()); got != want {
			t.Errorf("%q give %s, want %s", symbols, got, want)
		}
	}
}
