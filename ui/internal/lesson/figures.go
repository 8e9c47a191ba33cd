package lesson

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

type figure func(c *view.Context, argument string) (quantity, error)

// from makes a figure of one number in a result. With no format it is a loss.
func from[R any](ask func(study.Query) (R, error), format func(float64) string, get func(R) float64) figure {
	return func(c *view.Context, _ string) (quantity, error) {
		result, err := ask(c.Query)
		if err != nil {
			return quantity{}, err
		}
		if format == nil {
			return quantity{get(result), c.Units().Amount}, nil
		}
		return quantity{get(result), format}, nil
	}
}

// among makes a figure that takes a name, as in weight("AA").
func among(ask func(study.Query) (study.Named[float64], error), format func(float64) string) figure {
	return func(c *view.Context, name string) (quantity, error) {
		return from(func(q study.Query) (float64, error) {
			list, err := ask(q)
			if i := slices.Index(list.Names, name); i >= 0 {
				return list.Values[i], nil
			}
			return 0, cmp.Or(err, fmt.Errorf("the lesson asks for %q, which is not among %q", name, list.Names))
		}, format, func(v float64) float64 { return v })(c, name)
	}
}

func historical(q study.Query) (study.Risk, error)   { return q.Risk("historical") }
func bands(q study.Query) (study.Bands, error)       { return q.Bands(q.BandModel()) }
func scenario(q study.Query) (study.Scenario, error) { return q.Scenario, nil }

var figures = map[string]figure{
	"alpha":    from(scenario, tabular.Level, func(s study.Scenario) float64 { return s.Alpha }),
	"k":        from(scenario, tabular.Short, func(s study.Scenario) float64 { return s.Measure.Parameter }),
	"order":    from(scenario, tabular.Short, func(s study.Scenario) float64 { return s.Order }),
	"days":     from(historical, tabular.Count, func(r study.Risk) float64 { return float64(r.Observations) }),
	"tailDays": from(historical, tabular.Count, func(r study.Risk) float64 { return float64(r.Observations) * (1 - r.Alpha) }),
	"VaR":      from(historical, nil, func(r study.Risk) float64 { return r.VaR }),
	"ES":       from(historical, nil, func(r study.Risk) float64 { return r.ES }),
	"risk":     from(historical, nil, func(r study.Risk) float64 { return r.Risk }),
	"worstDay": from(historical, nil, func(r study.Risk) float64 { return floats.Max(r.Losses) }),
	"half":     from(study.Query.Spectrum, tabular.Share, func(s study.Spectrum) float64 { return s.Half }),

	"delta":  from(study.Query.Bounds, tabular.Short, func(b study.Bounds) float64 { return b.Delta }),
	"best":   from(study.Query.Bounds, nil, func(b study.Bounds) float64 { return b.Lower }),
	"worst":  from(study.Query.Bounds, nil, func(b study.Bounds) float64 { return b.Upper }),
	"moment": from(study.Query.Bounds, nil, func(b study.Bounds) float64 { return b.MomentUpper }),

	"exceptions": from(bands, tabular.Count, func(b study.Bands) float64 { return float64(b.Exceptions) }),
	"expected":   from(bands, tabular.Tenths, func(b study.Bands) float64 { return b.Expected }),
	"kupiec":     from(bands, tabular.Probability, func(b study.Bands) float64 { return b.KupiecP }),

	"W":     from(study.Query.Compare, nil, func(c study.Comparison) float64 { return c.Wasserstein }),
	"W1":    from(study.Query.Compare, nil, func(c study.Comparison) float64 { return c.W1 }),
	"KS":    from(study.Query.Compare, tabular.Short, func(c study.Comparison) float64 { return c.KS }),
	"ESgap": from(study.Query.Compare, nil, func(c study.Comparison) float64 { return c.ES[1] - c.ES[0] }),

	"barycenterVaR": from(study.Query.Blend, nil, func(b study.Blend) float64 { return b.Barycenter.VaR }),
	"mixtureVaR":    from(study.Query.Blend, nil, func(b study.Blend) float64 { return b.Mixture.VaR }),
	"periodsVaR":    from(study.Query.Barycenter, nil, func(b study.Barycenter) float64 { return b.VaR }),
	"clusters":      from(study.Query.Cluster, tabular.Count, func(c study.Clusters) float64 { return float64(len(c.Worst)) }),

	"angle":     from(study.Query.Plane, tabular.Count, func(p study.Plane) float64 { return p.Angle }),
	"inside":    from(study.Query.Plane, tabular.Count, func(p study.Plane) float64 { return float64(p.Count) }),
	"pointX":    from(study.Query.Plane, nil, func(p study.Plane) float64 { return p.Lower.X }),
	"pointY":    from(study.Query.Plane, nil, func(p study.Plane) float64 { return p.Lower.Y }),
	"marginalX": from(study.Query.Plane, nil, func(p study.Plane) float64 { return p.Marginal.X }),

	"weight": among(study.Query.Allocation, tabular.Share),
	"mark": among(func(q study.Query) (list study.Named[float64], err error) {
		marks, err := q.Evidence()
		for _, m := range marks {
			list.Names, list.Values = append(list.Names, m.Source), append(list.Values, m.Delta)
		}
		return list, err
	}, tabular.Short),
	"spread": among(func(q study.Query) (list study.Named[float64], err error) {
		clusters, err := q.Cluster()
		if err != nil {
			return list, err
		}
		groupings, _, err := q.Groupings(clusters)
		for _, g := range groupings {
			list.Names, list.Values = append(list.Names, g.Name), append(list.Values, g.Spread)
		}
		return list, err
	}, nil),
}
