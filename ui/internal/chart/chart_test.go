package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/theme"
)

func draw(picture Chart, width, height int, look *theme.Theme) []string {
	c := New(width, height, look)
	picture.Draw(c)
	return c.Lines()
}

func TestNoCrashVanishes(t *testing.T) {
	days := floats.Span(make([]float64, 3000), 0, 2999)
	for crash := 0; crash < len(days); crash += 7 {
		returns := slices.Repeat([]float64{0.01, -0.01}, len(days)/2)
		returns[crash] = -0.2
		plot := &Plot{Y: Axis{Min: -0.2, Max: 0.02, Fixed: true}, Series: []Series{{Kind: Spikes, X: days, Y: returns}}}
		lines := draw(plot, 60, 14, &theme.Theme{})
		if !strings.ContainsFunc(lines[len(lines)-4], func(c rune) bool { return c > '⠀' && c <= '⣿' }) {
			t.Fatalf("the crash on day %d is not drawn:\n%s", crash, strings.Join(lines, "\n"))
		}
	}
}

func TestAxesHoldTheDataUnderRoundTicks(t *testing.T) {
	var labels []string
	for _, tick := range (Axis{Unit: 100, Suffix: "%"}).Cover([]float64{-0.047, 0.031, math.NaN()}).Settle().Marks(5) {
		labels = append(labels, tick.Label)
	}
	if got := strings.Join(labels, " "); got != "−4% −2% 0% 2%" {
		t.Errorf("the ticks are %s", got)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		scale := math.Pow10(random.IntN(24) - 12)
		low, high := scale*random.NormFloat64(), scale*random.NormFloat64()
		a := Axis{}.Cover([]float64{low, high}).Settle()
		if a.Min > min(low, high) || a.Max < max(low, high) || len(a.Marks(5)) < 2 {
			t.Fatalf("%v and %v get the axis %v to %v, with the ticks %v", low, high, a.Min, a.Max, a.Marks(5))
		}
	}
}

func TestAPlotKeepsToItsCanvasWhateverItsValues(t *testing.T) {
	for _, y := range [][]float64{{0, 0, 0}, {1, math.NaN(), 2}, {1, math.Inf(1), -1e200}, {math.NaN(), math.NaN(), math.NaN()}} {
		for kind := Line; kind <= Marks; kind++ {
			for _, width := range []int{1, 13, 60} {
				plot := &Plot{Series: []Series{{Label: "贵州茅台", Kind: kind, Glyph: '×', X: []float64{0, 1, 2}, Y: y, Y2: []float64{0, 0, 0}}}}
				for _, line := range draw(plot, width, 1+width/4, theme.New(true, false)) {
					if ansi.StringWidth(line) != width || strings.Contains(line, "NaN") {
						t.Fatalf("kind %d of %v at width %d gives %q", kind, y, width, line)
					}
				}
			}
		}
	}
}
