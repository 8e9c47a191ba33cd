package answer

import (
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func cluster() Question {
	return Question{
		Name:  command.Cluster,
		Short: "Group assets by their loss distributions, with each group's worst case",
		Plot:  &view.DendrogramPlot,
		Asks:  view.Asks{study.AskGroupings},
		Switches: []Switch{{
			Name:  command.ClusterBacktest,
			Usage: "compare each asset's own figures with its cluster's worst",
			Asks:  view.Asks{study.AskClusterBacktest},
		}, {
			Name:  command.Counts,
			Usage: "count the assets of each of your groups in each cluster",
			Asks:  view.Asks{study.AskGroupCounts},
		}},
		Example: "riskscope cluster prices.csv --clusters 3 --groups sectors.csv\n" +
			"riskscope cluster --sample dow30 --linkage kmeans --backtest",
		Ask: askCluster,
	}
}

// clusterResult is the clusters, the spread that each way of grouping leaves and, if asked for,
// the backtest and the counts.
type clusterResult struct {
	study.Clusters
	Spread   map[string]float64     `json:"spread"`
	Backtest *study.ClusterBacktest `json:"backtest,omitempty"`
	Counts   []study.GroupCount     `json:"counts,omitempty"`

	groupings []study.Grouping
}

func askCluster(r Request) (Answer, error) {
	clusters, err := r.Cluster()
	if err != nil {
		return Answer{}, err
	}
	groupings, remarks, err := r.Groupings(clusters)
	if err != nil {
		return Answer{}, err
	}
	result := clusterResult{Clusters: clusters, Spread: map[string]float64{}, groupings: groupings}
	result.Notes = append(slices.Clone(clusters.Notes), remarks...)
	for _, g := range groupings {
		result.Spread[g.Name] = g.Spread
	}
	if r.on(command.ClusterBacktest) {
		record, err := r.ClusterBacktest()
		if err != nil {
			return Answer{}, err
		}
		result.Backtest = &record
		result.Notes = append(result.Notes, record.Notes...)
	}
	if r.on(command.Counts) {
		result.Counts, _, _ = r.GroupCounts(clusters) // Groupings gave the same remarks, and any error
		if result.Counts == nil {
			return Answer{}, view.ErrNoGroups
		}
	}
	head := view.ClustersHead(r.Context, result.Clusters)
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

func (r clusterResult) parts(c *view.Context) (parts []chart.Chart) {
	if r.Backtest != nil {
		panel := view.ClusterBacktest(c, *r.Backtest)
		parts = append(parts, panel.Chart, prose(panel.Finding))
	}
	if r.Counts != nil {
		panel := view.CountsPanel(c, r.Clusters, r.Counts)
		parts = append(parts, panel.Chart, prose(panel.Finding))
	}
	return append(parts,
		view.ClusterTable(c, r.Clusters),
		membersTable(c.Units(), r.Clusters),
		prose(view.SpreadFinding(c, r.groupings)),
	)
}

// membersTable sets each asset's own risk beside its cluster's worst case.
func membersTable(u tabular.Units, c study.Clusters) *chart.Table {
	label := func(i int) int { return c.Labels.Values[i] } // from 1
	t := byAsset("asset", c.Labels.Names)
	t.Count("cluster", label).Key("cluster")
	t.Number("own", u.Amount, func(i int) float64 { return c.Risks.Values[i] }).Key("risk")
	t.Number("worst", u.Amount, func(i int) float64 { return c.Worst[label(i)-1] }).Key("worst")
	t.Number("buffer", u.Spreads().Amount, c.Buffer).Key("buffer")
	return t.Chart()
}
