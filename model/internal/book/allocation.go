package book

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/series"
)

// Allocation is the assets that the weights list, zeros included, and any cash.
type Allocation struct {
	Assets  []int
	Weights []float64
	// Cash is riskless and part of the total, so the Weights sum to 1 less this, unless they are raw.
	// ListsCash says that the weights name it, even if as 0.
	Cash      float64
	ListsCash bool
	// Scaled is the note on weights that were scaled from an unlikely sum, or is empty.
	Scaled string
	Notes  []string
}

// Held returns the allocation without its zeros.
func (a Allocation) Held() Allocation {
	if !slices.Contains(a.Weights, 0) {
		return a
	}
	held := Allocation{Cash: a.Cash, ListsCash: a.ListsCash, Notes: a.Notes}
	for j, weight := range a.Weights {
		if weight != 0 {
			held.Assets = append(held.Assets, a.Assets[j])
			held.Weights = append(held.Weights, weight)
		}
	}
	return held
}

// Allocate returns the scenario's weights, scaled to sum to 1 unless they are raw.
// They follow the order of the selected assets if that was given, and else their own.
func (u *Universe) Allocate(v *scenario.Values) (Allocation, error) {
	if len(v.Weights) == 0 {
		return u.defaultAllocation(), nil
	}
	a, risky, err := u.setCashAside(v.Weights)
	if err != nil {
		return Allocation{}, err
	}
	assets, byAsset, err := u.listed(risky)
	if err != nil {
		return Allocation{}, err
	}
	if len(v.Assets) > 0 {
		slices.Sort(assets)
	}
	a.Assets = assets
	a.Weights = numeric.Pick(byAsset, assets)
	if err := a.checkHoldsAnAsset(); err != nil {
		return Allocation{}, err
	}
	if !v.RawWeights {
		err = a.scaleToOne()
	}
	a.Notes = append(a.Notes, a.cashNotes(v.RawWeights)...)
	return a, err
}

func (a Allocation) checkHoldsAnAsset() error {
	switch {
	case floats.Norm(a.Weights, 1) > 0:
		return nil
	case a.Cash != 0:
		return errors.New("only cash is held, and it has no risk; hold at least one asset")
	}
	return errors.New("every weight is 0; hold at least one asset")
}

// listed returns the assets that have a weight, and every asset's weight.
func (u *Universe) listed(weights []scenario.Amount) (assets []int, byAsset []float64, err error) {
	byPosition := len(weights) > 0 && weights[0].Asset == ""
	holdable := u.holdable()
	skipsRates := byPosition && len(weights) == len(holdable)
	if byPosition && !skipsRates && len(weights) != len(u.Names) {
		return nil, nil, fmt.Errorf(
			"%d weights were given for %d assets (%s); give one for each, or name them as A=0.6,B=0.4",
			len(weights), len(holdable), series.List(numeric.Pick(u.Names, holdable), NamesInError))
	}
	byAsset = make([]float64, len(u.Names))
	isListed := make([]bool, len(u.Names))
	for k, w := range weights {
		if skipsRates {
			k = holdable[k]
		}
		if w.Asset != "" {
			k, err = u.Locate(w.Asset)
		}
		if err != nil {
			return nil, nil, fmt.Errorf("weights: %w", err)
		}
		if isListed[k] {
			return nil, nil, fmt.Errorf("the weights name %s twice; give each once", w.Asset)
		}
		assets = append(assets, k)
		byAsset[k] = w.Value
		isListed[k] = true
	}
	return assets, byAsset, nil
}

// defaultAllocation is equal over the assets that vary and have at least half
// as many values as the longest. Amounts of money simply add up, and rates are not held.
func (u *Universe) defaultAllocation() (a Allocation) {
	longest := 0
	holdable := u.holdable()
	for _, k := range holdable {
		longest = max(longest, u.values(k))
	}
	var short, constant []int
	for _, k := range holdable {
		switch {
		case 2*u.values(k) < longest:
			short = append(short, k)
		case !u.Money && !varies(u.Own[k]):
			constant = append(constant, k)
		default:
			a.Assets = append(a.Assets, k)
		}
	}
	if a.Assets == nil {
		a.Assets = constant
		constant = nil
	}
	a.Notes = slices.Concat(u.notHeld(constant, "never vary"), u.notHeld(short, "have under half the longest history"))
	a.Weights = slices.Repeat([]float64{1}, len(a.Assets))
	if !u.Money {
		floats.Scale(1/float64(len(a.Assets)), a.Weights)
	}
	return a
}

// values counts an asset's values within the span. That is one more than its
// returns if they start from a price inside it.
func (u *Universe) values(asset int) int {
	returns := len(u.Own[asset])
	if returns == 0 || !u.holdsPrices(asset) {
		return returns
	}
	if startsInside := u.Span.First == 0 || u.starts[asset] > u.Span.First; startsInside {
		return returns + 1
	}
	return returns
}

func varies(losses []float64) bool {
	return slices.ContainsFunc(losses, func(loss float64) bool { return loss != losses[0] })
}

func (u *Universe) notHeld(assets []int, reason string) []string {
	if assets == nil {
		return nil
	}
	names := series.List(numeric.Pick(u.Names, assets), NamesInNote)
	return []string{"Not held by default, since they " + reason + ": " + names + "."}
}
