package explorer

import (
	"regexp"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
)

func TestEachModelOfABlendHasASliderAt80Columns(t *testing.T) {
	d := drive(t, market(400, "A", "B"), theme.For(theme.Dark, false), 80, 24)
	d.keys(": model enter blend enter")
	d.sidebar.Select("trust in historical")
	screen := d.plain("right right")
	for _, row := range []string{`filtered +[━●─]{4} 30%`, `historical [━●─]{4} 40%`, `ewma +[━●─]{4} 30%`} {
		if !regexp.MustCompile(row).MatchString(screen) {
			t.Errorf("no row is %s in\n%s", row, screen)
		}
	}
}

// BenchmarkTrust times a step of a trust weight on dow30 at 200×50, to weights that have not been seen.
func BenchmarkTrust(b *testing.B) {
	for name, key := range map[string]string{"Risk": "1", "Backtest": "5"} {
		b.Run(name, func(b *testing.B) {
			d := drive(b, sample(b, "dow30"), theme.For(theme.Dark, false), 200, 50)
			d.scenario.Models = []string{"blend"}
			d.keys(key + " esc")
			d.sidebar.Select("trust in historical")
			painter := terminal.NewPainter(new(byteCounter))
			nudge := func(s *study.Scenario) { s.Blended[0].Value *= 1 - 1e-9 }
			for i := 0; b.Loop(); i++ {
				d.respond([]string{"right", "left"}[i%2], nudge, painter)
			}
		})
	}
}
