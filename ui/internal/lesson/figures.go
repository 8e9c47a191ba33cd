package lesson

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// figure works out a number that lessons may name. Few take an argument.
type figure func(c *view.Context, argument string) (quantity, error)

// figures holds them all, by the names in docs/lessons.md.
var figures = map[string]figure{
	"alpha": scenario.number(tabular.Level, func(s study.Scenario) float64 { return s.Alpha }),
	"k":     scenario.number(tabular.Short, func(s study.Scenario) float64 { return s.Measure.Parameter }),
	"order": scenario.number(tabular.Short, func(s study.Scenario) float64 { return s.Order }),

	"days":     historical.count(func(r study.Risk) int { return r.Observations }),
	"tailDays": historical.number(tabular.Count, tailDays),
	"VaR":      historical.loss(func(r study.Risk) float64 { return r.VaR }),
	"ES":       historical.loss(func(r study.Risk) float64 { return r.ES }),
	"risk":     historical.loss(func(r study.Risk) float64 { return r.Risk }),
	"worstDay": historical.loss(func(r study.Risk) float64 { return floats.Max(r.Losses) }),
	"half":     spectrum.number(tabular.Share, func(s study.Spectrum) float64 { return s.Half }),

	"delta":  bounds.number(tabular.Short, func(b study.Bounds) float64 { return b.Delta }),
	"best":   ofTheBall(bounds.loss(func(b study.Bounds) float64 { return b.Lower })),
	"worst":  ofTheBall(bounds.loss(func(b study.Bounds) float64 { return b.Upper })),
	"moment": ofTheBall(bounds.loss(func(b study.Bounds) float64 { return b.MomentUpper })),

	"exceptions": bands.count(func(b study.Bands) int { return b.Exceptions }),
	"expected":   bands.number(tabular.Tenths, func(b study.Bands) float64 { return b.Expected }),
	"kupiec":     bands.number(tabular.Probability, func(b study.Bands) float64 { return b.KupiecP }),

	"W":     pair.spread(func(c study.Comparison) float64 { return c.Wasserstein }),
	"W1":    pair.spread(func(c study.Comparison) float64 { return c.W1 }),
	"KS":    pair.number(tabular.Short, func(c study.Comparison) float64 { return c.KS }),
	"ESgap": pair.spread(func(c study.Comparison) float64 { return c.ES[1] - c.ES[0] }),

	"Lp":            pair.number(tabular.Short, func(c study.Comparison) float64 { return c.Lp }),
	"VaRmove":       pairEstimates.spread(func(e study.PairEstimates) float64 { return e.VaRMove }),
	"ESmove":        pairEstimates.spread(func(e study.PairEstimates) float64 { return e.ESMove }),
	"farKS":         farMass(func(f study.FarMass) float64 { return f.KS }),
	"farW1":         farMass(func(f study.FarMass) float64 { return f.W1 }),
	"farVaR":        farMass(func(f study.FarMass) float64 { return f.VaR }),
	"farES":         farMass(func(f study.FarMass) float64 { return f.ES }),
	"meanLoss":      meanLossOf,
	"misfit":        misfitOf,
	"lambda":        bounds.number(tabular.Short, lambdaOf),
	"relativeWidth": bounds.number(tabular.Share, relativeWidth),

	"barycenterVaR": blend.loss(func(b study.Blend) float64 { return b.Barycenter.VaR }),
	"mixtureVaR":    blend.loss(func(b study.Blend) float64 { return b.Mixture.VaR }),
	"periodsVaR":    periods.loss(func(b study.Barycenter) float64 { return b.VaR }),
	"clusters":      clusters.count(func(c study.Clusters) int { return len(c.Worst) }),

	"angle":     plane.number(tabular.Count, func(p study.Plane) float64 { return p.Angle }),
	"inside":    plane.count(func(p study.Plane) int { return p.Count }),
	"pointX":    plane.loss(func(p study.Plane) float64 { return p.Lower.X }),
	"pointY":    plane.loss(func(p study.Plane) float64 { return p.Lower.Y }),
	"marginalX": plane.loss(func(p study.Plane) float64 { return p.Marginal.X }),

	"mean":    ofTheBall(bounds.loss(func(b study.Bounds) float64 { return b.Mean })),
	"sd":      ofTheBall(bounds.spread(func(b study.Bounds) float64 { return b.SD })),
	"epsilon": bounds.number(tabular.Short, func(b study.Bounds) float64 { return b.Epsilon }),
	"width":   ofTheBall(bounds.spread(func(b study.Bounds) float64 { return b.Upper - b.Lower })),
	"inStep":  aggregate.loss(func(a study.Aggregate) float64 { return a.Comonotonic }),

	"worstDependence": aggregate.loss(func(a study.Aggregate) float64 { return a.Worst }),
	"bothBeyond":      plane.count(bothBeyond),
	"correlation":     plane.number(tabular.Hundredths, correlation),
	"insideOpposed":   plane.count(insideOpposed),

	"samplingLow":      sampling.loss(func(e study.SamplingError) float64 { return e.Risk[0] }),
	"samplingHigh":     sampling.loss(func(e study.SamplingError) float64 { return e.Risk[1] }),
	"samplingWidth":    sampling.spread(func(e study.SamplingError) float64 { return e.Risk[1] - e.Risk[0] }),
	"periods":          track.count(func(t study.Track) int { return t.Periods }),
	"held":             track.number(tabular.Percent, func(t study.Track) float64 { return t.Inside }),
	"missedVolatility": track.number(tabular.Percent, func(t study.Track) float64 { return t.MissedVolatility }),
	"missedShape":      track.number(tabular.Percent, func(t study.Track) float64 { return t.MissedShape }),

	"directLoss":   shock.loss(func(s study.Spread) float64 { return s.Direct }),
	"shockLoss":    shock.loss(func(s study.Spread) float64 { return s.Loss }),
	"replayLoss":   replay.loss(func(r study.Replayed) float64 { return r.Loss }),
	"reverseDays":  reverse.count(func(r study.Reverse) int { return r.Chance.Count }),
	"reverseOneIn": reverse.number(tabular.Count, func(r study.Reverse) float64 { return 1 / r.Normal }),

	"trueVaR":  known.loss(func(t study.Truth) float64 { return t.VaR }),
	"trueES":   known.loss(trueES),
	"lowVaR":   estimates.loss(func(s study.AtSize) float64 { return s.VaR.Low }),
	"highVaR":  estimates.loss(func(s study.AtSize) float64 { return s.VaR.High }),
	"lowES":    estimates.loss(func(s study.AtSize) float64 { return s.ES.Low }),
	"medianES": estimates.loss(func(s study.AtSize) float64 { return s.ES.Median }),
	"highES":   estimates.loss(func(s study.AtSize) float64 { return s.ES.High }),

	"weight": weightOf,
	"mark":   markOf,
	"spread": spreadOf,
	"cost":   costOf,
	"moved":  movedOf,

	"turnedX": copula.number(tabular.Thousandths, func(k study.Copula) float64 { return k.Turned.X }),
}

