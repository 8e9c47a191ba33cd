package view

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// The plot's size on the smallest screen.
const groupWidth, groupHeight = 52, 15

// scaledMarket returns assets A0, A1 … that share a market factor, each at its own scale.
func scaledMarket(t *testing.T, scales ...float64) *Context {
	t.Helper()
	const days = 400
	random := rand.New(rand.NewPCG(1, 2))
	panel := new(series.Panel)
	market := make([]float64, days)
	for day := range market {
		market[day] = random.NormFloat64()
		panel.Dates = append(panel.Dates, series.NewDate(2020, 1, 1+day))
	}
	for i, scale := range scales {
		move := func(factor float64) float64 { return scale * (factor + random.NormFloat64()) / 1000 }
		asset := series.Series{Name: fmt.Sprint("A", i), Kind: series.Returns, Values: column(market, move)}
		panel.Series = append(panel.Series, asset)
	}
	return &Context{Query: study.New(panel).Ask(t.Context(), study.Defaults()), Width: groupWidth}
}

// marketWithAnOutlier has three families of 40, 40 and 39 assets, and A119 far from all.
func marketWithAnOutlier(t *testing.T) *Context {
	t.Helper()
	family := func(scale float64, n int) []float64 { return slices.Repeat([]float64{scale}, n) }
	return scaledMarket(t, slices.Concat(family(4, 40), family(8, 40), family(12, 39), family(90, 1))...)
}

func groupPanel(t *testing.T, c *Context, v View, name string) Panel {
	t.Helper()
	panel, err := v.Plots[slices.IndexFunc(v.Plots, func(p Plot) bool { return p.Name == name })].Panel(*c)
	if err != nil {
		t.Fatal(err)
	}
	return panel
}

func groupLines(picture chart.Chart) []string {
	canvas := chart.New(groupWidth, groupHeight, &theme.Theme{})
	picture.Draw(canvas)
	return canvas.Lines()
}

// groupRow returns the first line whose words start with the given ones.
func groupRow(t *testing.T, lines []string, words ...string) string {
	t.Helper()
	for _, line := range lines {
		if strings.HasPrefix(strings.Join(strings.Fields(line), " ")+" ", strings.Join(words, " ")+" ") {
			return line
		}
	}
	t.Fatalf("no line starts with %q in\n%s", words, strings.Join(lines, "\n"))
	return ""
}

func TestALopsidedCutSaysSoAndOneKeyLeavesIt(t *testing.T) {
	c := marketWithAnOutlier(t)
	head, _ := clustersView().Headline(*c)
	want := "This cut only sets A119 apart from the other 119. The next good cut (key c) has 4 clusters."
	if head.Finding != want {
		t.Errorf("the finding is %q", head.Finding)
	}
	if err := takeNextCut(c); err != nil || c.Clusters != 4 {
		t.Fatalf("the key gives %d clusters, %v", c.Clusters, err)
	}
	if err := takeNextCut(c); err != nil || c.Clusters == 4 || c.Clusters == 2 {
		t.Errorf("the key then gives %d clusters, %v", c.Clusters, err)
	}
}

func TestTheDendrogramShowsEveryAssetAndClusterOnASmallScreen(t *testing.T) {
	c := marketWithAnOutlier(t)
	c.Clusters = 4
	c.State.Item = "A50"
	lines := groupLines(groupPanel(t, c, clustersView(), "dendrogram").Chart)
	r, _ := c.Cluster()
	amount := c.Units().Amount
	groupRow(t, lines, "40 assets, worst", amount(r.Worst[0]), "1")
	for k, worst := range r.Worst {
		if !strings.Contains(strings.Join(lines, "\n"), fmt.Sprint(amount(worst), " ", k+1)) {
			t.Errorf("the worst of cluster %d is not shown", k+1)
		}
	}
	groupRow(t, lines, "A119", amount(r.Risks.Values[119]), "4")
	if !strings.Contains(strings.Join(lines, "\n"), "A50") {
		t.Errorf("the cursor's asset is not in\n%s", strings.Join(lines, "\n"))
	}
}

func TestTheMembersTableHasEachClustersFigures(t *testing.T) {
	c := scaledMarket(t, 4, 5, 20)
	r, _ := c.Cluster()
	amount := c.Units().Amount
	risks := r.Risks.Values
	lines := groupLines(groupPanel(t, c, clustersView(), "members").Chart)
	groupRow(t, lines, "1", "2", amount(risks[1]), amount((risks[0]+risks[1])/2), amount(r.Distances[0][1]/2), "A0, A1")
	c.State.Item = "A2"
	lines = groupLines(groupPanel(t, c, clustersView(), "members").Chart)
	groupRow(t, lines, "A1", amount(r.Distances[2][1]), amount(risks[1]), "1")
}

func TestManyGroupsStandInColumnsFromLeastToGreatest(t *testing.T) {
	c := marketWithAnOutlier(t)
	c.Clusters = 8
	r, _ := c.Cluster()
	plot, ok := groupPanel(t, c, clustersView(), "boxes").Chart.(*chart.Plot)
	if !ok || len(plot.Series) != 16 {
		t.Fatal("two groupings of 8 are not 16 columns")
	}
	for k, worst := range r.Worst {
		if plot.Series[k].Y[0] != worst {
			t.Errorf("column %d reaches %v, not %v", k, plot.Series[k].Y[0], worst)
		}
	}
}

func TestTheClusterBacktestKeepsOwnAndWorstApart(t *testing.T) {
	c := scaledMarket(t, 4, 5, 6, 20)
	b, _ := c.ClusterBacktest()
	amount := c.Units().Amount
	lines := groupLines(groupPanel(t, c, clustersView(), "backtest").Chart)
	groupRow(t, lines, "average VaR", amount(b.Own.AverageVaR), amount(b.Worst.AverageVaR))
	groupRow(t, lines, "own VaR", fmt.Sprintf("%.2f%%", 100*b.Own.ExceptionRate))
	groupRow(t, lines, "cluster's worst", fmt.Sprintf("%.2f%%", 100*b.Worst.ExceptionRate))
}

func TestClusterAndPortfolioWordsFitASmallScreen(t *testing.T) {
	canvas := chart.New(groupWidth, groupHeight, &theme.Theme{})
	for _, scales := range [][]float64{{4}, {4, 8}, {4, 5, 6, 9, 10, 11, 20, 21}} {
		c := scaledMarket(t, scales...)
		c.Horizon = 10
		c.Notional = 1e6
		for _, name := range c.Names() {
			c.Groups = append(c.Groups, study.Member{Asset: name, Group: "Discretionary"})
		}
		for _, v := range []View{clustersView(), portfolioView()} {
			head, _ := v.Headline(*c)
			if head.Draw(canvas) > 2 || len(canvas.Wrap(head.Finding)) > 2 {
				t.Errorf("%s has too long a head: %q", v.Name, head.Finding)
			}
			for _, p := range v.Plots {
				panel := groupPanel(t, c, v, p.Name)
				groupLines(panel.Chart)
				if len(canvas.Wrap(panel.Finding)) > 2 || canvas.Width(panel.Title) > groupWidth {
					t.Errorf("%s says too much: %q, %q", p.Name, panel.Title, panel.Finding)
				}
			}
		}
	}
}
