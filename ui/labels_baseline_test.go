package ui_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"riskscope/ui/internal/report"
	"riskscope/ui/internal/tabular"
)

// pinned returns a view, on the screen and in the report, with another scenario as its baseline.
func (b book) pinned(t *testing.T, baseline book, name string) shown {
	t.Helper()
	c := b.context(t)
	c.Baseline = new(baseline.scenario())
	var page strings.Builder
	if err := report.Write(t.Context(), &page, b.load(t), c); err != nil {
		t.Fatal(err)
	}
	return screen(t, c, name).and(reportSection(t, page.String(), name))
}

func TestAFigureRisesOrFallsFromItsOwnBaseline(t *testing.T) {
	b := books[1]
	p := b.portfolio()
	for _, c := range []struct {
		pinnedAlpha float64
		mark        string
	}{
		{pinnedAlpha: 0.9, mark: "▲"},
		{pinnedAlpha: 0.99, mark: "▼"},
	} {
		baseline := b.with(fmt.Sprint("alpha=", c.pinnedAlpha))
		changed := func(now, before float64) figure {
			return word(fmt.Sprint(b.loss(now), " ", c.mark, b.loss(math.Abs(now-before))))
		}
		s := b.pinned(t, baseline, "Risk")
		line := s.row("historical")
		line.expect(changed(p.valueAtRisk(), p.quantile(c.pinnedAlpha))).after("VaR")
		line.expect(changed(p.shortfall(), p.shortfallAt(c.pinnedAlpha))).after("ES")
		line.expect(word(b.loss(p.risk()).text + " =")).after(chosen) // it has no α
		now, before := must(b.ask(t).Risk("filtered")), must(baseline.ask(t).Risk("filtered"))
		s.row("filtered").expect(changed(now.VaR, before.VaR)).after("VaR")
	}
}

func TestAWiderToleranceLowersTheBestCaseAndRaisesTheWorst(t *testing.T) {
	b := books[3]
	baseline := b.with("delta=0.001")
	now, before := must(b.ask(t).Bounds()), must(baseline.ask(t).Bounds())
	s := b.pinned(t, baseline, "Bounds")
	s.heads(fmt.Sprintf("best %s ▼%s", b.loss(now.Lower), b.loss(before.Lower-now.Lower)))
	s.heads(fmt.Sprintf("worst %s ▲%s", b.loss(now.Upper), b.loss(now.Upper-before.Upper)))
	s.heads("δ 0.03 ▲0.029")
	s.heads(fmt.Sprintf("width %s of %s ▲%s",
		tabular.Percent(*now.Width), chosen, tabular.Percent(*now.Width-*before.Width)))
}
