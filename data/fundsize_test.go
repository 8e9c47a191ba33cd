package data

import (
	"fmt"
	"slices"
	"testing"

	"riskscope/model/series"
)

func TestAFundsSharesAndSizeAreNoAssets(t *testing.T) {
	_, prices := candles(1, 40, 0)
	cases := []struct {
		header string
		unit   float64
		want   []string
	}{
		{header: "Date,NAV,Shares Outstanding,Total Net Assets", unit: 7, want: []string{"t"}},
		{header: "Date,NAV,Andelar,Storlek", unit: 1, want: []string{"t"}},
		{header: "Date,NAV,Andelar,Storlek", unit: 1000, want: []string{"t"}},
		{header: "Date,NAV,BBB,CCC", unit: 7, want: []string{"NAV", "BBB", "CCC"}},
		{header: "Date,AAABBB,BBBCCC,AAACCC", unit: 1, want: []string{"AAABBB", "BBBCCC", "AAACCC"}},
	}
	for _, c := range cases {
		text := c.header + "\n"
		for row, price := range prices {
			shares := float64(40_000 + row/5*700)
			text += fmt.Sprintf("%s,%v,%v,%.2f\n", series.NewDate(2022, 1, 3+row), price, shares, price*shares/c.unit)
		}
		p, err := readText(t, text, Options{})
		if err != nil {
			t.Fatal(c.header, err)
		}
		if !slices.Equal(p.Names(), c.want) || !slices.Equal(p.Series[0].Values, prices) {
			t.Errorf("%s gives %v, want %v with the first column's prices", c.header, p.Names(), c.want)
		}
	}
}
