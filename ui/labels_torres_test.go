package ui_test

import (
	"fmt"
	"math"
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
)

func TestLabelsOfTheFourQuantileCurves(t *testing.T) {
	const slack = 3.0 / days // a corner stands on days of its own
	b := books[0]
	plot := drawn[*chart.Plot](b.context(t), "Direction", "curves")[0]
	own := must(b.ask(t).Plane()).Angle
	for quarter := range 4 {
		angle := own + 90*float64(quarter)
		s := curve(t, plot, fmt.Sprintf("%.0f°", angle))
		middle := len(s.X) / 2
		var held float64
		for day := range days {
			bearing := math.Atan2(b.daily[4][day]-s.Y[middle], b.daily[1][day]-s.X[middle])
			if math.Cos(bearing-angle*math.Pi/180) > math.Sqrt2/2 {
				held += 1.0 / days
			}
		}
		if math.Abs(held-(1-alpha)) > slack {
			t.Errorf("the orthant on the curve of %s holds %v of the days", s.Label, held)
		}
	}
}

// Along e, the orthant of two independent uniforms at (x, x) holds (1 − x)².
func TestLabelsOfTheTurnedCopula(t *testing.T) {
	b := books[0].with("copula=frank", "theta=0", "angle=45")
	x := 1 - math.Sqrt(1-alpha)
	screen(t, b.context(t), "Direction").says("At θ = 0 the orthant at (%.3f, %.3f) holds 5%%", x, x)
	plot := drawn[*chart.Plot](b.context(t), "Direction", "turned")[0]
	s := curve(t, plot, "indep.")
	middle := len(s.X) / 2
	if want := 1 - math.Sqrt(1-s.X[middle]); math.Abs(s.Y[middle]-want) > 1e-6 {
		t.Errorf("at α = %v the curve is at %v, want %v", s.X[middle], s.Y[middle], want)
	}
	if opposed, tied := curve(t, plot, "θ −10"), curve(t, plot, "θ 10"); opposed.X[middle] <= tied.X[middle] {
		t.Error("opposed losses lie beyond a point as often as tied ones")
	}
}

func TestLabelsOfTheRepeatedOutliers(t *testing.T) {
	const kind, shares, ninth = 2, 10, 8
	b := books[0].with("outliers=variance")
	move := must(b.ask(t).Robustness()).Means.Values[kind][ninth]
	rate := func(value float64) figure { return written(tabular.Rate, value) }
	row := b.command(t, "direction --repeated").table("kind").rowAt(kind*shares + ninth)
	exported := func(value float64, key string) expectation {
		return row.expect(rate(value)).inCSV(key).inJSON("repeated.means.variance.8." + key)
	}
	row.expect(word("variance")).under("kind")
	exported(move.Directional, "directional").under("directional")
	exported(move.Cousin, "cousin_di_bernardino").under("Cousin")
	exported(move.UpperCousin, "cousin_di_bernardino_upper").under("upper Cousin")
	screen(t, b.context(t), "Direction").says("9%% outliers move the directional VaR by %s, Cousin by %s and "+
		"upper Cousin by %s", rate(move.Directional), rate(move.Cousin), rate(move.UpperCousin))
}
