package lesson

import (
	"maps"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

var copula question[study.Copula] = func(q study.Query) (study.Copula, error) { return q.CopulaAt(q.Alpha, q.Theta) }

// movedOf is how far the scenario's kind of outlier moves a measure on average, as in moved("cousin").
func movedOf(c *view.Context, name string) (quantity, error) {
	r, err := c.Robustness()
	if err != nil {
		return quantity{}, err
	}
	move := r.Means.Values[max(0, slices.Index(r.Means.Names, c.Outliers))][view.TabulatedMove]
	moves := map[string]float64{
		"directional":  move.Directional,
		"cousin":       move.Cousin,
		"upper cousin": move.UpperCousin,
	}
	value, known := moves[name]
	if !known {
		return quantity{}, notAmong(name, slices.Sorted(maps.Keys(moves)))
	}
	return quantity{value: value, format: tabular.Rate}, nil
}
