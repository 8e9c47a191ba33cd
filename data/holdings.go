package data

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/holdings"
	"riskscope/model/series"
	"riskscope/model/study"
)

// How many names a message lists.
const (
	namesInError = 12
	namesInNote  = 4
)

// Holdings is the account of a file of holdings: how it was read, and what became of each one.
type Holdings struct {
	File
	Positions []Position `json:"positions"`
	// Value is what is held, in money, or 0 if the file does not say.
	Value float64  `json:"value,omitempty"`
	Notes []string `json:"notes"`
}

// Position is all that a file holds of one thing, over its lots and accounts.
type Position struct {
	Name string `json:"name"`
	// As is "asset", "cash" or "dropped". Asset is the data's name for the first.
	As    string `json:"as"`
	Asset string `json:"asset,omitempty"`
	// Unpriced says that it is no cash, and that the data lacks it.
	Unpriced bool    `json:"unpriced,omitempty"`
	Amount   float64 `json:"amount"`
	// Share is of the whole file. It is nil for a number of shares that nothing gives a price for.
	Share *float64 `json:"share"`
}

// What a position is held as.
const (
	asAsset   = "asset"
	asCash    = "cash"
	asDropped = "dropped"
)

// UnpricedError lists the holdings that the data lacks, the largest first. ListOptions.Unpriced settles it.
type UnpricedError struct{ Positions []Position }

// Error gives each one's share, and the remedy.
func (e *UnpricedError) Error() string {
	remedy := "add the prices, or set --unpriced to cash or drop"
	if slices.ContainsFunc(e.Positions, Position.isUnvalued) {
		remedy = "add the prices or a column of values, or set --unpriced to drop"
	}
	return "the data has no prices for " + withShares(e.Positions, namesInError) + "; " + remedy
}

func (p Position) isUnvalued() bool { return p.Share == nil }

// hold makes the holdings in a file the scenario's weights.
func (set *Set) hold(ctx context.Context, s study.Scenario, l listFile, unpriced string) (*Set, study.Scenario, error) {
	if !slices.Contains([]string{"", "cash", "drop"}, unpriced) {
		return set, s, fmt.Errorf("--unpriced is %q; use cash or drop", unpriced)
	}
	portfolio, file, err := l.portfolio(ctx, s.RawWeights)
	if err != nil {
		return set, s, err
	}
	h := &Holdings{File: fileOf(file), Positions: positionsOf(portfolio, unpriced)}
	if err := h.check(set.Panel, unpriced); err != nil {
		return set, s, file.Fail(err)
	}
	h.Notes = h.notes(file.Notes)
	if set.Holdings != nil && set.Holdings.Value == s.Notional { // which went with the holdings before
		s.Notional = 0
	}
	s.Weights = h.weights()
	if total, isUsual := netOf(s.Weights); isUsual && portfolio.Unit > 0 {
		h.Value = inCents(total * portfolio.Unit)
	}
	if h.Value > 0 && !s.RawWeights && !set.Panel.Series[0].Kind.Money() {
		s.Weights = asShares(s.Weights) // so that the money is not counted twice if they are made raw
		s.Notional = cmp.Or(s.Notional, h.Value)
	}
	held := *set
	held.Holdings = h
	return &held, s, nil
}

// inCents rounds a value, or returns 0 if it is beyond what a notional may be.
func inCents(value float64) float64 {
	const largest = 1e15
	if value > largest {
		return 0
	}
	return math.Round(100*value) / 100
}

// netOf returns the sum of some amounts, and whether that is a fair size for them: it is not if they nearly cancel.
func netOf(amounts []study.Amount) (net float64, isUsual bool) {
	const usualLeverage = 5
	gross := 0.0
	for _, a := range amounts {
		net += a.Value
		gross += math.Abs(a.Value)
	}
	return net, net > 0 && gross <= usualLeverage*net
}

// asShares divides amounts by their sum, and rounds them so that they are short to write.
func asShares(amounts []study.Amount) []study.Amount {
	const places = 1e14
	net, _ := netOf(amounts)
	shares := slices.Clone(amounts)
	for i, a := range amounts {
		shares[i].Value = math.Round(a.Value/net*places)/places + 0 // adding 0 turns −0 into 0
	}
	return shares
}

// positionsOf gives each holding its share: of the net total, or of the gross if the book is nearly neutral.
func positionsOf(portfolio holdings.Portfolio, unpriced string) (positions []Position) {
	var amounts []study.Amount
	gross := 0.0
	for _, p := range portfolio.Positions {
		amounts = append(amounts, study.Amount{Value: p.Amount})
		gross += math.Abs(p.Amount)
	}
	whole, isUsual := netOf(amounts)
	if !isUsual {
		whole = cmp.Or(gross, 1)
	}
	for _, p := range portfolio.Positions {
		position := Position{Name: p.Name, Asset: p.Asset, Amount: p.Amount, Unpriced: p.Asset == "" && !p.Cash}
		if !p.Unvalued {
			position.Share = new(p.Amount / whole)
		}
		switch {
		case p.Asset != "":
			position.As = asAsset
		case p.Amount == 0 && p.Exposed: // prices would not give it a weight
			position.As = asDropped
			position.Unpriced = false
		case p.Amount == 0 && !p.Unvalued:
			continue // closed, or worth nothing
		case p.Cash || unpriced == "cash":
			position.As = asCash
		default:
			position.As = asDropped
		}
		positions = append(positions, position)
	}
	return positions
}

