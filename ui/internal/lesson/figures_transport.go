package lesson

import (
	"maps"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

// costOf is the cost of a plan that moves the pair's boxes, as in cost("in order").
func costOf(c *view.Context, name string) (quantity, error) {
	t, err := c.Transport()
	if err != nil {
		return quantity{}, err
	}
	plans := map[string]study.TransportPlan{"in order": t.InOrder, "nearest first": t.NearestFirst}
	plan, known := plans[name]
	if !known {
		return quantity{}, notAmong(name, slices.Sorted(maps.Keys(plans)))
	}
	return quantity{value: plan.Cost, format: c.Units().Spreads().Amount}, nil
}
