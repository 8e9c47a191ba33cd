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

	index    *Index
	places   []int       // of each asset in the panel
	position map[int]int // the inverse of places
	log      bool
	stretch  []float64 // volatility multipliers, or nil
	rows     [][]int   // of each asset's losses
	complete bool      // all assets have the same rows
	periods  []string  // of each asset's own history; nil if complete
	ruinous  []bool    // whether each asset has a simple return below −100%
}

// NewUniverse selects assets and dates, and turns their values into losses under any volatility stress.
func NewUniverse(index *Index, v *scenario.Values) (*Universe, error) {
	if index.Panel == nil {
		return nil, errors.New("this needs data; give a file or --sample")
	}
	places, err := index.selected(v.Assets)
	if err != nil {
		return nil, err
	}
	span, err := spanOf(index.Panel, v.From, v.To)
	if err != nil {
		return nil, err
	}
	u := &Universe{Span: span, index: index, places: places, position: map[int]int{}, log: v.LogReturns}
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
		return nil, errors.New(
			"there is no return to work with: a return needs two prices; widen the dates, or set --input")
	}
	return u, nil
}

// Series returns an asset as it stands in the panel.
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
	u.rows = make([][]int, len(u.Names))
	var together, apart []int
	for k := range u.Names {
		hasGap := math.IsNaN(floats.Sum(u.Series(k).Values[:u.Span.End]))
		if !hasGap && u.holdsPrices(k) == u.holdsPrices(0) {
			together = append(together, k)
		} else {
			apart = append(apart, k)
		}
	}
	convert := func(assets []int) {
		aligned := u.Align(assets)
		for j, k := range assets {
			u.Own[k] = aligned.Losses[j]
			u.rows[k] = aligned.Rows
		}
	}
	convert(together)
	parallel.Each(len(apart), func(j int) { convert(apart[j : j+1]) })

	common := u.rows[0]
	if together != nil {
		common = u.rows[together[0]]
	}
	u.complete = !slices.ContainsFunc(apart, func(k int) bool { return !slices.Equal(u.rows[k], common) })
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