func tailDays(r study.Risk) float64 { return float64(r.Observations) * (1 - r.Alpha) }

func correlation(p study.Plane) float64 { return stat.Correlation(p.X, p.Y, nil) }

// bothBeyond counts the days on which each of the pair loses more than its own VaR.
func bothBeyond(p study.Plane) (count int) {
	for day, x := range p.X {
		if x > p.Marginal.X && p.Y[day] > p.Marginal.Y {
			count++
		}
	}
	return count
}

// insideOpposed counts the days in the orthant on which the first asset gains and the second loses.
func insideOpposed(p study.Plane) (count int) {
	for _, day := range p.Inside {
		if p.X[day] < 0 && p.Y[day] > 0 {
			count++
		}
	}
	return count
}

// question is asked of the study, and figures are read from its result.
type question[Result any] func(study.Query) (Result, error)

var (
	scenario   question[study.Scenario]   = func(q study.Query) (study.Scenario, error) { return q.Scenario, nil }
	historical question[study.Risk]       = func(q study.Query) (study.Risk, error) { return q.Risk("historical") }
	bands      question[study.Bands]      = func(q study.Query) (study.Bands, error) { return q.Bands(q.BandModel()) }
	spectrum   question[study.Spectrum]   = study.Query.Spectrum
	bounds     question[study.Bounds]     = study.Query.Bounds
	pair       question[study.Comparison] = study.Query.Compare
	blend      question[study.Blend]      = study.Query.Blend
	periods    question[study.Barycenter] = study.Query.Barycenter
	clusters   question[study.Clusters]   = study.Query.Cluster
	plane      question[study.Plane]      = study.Query.Plane

	aggregate question[study.Aggregate]     = study.Query.Aggregate
	sampling  question[study.SamplingError] = study.Query.SamplingError
	track     question[study.Track]         = study.Query.Track
	shock     question[study.Spread]        = study.Query.Spread
	replay    question[study.Replayed]      = study.Query.Replayed
	reverse   question[study.Reverse]       = study.Query.Reverse
)

