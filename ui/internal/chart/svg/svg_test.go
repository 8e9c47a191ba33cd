package svg_test

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/chart/svg"
	"riskscope/ui/internal/theme"
)

func coordinate(t *testing.T, picture, pattern string) float64 {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(picture)
	if match == nil {
		t.Fatalf("nothing matches %s in %s", pattern, picture)
	}
	v, err := strconv.ParseFloat(match[1], 64)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestAnAreaReachesItsValueOnTheAxis(t *testing.T) {
	plot := &chart.Plot{Y: chart.Axis{Max: 10, Fixed: true}}
	plot.Add(chart.Series{Kind: chart.Steps, Style: theme.VaR, X: []float64{0, 1}, Y: []float64{7, 3}})
	picture := svg.Plot(plot, 600)
	label := func(text string) float64 {
		const baselineShift = 4
		return coordinate(t, picture, `y="([\d.]+)" text-anchor="end"[^>]*>`+text+`<`) - baselineShift
	}
	top := coordinate(t, picture, `<path d="M[\d.]+ ([\d.]+)[^"]*" fill="`+theme.VaR.Area())
	if got := 10 * (label("0") - top) / (label("0") - label("10")); math.Abs(got-7) > 0.01 {
		t.Errorf("the first step reads %v, want 7", got)
	}
}

func TestEveryPictureIsWellFormedWhateverItsNamesAndValues(t *testing.T) {
	const name = `<b>&"`
	values := []float64{1, math.NaN(), math.Inf(1)}
	plot := &chart.Plot{Rules: []chart.Rule{{At: 1, Label: name}}, Flags: []chart.Flag{{Label: name}}}
	for kind := chart.Line; kind <= chart.Region; kind++ {
		plot.Add(chart.Series{Label: name, Kind: kind, Glyph: '×', X: []float64{0, 1, 2}, Y: values})
	}
	format := func(v float64) string { return fmt.Sprint(v) }
	names := []string{name, name}
	for _, picture := range []string{
		svg.Plot(plot, 600),
		svg.Dendrogram(&chart.Dendrogram{Leaves: []chart.Leaf{{Name: name}}, Format: format, Cut: math.NaN()}, 600),
		svg.Heat(&chart.Heat{
			Rows: names, Columns: names, Format: format,
			At: func(_, k int) float64 { return values[k] },
		}, 600),
	} {
		if err := xml.Unmarshal([]byte(picture), new(struct{})); err != nil {
			t.Errorf("%v in %s", err, picture)
		}
		if regexp.MustCompile(`NaN|Inf|<b>|%!`).MatchString(picture) || !strings.Contains(picture, "&lt;b&gt;") {
			t.Errorf("the picture is %s", picture)
		}
	}
}
