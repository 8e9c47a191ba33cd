package study

import (
	"runtime"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/position"
	"riskscope/model/internal/spectral"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

var (
	// AskPositions is the Question of Positions.
	AskPositions = Question{reads: AskHistoricalRisk.reads}

	positionsStep  = &cache.Step{Reads: measureReads}
	comovementStep = cache.NewStep("")
)

// Position is what one asset does to the risk of the history.
type Position struct {
	Weight float64 `json:"weight"`
	// Marginal is the slope of the risk in the weight, and Contribution the weight times that.
	Contribution float64 `json:"contribution"`
	Marginal     float64 `json:"marginal"`
	// Alone is the risk of the position by itself, and Without that of the portfolio once it is sold for cash.
	Alone   float64 `json:"alone"`
	Without float64 `json:"without"`
	// UpperContribution is its part of the worst case within δ. It is nil unless the measure is coherent.
	UpperContribution *float64 `json:"upper_contribution"`
}

// Positions traces the risk of the history, and its worst case, to each held asset.
type Positions struct {
	Alpha        float64 `json:"alpha"`
	Measure      string  `json:"measure"`
	Horizon      int     `json:"horizon"`
	Observations int     `json:"observations"`
	Risk         float64 `json:"risk"`
	*Range
	Assets Named[Position] `json:"assets"`
	Notes  []string        `json:"notes"`
}

// Positions returns the figures of the held assets, in the order of their weights in the scenario.
// They are those of the history, whatever the scenario's model.
func (q Query) Positions() (Positions, error) {
	r, err := q.Risk(historical)
	if err != nil {
		return Positions{}, err
	}
	m, delta, _ := q.measureAndDelta() // they gave the risk
	h, _ := q.holding(q.Horizon)
	assets, err := q.positionsOf(h, m)
	if err != nil {
		return Positions{}, err
	}
	p := Positions{
		Alpha:        r.Alpha,
		Measure:      r.Measure,
		Horizon:      r.Horizon,
		Observations: r.Observations,
		Risk:         r.Risk,
		Range:        r.Range,
		Assets:       Named[Position]{Names: h.Names, Values: slices.Clone(assets)},
		Notes:        r.Notes,
	}
	if !m.Coherent() {
		p.Notes = append(p.Notes, q.Measure.Title()+" is not coherent, so it has no best hedges and its worst case "+
			"is not split among the positions; ES has both.")
		return p, nil
	}
	mean, sd := h.Sample.Moments()
	by := spectral.WorstSlopes(m, mean, sd, r.Risk, delta)
	for i, own := range q.comovements(h) {
		a := &p.Assets.Values[i]
		a.UpperContribution = new(a.Weight*(by.Mean*own.mean+by.SD*own.sd+by.Risk*a.Marginal) + 0)
	}
	return p, nil
}

// mostPassed is how many losses can be passed over within a frame.
const mostPassed = 4_000_000

// positionsOf returns the figures that do not move with δ.
func (q Query) positionsOf(h *holding, m measure.Measure) ([]Position, error) {
	ranks := position.RanksOf(m, len(h.Losses))
	job := cache.Job{
		Step:  positionsStep,
		On:    h,
		Title: "weighing the positions",
		Heavy: ranks.Cost(len(h.Losses))*len(h.Columns) > mostPassed,
	}
	return slow(q, job, func(q Query, progress func(float64)) ([]Position, error) {
		marginals := marginalsOf(m, h.Losses, h.Columns)
		margins := q.margins(h.ledger)
		assets := make([]Position, len(h.Columns))
		err := q.eachAgainst(h.Losses, ranks, len(assets), progress, func(p *position.Portfolio, i int) {
			weight := h.Weights[i]
			without, _ := p.After(h.Columns[i], -weight)
			assets[i] = Position{
				Weight:       weight,
				Contribution: weight*marginals[i] + 0,
				Marginal:     marginals[i],
				Alone:        ranks.Alone(margins[i], weight),
				Without:      without,
			}
		})
		return assets, err
	})
}

// eachAgainst calls do for so many assets, in batches that each have a portfolio of their own to work in.
func (q Query) eachAgainst(losses []float64, ranks position.Ranks, assets int, progress func(float64),
	do func(p *position.Portfolio, asset int),
) error {
	const batchesPerCore = 4
	batches := min(assets, batchesPerCore*runtime.GOMAXPROCS(0))
	return parallel.Steps(q.ctx, batches, progress, func(batch int) error {
		p := position.NewPortfolio(losses, ranks)
		for i := batch; i < assets && q.ctx.Err() == nil; i += batches {
			do(p, i)
		}
		return q.ctx.Err()
	})
}

// comovement is the slopes of the portfolio's mean and sd in one asset's weight.
type comovement struct{ mean, sd float64 }

func (q Query) comovements(h *holding) []comovement {
	return sure(q, cache.Job{Step: comovementStep, On: h}, func() []comovement {
		n := float64(len(h.Losses))
		mean, sd := h.Sample.Moments()
		centred := slices.Clone(h.Losses)
		floats.AddConst(-mean, centred)
		slopes := make([]comovement, len(h.Columns))
		parallel.Each(len(slopes), func(i int) {
			slopes[i].mean = floats.Sum(h.Columns[i]) / n
			if sd > 0 {
				slopes[i].sd = floats.Dot(h.Columns[i], centred) / (n * sd)
			}
		})
		return slopes
	})
}
