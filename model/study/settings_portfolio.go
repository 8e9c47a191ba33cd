package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/series"
)

func portfolioSettings() []Setting {
	return []Setting{
		{
			Name: "assets", Label: "assets", Usage: "the assets to use, as A,B",
			Help:  "Only these assets are used, in the order given. Leave it empty for all of them.",
			value: names(func(s *Scenario) *[]string { return &s.Assets }),
			show:  func(q Query) string { return cmp.Or(joinList(q.Assets), "all") },
		},
		dateLimit("from", "first", func(s *Scenario) **series.Date { return &s.From }),
		dateLimit("to", "last", func(s *Scenario) **series.Date { return &s.To }),
		{
			Name: "returns", Label: "returns", Usage: "how prices become returns", Choices: []string{"simple", "log"},
			Help:    "Simple returns add up across a portfolio, and log returns across time. Returns in a file are taken as they are.",
			Formula: "simple: Pₜ/Pₜ₋₁ − 1    log: log(Pₜ/Pₜ₋₁)",
			value:   either(func(s *Scenario) *bool { return &s.LogReturns }, "simple", "log"),
		},
		{
			Name: "weights", Label: "weights", Usage: "A=0.6,B=0.4, or 60,40, or a holdings file; negative is short",
			Help:    "A weight is an asset's share of the portfolio, and a negative one is a short position. Raising one rescales the others that are not locked.",
			Formula: "portfolio loss = Σ wᵢ·lossᵢ",
			value: amounts(func(s *Scenario) *[]Amount { return &s.Weights }, -1e15, 1e15).then(func(s *Scenario) error {
				if slices.ContainsFunc(s.Weights, func(a Amount) bool { return (a.Asset == "") != (s.Weights[0].Asset == "") }) {
					return errors.New("some weights have names and some do not; write A=0.6,B=0.4 or 60,40")
				}
				return nil
			}),
		},
		{
			Name: "raw-weights", Label: "raw", Usage: "do not scale the weights to sum to 1", Switch: true, Choices: []string{"false", "true"},
			Help:  "Raw weights are used as given, not scaled to sum to 1. A market-neutral or leveraged portfolio needs this.",
			value: either(func(s *Scenario) *bool { return &s.RawWeights }, "false", "true"),
			show:  func(q Query) string { return map[bool]string{false: "sum to 1", true: "as given"}[q.RawWeights] },
		},
		{
			Name: "locked", Label: "locked", Usage: "assets whose weights stay put in the explorer",
			Help:  "A locked weight stays as it is while another moves. It has no effect on any figure.",
			value: names(func(s *Scenario) *[]string { return &s.Locked }),
		},
		{
			Name: "notional", Label: "notional", Usage: "the portfolio's value, such as 10m, to show money",
			Help:    "With the portfolio's value given, risk figures are shown as money. JSON and CSV stay in fractions.",
			Formula: "amount = fraction × notional",
			value: ranged(func(s *Scenario) *float64 { return &s.Notional }, 1e-2, 1e15, append([]float64{0}, decades(3, 10, 1, 2, 5)...)...).
				orZero(func(s *Scenario) { s.Notional = 0 }),
			show: func(q Query) string {
				for i, suffix := range []string{"bn", "m", "k"} {
					if unit := math.Pow10(9 - 3*i); q.Notional >= unit {
						return fmt.Sprintf("%.4g%s", q.Notional/unit, suffix)
					}
				}
				return map[bool]string{true: "none", false: number(q.Notional)}[q.Notional == 0]
			},
		},
		{
			Name: "horizon", Label: "horizon", Usage: "periods per return, overlapping, in risk and bounds",
			Help:    "Risk and bounds use the returns over every run of this many periods. The runs overlap, so they are not independent, and backtests stay at one period.",
			Formula: "return = Pₜ/Pₜ₋ₕ − 1",
			value:   counted(func(s *Scenario) *int { return &s.Horizon }, 1, 1000, 1, 2, 3, 5, 10, 15, 20, 40, 60),
		},
		{
			Name: "volatility", Label: "vol ×", Usage: "stress: a multiplier for all assets, or A=2,B=1.5",
			Help:    "Every loss is stretched about its asset's mean by this factor. Type A=2,B=1.5 to stress chosen assets only.",
			Formula: "loss′ = mean + k·(loss − mean)",
			value: amounts(func(s *Scenario) *[]Amount { return &s.Volatility }, 0, 100).stepped(func(q Query, by int) string {
				return stepAmounts(q.Volatility, 1, []float64{0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5}, by)
			}),
		},
		{
			Name: "shock", Label: "shock", Usage: "stress: one more day with these returns, as -10% or A=-20%,B=5%",
			Help:    "One more day is added after the last, on which the chosen assets have these returns and the others none. It enters the history and drives the next day's forecast.",
			Formula: "loss on that day = −Σ wᵢ·shockᵢ",
			value: amounts(func(s *Scenario) *[]Amount { return &s.Shock }, -1e15, 1e15).stepped(func(q Query, by int) string {
				return stepAmounts(q.Shock, 0, []float64{-0.5, -0.4, -0.3, -0.25, -0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.2}, by)
			}),
		},
		{
			Name: "max-weight", Label: "cap", Usage: "the largest robust weight allowed",
			Help:    "No robust weight may exceed this cap. It must be at least one over the number of assets.",
			Formula: "0 ≤ wᵢ ≤ cap,  Σ wᵢ = 1",
			value:   ranged(func(s *Scenario) *float64 { return &s.MaxWeight }, 1e-4, 1, 0.02, 0.04, 0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1),
			show:    func(q Query) string { return percent(q.MaxWeight) },
		},
		{
			Name: "seed", Label: "seed", Usage: "the seed of every simulation",
			Help:  "Bootstraps and simulations draw from this seed. The same seed always gives the same figures.",
			value: counted(func(s *Scenario) *uint64 { return &s.Seed }, 0, 1<<53),
		},
	}
}

