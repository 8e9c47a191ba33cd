package study

import (
	"cmp"
	"slices"
	"strings"

	"riskscope/model/forecast"
	"riskscope/model/internal/typed"
)

// mostDays limits a count of days.
const mostDays = 5_000_000

// forecastSettings choose the models, and what they all share.
var forecastSettings = []Setting{
	{
		Name:  "model",
		Label: "model",
		Usage: "the forecast model; in backtest a list, or all",
		Help: "The model turns the days in the window into a loss distribution for the next. " +
			"The Backtest view shows which one would have held on your data.",
		Choices:    modelChoices,
		Repeatable: true,
		value: value{
			get:  func(s Scenario) string { return joinList(s.Models) },
			set:  setModels,
			step: func(q Query, by int) string { return cycle(modelChoices, q.BandModel(), by) },
		},
		show: func(q Query) string { return q.BandModel() },
	},
	{
		Name:  "window",
		Label: "window",
		Usage: "periods that a forecast looks back (default 750, halved for a short history)",
		Help: "Each day's forecast uses only this many days before it. " +
			"A short window reacts sooner, and a long one sees more of the tail.",
		value: whole[int]{
			field:     func(s *Scenario) *int { return &s.Window },
			least:     shortestWindow,
			most:      mostDays,
			ladder:    []float64{30, 60, 125, 250, 375, 500, 750, 1000, 1250, 1500, 2000},
			clearable: true,
			current:   windowInForce,
		}.value().orSpan(func(s *Scenario) *typed.Span { return &s.Spans.Window }),
		show: func(q Query) string { return number(windowInForce(q)) },
	},
	{
		Name:  "decay",
		Label: "decay",
		Usage: "the decay of exponentially weighted volatility",
		Help: "The decay ζ is the weight that one day's variance keeps in the next. " +
			"A lower one reacts faster and is noisier.",
		Formula: "σ²ₜ = ζ·σ²ₜ₋₁ + (1 − ζ)·loss²ₜ₋₁",
		value: decimal{
			field:  func(s *Scenario) *float64 { return &s.Decay },
			least:  0.01,
			most:   0.99999,
			ladder: []float64{0.8, 0.85, 0.9, 0.92, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99, 0.995},
		}.value(),
	},
	{
		Name:  "mean",
		Label: "mean",
		Usage: "the mean loss in forecasts",
		Help: "Forecasts are centred on the window's mean loss, or on zero. " +
			"A daily mean is mostly noise, so many desks use zero.",
		Choices: []string{"sample", "zero"},
		value:   either(func(s *Scenario) *bool { return &s.ZeroMean }, "sample", "zero"),
	},
	{
		Name:  "refit",
		Label: "refit",
		Usage: "periods between fits of a fitted model",
		Help: "Fitted models are estimated again after this many days. " +
			"In between, their volatility is still updated each day.",
		value: whole[int]{
			field:  func(s *Scenario) *int { return &s.Refit },
			least:  1,
			most:   mostDays,
			ladder: []float64{1, 5, 10, 25, 50, 100, 250},
		}.value().orSpan(func(s *Scenario) *typed.Span { return &s.Spans.Refit }),
	},
	blendSetting,
}

var modelChoices = choicesOf(forecast.Models(), func(m forecast.Model) string { return m.Name })

// setModels reads "all", or a list of models in which a repeat counts once.
func setModels(s *Scenario, text string) error {
	s.Models = nil
	if text == "all" {
		s.Models = modelChoices
	}
	if unset(text) {
		return nil
	}
	for name := range strings.SplitSeq(text, ",") {
		m, err := forecast.Find(strings.TrimSpace(name))
		if err != nil {
			return err
		}
		if !slices.Contains(s.Models, m.Name) {
			s.Models = append(s.Models, m.Name)
		}
	}
	return nil
}

// windowInForce is the window that was set, or else the default for this history.
func windowInForce(q Query) float64 {
	window, _ := q.window()
	return float64(cmp.Or(q.Window, window))
}
