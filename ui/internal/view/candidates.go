package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// saving returns by how much a candidate's best hedge lowers the risk, and the units for that.
func saving(c *Context, k study.Candidate) (*float64, tabular.Units) {
	if k.BestRisk == nil {
		return nil, c.Units().Spreads()
	}
	gap, u := c.Units().Between(k.Without, *k.BestRisk)
	return &gap, u
}

func hasHedges(candidates []study.Candidate) bool {
	return slices.ContainsFunc(candidates, func(k study.Candidate) bool { return k.BestRisk != nil })
}

// rankCandidates puts first those whose hedge saves most or, where there are no hedges, those that add least.
// Those with a much shorter history come after the others, since their figures are of other days.
func rankCandidates(c *Context, candidates []study.Candidate, byHedge bool) []int {
	var whole, young []int
	isYoung := c.youth()
	for _, i := range byMerit(c, candidates, byHedge) {
		if isYoung(candidates[i]) {
			young = append(young, i)
		} else {
			whole = append(whole, i)
		}
	}
	return append(whole, young...)
}

// youth returns the test for an asset that lacks over a tenth of the portfolio's days. Held ones count no days.
func (c *Context) youth() func(study.Candidate) bool {
	const leastShare = 0.9
	r, _ := c.Risk("historical") // it gave the candidates
	return func(k study.Candidate) bool {
		return k.Observations > 0 && float64(k.Observations) < leastShare*float64(r.Observations)
	}
}

func byMerit(c *Context, candidates []study.Candidate, byHedge bool) []int {
	return byFalling(column(candidates, func(k study.Candidate) float64 {
		if !byHedge {
			return -k.Marginal
		}
		if saved, _ := saving(c, k); saved != nil {
			return *saved
		}
		return 0
	}))
}

// shortlist is the assets that are tried as hedges.
type shortlist struct {
	study.Named[study.Candidate]
	// weights are today's, which are 0 unless the assets are held.
	weights []float64
	areHeld bool
	remarks []string
}

func notHeld(candidates study.Named[study.Candidate]) shortlist {
	return shortlist{Named: candidates, weights: make([]float64, len(candidates.Names))}
}

func candidatesTable(c *Context, candidates shortlist, order []int) *tabular.Table[int] {
	all := candidates.Values
	t := tabular.Of(order)
	t.Text("asset", func(i int) string { return candidates.Names[i] })
	if slices.ContainsFunc(all, c.youth()) {
		t.Count(c.period()+"s", func(i int) int { return all[i].Observations })
	}
	t.Number("marginal", c.dataUnits().Amount, func(i int) float64 { return all[i].Marginal })
	if !hasHedges(all) {
		return t
	}
	t.Maybe("hedge", WeightFormat(c), func(i int) *float64 { return all[i].BestWeight })
	if c.hasNotional() {
		t.Maybe("trade", c.worth, func(i int) *float64 {
			if all[i].BestWeight == nil {
				return nil
			}
			return new(*all[i].BestWeight - candidates.weights[i])
		}).Spare(3)
	}
	t.Maybe("leaves", c.Units().Amount, func(i int) *float64 { return all[i].BestRisk }).Spare(2)
	t.Mixed("saves", func(i int) (*float64, tabular.Format) {
		saved, u := saving(c, all[i])
		return saved, u.Amount
	}).In(theme.Good).Spare(1)
	return t
}

// CandidatesSummary returns the first few of the assets that are not held, under a line that says how they are ranked.
func CandidatesSummary(c *Context, candidates study.Named[study.Candidate]) []chart.Chart {
	const mostRows = 10
	byHedge := hasHedges(candidates.Values)
	order := rankCandidates(c, candidates.Values, byHedge)
	line := "Not held, by what buying them adds"
	if byHedge {
		line = "Not held, by what their best hedge saves"
	}
	if len(order) > mostRows {
		line += fmt.Sprintf(" (the first %d of %d; CSV and JSON have all)", mostRows, len(order))
		order = order[:mostRows]
	}
	heading := chart.Prose{Paragraphs: []chart.Span{{Text: line + ":"}}}
	return []chart.Chart{heading, candidatesTable(c, notHeld(candidates), order).Chart()}
}
