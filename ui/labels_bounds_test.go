package ui_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

func TestLabelsOfBounds(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "bounds").and(b.view(t, "Bounds"))
		p := b.portfolio()
		r := must(b.ask(t).Bounds())
		if r.Lower >= p.risk() || r.Upper <= p.risk() {
			t.Fatalf("%v does not lie between %v and %v", p.risk(), r.Lower, r.Upper)
		}
		s.heads("empirical, " + tabular.Counting(b.horizon, "day"))
		s.expect(b.loss(p.risk())).after(chosen).inCSV("reference").inJSON("reference")
		s.expect(b.loss(r.Lower)).after("best").inCSV("lower").inJSON("lower")
		s.expect(b.loss(r.Upper)).after("worst").inCSV("upper").inJSON("upper")
		s.expect(short(delta)).after("δ").inCSV("delta").inJSON("delta")
		s.expect(short(r.Epsilon)).inCSV("epsilon").inJSON("epsilon")
		s.expect(written(tabular.Percent, (r.Upper-r.Lower)/p.risk())).after("width").inCSV("width").inJSON("width")
		s.expect(b.loss(*r.Slope)).inCSV("slope").inJSON("slope")
		s.heads(fmt.Sprintf("slope %s per 0.01 δ", b.loss(*r.Slope/100)))
		s.expect(b.loss(p.mean())).inJSON("mean")
		s.expect(b.loss(p.sd())).inJSON("sd")
		s.expect(b.loss(r.MomentLower)).inCSV("moment_lower").inJSON("moment_lower")
		s.expect(b.loss(p.momentBound())).inCSV("moment_upper").inJSON("moment_upper")

		text := b.command(t, "bounds")
		ball := text.row("the reference to within ε = " + tabular.Short(r.Epsilon))
		ball.expect(b.loss(r.Lower)).under("best")
		ball.expect(b.loss(r.Upper)).under("worst")
		ball.expect(short(*r.Lambda)).under("worst's λ")
		s.expect(short(*r.Lambda)).inCSV("lambda").inJSON("lambda")
		s.expect(short(*r.LowerLambda)).inCSV("lower_lambda").inJSON("lower_lambda")
		moments := text.row("only the mean and sd")
		moments.expect(b.loss(r.MomentLower)).under("best")
		moments.expect(b.loss(p.momentBound())).under("worst")

		b.view(t, "Bounds").says("Moving the losses by %s in W₂ is enough to take %s from %s to %s",
			b.loss(math.Sqrt(r.Epsilon)), b.title(), b.loss(p.risk()), b.loss(r.Upper))
	})
}

func TestTheSlopeIsThatOfTheWorstCase(t *testing.T) {
	const step = 1e-6
	b := books[0]
	here := must(b.ask(t).Bounds())
	beyond := must(b.with(fmt.Sprint("delta=", delta+step)).ask(t).Bounds())
	if rise := (beyond.Upper - here.Upper) / step; math.Abs(rise / *here.Slope - 1) > 1e-3 {
		t.Errorf("the slope is %v, but the worst case rises by %v", *here.Slope, rise)
	}
}

// With a notional the limit is typed in money, and is shown so.
func TestLabelsOfALimit(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "bounds").and(b.view(t, "Bounds"))
		breach := must(b.ask(t).Bounds()).Limit.Delta
		if breach == nil {
			t.Fatal("no δ breaches a limit that is below the moment bound")
		}
		there := must(b.with(fmt.Sprint("delta=", *breach)).ask(t).Bounds())
		if math.Abs(there.Upper/b.limit()-1) > 1e-6 {
			t.Errorf("at δ = %v the worst case is %v, not the limit %v", *breach, there.Upper, b.limit())
		}
		s.says("breaches the limit of %s from δ = %s on", b.loss(b.limit()), short(*breach))
		s.expect(b.loss(b.limit())).inJSON("limit.value")
		s.expect(short(*breach)).inCSV("limit_delta").inJSON("limit.delta")
	})
}

