package book_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"riskscope/model/internal/book"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

// bookOf holds all the series, on days from Monday 1 January 2024.
func bookOf(t *testing.T, v scenario.Values, all ...series.Series) (*book.Universe, *book.Book) {
	t.Helper()
	p := &series.Panel{Series: all}
	for day := range p.Rows() {
		p.Dates = append(p.Dates, series.NewDate(2024, 1, 1+day))
	}
	u, err := book.NewUniverse(book.NewIndex(p), &v)
	if err != nil {
		t.Fatal(err)
	}
	assets, _ := u.Priced()
	b, err := u.NewBook(assets, v.Shock, max(1, v.Horizon))
	if err != nil {
		t.Fatal(err)
	}
	return u, b
}

func wantNote(t *testing.T, notes []string, part string, wanted bool) {
	t.Helper()
	if strings.Contains(strings.Join(notes, " "), part) != wanted {
		t.Errorf("%q should be among the notes: %v; they are %q", part, wanted, notes)
	}
}

func TestLogReturnsAddUpOverAHorizon(t *testing.T) {
	named := series.Series{Name: "A", Kind: series.Percent, Values: []float64{-10, -30}, Log: true}
	_, b := bookOf(t, scenario.Values{Horizon: 2}, named)
	testkit.Near(t, "made simple", b.Columns[0][0], 1-math.Exp(-0.4), 1e-15)
	wantNote(t, b.Notes, "made simple", true)

	unnamed := series.Series{Name: "A", Kind: series.Returns, Values: []float64{-0.1, -0.3}}
	for _, s := range []series.Series{named, unnamed} {
		_, b = bookOf(t, scenario.Values{Horizon: 2, LogReturns: true, Shock: amounts(-0.5)}, s)
		testkit.Near(t, "log", b.Columns[0][0], 0.4, 1e-15)
		testkit.Near(t, "with a shock", b.Columns[0][1], 0.3+math.Ln2, 1e-15)
		wantNote(t, b.Notes, "taken to be log returns", !s.Log)
	}
}

func TestLevelsAreMoneyOverAHorizon(t *testing.T) {
	spread := series.Series{Name: "A", Kind: series.Levels, Values: []float64{1, -2, -3, 4}}
	u, b := bookOf(t, scenario.Values{Horizon: 2, LogReturns: true}, spread)
	if !u.Money || !slices.Equal(b.Columns[0], []float64{4, -6}) {
		t.Errorf("money %v, losses %v", u.Money, b.Columns[0])
	}
}

func TestReturnsBelowTotalLossAreNoted(t *testing.T) {
	const ruin = "below −100%"
	wild := series.Series{Name: "A", Kind: series.Returns, Values: []float64{0.5, -1.5}}
	_, b := bookOf(t, scenario.Values{}, wild)
	wantNote(t, b.Notes, ruin, true)
	_, b = bookOf(t, scenario.Values{LogReturns: true}, wild)
	wantNote(t, b.Notes, ruin, false)

	stock := series.Series{Name: "A", Kind: series.Prices, Values: []float64{100, 70, 100}}
	_, b = bookOf(t, scenario.Values{Volatility: amounts(4)}, stock)
	wantNote(t, b.Notes, ruin, true)
}

// sparse is 40 days of equal returns, without those on some days.
func sparse(name string, lacks func(day int) bool) series.Series {
	s := series.Series{Name: name, Kind: series.Returns, Values: slices.Repeat([]float64{0.01}, 40)}
	for day := range s.Values {
		if lacks(day) {
			s.Values[day] = math.NaN()
		}
	}
	return s
}

func TestGapsAndPeriodsAreNoted(t *testing.T) {
	coin := sparse("COIN", func(int) bool { return false })
	u, b := bookOf(t, scenario.Values{}, coin, sparse("WEEKLY", func(day int) bool { return day%7 != 4 }))
	_, compared := u.Priced()
	for _, notes := range [][]string{b.Notes, compared} {
		wantNote(t, notes, "each day for COIN; each week for WEEKLY", true)
	}

	_, b = bookOf(t, scenario.Values{}, coin, sparse("STOCK", func(day int) bool { return day%7 > 4 }))
	wantNote(t, b.Notes, "On 10 of the lost dates a market was closed", true)
	wantNote(t, b.Notes, "missing", false)
	wantNote(t, b.Notes, "periods differ", false)

	_, b = bookOf(t, scenario.Values{}, coin, sparse("OTHER", func(day int) bool { return day == 9 }))
	wantNote(t, b.Notes, "On 1 of the lost dates a value is taken as missing", true)
	wantNote(t, b.Notes, "compounded", false)
}