// number makes a figure of one number in the result.
func (ask question[Result]) number(format tabular.Format, get func(Result) float64) figure {
	return func(c *view.Context, _ string) (quantity, error) {
		result, err := ask(c.Query)
		if err != nil {
			return quantity{}, err
		}
		return quantity{value: get(result), format: format}, nil
	}
}

// spread is number in the units of a distance.
func (ask question[Result]) spread(get func(Result) float64) figure {
	return func(c *view.Context, argument string) (quantity, error) {
		return ask.number(c.Units().Spreads().Amount, get)(c, argument)
	}
}

// loss is number in the scenario's units.
func (ask question[Result]) loss(get func(Result) float64) figure {
	return func(c *view.Context, argument string) (quantity, error) {
		return ask.number(c.Units().Amount, get)(c, argument)
	}
}

// ofTheBall writes a figure of the bounds as the Bounds view does: as a plain number, if the reference is typed.
func ofTheBall(f figure) figure {
	return func(c *view.Context, argument string) (quantity, error) {
		return f(new(c.For(view.Asks{study.AskBounds})), argument)
	}
}

// count is number for a whole one.
func (ask question[Result]) count(get func(Result) int) figure {
	return ask.number(tabular.Count, func(result Result) float64 { return float64(get(result)) })
}

// weightOf is an asset's weight, as in weight("AA").
func weightOf(c *view.Context, asset string) (quantity, error) {
	weights, err := c.Allocation()
	i := slices.Index(weights.Names, asset)
	if i < 0 {
		return quantity{}, cmp.Or(err, notAmong(asset, weights.Names))
	}
	return quantity{value: weights.Values[i], format: tabular.Share}, nil
}

// markOf is the δ that a source of evidence supports. It does not wait for the other sources.
func markOf(c *view.Context, source string) (quantity, error) {
	marks, err := c.Evidence()
	var sources []string
	for _, m := range marks {
		if m.Source == source {
			return quantity{value: m.Delta, format: tabular.Short}, nil
		}
		sources = append(sources, m.Source)
	}
	return quantity{}, cmp.Or(err, notAmong(source, sources))
}

// spreadOf is the spread of risk that a way of grouping leaves.
func spreadOf(c *view.Context, grouping string) (quantity, error) {
	found, err := c.Cluster()
	if err != nil {
		return quantity{}, err
	}
	groupings, _, err := c.Groupings(found)
	var names []string
	for _, g := range groupings {
		if g.Name == grouping {
			return quantity{value: g.Spread, format: c.Units().Spreads().Amount}, nil
		}
		names = append(names, g.Name)
	}
	return quantity{}, cmp.Or(err, notAmong(grouping, names))
}

func notAmong(name string, names []string) error {
	return fmt.Errorf("the lesson asks for %q, which is not among %q", name, names)
}
