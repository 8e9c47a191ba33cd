package study

import (
	"errors"
	"fmt"

	"riskscope/model/internal/typed"
)

// mostAmount limits a weight, a shock or a notional, any of which may be money.
const mostAmount = 1e15

const mostHorizon = 1000 // periods

// portfolioSettings say what is held and for how long, and how it is stressed.
var portfolioSettings = []Setting{
	{
		Name:  "weights",
		Label: "weights",
		Usage: "A=0.6,B=0.3,cash=0.1, or 60/40, or a holdings file; negative is short",
		Help: "A weight is an asset's share of the portfolio, and a negative one is a short position. " +
			"Raising one draws on any cash, and then rescales the others that are not locked.",
		Formula: "portfolio loss = Σ wᵢ·lossᵢ",
		value: amounts{
			field:   func(s *Scenario) *[]Amount { return &s.Weights },
			least:   -mostAmount,
			most:    mostAmount,
			shape:   typed.Alike,
			respell: bareAsPercent,
		}.value().then(checkWeightNames),
	},
	{
		Name:  "raw-weights",
		Label: "raw",
		Usage: "do not scale the weights to sum to 1",
		Help: "Raw weights are used as given, not scaled to sum to 1. " +
			"A market-neutral or leveraged portfolio needs this.",
		Choices: []string{"false", "true"},
		Switch:  true,
		value:   either(func(s *Scenario) *bool { return &s.RawWeights }, "false", "true"),
		show:    showRawWeights,
	},
	{
		Name:  "locked",
		Label: "locked",
		Usage: "assets whose weights stay put in the explorer",
		Help:  "A locked weight stays as it is while another moves. It has no effect on any figure.",
		value: names(func(s *Scenario) *[]string { return &s.Locked }),
	},
	{
		Name:    "notional",
		Label:   "notional",
		Usage:   "the portfolio's value, such as 10m, to show money",
		Help:    "With the portfolio's value given, risk figures are shown as money. JSON and CSV stay in fractions.",
		Formula: "amount = fraction × notional",
		value: decimal{
			field:     func(s *Scenario) *float64 { return &s.Notional },
			least:     0.01,
			most:      mostAmount,
			ladder:    fromZero(decades(3, 10, 1, 2, 5)),
			clearable: true,
		}.value(),
		show: showNotional,
	},
	{
		Name:  "horizon",
		Label: "horizon",
		Usage: "periods that a loss is taken over, or a span such as 10d",
		Help: "Risk and bounds use the returns over every run of this many periods, which overlap. " +
			"A model whose volatility moves is run forward instead, and backtests stay at one period.",
		Formula: "return = Pₜ/Pₜ₋ₕ − 1",
		value: whole[int]{
			field:  func(s *Scenario) *int { return &s.Horizon },
			least:  1,
			most:   mostHorizon,
			ladder: []float64{1, 2, 3, 5, 10, 15, 20, 40, 60},
		}.value().orSpan(func(s *Scenario) *typed.Span { return &s.Spans.Horizon }),
	},
	{
		Name:  "volatility",
		Label: "vol ×",
		Usage: "stress: a multiplier or a change for all assets, as 2 or +50%, or A=2,B=1.5",
		Help: "Every loss is stretched about its asset's mean by this factor. " +
			"Type A=2,B=1.5 to stress chosen assets only.",
		Formula: "loss′ = mean + k·(loss − mean)",
		value: amounts{
			field:   func(s *Scenario) *[]Amount { return &s.Volatility },
			least:   0,
			most:    100,
			shape:   typed.AllThenNamed,
			respell: changesAsMultipliers,
			ladder:  []float64{0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5},
			neutral: 1,
		}.value(),
	},
	{
		Name:  "shock",
		Label: "shock",
		Usage: "stress: one more period with these returns, as -10% or A=-20%,B=5%",
		Help: "One more day is added after the last, " +
			"on which the chosen assets have these returns and the others none. " +
			"It enters the history and drives the next day's forecast.",
		Formula: "loss on that day = −Σ wᵢ·shockᵢ",
		value: amounts{
			field:   func(s *Scenario) *[]Amount { return &s.Shock },
			least:   -mostAmount,
			most:    mostAmount,
			shape:   typed.AllThenNamed,
			ladder:  []float64{-0.5, -0.4, -0.3, -0.25, -0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.2},
			neutral: 0,
		}.value(),
	},
	{
		Name:  "max-weight",
		Label: "cap",
		Usage: "the largest robust weight allowed, as a share of their sum",
		Help: "No robust weight may exceed this share of their sum. " +
			"It must be at least one over the number of assets.",
		Formula: "0 ≤ wᵢ ≤ cap·Σ wᵢ",
		value: decimal{
			field:  func(s *Scenario) *float64 { return &s.MaxWeight },
			least:  1e-4,
			most:   1,
			ladder: []float64{0.02, 0.04, 0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1},
		}.value(),
		show: func(q Query) string { return percent(q.MaxWeight) },
	},
	{
		Name:  "seed",
		Label: "seed",
		Usage: "the seed of every simulation",
		Help:  "Bootstraps and simulations draw from this seed. The same seed always gives the same figures.",
		value: whole[uint64]{
			field: func(s *Scenario) *uint64 { return &s.Seed },
			least: 0,
			most:  1 << 53, // it is read as a float64
		}.value(),
	},
}

func checkWeightNames(s *Scenario) error {
	named := 0
	for _, weight := range s.Weights {
		if weight.Asset != "" {
			named++
		}
	}
	if named > 0 && named < len(s.Weights) {
		return errors.New("some weights have names and some do not; write A=0.6,B=0.4 or 60,40")
	}
	return nil
}

func showRawWeights(q Query) string {
	if q.RawWeights {
		return "as given"
	}
	return "sum to 1"
}

func showNotional(q Query) string {
	switch amount := q.Notional; {
	case amount == 0:
		return "none"
	case amount >= 1e9:
		return fmt.Sprintf("%.4gbn", amount/1e9)
	case amount >= 1e6:
		return fmt.Sprintf("%.4gm", amount/1e6)
	case amount >= 1e3:
		return fmt.Sprintf("%.4gk", amount/1e3)
	default:
		return number(amount)
	}
}