// stepAmounts moves every amount of a stress; neutral is the value that does nothing.
func stepAmounts(now []Amount, neutral float64, ladder []float64, by int) string {
	if now == nil {
		now = []Amount{{Value: neutral}}
	}
	var items []string
	for _, a := range now {
		if v := climb(ladder, a.Value, by); a.Asset != "" {
			items = append(items, a.Asset+"="+number(v))
		} else if v != neutral {
			items = append(items, number(v))
		}
	}
	return joinList(items)
}

func dateLimit(name, which string, field func(*Scenario) **series.Date) Setting {
	end := name == "to"
	// row returns the panel's row at which the limit stands.
	row := func(q Query) int {
		dates := q.Panel().Dates
		if d := *field(&q.Scenario); d != nil {
			i, _ := slices.BinarySearch(dates, *d)
			return min(i, len(dates)-1)
		} else if end {
			return len(dates) - 1
		}
		return 0
	}
	return Setting{
		Name: name, Label: name, Usage: "the " + which + " date, as 2008-09-15, 2008-09 or 2008",
		Help: "Returns are selected by their date, with both ends included. The first return may use a price from before the range.",
		value: optional(field, series.Date.String, func(text string) (series.Date, error) { return parseDate(text, end) }).
			stepped(func(q Query, by int) string {
				dates := q.Panel().Dates
				if to := row(q) + by*max(1, len(dates)/120); dates != nil && (to > 0 || end) && (to < len(dates)-1 || !end) {
					return dates[max(0, min(len(dates)-1, to))].String()
				}
				return ""
			}),
		show: func(q Query) string {
			if d := *field(&q.Scenario); d != nil {
				return d.String()
			} else if q.Panel().Dates == nil {
				return "undated"
			}
			return q.Panel().Dates[row(q)].String()
		},
	}
}
