package view

import (
	"strings"
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func headText(head Head, width int) string {
	canvas := chart.New(width, 9, &theme.Theme{})
	rows := head.Draw(canvas)
	lines := canvas.Lines()[:rows]
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return strings.Join(lines, "\n")
}

func TestAHeadlineGivesUpWhatItCanBeforeItWraps(t *testing.T) {
	figure := func(label string, value float64) Figure {
		return Figure{Key: label, Label: label, Value: value, Format: tabular.Count}
	}
	head := Head{Lines: [][]Figure{
		{caption("past"), figure("a", 1), figure("b", 2).spare()},
		{{Label: "the future", Brief: "next"}, figure("a", 3), figure("b", 4).spare()},
	}}
	for width, want := range map[int]string{
		20: "past        a 1  b 2\nthe future  a 3  b 4",
		19: "past        a 1\nthe future  a 3",
		14: "past  a 1\nnext  a 3",
	} {
		if got := headText(head, width); got != want {
			t.Errorf("in %d columns it is\n%s\nwant\n%s", width, got, want)
		}
	}
}

func TestAChangeStandsBesideOrUnderItsFigure(t *testing.T) {
	head := Head{Lines: [][]Figure{{
		{Key: "up", Label: "up", Value: 5, Before: new(3.0), Format: tabular.Count},
		{Key: "down", Label: "down", Value: 1, Before: new(4.0), Format: tabular.Count},
	}}}
	for width, want := range map[int]string{18: "up 5 ▲2  down 1 ▼3", 17: "up 5  down 1\n  ▲2      ▼3"} {
		if got := headText(head, width); got != want {
			t.Errorf("in %d columns it is\n%s\nwant\n%s", width, got, want)
		}
	}
}

func TestTheRiskHeadlineSaysWhichFigureIsWhich(t *testing.T) {
	c := crashContext(t, 52)
	c.Horizon = 10
	head, err := riskHead(c)
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(headText(head, 80), "\n")
	for i, model := range []string{"historical", "filtered"} {
		r, err := c.Risk(model)
		if err != nil {
			t.Fatal(err)
		}
		amount := c.Units().Amount
		wanted := []string{
			model + ", 10 days", "VaR " + amount(r.VaR), "ES " + amount(r.ES), "worst " + amount(r.Upper),
		}
		for _, want := range wanted {
			if !strings.Contains(lines[i], want) {
				t.Errorf("%q lacks %q", lines[i], want)
			}
		}
	}
}

func TestMoneyIsRoundedBeforeTheHeadlineWraps(t *testing.T) {
	c := crashContext(t, 52)
	c.Notional = 1e7
	head := Head{Lines: [][]Figure{{c.amount("var", "VaR", 0.02444, 0), c.amount("es", "ES", 0.09999, 0)}}}
	for width, want := range map[int]string{23: "VaR 244,400  ES 999,900", 22: "VaR 244k  ES 1m"} {
		if got := headText(head, width); got != want {
			t.Errorf("in %d columns it is %q, want %q", width, got, want)
		}
	}
}
