package book

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// Universe is the selected assets over the selected dates, each on its own history.
type Universe struct {
	Names []string
	// Money says that losses are amounts, rather than fractions.
	Money bool
	// Own holds each asset's losses.
	Own  [][]float64
	Span series.Span

	index    *Index // under any conversions
	read     *series.Panel
	places   []int       // of each asset in the panel
	position map[int]int // the inverse of places
	log      bool
	stretch  []float64 // volatility multipliers, or nil
	rows     []int     // of the losses, if complete; each asset's own would take as much room as the data
	starts   []int     // the row of each asset's first loss
	complete bool      // all assets have the same rows
	periods  []string  // of each asset's own history; nil if complete
	ruinous  []bool    // whether each asset has a simple return below −100%
}

// NewUniverse selects assets and dates, and turns their values into losses under any volatility stress.
func NewUniverse(index *Index, v *scenario.Values) (*Universe, error) {
	if index.Panel == nil || len(index.Panel.Series) == 0 {
		return nil, errors.New("this needs data; give a file or --sample")
	}
	read := index.Panel
	index, err := index.under(v)
	if err != nil {
		return nil, err
	}
	places, err := index.selected(v.Assets)
	if err == nil {
		places, err = index.assetsAmong(places)
	}
	if err != nil {
		return nil, err
	}
	span, err := spanOf(index.Panel, v.From, v.To)
	if err != nil {
		return nil, err
	}
	u := &Universe{Span: span, index: index, read: read, places: places, position: map[int]int{}, log: v.LogReturns}
	if err := u.enrol(); err != nil {
		return nil, err
	}
	u.stretch, err = u.forEachAsset(v.Volatility, 1)
	if err != nil {
		return nil, fmt.Errorf("volatility: %w", err)
	}
	u.convert()
	u.survey()
	if !slices.ContainsFunc(u.Own, func(losses []float64) bool { return len(losses) > 0 }) {
		return nil, u.whyNoReturn()
	}
	return u, nil
}

// whyNoReturn blames an unusable cell if there is one, and otherwise the dates.
func (u *Universe) whyNoReturn() error {
	for asset := range u.places {
		if faults := u.AsRead(asset).Faults; len(faults) > 0 {
			return faults[0].Err
		}
	}
	return errors.New("there is no return to work with: a return needs two prices; widen the dates, or set --input")
}

// AsRead returns an asset as it stands in the file.
func (u *Universe) AsRead(asset int) *series.Series { return &u.read.Series[u.places[asset]] }

// Notes returns those on the whole panel.
func (u *Universe) Notes() []string { return u.index.Panel.Notes }

// Series returns an asset's values, in the base currency.
func (u *Universe) Series(asset int) *series.Series { return &u.index.Panel.Series[u.places[asset]] }

// holdsPrices reports prices or levels, of which it takes two to make a loss.
func (u *Universe) holdsPrices(asset int) bool {
	kind := u.Series(asset).Kind
	return kind == series.Prices || kind == series.Levels
}

// enrol names the assets, and checks that they can be added up.
func (u *Universe) enrol() error {
	first := u.Series(0)
	u.Money = first.Kind.Money()
	for k, place := range u.places {
		s := u.Series(k)
		if s.Kind.Money() != u.Money {
			return fmt.Errorf("%s holds %s but %s holds %s, which do not add up; set --input, or choose with --assets",
				first.Name, first.Kind, s.Name, s.Kind)
		}
		u.Names = append(u.Names, s.Name)
		u.position[place] = k
	}
	return nil
}

// convert works out each asset's losses. Series with no gap have the same rows, and are converted together.
func (u *Universe) convert() {
	u.Own = make([][]float64, len(u.Names))
	u.starts = make([]int, len(u.Names))
	u.periods = make([]string, len(u.Names))
	var groups [][]int
	var together []int
	for k := range u.Names {
		if u.isWhole(k) {
			together = append(together, k)
		} else {
			groups = append(groups, []int{k})
		}
	}
	if together != nil {
		groups = slices.Insert(groups, 0, together)
	}
	others := groups[1:]
	u.rows = u.convertGroup(groups[0], len(others) > 0)
	differs := make([]bool, len(others))
	parallel.Each(len(others), func(j int) { differs[j] = !slices.Equal(u.convertGroup(others[j], true), u.rows) })
	u.complete = !slices.Contains(differs, true)
	if u.complete || u.index.Panel.Dates == nil {
		u.periods = nil
	}
}

// isWhole reports a series with no gap, that makes its losses as the first does.
func (u *Universe) isWhole(asset int) bool {
	hasGap := math.IsNaN(floats.Sum(u.Series(asset).Values[:u.Span.End]))
	return !hasGap && u.holdsPrices(asset) == u.holdsPrices(0)
}

// convertGroup works out the losses of assets that have the same rows, and returns those rows.
func (u *Universe) convertGroup(assets []int, withPeriod bool) []int {
	const fewestReturns = 3 // to tell a period by
	aligned := u.Align(assets)
	period := ""
	if dates := u.index.Panel.Dates; withPeriod && dates != nil && len(aligned.Rows) >= fewestReturns {
		period = series.Period(numeric.Pick(dates, aligned.Rows))
	}
	for j, k := range assets {
		u.Own[k] = aligned.Losses[j]
		u.periods[k] = period
		if len(aligned.Rows) > 0 {
			u.starts[k] = aligned.Rows[0]
		}
	}
	return aligned.Rows
}

// Align returns the losses of some assets on their common rows. A volatility
// stress stretches each about its mean: loss′ = mean + k·(loss − mean).
func (u *Universe) Align(assets []int) series.Aligned {
	aligned := u.index.Panel.Align(numeric.Pick(u.places, assets), u.Span, u.log)
	if u.stretch == nil {
		return aligned
	}
	for j, k := range assets {
		if losses := aligned.Losses[j]; u.stretch[k] != 1 && len(losses) > 0 {
			mean, _ := dist.Moments(losses)
			floats.Scale(u.stretch[k], losses)
			floats.AddConst(mean*(1-u.stretch[k]), losses)
		}
	}
	return aligned
}

// Locate returns the place of a named asset.
func (u *Universe) Locate(name string) (int, error) {
	place, err := u.index.Find(name)
	if err != nil {
		return 0, err
	}
	if err := u.index.whyNoAsset(place); err != nil {
		return 0, err
	}
	k, selected := u.position[place]
	if !selected {
		return 0, fmt.Errorf("%s is not among the selected assets; add it to assets", name)
	}
	return k, nil
}

// forEachAsset spreads a stress over the assets, or returns nil if none is given.
// An asset that it does not cover gets the neutral value.
func (u *Universe) forEachAsset(given []scenario.Amount, neutral float64) ([]float64, error) {
	if len(given) == 0 {
		return nil, nil
	}
	isForAll := func(a scenario.Amount) bool { return a.Asset == "" }
	if isForAll(given[0]) {
		neutral = given[0].Value
		given = given[1:]
	}
	if slices.ContainsFunc(given, isForAll) {
		return nil, errors.New("a value for all assets must come first, and once; name the others, as A=2")
	}
	values := slices.Repeat([]float64{neutral}, len(u.Names))
	for _, a := range given {
		k, err := u.Locate(a.Asset)
		if err != nil {
			return nil, err
		}
		values[k] = a.Value
	}
	return values, nil
}
