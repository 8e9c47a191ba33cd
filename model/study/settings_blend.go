package study

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"riskscope/model/forecast"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/typed"
	"riskscope/model/measure"
)

const (
	blendHelp = "The blend model averages other models' quantiles, by how much you trust each. " +
		"Its VaR and ES are the same averages of theirs."
	blendFormula = "Q = Σ λₖ·Qₖ"
)

var blendSetting = Setting{
	Name:       "blend",
	Label:      "blend",
	Usage:      "the blend model's parts and their trust, such as historical=0.25,ewma=0.75",
	Help:       blendHelp,
	Formula:    blendFormula,
	Repeatable: true,
	value:      listed(func(s *Scenario) *[]Amount { return &s.Blended }, writeAmount, readBlend),
	show: func(q Query) string {
		trusts := trustsOf(q.values())
		if len(trusts) == 1 {
			return trusts[0].Model
		}
		return fmt.Sprint(len(trusts), " models")
	},
}

// readBlend reads models with their weights, or without any for equal parts.
func readBlend(text string) ([]Amount, error) {
	entries, err := typed.Entries(text, typed.Named)
	if err != nil {
		return nil, err
	}
	list, err := readEach(entries, func(e typed.Entry) (Amount, error) {
		weight, err := typed.Number(e.Text)
		switch {
		case e.Name != "":
			return Amount{Asset: e.Name, Value: weight}, err
		case err != nil && typed.Unnamed(entries):
			return Amount{Asset: e.Text, Value: 1}, nil
		}
		return Amount{}, errors.New("give each model a name and a weight, as in historical=0.25,ewma=0.75")
	})
	if err != nil {
		return nil, err
	}
	checked, err := blendOf(list).Normalised()
	for k, trust := range checked {
		list[k].Asset = trust.Model
	}
	return list, err
}

func blendOf(list []Amount) (b forecast.Blend) {
	for _, amount := range list {
		b = append(b, forecast.Trust{Model: amount.Asset, Weight: amount.Value})
	}
	return b
}

// trustsOf returns the blend's models with their shares. It is empty if the blend is not valid.
func trustsOf(v *scenario.Values) forecast.Blend {
	trusts, _ := blendOf(v.Blended).Normalised() // a question that runs the blend reports the error
	return trusts
}

// BlendSettings returns the blend's setting and a slider for each of its models, if the blend is among the
// scenario's models. The sliders are ways to edit that setting, and have no flags.
func (s Scenario) BlendSettings() []Setting {
	if !slices.Contains(s.Models, blended) {
		return nil
	}
	rows := []Setting{blendSetting}
	trusts := trustsOf(s.values())
	for k := 0; k < len(trusts) && len(trusts) > 1; k++ {
		rows = append(rows, trustSlider(trusts[k].Model))
	}
	return rows
}

func trustSlider(model string) Setting {
	const digits = 2
	share := func(s Scenario) float64 {
		for _, trust := range trustsOf(s.values()) {
			if trust.Model == model {
				return trust.Weight
			}
		}
		return 0
	}
	return Setting{
		Name:    "trust in " + model,
		Label:   " " + strings.Replace(model, "barycenter-", "bary-", 1), // or all four would be cut alike
		Usage:   "a percentage, such as 25%",
		Help:    blendHelp,
		Formula: blendFormula,
		value: value{
			get:     func(s Scenario) string { return number(share(s)) },
			set:     func(s *Scenario, text string) error { return setTrust(s, model, text) },
			ladder:  twentieths(),
			current: func(q Query) float64 { return share(q.Scenario) },
		},
		show: func(q Query) string { return percent(scalar.Round(share(q.Scenario), digits)) },
	}
}

// setTrust gives one model a share, and scales the others to make up the rest, as in a mix.
func setTrust(s *Scenario, model, text string) error {
	share, err := parseWithin(text, 0, 1)
	if err != nil {
		return err
	}
	trusts := trustsOf(s.values())
	at := slices.IndexFunc(trusts, func(trust forecast.Trust) bool { return trust.Model == model })
	if at < 0 || len(trusts) == 1 {
		return fmt.Errorf("the blend needs %s and another model; type it whole", model)
	}
	mix := make(measure.Mix, len(trusts))
	for k, trust := range trusts {
		mix[k].Weight = trust.Weight
	}
	s.Blended = nil
	for k, level := range reweigh(mix, at, share) {
		s.Blended = append(s.Blended, Amount{Asset: trusts[k].Model, Value: level.Weight})
	}
	return nil
}
