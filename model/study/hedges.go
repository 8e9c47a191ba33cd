package study

import (
	"fmt"
	"slices"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/position"
	"riskscope/model/measure"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

var (
	// AskHedges is the Question of Hedges and of Candidates.
	AskHedges = Question{reads: horizonReads.And(measureReads)}

	hedgesStep     = &cache.Step{Reads: measureReads}
	candidatesStep = &cache.Step{Reads: measureReads}
)

// Hedge is the weight of one asset, long or short, that leaves the least risk while the others stay, and that risk.
// Both are nil if the measure is not coherent, or if the risk falls without end.
type Hedge struct {
	BestWeight *float64 `json:"best_weight"`
	BestRisk   *float64 `json:"best_risk"`
}

// Candidate is an asset that is not held. Its figures are on the days that it shares with the portfolio.
type Candidate struct {
	Hedge
	// Marginal is the slope of the risk as the first of it is bought.
	Marginal float64 `json:"marginal"`
	// Without is the portfolio's risk on those days, and Observations is their number.
	Without      float64 `json:"without"`
	Observations int     `json:"observations"`
}

// isSlowToSearch reports that the best hedges of so many assets do not fit in a frame.
func isSlowToSearch(m measure.Measure, days, assets int) bool {
	const triesPerSearch = 20
	return assets*triesPerSearch*position.RanksOf(m, days).Cost(days) > mostPassed
}

// Hedges returns the best hedge in each held asset, in the order of Positions.
func (q Query) Hedges() (Named[Hedge], error) {
	h, m, err := q.holdingAndMeasure()
	if err != nil {
		return Named[Hedge]{}, err
	}
	days := len(h.Losses)
	job := cache.Job{Step: hedgesStep, On: h, Title: "finding hedges", Heavy: isSlowToSearch(m, days, len(h.Columns))}
	return slow(q, job, func(q Query, progress func(float64)) (Named[Hedge], error) {
		hedges := make([]Hedge, len(h.Columns))
		err := q.eachAgainst(h.Losses, position.RanksOf(m, days), len(hedges), progress,
			func(p *position.Portfolio, i int) { hedges[i] = hedgeOf(p, m, h.Columns[i], h.Weights[i]) })
		return Named[Hedge]{Names: h.Names, Values: hedges}, err
	})
}

func (q Query) holdingAndMeasure() (*holding, measure.Measure, error) {
	m, err := q.measure()
	if err != nil {
		return nil, nil, err
	}
	h, err := q.holding(q.Horizon)
	return h, m, err
}

func hedgeOf(p *position.Portfolio, m measure.Measure, losses []float64, weight float64) Hedge {
	if !m.Coherent() {
		return Hedge{}
	}
	added, risk, exists := p.Least(losses)
	if !exists {
		return Hedge{}
	}
	return Hedge{BestWeight: new(weight + added), BestRisk: &risk}
}

// shortlist is the outcome of Candidates.
type shortlist struct {
	candidates Named[Candidate]
	notes      []string
}

// Candidates returns the selected assets that are not held, in the order of the data.
func (q Query) Candidates() (candidates Named[Candidate], remarks []string, err error) {
	h, m, err := q.holdingAndMeasure()
	if err != nil {
		return candidates, nil, err
	}
	full, short := h.others()
	job := cache.Job{
		Step:  candidatesStep,
		On:    h,
		Title: "trying the assets not held",
		Heavy: isSlowToSearch(m, len(h.Losses), len(full)+len(short)*(1+len(h.Columns))),
	}
	list, err := slow(q, job, func(q Query, progress func(float64)) (shortlist, error) {
		found := make([]*Candidate, len(h.universe.Names))
		shared, err := q.tryTogether(found, h, m, full, progress)
		if err != nil {
			return shortlist{}, err
		}
		if !shared {
			short = slices.Concat(full, short)
		}
		err = parallel.Steps(q.ctx, len(short), progress, func(j int) error {
			found[short[j]] = q.tryAlone(h, m, short[j])
			return nil
		})
		return h.shortlist(found), err
	})
	return list.candidates, list.notes, err
}

// others returns the assets that are not held: those whose history is as long as that of a held one, and the rest.
func (h *holding) others() (full, short []int) {
	own := h.universe.Own
	shortest := len(own[h.Assets[0]])
	for _, k := range h.Assets {
		shortest = min(shortest, len(own[k]))
	}
	for k := range own {
		switch {
		case slices.Contains(h.Assets, k):
		case len(own[k]) >= shortest:
			full = append(full, k)
		default:
			short = append(short, k)
		}
	}
	return full, short
}

// tryTogether fills in some candidates, if all of them have every one of the holding's days, and reports that.
func (q Query) tryTogether(
	found []*Candidate, h *holding, m measure.Measure, assets []int, progress func(float64),
) (shared bool, err error) {
	if len(assets) == 0 {
		return true, nil
	}
	l, fault := q.ledger(h.universe, slices.Concat(h.Assets, assets), q.Horizon)
	days := len(h.Losses)
	shared = fault == nil && len(l.Columns[0]) == days
	if !shared {
		return false, nil // those at fault are found one by one
	}
	columns := l.Columns[len(h.Assets):]
	marginals := marginalsOf(m, h.Losses, columns)
	err = q.eachAgainst(h.Losses, position.RanksOf(m, days), len(assets), progress, func(p *position.Portfolio, j int) {
		found[assets[j]] = candidateOf(p, m, columns[j], marginals[j])
	})
	return true, err
}

// tryAlone returns a candidate on the days that it shares with the holding, or nil if there are none.
func (q Query) tryAlone(h *holding, m measure.Measure, asset int) *Candidate {
	l, err := q.leverOf(h, asset)
	if err != nil {
		return nil
	}
	return candidateOf(l.portfolio(m), m, l.column, l.marginal(m))
}

// beside returns the book of the held assets and then some others. It is kept only under a correlation
// stress, since one for each candidate would crowd out other results.
func (q Query) beside(h *holding, others []int) (*book.Book, error) {
	assets := slices.Concat(h.Assets, others)
	if q.Correlation == 0 {
		return h.universe.NewBook(assets, q.Shock, q.Horizon)
	}
	l, err := q.ledger(h.universe, assets, q.Horizon)
	if err != nil {
		return nil, err
	}
	return l.Book, nil
}

func marginalsOf(m measure.Measure, losses []float64, columns [][]float64) []float64 {
	return measure.Contributions(m, losses, columns, slices.Repeat([]float64{1}, len(columns)))
}

func candidateOf(p *position.Portfolio, m measure.Measure, losses []float64, marginal float64) *Candidate {
	without, _ := p.After(losses, 0)
	return &Candidate{Hedge: hedgeOf(p, m, losses, 0), Marginal: marginal, Without: without, Observations: len(losses)}
}

func (h *holding) shortlist(found []*Candidate) (list shortlist) {
	var partial, missing []int
	for k, candidate := range found {
		switch {
		case candidate != nil:
			list.candidates.add(h.universe.Names[k], *candidate)
			if candidate.Observations < len(h.Losses) {
				partial = append(partial, k)
			}
		case !slices.Contains(h.Assets, k):
			missing = append(missing, k)
		}
	}
	note := func(assets []int, text string) {
		if assets != nil {
			names := series.List(numeric.Pick(h.universe.Names, assets), book.NamesInNote)
			list.notes = append(list.notes, fmt.Sprintf(text, names))
		}
	}
	note(partial, "Not held, and tried only on the dates that they share with the portfolio: %s.")
	note(missing, "Not held, and not tried, since they have no usable returns on the portfolio's dates: %s.")
	return list
}
