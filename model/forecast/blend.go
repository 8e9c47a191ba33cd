package forecast

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/dist"
	"riskscope/model/internal/blend"
)

const blendName = "blend"

// Trust is the weight of one model in a Blend.
type Trust struct {
	Model  string
	Weight float64
}

// Blend is the barycenter of some models: its quantile function is Σ λₖQₖ, with the λₖ in proportion to their
// weights. An empty one stands for filtered, historical and ewma in equal parts.
type Blend []Trust

// Normalised returns the blend with its models named as in Models, and weights that sum to 1.
func (b Blend) Normalised() (Blend, error) {
	if len(b) == 0 {
		b = Blend{{Model: "filtered", Weight: 1}, {Model: "historical", Weight: 1}, {Model: "ewma", Weight: 1}}
	}
	var checked Blend
	total := 0.0
	for _, trust := range b {
		model, err := findPart(trust.Model)
		switch {
		case err != nil:
			return nil, err
		case slices.ContainsFunc(checked, func(earlier Trust) bool { return earlier.Model == model.Name }):
			return nil, fmt.Errorf("%s is named twice; give it one weight", model.Name)
		case !(trust.Weight >= 0) || math.IsInf(trust.Weight, 1):
			return nil, fmt.Errorf("%s has the weight %g; give it a finite one of 0 or more", model.Name, trust.Weight)
		}
		checked = append(checked, Trust{Model: model.Name, Weight: trust.Weight})
		total += trust.Weight
	}
	if total == 0 {
		return nil, errors.New("the weights sum to 0; give at least one model a weight above 0")
	}
	for k := range checked {
		checked[k].Weight /= total
	}
	return checked, nil
}

// findPart is Find among the models that a blend can hold.
func findPart(name string) (Model, error) {
	if strings.EqualFold(name, blendName) {
		return Model{}, errors.New("a blend cannot hold itself; name its models, as in historical=0.25,ewma=0.75")
	}
	return findAmong(simpleModels, name)
}

// partsOf returns the result of each model that has any weight, beside its share of the trust.
func partsOf[R any](b Blend, result func(Model) (R, error)) (results []R, trusted Blend, err error) {
	b, err = b.Normalised()
	if err != nil {
		return nil, nil, err
	}
	for _, trust := range b {
		model, _ := findPart(trust.Model) // Normalised has found it
		part, failure := result(model)
		if trust.Weight == 0 {
			continue
		}
		if failure != nil && err == nil {
			err = fmt.Errorf("its part %s: %w", model.Name, failure)
		}
		results = append(results, part)
		trusted = append(trusted, trust)
	}
	return results, trusted, err
}

// Forecast blends the forecasts that run returns, for a caller that keeps them while the weights move. It asks for
// every model's, even after one has failed, and ignores the failure of one that has no weight.
func (b Blend) Forecast(run func(Model) (Forecast, error)) (Forecast, error) {
	parts, trusted, err := partsOf(b, run)
	if err != nil {
		return Forecast{}, err
	}
	f := Forecast{Parameters: map[string]float64{}}
	each := make([]days, len(parts))
	for k, part := range parts {
		each[k] = part.Days
		f.Costly = f.Costly || part.Costly
		f.Notes = append(f.Notes, trusted[k].notes(part.Notes)...)
		trusted[k].addParameters(f.Parameters, part.Parameters)
	}
	f.Days = blend.Days(each, trusted.weights())
	return f, nil
}

// Outlook is Forecast for the models' outlooks over one horizon. It has Contributions if all of them do.
func (b Blend) Outlook(ahead func(Model) (Outlook, error)) (Outlook, error) {
	parts, trusted, err := partsOf(b, ahead)
	if err != nil {
		return Outlook{}, err
	}
	o := Outlook{Parameters: map[string]float64{}, Method: trusted.method(parts)}
	each := make([]dist.Distribution, len(parts))
	for k, part := range parts {
		each[k] = part.Distribution
		o.Notes = append(o.Notes, trusted[k].notes(part.Notes)...)
		trusted[k].addParameters(o.Parameters, part.Parameters)
	}
	o.Distribution = dist.Snapshot(blend.New(trusted.weights()).Of(each))
	if !slices.ContainsFunc(parts, func(part Outlook) bool { return part.Contributions == nil }) {
		o.Contributions = trusted.contributions(parts)
	}
	return o, nil
}

func (b Blend) weights() (weights []float64) {
	for _, trust := range b {
		weights = append(weights, trust.Weight)
	}
	return weights
}

// notes says whose a part's notes are.
func (t Trust) notes(said []string) (notes []string) {
	for _, note := range said {
		if !strings.HasPrefix(note, t.Model) {
			note = "in " + t.Model + ", " + note
		}
		notes = append(notes, strings.TrimSuffix(note, "."))
	}
	return notes
}

// addParameters lists a part's weight under its name, and its own parameters as in garch.alpha.
func (t Trust) addParameters(to, own map[string]float64) {
	to[t.Model] = t.Weight
	for name, value := range own {
		to[t.Model+"."+name] = value
	}
}

func runBlend(ctx context.Context, in Input) (Forecast, error) {
	return in.Blend.Forecast(func(part Model) (Forecast, error) { return part.Run(ctx, in) })
}
