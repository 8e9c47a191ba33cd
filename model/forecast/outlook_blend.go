package forecast

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/measure"
	"riskscope/model/series"
)

// blendAhead takes each model over the horizon in its own way, and blends the results.
func blendAhead(ctx context.Context, h horizon) (Outlook, error) {
	return h.Blend.Outlook(func(part Model) (Outlook, error) {
		if part.Dynamic || h.periods == 1 {
			return part.Ahead(ctx, h.Input, h.periods, h.compound)
		}
		o, err := part.Ahead(ctx, h.overlapping(), 1, h.compound)
		o.Method = "overlapping returns"
		return o, err
	})
}

// overlapping returns the losses over every run of the horizon's length.
func (h horizon) overlapping() Input {
	in := h.Input
	in.Losses = make([]float64, max(0, len(h.Losses)-h.periods+1))
	in.Assets = make([][]float64, len(h.Assets))
	in.AssetMoments = nil
	in.AssetFits = nil
	for i, losses := range h.Assets {
		in.Assets[i] = series.Overlap(losses, h.periods, h.compound)
		floats.AddScaled(in.Losses, h.Weights[i], in.Assets[i])
	}
	return in
}

// method lists each way to the horizon once, after the models that take it.
func (b Blend) method(parts []Outlook) string {
	var ways []string
	takers := map[string][]string{}
	for k, part := range parts {
		if part.Method != "" && !slices.Contains(ways, part.Method) {
			ways = append(ways, part.Method)
		}
		takers[part.Method] = append(takers[part.Method], b[k].Model)
	}
	if ways == nil {
		return ""
	}
	for k, way := range ways {
		ways[k] = fmt.Sprintf("for %s, %s", strings.Join(takers[way], " and "), way)
	}
	return "its parts' figures: " + strings.Join(ways, "; ")
}

// contributions are the weighted sums of the parts', as the risk is.
func (b Blend) contributions(parts []Outlook) func(context.Context, measure.Measure) ([]float64, error) {
	return func(ctx context.Context, m measure.Measure) (total []float64, err error) {
		for k, part := range parts {
			own, err := part.Contributions(ctx, m)
			if err != nil {
				return nil, err
			}
			if total == nil {
				total = make([]float64, len(own))
			}
			floats.AddScaled(total, b[k].Weight, own)
		}
		return total, nil
	}
}
