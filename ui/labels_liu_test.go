package ui_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/ui/internal/chart"
)

func TestLabelsOfTheTwoTails(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		upper, lower := b.daily[1], b.daily[4]
		screen(t, b.context(t), "Fit").says("BBB has VaR %s and ES %s; EEE has VaR %s and ES %s",
			b.loss(upper.valueAtRisk()), b.loss(upper.shortfall()),
			b.loss(lower.valueAtRisk()), b.loss(lower.shortfall()))
		plot := drawn[*chart.Plot](b.context(t), "Fit", "two-tails")[0]
		for _, callout := range plot.Callouts {
			own := upper
			if callout.Y < 0 {
				own = lower
			}
			isVaR := callout.Text == "VaR "+b.loss(own.valueAtRisk()).text && near(callout.X, own.valueAtRisk())
			isES := callout.Text == "ES "+b.loss(own.shortfall()).text && near(callout.X, own.shortfall())
			if !isVaR && !isES {
				t.Errorf("%q stands at (%v, %v)", callout.Text, callout.X, callout.Y)
			}
		}
	})
}

// sixth returns the mean of the k-th sixth of the sorted losses.
func (l losses) sixth(k int) float64 {
	return l.weighed(func(u float64) float64 { return max(0, min(1, 6*u-float64(k))) })
}

func TestLabelsOfTheTransportPlans(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		var squares float64
		for k := range 6 {
			squares += math.Pow(b.daily[1].sixth(k)-b.daily[4].sixth(k), 2) / 6
		}
		screen(t, b.context(t), "Fit").says("At p = 2, moving in order costs %s", b.loss(math.Sqrt(squares)))
	})
}

// The clusters are AAA CCC, BBB EEE and DDD FFF.
func TestLabelsOfTheCountsOfGroups(t *testing.T) {
	b := books[0].with("groups=AAA=x,BBB=y,CCC=x,DDD=x,EEE=y,FFF=z")
	s := b.command(t, "cluster --counts").table("group")
	for row, counts := range [][]int{{2, 0, 1}, {0, 2, 0}, {0, 0, 1}} {
		for k, want := range counts {
			s.rowAt(row).expect(count(want)).under(fmt.Sprint("#", k+1)).
				inCSV(fmt.Sprint("cluster_", k+1)).inJSON(fmt.Sprint("counts.", row, ".counts.", k))
		}
	}
	screen(t, b.context(t), "Clusters").says("split 1 of 3 groups; x falls in 2")
}

func TestLabelsOfTheHistogramsByGroup(t *testing.T) {
	b := books[1].with("groups=AAA=x,BBB=y,CCC=x,DDD=x,EEE=y,FFF=z")
	var order []string
	for _, row := range drawn[*chart.Table](b.context(t), "Clusters", "histograms")[0].Rows {
		own := b.daily[slices.Index(assets, row.Cells[1].Text)]
		order = append(order, row.Cells[0].Text+row.Cells[1].Text)
		if row.Cells[2].Text != b.loss(own.risk()).text || !near(row.Histogram.Cut, own.valueAtRisk()) {
			t.Errorf("%s has the risk %s, and a tail from %v", row.Cells[1].Text, row.Cells[2].Text, row.Histogram.Cut)
		}
	}
	if want := []string{"xAAA", "CCC", "DDD", "yBBB", "EEE", "zFFF"}; !slices.Equal(order, want) {
		t.Errorf("the rows are %v, want %v", order, want)
	}
	screen(t, b.context(t), "Clusters").says("most within x: from %s for AAA to %s for DDD",
		b.loss(b.daily[0].risk()), b.loss(b.daily[3].risk()))
}