func TestLabelsOfTheOtherFindingsOfBounds(t *testing.T) {
	b := books[1]
	r := must(b.ask(t).Bounds())
	for limit, finding := range map[string]string{
		"none": fmt.Sprintf("Shapes within δ = 0.03 give %s from %s to %s. It is no forecast",
			chosen, b.loss(r.Lower), b.loss(r.Upper)),
		"1m": fmt.Sprint("limit of 1,000,000: with this mean and sd, no shape gives more than ",
			b.loss(b.portfolio().momentBound())),
		"1%": "The reference itself breaches the limit of 25,000",
	} {
		b.with("limit="+limit).command(t, "bounds").says("%s", finding)
	}
}

func TestLabelsOfTheEvidence(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		onScreen := b.view(t, "Bounds")
		s := b.command(t, "bounds --evidence").and(onScreen)
		marks := must(b.ask(t).Evidence())
		for k, m := range marks {
			row := s.row(m.Source)
			path := fmt.Sprint("evidence.", k)
			row.expect(short(m.Delta)).under("δ").inCSV("delta").inJSON(path + ".delta")
			row.expect(short(m.Epsilon)).under("ε").inCSV("epsilon").inJSON(path + ".epsilon")
			row.expect(b.loss(m.Lower)).under("best").inCSV("lower").inJSON(path + ".lower")
			row.expect(b.loss(m.Upper)).under("worst").inCSV("upper").inJSON(path + ".upper")
		}
		widest := slices.MaxFunc(marks, func(a, b study.Mark) int { return cmp.Compare(a.Delta, b.Delta) })
		onScreen.says("gives δ = %s (%s), where the worst case is %s",
			short(widest.Delta), widest.Source, b.loss(widest.Upper))
		r := must(b.ask(t).Bounds())
		own := onScreen.row("your δ")
		own.expect(short(delta)).under("δ")
		own.expect(short(r.Epsilon)).under("ε")
		own.expect(b.loss(r.Upper)).under("worst")
	})
}

// A point of a curve is what the command gives when it is asked for that α and δ alone.
func TestLabelsOfTheCurvesOfBounds(t *testing.T) {
	const place = 37
	b := books[3].with("measure=es")
	for curve, point := range map[string]study.Point{
		"sweep":   {Alpha: alpha, Delta: study.Tolerances(100)[place]},
		"surface": {Alpha: study.Levels()[place/10], Delta: study.Tolerances(10)[place%10]},
	} {
		r := must(b.with(fmt.Sprint("alpha=", point.Alpha), fmt.Sprint("delta=", point.Delta)).ask(t).Bounds())
		reference := b.loss(b.portfolio().shortfallAt(point.Alpha))
		row := b.command(t, "bounds --"+curve).table("α").rowAt(place)
		path := fmt.Sprint(curve, ".", place)
		row.expect(written(tabular.Level, point.Alpha)).under("α").inCSV("alpha").inJSON(path + ".alpha")
		row.expect(short(point.Delta)).under("δ").inCSV("delta").inJSON(path + ".delta")
		row.expect(short(r.Epsilon)).under("ε").inCSV("epsilon").inJSON(path + ".epsilon")
		row.expect(b.loss(r.Lower)).under("best").inCSV("lower").inJSON(path + ".lower")
		row.expect(reference).under("reference").inCSV("reference").inJSON(path + ".reference")
		row.expect(b.loss(r.Upper)).under("worst").inCSV("upper").inJSON(path + ".upper")
	}
}

func TestLabelsOfTheExtremeQuantiles(t *testing.T) {
	const place, level = 1980, 0.99025
	b := books[3]
	q := must(b.ask(t).Extremes([]float64{level}))[0]
	if q.Lower >= q.Upper {
		t.Errorf("far in the tail the best case loses %v, and the worst %v", q.Lower, q.Upper)
	}
	row := b.command(t, "bounds --quantiles").table("level").rowAt(place)
	path := fmt.Sprint("quantiles.", place)
	row.expect(written(tabular.Level, level)).under("level").inCSV("level").inJSON(path + ".level")
	row.expect(b.loss(q.Lower)).under("best").inCSV("lower").inJSON(path + ".lower")
	row.expect(b.loss(b.portfolio().quantile(level))).under("reference").inCSV("reference").inJSON(path + ".reference")
	row.expect(b.loss(q.Upper)).under("worst").inCSV("upper").inJSON(path + ".upper")
}
