package explorer

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/theme"
)

func TestPromptsReadWhatPeopleType(t *testing.T) {
	d := drive(t, market(100, "A", "B"), &theme.Theme{}, 80, 24)
	d.askNamed("horizon")
	d.keys("10d enter")
	if d.scenario.Horizon != 10 {
		t.Errorf("the horizon is %d", d.scenario.Horizon)
	}
	d.askNamed("shock")
	d.keys("10 enter")
	if !strings.Contains(d.message.Text, "write -10%") {
		t.Errorf("a shock of 10 gets the reply %q", d.message.Text)
	}
	d.askNamed("weights")
	d.answer(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("Name\tWeight\rA\t62,5%\rB\t37,5%\r"), Paste: true})
	if got := d.prompt.Text(); got != "A=0.625,B=0.375" {
		t.Errorf("the pasted columns are %q", got)
	}
}