// where returns the positions of a kind, the largest first.
func (h *Holdings) where(is func(Position) bool) []Position {
	found := slices.DeleteFunc(slices.Clone(h.Positions), func(p Position) bool { return !is(p) })
	slices.SortStableFunc(found, func(a, b Position) int { return cmp.Compare(math.Abs(b.Amount), math.Abs(a.Amount)) })
	return found
}

func (h *Holdings) check(panel *series.Panel, unpriced string) error {
	lacking := h.where(func(p Position) bool { return p.Unpriced })
	hasCash := slices.ContainsFunc(h.Positions, func(p Position) bool { return p.As == asCash })
	_, noCashAsset := panel.Find(asCash)
	switch {
	case len(lacking) > 0 && unpriced == "", unpriced == "cash" && slices.ContainsFunc(lacking, Position.isUnvalued):
		return &UnpricedError{Positions: lacking}
	case hasCash && noCashAsset == nil:
		return errors.New("it holds cash, and the data has an asset of that name; rename that asset")
	}
	return nil
}

// weights returns the amounts that are held, with all the cash as one.
func (h *Holdings) weights() (weights []study.Amount) {
	cash := study.Amount{}
	for _, p := range h.Positions {
		switch p.As {
		case asAsset:
			weights = append(weights, study.Amount{Asset: p.Asset, Value: p.Amount})
		case asCash:
			cash.Asset = asCash
			cash.Value += p.Amount
		}
	}
	if cash.Asset != "" {
		weights = append(weights, cash)
	}
	return weights
}

// Describes reports whether a scenario's weights are still those of the holdings, which may be nil.
func (h *Holdings) Describes(s study.Scenario) bool {
	if h == nil {
		return false
	}
	weights := h.weights()
	return slices.Equal(weights, s.Weights) || h.Value > 0 && slices.Equal(asShares(weights), s.Weights)
}

// ownFlags are those that say how to read the holdings, in place of those for the data.
var ownFlags = strings.NewReplacer("--sheet", "--weights-sheet", "--encoding", "--weights-encoding",
	"--separator", "--weights-separator")

func (h *Holdings) notes(ofReading []string) []string {
	notes := []string{}
	note := func(opening string, is func(Position) bool) {
		if found := h.where(is); len(found) > 0 {
			notes = append(notes, opening+withShares(found, namesInNote)+".")
		}
	}
	note("Left out, for lack of prices: ", func(p Position) bool { return p.As == asDropped && p.Unpriced })
	isTakenForCash := func(p Position) bool { return p.As == asCash && p.Unpriced }
	note("Counted as riskless cash, for lack of prices: ", isTakenForCash)
	cash := h.where(func(p Position) bool { return p.As == asCash && !p.Unpriced })
	if isPlain := len(cash) == 1 && strings.EqualFold(cash[0].Name, asCash); len(cash) > 0 && !isPlain {
		notes = append(notes, "Counted as cash: "+series.List(namesOf(cash), namesInNote)+".")
	}
	for _, note := range ofReading {
		notes = append(notes, ownFlags.Replace(note))
	}
	return notes
}

func namesOf(positions []Position) (names []string) {
	for _, p := range positions {
		names = append(names, p.Name)
	}
	return names
}

// withShares lists positions with their shares, and what they come to together.
func withShares(positions []Position, most int) string {
	percent := func(share float64) string {
		const least = 0.00005
		if math.Abs(share) < least {
			return "under 0.01%"
		}
		return fmt.Sprintf("%.4g%%", math.Round(1e4*share)/100)
	}
	var items []string
	sum := 0.0
	for _, p := range positions {
		if p.isUnvalued() {
			items = append(items, p.Name)
			continue
		}
		items = append(items, p.Name+" ("+percent(*p.Share)+")")
		sum += *p.Share
	}
	list := series.List(items, most)
	if len(positions) == 1 || slices.ContainsFunc(positions, Position.isUnvalued) {
		return list
	}
	return list + ", together " + percent(sum)
}

// savedWith returns the holdings that a scenario file has, safe to show, or nil if they are not of its weights.
func (h *Holdings) savedWith(s study.Scenario) *Holdings {
	if !h.Describes(s) {
		return nil
	}
	h.Name = Printable(h.Name)
	for i, d := range h.Decisions {
		h.Decisions[i] = Decision{Aspect: Printable(d.Aspect), Choice: Printable(d.Choice), Why: Printable(d.Why)}
	}
	for i, p := range h.Positions {
		h.Positions[i].Name = Printable(p.Name)
		h.Positions[i].As = Printable(p.As)
		h.Positions[i].Asset = Printable(p.Asset)
	}
	for i, note := range h.Notes {
		h.Notes[i] = Printable(note)
	}
	return h
}
