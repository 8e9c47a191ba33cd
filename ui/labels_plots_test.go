package ui_test

import (
	"math"
	"regexp"
	"slices"
	"testing"

	"riskscope/model/direction"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/view"
)

// drawn returns the pictures of one kind in a view's plot, or with no name in all its plots.
func drawn[Picture chart.Chart](c view.Context, viewName, plotName string) (found []Picture) {
	for _, plot := range view.All()[view.Find(viewName)].Plots {
		if plot.MadeUp && c.Simulate == "" {
			continue
		}
		if plotName != "" && plot.Name != plotName {
			continue
		}
		for _, part := range pictures(must(plot.Panel(c)).Chart) {
			if picture, ok := part.(Picture); ok {
				found = append(found, picture)
			}
		}
	}
	return found
}

// curve returns a plot's series by its label.
func curve(t *testing.T, plot *chart.Plot, label string) chart.Series {
	t.Helper()
	i := slices.IndexFunc(plot.Series, func(s chart.Series) bool { return s.Label == label })
	if i < 0 {
		t.Fatalf("no curve is labelled %q", label)
	}
	return plot.Series[i]
}

// expectEnds checks the last point of each labelled curve.
func expectEnds(t *testing.T, plot *chart.Plot, want map[string]float64) {
	t.Helper()
	for label, value := range want {
		heights := curve(t, plot, label).Y
		if got := heights[len(heights)-1]; !near(got, value) {
			t.Errorf("%q ends at %v, want %v", label, got, value)
		}
	}
}

func TestLabelsOfTheBands(t *testing.T) {
	b := books[0].with("model=historical")
	c := b.context(t)
	c.Width = 2 * days // a column for each day
	c.State.Gains = true
	past := b.portfolio()[days-1-window : days-1]
	series := must(b.ask(t).Series("historical"))
	last := series[len(series)-1]
	expectEnds(t, drawn[*chart.Plot](c, "Risk", "bands")[0], map[string]float64{
		"VaR":        past.valueAtRisk(),
		chosen:       past.risk(),
		"best":       last.Lower,
		"worst in δ": last.Upper,
	})
	expectEnds(t, drawn[*chart.Plot](c, "Backtest", "models")[0], map[string]float64{"historical": past.valueAtRisk()})
}

func TestLabelsOfTheFanAndTheSurface(t *testing.T) {
	b := books[3].with("measure=es")
	c := b.context(t)
	r := must(b.ask(t).Bounds())
	fan := drawn[*chart.Plot](c, "Bounds", "delta")[0]
	expectEnds(t, fan, map[string]float64{"best": r.Lower, "worst": r.Upper})
	for _, callout := range fan.Callouts {
		if want := b.loss(callout.Y); callout.Text != want.text {
			t.Errorf("%s is written at the height of %s", callout.Text, want)
		}
	}
	heat := drawn[*chart.Heat](c, "Bounds", "surface")[0]
	if got := heat.At(slices.Index(heat.Rows, "95%"), slices.Index(heat.Columns, "0.03")); !near(got, r.Upper) {
		t.Errorf("at the scenario's α and δ the surface has %v, want the worst case %v", got, r.Upper)
	}
}

func TestLabelsOfTheDendrogramAndTheMapOfDistances(t *testing.T) {
	b := books[1]
	c := b.context(t)
	lossesOf := func(name string) losses { return b.daily[slices.Index(assets, name)] }
	tree := drawn[*chart.Dendrogram](c, "Clusters", "dendrogram")[0]
	for _, leaf := range tree.Leaves {
		if got, want := tree.Format(leaf.Value), b.loss(lossesOf(leaf.Name).risk()); got != want.text {
			t.Errorf("the leaf %s has %s, want %s", leaf.Name, got, want)
		}
	}
	heat := drawn[*chart.Heat](c, "Clusters", "heat")[0]
	for i, row := range heat.Rows {
		for j, column := range heat.Columns {
			want := b.loss(lossesOf(row).distance(lossesOf(column), 2))
			if got := heat.Format(heat.At(i, j)); got != want.text {
				t.Errorf("%s is %s from %s, want %s", row, got, column, want)
			}
		}
	}
}

// On the lower curve the share α of days lose no more in either asset; on the upper, 1 − α lose more in both.
func TestLabelsOfTheOrthantCurves(t *testing.T) {
	const slack = 3.0 / days // a corner stands on days of its own
	b := books[0]
	plot := drawn[*chart.Plot](b.context(t), "Direction", "relatives")[0]
	check := func(label string, want float64, beyond func(loss, corner float64) bool) {
		s := curve(t, plot, label)
		middle := len(s.X) / 2
		var got float64
		for day := range days {
			if beyond(b.daily[1][day], s.X[middle]) && beyond(b.daily[4][day], s.Y[middle]) {
				got += 1.0 / days
			}
		}
		if math.Abs(got-want) > slack {
			t.Errorf("the orthant on %q holds %v of the days, want %v", label, got, want)
		}
	}
	check("EP lower", alpha, func(loss, corner float64) bool { return loss <= corner })
	check("EP upper", 1-alpha, func(loss, corner float64) bool { return loss > corner })
}

func TestLabelsOfTheOutliersCurves(t *testing.T) {
	b := books[0]
	r := must(b.ask(t).Contamination())
	plots := drawn[*chart.Plot](b.context(t), "Direction", "outliers")
	for i, moves := range [][]direction.Move{r.Published, r.Data} {
		last := moves[len(moves)-1]
		expectEnds(t, plots[i], map[string]float64{"directional": last.Directional, "Cousin": last.Cousin})
	}
}

func TestLabelsOfEveryAxisOfLossesAreInMoneyWithANotional(t *testing.T) {
	b := books[1]
	c := b.context(t)
	ofShares := regexp.MustCompile(`^(level|α|weight|width|share|outliers|move,)`)
	for _, v := range view.All() {
		for _, plot := range drawn[*chart.Plot](c, v.Name, "") {
			for _, axis := range []chart.Axis{plot.X, plot.Y} {
				if axis.Suffix == "%" && !ofShares.MatchString(axis.Title) {
					t.Errorf("the %s view's axis %q is in percent", v.Name, axis.Title)
				}
			}
		}
	}
}

func TestLabelsOfEveryBarAreAFigureInItsRow(t *testing.T) {
	c := books[1].context(t)
	for _, v := range view.All() {
		for _, table := range drawn[*chart.Table](c, v.Name, "") {
			for _, row := range table.Rows {
				isBar := func(cell chart.Cell) bool { return cell.Value != nil && *cell.Value == *row.Bar }
				if row.Bar != nil && !slices.ContainsFunc(row.Cells, isBar) {
					t.Errorf("in the %s view, %s has a bar of %v", v.Name, row.Cells[0].Text, *row.Bar)
				}
			}
		}
	}
}
