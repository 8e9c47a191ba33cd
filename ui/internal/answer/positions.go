package answer

import (
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func positions() Question {
	return Question{
		Name:  command.Positions,
		Short: "What each position adds to the risk, what selling it would do, and the best hedges",
		Asks:  view.Asks{study.AskPositions, study.AskHedges, study.AskByGroup},
		Switches: []Switch{{
			Name:  command.ByCluster,
			Usage: "add the positions up by cluster too",
			Asks:  view.Asks{study.AskByCluster},
		}},
		Example: "riskscope positions prices.csv --weights holdings.csv --groups sectors.csv\n" +
			"riskscope positions --sample dow30 --weights IBM=0.5,XOM=0.3,KO=0.2 --notional 10m",
		Ask: askPositions,
	}
}

// assetFigures are all that the command gives of one asset, held or not.
type assetFigures struct {
	study.Position
	study.Hedge
	Held         bool `json:"held"`
	Observations int  `json:"observations"`
}

// positionsResult widens the assets of Positions: the held ones have their hedges, and the others follow them.
type positionsResult struct {
	study.Positions
	Assets   study.Named[assetFigures]   `json:"assets"`
	Groups   study.Named[study.Subtotal] `json:"groups"`
	Clusters study.Named[study.Subtotal] `json:"clusters,omitzero"`

	hedges     study.Named[study.Hedge]
	candidates study.Named[study.Candidate]
}

func askPositions(r Request) (Answer, error) {
	result, err := gatherPositions(r)
	if err != nil {
		return Answer{}, err
	}
	risk, _ := r.Risk("historical") // it gave the positions
	head := view.Head{
		Lines:   [][]view.Figure{view.RiskFigures(r.Context, risk)},
		Finding: view.PositionsFinding(r.Context, result.Positions),
		Notes:   result.Notes,
	}
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

func gatherPositions(r Request) (p positionsResult, err error) {
	p.Positions, err = r.Positions()
	if err != nil {
		return p, err
	}
	var ofGroups, ofCandidates []string
	p.Groups, ofGroups, err = r.ByGroup(p.Positions)
	if err != nil {
		return p, err
	}
	p.hedges, err = r.Hedges()
	if err != nil {
		return p, err
	}
	p.candidates, ofCandidates, err = r.Candidates()
	if err != nil {
		return p, err
	}
	if r.on(command.ByCluster) {
		p.Clusters, err = r.ByCluster(p.Positions)
	}
	p.Notes = append(p.Notes, slices.Concat(ofGroups, ofCandidates)...)
	p.listAssets()
	return p, err
}

func (p *positionsResult) listAssets() {
	held := p.Positions.Assets
	p.Assets.Names = slices.Concat(held.Names, p.candidates.Names)
	for i, position := range held.Values {
		figures := assetFigures{Position: position, Hedge: p.hedges.Values[i], Held: true, Observations: p.Observations}
		p.Assets.Values = append(p.Assets.Values, figures)
	}
	for _, c := range p.candidates.Values {
		position := study.Position{Marginal: c.Marginal, Without: c.Without}
		if held.Values[0].UpperContribution != nil {
			position.UpperContribution = new(0.0)
		}
		figures := assetFigures{Position: position, Hedge: c.Hedge, Observations: c.Observations}
		p.Assets.Values = append(p.Assets.Values, figures)
	}
}

func (p positionsResult) parts(c *view.Context) []chart.Chart {
	parts := []chart.Chart{p.sheet(), view.PositionsTable(c, p.Positions, p.hedges), prose(view.PositionsKey(c))}
	if p.Groups.Names != nil {
		parts = append(parts, view.SubtotalsTable(c, p.Positions, "group", p.Groups))
	}
	if p.Clusters.Names != nil {
		parts = append(parts, view.SubtotalsTable(c, p.Positions, "cluster", p.Clusters))
	}
	if p.candidates.Names != nil {
		parts = append(parts, view.CandidatesSummary(c, p.candidates)...)
	}
	return parts
}

// sheet has a row for every asset.
func (p positionsResult) sheet() *chart.Table {
	assets := p.Assets.Values
	t := byAsset(exportOnly, p.Assets.Names)
	export := func(key string, get func(a *assetFigures) *float64) {
		t.Maybe(exportOnly, tabular.Short, func(i int) *float64 { return get(&assets[i]) }).Key(key)
	}
	export("weight", func(a *assetFigures) *float64 { return &a.Weight })
	export("contribution", func(a *assetFigures) *float64 { return &a.Contribution })
	export("marginal", func(a *assetFigures) *float64 { return &a.Marginal })
	export("alone", func(a *assetFigures) *float64 { return &a.Alone })
	export("without", func(a *assetFigures) *float64 { return &a.Without })
	export("best_weight", func(a *assetFigures) *float64 { return a.BestWeight })
	export("best_risk", func(a *assetFigures) *float64 { return a.BestRisk })
	export("upper_contribution", func(a *assetFigures) *float64 { return a.UpperContribution })
	t.Count(exportOnly, func(i int) int { return assets[i].Observations }).Key("observations")
	membership := func(key string, groups study.Named[study.Subtotal]) {
		if groups.Names != nil {
			t.Text(exportOnly, func(i int) string { return groupOf(groups, p.Assets.Names[i]) }).Key(key)
		}
	}
	membership("group", p.Groups)
	membership("cluster", p.Clusters)
	return t.Chart()
}

// groupOf names the group of a held asset, and is empty for any other.
func groupOf(groups study.Named[study.Subtotal], asset string) string {
	for k, group := range groups.Values {
		if slices.Contains(group.Members, asset) {
			return groups.Names[k]
		}
	}
	return ""
}
