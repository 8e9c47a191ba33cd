package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/stress"
	"riskscope/model/series"
)

// AskSpread is the Question of Spread.
var AskSpread = Question{reads: chanceReads.With("what-if")}

var regressionStep = cache.NewStep("")

// Spread is a shock to some assets, which moves the others by Σ_ba Σ_aa⁻¹ s.
// Its returns and losses are simple ones, even under log returns.
type Spread struct {
	// Given are the shocked assets' returns. Default says that none was set, so that these are an example.
	Given   Named[float64] `json:"given"`
	Default bool           `json:"default"`
	// Direct is the portfolio's loss with the others flat, and Loss that once they have moved too.
	Direct float64 `json:"direct"`
	Loss   float64 `json:"spread"`
	// Returns, Parts of the Loss and DirectParts are those of the held assets.
	Returns     Named[float64] `json:"returns"`
	Parts       Named[float64] `json:"parts"`
	DirectParts []float64      `json:"-"`
	Chance      Chance         `json:"chance"`
	Notes       []string       `json:"-"`
}

// Spread returns the outcome of the scenario's WhatIf, or else of a move against the largest position.
func (q Query) Spread() (Spread, error) {
	q = q.ofHistory()
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Spread{}, err
	}
	shocked, returns, err := q.shocks(h)
	if err != nil {
		return Spread{}, fmt.Errorf("what-if: %w", err)
	}
	u := h.universe
	losses, remarks, err := q.spreadLosses(h, shocked, returns)
	if err != nil {
		return Spread{}, fmt.Errorf("what-if: %w", err)
	}
	s := Spread{
		Given:       Named[float64]{Names: numeric.Pick(u.Names, shocked), Values: returns},
		Default:     len(q.WhatIf) == 0,
		DirectParts: make([]float64, len(h.Assets)),
	}
	for i, asset := range h.Assets {
		loss := u.simpleLoss(asset, losses[i])
		part := h.Weights[i]*loss + 0 // + 0 turns −0 into 0
		s.Returns.add(h.Names[i], 0-loss)
		s.Parts.add(h.Names[i], part)
		if slices.Contains(shocked, asset) {
			s.DirectParts[i] = part
		}
	}
	s.Direct = floats.Sum(s.DirectParts)
	s.Loss = floats.Sum(s.Parts.Values)
	if !u.Money && floats.Min(s.Returns.Values) < -1 {
		remarks = append(remarks, "The shock is too large to spread in proportion: it takes a price below zero.")
	}
	s.Notes = notes(q.remarks(h), remarks)
	s.Chance, err = q.chance(h, floats.Dot(h.Weights, losses))
	return s, err
}

// whatIf returns the scenario's shock, or else the default.
func (q Query) whatIf(h *holding) []Amount {
	const (
		usualMove = 0.1
		sigmas    = 5 // for amounts, which have no usual size
	)
	if len(q.WhatIf) > 0 {
		return q.WhatIf
	}
	largest := 0
	for i, weight := range h.Weights {
		if math.Abs(weight) > math.Abs(h.Weights[largest]) {
			largest = i
		}
	}
	size := usualMove
	if h.universe.Money {
		_, sd := dist.Moments(h.Columns[largest])
		size = roundFigure(sigmas * sd)
	}
	return []Amount{{Asset: h.Names[largest], Value: 0 - math.Copysign(size, h.Weights[largest])}}
}

// shocks returns the shocked assets and their returns. A return with no name is for every held asset.
func (q Query) shocks(h *holding) (assets []int, returns []float64, err error) {
	// A return outside these is surely a percentage without its sign.
	const totalLoss, mostGain = -1, 10
	var named []int
	for i, shock := range q.whatIf(h) {
		if !h.universe.Money && (shock.Value <= totalLoss || shock.Value > mostGain) {
			return nil, nil, fmt.Errorf("%s is not a return; write a fall of a fifth as -20%%", percent(shock.Value))
		}
		if shock.Asset == "" && i > 0 {
			return nil, nil, errors.New("a return for all assets must come first, and once; name the others, as A=-5%")
		}
		if shock.Asset == "" {
			assets = slices.Clone(h.Assets)
			returns = slices.Repeat([]float64{shock.Value}, len(assets))
			continue
		}
		asset, err := h.universe.Locate(shock.Asset)
		if err != nil {
			return nil, nil, err
		}
		if slices.Contains(named, asset) {
			return nil, nil, fmt.Errorf("%s is shocked twice; give it once", shock.Asset)
		}
		named = append(named, asset)
		if j := slices.Index(assets, asset); j >= 0 {
			returns[j] = shock.Value
			continue
		}
		assets = append(assets, asset)
		returns = append(returns, shock.Value)
	}
	return assets, returns, nil
}

// spreadLosses returns each held asset's loss under a shock, in the units of its history.
func (q Query) spreadLosses(h *holding, shocked []int, returns []float64) (_ []float64, remarks []string, err error) {
	assets := slices.Clone(h.Assets)
	places := make([]int, len(shocked))
	shocks := make([]float64, len(shocked))
	for j, asset := range shocked {
		if !slices.Contains(assets, asset) {
			assets = append(assets, asset)
		}
		places[j] = slices.Index(assets, asset)
		shocks[j] = 0 - returns[j]
		if h.universe.growth(asset) == stress.Logged {
			shocks[j] = -math.Log1p(returns[j])
		}
	}
	if allAreGiven := len(shocked) == len(assets); allAreGiven {
		losses := make([]float64, len(assets))
		for j, place := range places {
			losses[place] = shocks[j]
		}
		return losses[:len(h.Assets)], nil, nil
	}
	l, err := q.ledger(h.universe, assets, q.Horizon)
	if err != nil {
		return nil, nil, err
	}
	if shared := len(l.Columns[0]); shared < len(h.Losses) {
		remarks = []string{fmt.Sprintf(
			"The shock spreads as it did on the %d of %d %ss that the shocked assets have too.",
			shared, len(h.Losses), h.Period)}
	}
	regression, err := q.regression(l, places)
	if err != nil {
		return nil, nil, err
	}
	return regression.Spread(shocks)[:len(h.Assets)], remarks, nil
}

func (q Query) regression(l *ledger, places []int) (*stress.Regression, error) {
	const shocksInAFrame = 8 // of the most data that is not heavy
	cells := len(places) * len(l.Columns) * len(l.Columns[0])
	job := cache.Job{Step: regressionStep, On: l, Given: places, Title: "Spreading the shock"}
	job.Heavy = cells > shocksInAFrame*heavyCells
	return kept(q, job, func() (*stress.Regression, error) {
		regression, redundancy := stress.Regress(l.Columns, places)
		if redundancy == nil {
			return regression, nil
		}
		names := numeric.Pick(l.Names, places)
		name := names[redundancy.Place]
		if redundancy.Constant {
			return nil, fmt.Errorf("%s never moves in this history, so nothing says how a shock to it spreads; "+
				"shock another asset", name)
		}
		return nil, fmt.Errorf("%s is collinear with %s: it has no move of its own to shock; leave one of them out",
			name, series.List(names[:redundancy.Place], book.NamesInError))
	})
}
