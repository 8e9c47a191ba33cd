package data

import (
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"riskscope/model/series"
	"riskscope/model/study"
)

const positions = "Symbol,Market Value\nAAA,6000\nbbb/b,2000\nZZ,1500\nUS Dollar,500\n"

func twoAssets() *Set {
	return &Set{Panel: &series.Panel{Series: []series.Series{
		{Name: "AAA", Kind: series.Prices, Values: []float64{9, 10}},
		{Name: "BBB.B", Kind: series.Prices, Values: []float64{5, 4}},
	}}}
}

func holdText(t *testing.T, set *Set, s study.Scenario, text string, o ListOptions) (*Set, study.Scenario, error) {
	t.Helper()
	weights, _ := study.Lookup("weights")
	return set.Apply(t.Context(), weights, s, write(t, t.TempDir()+"/list.csv", text), o)
}

func TestUnpricedHoldings(t *testing.T) {
	_, _, err := holdText(t, twoAssets(), study.Defaults(), positions, ListOptions{})
	wantError(t, err, "list.csv", "ZZ (15%)", "--unpriced")
	if lacking, ok := errors.AsType[*UnpricedError](err); !ok || len(lacking.Positions) != 1 {
		t.Errorf("%v does not list them", err)
	}
	for choice, want := range map[string]string{
		"cash": "0.6 0.2 0.2 of 10000 " +
			"[Counted as riskless cash, for lack of prices: ZZ (15%). Counted as cash: US Dollar.]",
		"drop": "0.706 0.235 0.0588 of 8500 [Left out, for lack of prices: ZZ (15%). Counted as cash: US Dollar.]",
	} {
		set, s, err := holdText(t, twoAssets(), study.Defaults(), positions, ListOptions{Unpriced: choice})
		if err != nil {
			t.Fatal(err)
		}
		w := s.Weights
		got := fmt.Sprintf("%.3g %.3g %.3g of %v %v",
			w[0].Value, w[1].Value, w[2].Value, s.Notional, set.Holdings.Notes)
		if got != want || w[1].Asset != "BBB.B" || w[2].Asset != "cash" {
			t.Errorf("%s gives %s, for %v", choice, got, w)
		}
	}
	const counts = "Symbol,Shares\nAAA,3\nZZ,4\n"
	_, _, err = holdText(t, twoAssets(), study.Defaults(), counts, ListOptions{Unpriced: "cash"})
	wantError(t, err, "ZZ; add the prices or a column of values")
	_, _, err = holdText(t, twoAssets(), study.Defaults(), "Symbol,Weight\nZZ,1\n", ListOptions{Unpriced: "drop"})
	wantError(t, err, "none of its holdings is in the data")
}

func TestValuesGiveOnlyTheDefaultNotional(t *testing.T) {
	const small, large = "Symbol,Value\nAAA,3000\nBBB.B,1000\n", "Symbol,Value\nAAA,9000\n"
	first, s, _ := holdText(t, twoAssets(), study.Defaults(), small, ListOptions{})
	if _, next, _ := holdText(t, first, s, large, ListOptions{}); s.Notional != 4000 || next.Notional != 9000 {
		t.Errorf("one file after another gives %v and %v", s.Notional, next.Notional)
	}
	s.Notional = 77
	if _, next, _ := holdText(t, first, s, large, ListOptions{}); next.Notional != 77 {
		t.Errorf("a notional that was set becomes %v", next.Notional)
	}
	raw := study.Defaults()
	raw.RawWeights = true
	if _, s, _ := holdText(t, twoAssets(), raw, small, ListOptions{}); s.Notional != 0 || s.Weights[0].Value != 3000 {
		t.Errorf("raw weights are %v, of %v", s.Weights, s.Notional)
	}
}

func TestAScenarioKeepsTheAccountOfItsHoldings(t *testing.T) {
	set, s, _ := holdText(t, twoAssets(), study.Defaults(), positions, ListOptions{Unpriced: "drop"})
	path := filepath.Join(t.TempDir(), "s.json")
	reopen := func() Saved {
		if err := (Saved{Scenario: s, Holdings: set.Holdings}).Write(path, true); err != nil {
			t.Fatal(err)
		}
		saved, err := ReadScenario(t.Context(), path)
		if err != nil {
			t.Fatal(err)
		}
		return saved
	}
	if saved := reopen(); !reflect.DeepEqual(saved.Holdings, set.Holdings) || !reflect.DeepEqual(saved.Scenario, s) {
		t.Errorf("it reopens as %+v, with %+v", saved.Scenario, saved.Holdings)
	}
	s.Weights = s.Weights[:1]
	if reopen().Holdings != nil {
		t.Error("the account outlives its weights")
	}
}

func TestHoldingsOnALaterSheet(t *testing.T) {
	book := excelize.NewFile()
	sheets := map[string][][]any{
		"Sheet1": {{"Date", "AAA"}, {"2021-03-01", 1.5}, {"2021-03-02", 2.5}, {"2021-03-03", 3.5}},
		"Held": {
			{"Fund Name:", "Sample"}, {},
			{"Name", "Ticker", "Weight"}, {"Alder", "AAA", 75.125}, {"Birch", "BBB.B", 1},
		},
	}
	for name, rows := range sheets {
		_, err := book.NewSheet(name)
		for i, row := range rows {
			err = errors.Join(err, book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	saved, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	_, s, err := holdText(t, twoAssets(), study.Defaults(), saved.String(), ListOptions{})
	if got := fmt.Sprint(s.Weights); err != nil || got != "[{AAA 75.125} {BBB.B 1}]" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestGroupsMustNameAnAsset(t *testing.T) {
	groups, _ := study.Lookup("groups")
	path := write(t, t.TempDir()+"/list.csv", "Symbol,Sector\nYY,Banks\nZZ,Energy\n")
	_, _, err := twoAssets().Apply(t.Context(), groups, study.Defaults(), path, ListOptions{})
	wantError(t, err, "list.csv", "name none of the assets")
}

func TestAFutureIsListedAndItsExposureIsNoted(t *testing.T) {
	const header = "Symbol,Class,Qty,Market Value,Notional Value\nAAA,Equity,1,900,900\n"
	const note = "exposure of ZZH1 is not"
	for row, want := range map[string]string{
		"ZZH1,Futures,1,0,5000":                 "dropped",
		"ZZH1,Cash and/or Derivatives,1,0,5000": "dropped",
		"ZZH1,Futures,1,0,":                     "dropped",
		"ZZH1,Equity,1,0,0":                     "",
	} {
		set, s, err := holdText(t, twoAssets(), study.Defaults(), header+row+"\n", ListOptions{})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, p := range set.Holdings.Positions[1:] {
			got += p.As
		}
		notes := strings.Join(set.Holdings.Notes, " ")
		isNoted := strings.Contains(notes, note) && !strings.Contains(notes, "lack of prices")
		if got != want || isNoted != (want != "") || len(s.Weights) != 1 || s.Notional != 900 {
			t.Errorf("%s is %q, with the notes %q and the weights %v", row, got, notes, s.Weights)
		}
	}
	const gained = header + "ZZH1,Futures,1,20,5000\n"
	set, _, err := holdText(t, twoAssets(), study.Defaults(), gained, ListOptions{Unpriced: "cash"})
	if err != nil || !strings.Contains(strings.Join(set.Holdings.Notes, " "), note) {
		t.Errorf("a future with a small value gives %+v, %v", set.Holdings, err)
	}
}
