package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

var (
	outlookStep    = &cache.Step{Reads: forecastReads.Without("refit")}
	nextStep       = cache.NewStep("")
	modelPartsStep = &cache.Step{Reads: measureReads}
)

// outlook is a model's forecast from the whole of a holding.
type outlook struct {
	cache.Layer
	forecast.Outlook
	holding *holding
	model   forecast.Model
	// paths is how many were simulated, if any, each over so many periods.
	paths, periods int
	// parts are those of a blend.
	parts []trustedOutlook
}

// outlookOver returns a model's forecast over the scenario's horizon. One whose volatility moves is fitted
// to single periods and run forward: overlapping returns follow each other closely, which it would take for calm.
func (q Query) outlookOver(model forecast.Model) (*outlook, error) {
	h, periods, err := q.footing(model)
	if err != nil {
		return nil, err
	}
	o, err := q.outlook(h, model, periods)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", model.Name, err)
	}
	return o, nil
}

// footing returns the holding that a model is fitted to, and how many of its periods make the horizon.
func (q Query) footing(model forecast.Model) (h *holding, periods int, err error) {
	if model.Dynamic {
		h, err = q.holding(1)
		return h, q.Horizon, err
	}
	h, err = q.holding(q.Horizon)
	return h, 1, err
}

func (q Query) outlook(h *holding, model forecast.Model, periods int) (*outlook, error) {
	if model.Name == blended {
		return q.blendedOutlook(h, model)
	}
	type choice struct {
		model   string
		periods int
	}
	simulates := periods > 1 && slices.Contains(simulatedModels, model.Name)
	job := cache.Job{
		Step:   outlookStep,
		On:     h,
		Given:  choice{model: model.Name, periods: periods},
		Hidden: outlookBytes(h, model, simulates),
		Title:  "forecasting with " + model.Name,
		Heavy:  model.Fitted || simulates || h.isHeavy(),
	}
	return slow(q, job, func(q Query, progress func(float64)) (*outlook, error) {
		ahead, err := model.Ahead(q.ctx, q.forecastInput(h, len(h.Losses), progress), periods, h.compounds())
		o := &outlook{Outlook: ahead, holding: h, model: model, periods: periods}
		if sample, isSample := ahead.Distribution.(dist.Sample); simulates && isSample {
			o.paths = len(sample)
		}
		return o, err
	})
}

// outlookBytes estimates what an outlook keeps for its contributions.
func outlookBytes(h *holding, model forecast.Model, simulates bool) int {
	const (
		perDay = 4
		paths  = 100_000
		copula = 16_000 // two more distributions
	)
	values := perDay * len(h.Losses)
	switch {
	case simulates:
		values += paths
	case model.Name == "barycenter-filtered":
		values = len(h.Losses) * len(h.Columns)
	case model.Name == "copula":
		values = copula
	}
	return bytesPerValue * values
}

// isHeavy reports that a pass through all of a holding's losses does not fit in a frame.
func (h *holding) isHeavy() bool { return len(h.Losses)*len(h.Columns) > heavyCells }

// compounds reports that a holding's losses are all simple returns.
func (h *holding) compounds() bool {
	return !slices.ContainsFunc(h.Assets, func(asset int) bool { return !h.universe.Compounds(asset) })
}

// next returns an outlook's distribution, prepared for bounding.
func (q Query) next(o *outlook) *reference {
	prepare := bounds.NewReference
	if _, isSample := o.Distribution.(dist.Sample); isSample && o.paths > 0 {
		prepare = inCells
	}
	return sure(q, cache.Job{Step: nextStep, On: o}, func() *reference { return newReference(o.Distribution, prepare) })
}

// inCells prepares a sample as if it were continuous. With a cell for each path, no δ would fit in a frame.
func inCells(d dist.Distribution) (*bounds.Reference, error) {
	type continuous struct{ dist.Distribution }
	return bounds.NewReference(continuous{Distribution: d})
}

// modelParts returns each position's contribution to the risk of an outlook. A model that
// has none of its own borrows the shares of its lender.
func (q Query) modelParts(o *outlook, m measure.Measure) ([]float64, error) {
	if o.parts != nil {
		return q.blendedParts(o, m)
	}
	job := cache.Job{Step: modelPartsStep, On: o, Title: "splitting the risk", Heavy: o.isSlowToSplit(m)}
	return slow(q, job, func(q Query, _ func(float64)) ([]float64, error) {
		risk := q.riskOf(q.next(o), m) // it weighs every path too, so it is done off the frame as well
		if o.Contributions != nil {
			return o.Contributions(q.ctx, m)
		}
		parts, err := q.lendersParts(o, m)
		if err != nil {
			return nil, err
		}
		return sharedOut(risk, parts, o.holding.Weights), nil
	})
}

// isSlowToSplit reports that a measure weighs more simulated periods, or more losses, than fit in a frame.
func (o *outlook) isSlowToSplit(m measure.Measure) bool {
	const mostSteps = 150_000
	weighed := 1.0 // the share of the paths
	if jumps := m.Jumps(); len(jumps) > 0 {
		weighed = 1 - jumps[0]
	}
	return weighed*float64(o.paths*o.periods) > mostSteps || o.holding.isHeavy()
}

// lender names the model whose shares stand in for those of one that is fitted to the portfolio alone.
func (o *outlook) lender() string {
	if o.model.Dynamic {
		return filtered
	}
	return historical
}

func (q Query) lendersParts(o *outlook, m measure.Measure) ([]float64, error) {
	if o.lender() == historical {
		return q.historicalParts(o.holding, m), nil
	}
	model, err := forecast.Find(o.lender())
	if err != nil {
		return nil, err
	}
	lender, err := q.outlook(o.holding, model, 1)
	if err != nil {
		return nil, err
	}
	return q.modelParts(lender, m)
}

// sharedOut splits a total as some parts split theirs or, if they add up to nothing, by the size of the weights.
func sharedOut(total float64, parts, weights []float64) []float64 {
	const rounding = 1e-12
	shares := slices.Clone(parts)
	if math.Abs(floats.Sum(parts)) <= rounding*floats.Norm(parts, 1) {
		for i, weight := range weights {
			shares[i] = math.Abs(weight)
		}
	}
	floats.Scale(total/floats.Sum(shares), shares)
	return shares
}

// method says how the model was run forward, if it was.
func (o *outlook) method() string {
	if o.Method == "" {
		return ""
	}
	return fmt.Sprintf("The %d-%s %s figure comes from %s.", o.periods, o.holding.Period, o.model.Name, o.Method)
}

// remarks says how the model reached the horizon, what it is, and whose the contributions are.
func (o *outlook) remarks() (remarks []string) {
	if o.Method != "" {
		remarks = append(remarks, o.method())
	}
	if o.addsShorts() {
		remarks = append(remarks, "The model takes every position to lose at once, so a short adds to its figure "+
			"and hedges nothing.")
	}
	whose := "Contributions are the model's own."
	if o.parts != nil {
		whose = "Contributions are the same blend of its parts'."
	} else if o.Contributions == nil {
		whose = fmt.Sprintf("It sees only the portfolio, so contributions are the %s shares of its figure.", o.lender())
	}
	fitted := fmt.Sprintf("The model, %s, is fitted to all the dates: %s. %s", o.model.Name, o.model.About, whose)
	return append(remarks, fitted)
}

// addsShorts reports a short position under a model that gives no credit for diversification.
func (o *outlook) addsShorts() bool {
	isInStep := strings.HasPrefix(o.model.Name, "barycenter") || o.model.Name == "sum"
	return isInStep && floats.Min(o.holding.Weights) < 0
}
