package study

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/internal/book"
	"riskscope/model/internal/typed"
)

// bookSettings fit the figures to a book as it is kept, and stress its dependence.
var bookSettings = []Setting{
	{
		Name:  "correlation",
		Label: "correl.",
		Usage: "stress: from 0, the data's own dependence, to 1, where all assets move as one",
		Help: "Each asset is pulled toward the common move of those that are held, and keeps its mean and sd. " +
			"Longs lose their diversification, while a short hedges better.",
		Formula: "zᵢ′ ∝ (1 − t)·zᵢ + t·f, with f the mean of the standardised losses zᵢ",
		value: decimal{
			field: func(s *Scenario) *float64 { return &s.Correlation },
			least: 0,
			most:  1,
			ladder: []float64{
				0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5,
				0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1,
			},
		}.value(),
	},
	{
		Name:  "benchmark",
		Label: "benchmark",
		Usage: "show active risk against an asset, equal, weights as A=0.6,B=0.4, or a holdings file",
		Help: "Every figure becomes that of your weights less the benchmark's, which are scaled to sum to 1. " +
			"The weights that you edit are still your own.",
		Formula: "active loss = Σ (wᵢ − bᵢ)·lossᵢ    tracking error = its sd",
		value:   benchmarkValue(),
		show:    showBenchmark,
	},
	{
		Name:  "fx",
		Label: "fx",
		Usage: "convert assets by rates in the data, as A=EURUSD,B=1/USDJPY",
		Help: "An asset's prices are multiplied or divided by another series, so its risk takes in the currency's. " +
			"That series is then not held by default.",
		Formula:    "price′ = price × rate, or price / rate",
		Repeatable: true,
		value:      names(func(s *Scenario) *[]string { return &s.FX }).then(checkConversions),
	},
	{
		Name:  "forecast",
		Label: "own VaR",
		Usage: "the column of the data that holds your own VaR for each row, to backtest it",
		Help: "The column is tested against the portfolio's losses at α, and ranked beside the models. " +
			"It may be all positive or all negative, and is not held.",
		Formula: "an exception is a row whose loss is above its |VaR|",
		value:   forecastValue,
	},
}

func checkConversions(s *Scenario) error {
	for _, text := range s.FX {
		if !strings.Contains(strings.Trim(text, "= "), "=") {
			return fmt.Errorf("%q is not an asset with its rate; write A=EURUSD, or A=1/USDJPY to divide", text)
		}
	}
	return nil
}

// forecastValue is one name, commas and all.
var forecastValue = value{
	get: func(s Scenario) string {
		if s.Forecast != "" && unset(s.Forecast) {
			return typed.Quote(s.Forecast)
		}
		return s.Forecast
	},
	set: func(s *Scenario, text string) error {
		s.Forecast = text
		if names, err := typed.Names(text); err == nil && len(names) == 1 {
			s.Forecast = names[0]
		}
		if unset(text) {
			s.Forecast = ""
		}
		return nil
	},
}

// benchmarkValue is a list of named weights, in which one asset alone needs no number.
func benchmarkValue() value {
	weights := amounts{
		field: func(s *Scenario) *[]Amount { return &s.Benchmark },
		least: -mostAmount,
		most:  mostAmount,
		shape: typed.Named,

		respell: bareAsPercent,
	}
	read := func(text string) ([]Amount, error) {
		list, err := weights.read(text)
		isUnnamed := func(a Amount) bool { return a.Asset == "" }
		if err == nil && !slices.ContainsFunc(list, isUnnamed) && !isSpacedName(text, list) {
			return list, nil
		}
		if names, err := typed.Names(text); err == nil && len(names) == 1 && !hasTypedWeight(text) {
			return []Amount{{Asset: names[0], Value: 1}}, nil
		}
		if err != nil && hasTypedWeight(text) {
			return nil, err
		}
		return nil, errors.New("name one asset, or give each a weight as A=0.6,B=0.4")
	}
	list := listed(weights.field, writeAmount, read)
	setList := list.set
	list.set = func(s *Scenario, text string) error {
		if text == book.EqualBenchmark { // which for the weights means none
			s.Benchmark = []Amount{{Asset: text, Value: 1}}
			return nil
		}
		return setList(s, text)
	}
	return list
}

// hasTypedWeight tells A=60% from a ticker such as GC=F.
func hasTypedWeight(text string) bool {
	at := strings.LastIndex(text, "=")
	return at >= 0 && (at == len(text)-1 || strings.ContainsAny(text[at:], "0123456789"))
}

// isSpacedName reports a lone name such as S&P 500, whose number is no weight.
func isSpacedName(text string, list []Amount) bool {
	return len(list) == 1 && !strings.ContainsAny(text, "=%")
}

func showBenchmark(q Query) string {
	switch len(q.Benchmark) {
	case 0:
		return "none"
	case 1:
		return q.Benchmark[0].Asset
	}
	return fmt.Sprint(len(q.Benchmark), " assets")
}
