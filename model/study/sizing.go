package study

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/position"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

var (
	// AskSizing is the Question of Sizing.
	AskSizing = Question{reads: AskHistoricalRisk.reads}

	leverStep  = cache.NewStep("")
	sizingStep = &cache.Step{Reads: measureReads}
)

// Size is the risk of the history, and its range within δ, at one weight of an asset.
type Size struct {
	Weight, Risk float64
	Range
}

// Sizing is the risk as one position changes against cash, while the others stay.
type Sizing struct {
	// Curve ascends in weight, and passes through the others.
	Curve []Size
	Today Size
	// Best is the best hedge, or nil if there is none. Coherent says whether the measure could have one.
	Best     *Size
	Coherent bool
	// Observations are fewer than the portfolio's if the asset is not held and has a shorter history.
	Observations int
}

// lever is one asset, held or not, on the days that it shares with the portfolio.
type lever struct {
	losses, column []float64
	weight         float64
}

func (q Query) leverOf(h *holding, asset int) (lever, error) {
	if j := slices.Index(h.Assets, asset); j >= 0 {
		return lever{losses: h.Losses, column: h.Columns[j], weight: h.Weights[j]}, nil
	}
	b, err := q.beside(h, []int{asset})
	if err != nil {
		return lever{}, err
	}
	return lever{losses: b.Weigh(append(slices.Clip(h.Weights), 0)), column: b.Columns[len(h.Assets)]}, nil
}

// lever is leverOf for an asset by name, and is kept.
func (q Query) lever(name string) (lever, error) {
	h, err := q.holding(q.Horizon)
	if err != nil {
		return lever{}, err
	}
	asset, err := h.universe.Locate(name)
	if err != nil {
		return lever{}, err
	}
	job := cache.Job{Step: leverStep, On: h, Given: asset}
	return kept(q, job, func() (lever, error) { return q.leverOf(h, asset) })
}

func (l lever) portfolio(m measure.Measure) *position.Portfolio {
	return position.NewPortfolio(l.losses, position.RanksOf(m, len(l.losses)))
}

func (l lever) marginal(m measure.Measure) float64 {
	return marginalsOf(m, l.losses, [][]float64{l.column})[0]
}

func (l lever) hedge(m measure.Measure) Hedge { return hedgeOf(l.portfolio(m), m, l.column, l.weight) }

// Sizing returns the curve of an asset, held or not. It covers 0, today's weight, the best hedge and any others given.
func (q Query) Sizing(asset string, weights ...float64) (Sizing, error) {
	const mostDays = 20_000 // that can be sorted for every point within a frame
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return Sizing{}, err
	}
	l, err := q.lever(asset)
	if err != nil {
		return Sizing{}, err
	}
	type choice struct {
		asset   string
		weights []float64
		delta   float64
	}
	h, _ := q.holding(q.Horizon) // it gave the lever
	job := cache.Job{
		Step:  sizingStep,
		On:    h,
		Given: choice{asset: asset, weights: weights, delta: delta},
		Title: "resizing " + asset,
		Heavy: len(l.losses) > mostDays,
	}
	return slow(q, job, func(q Query, progress func(float64)) (Sizing, error) {
		m := position.Tabulate(m, len(l.losses))
		best := l.hedge(m).BestWeight
		marked := append([]float64{0, l.weight}, weights...)
		if best != nil {
			marked = append(marked, *best)
		}
		tried := l.weightsAround(marked)
		s := Sizing{Curve: make([]Size, len(tried)), Coherent: m.Coherent(), Observations: len(l.losses)}
		err := parallel.Steps(q.ctx, len(tried), progress, func(k int) error {
			s.Curve[k] = l.sized(m, delta, tried[k])
			return nil
		})
		s.Today = s.Curve[slices.Index(tried, l.weight)]
		if best != nil {
			s.Best = &s.Curve[slices.Index(tried, *best)]
		}
		return s, err
	})
}

// weightsAround returns the marked weights among evenly spaced ones. Those end on round numbers, which a small
// change of a setting leaves where they are.
func (l lever) weightsAround(marked []float64) []float64 {
	const (
		points = 15
		margin = 0.25 // of the span of the marked weights, on each side
	)
	low, high := floats.Min(marked), floats.Max(marked)
	_, whole := dist.Moments(l.losses)
	_, own := dist.Moments(l.column)
	span := high - low
	if own > 0 {
		span = max(span, whole/own) // the weight at which it moves as much as the portfolio does
	}
	if span == 0 {
		span = 1
	}
	step := roundStep(margin * span)
	low = step * math.Floor((low-margin*span)/step)
	high = step * math.Ceil((high+margin*span)/step)
	weights := append(floats.Span(make([]float64, points), low, high), marked...)
	slices.Sort(weights)
	return slices.Compact(weights)
}

// roundStep returns the greatest of 1, 2 or 5 times a power of ten that is no more than a size.
func roundStep(size float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(size)))
	for _, digit := range []float64{5, 2} {
		if digit*power <= size {
			return digit * power
		}
	}
	return power
}

func (l lever) sized(m measure.Measure, delta, weight float64) Size {
	losses := floats.AddScaledTo(make([]float64, len(l.losses)), l.losses, weight-l.weight, l.column)
	sample := dist.NewSample(losses)
	risk := measure.Of(m, sample)
	size := Size{Weight: weight, Risk: risk, Range: Range{Lower: risk, Upper: risk}}
	if within := newReference(sample, bounds.NewReference).within(new(bounds.Problem), m, delta); within != nil {
		size.Range = *within
	}
	return size
}
