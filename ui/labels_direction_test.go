package ui_test

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/tabular"
)

// greatest returns each day's largest loss.
func greatest(columns []losses) losses {
	most := slices.Clone(columns[0])
	for _, column := range columns {
		for day, loss := range column {
			most[day] = max(most[day], loss)
		}
	}
	return most
}

func TestLabelsOfTheDirectionalVaR(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "direction")
		s := command.and(b.view(t, "Direction"))
		d := must(b.ask(t).Directional())
		direction := []float64{6, 5, 4, 3, 2, 1}
		for i, name := range assets {
			exported := func(want figure, key string) expectation {
				return s.row(name).expect(want).inCSV(key).inJSON(key + "." + name)
			}
			exported(score(direction[i]/floats.Norm(direction, 2)), "direction").under("u")
			exported(b.loss(d.Lower.Values[i]), "lower").under("lower")
			exported(b.loss(b.daily[i].valueAtRisk()), "marginal").under("alone")
			exported(b.loss(d.Upper.Values[i]), "upper").under("upper")
			if d.Lower.Values[i] >= d.Upper.Values[i] {
				t.Errorf("%s's lower point %v is not below its upper, %v", name, d.Lower.Values[i], d.Upper.Values[i])
			}
		}
		sum := b.loss(total(b.daily).valueAtRisk())
		maximum := b.loss(greatest(b.daily).valueAtRisk())
		command.says("losses is %s, and that of their maximum %s", sum, maximum)
		b.view(t, "Direction").says("only %s of days lie beyond the mean", tabular.Rate(d.ShareAtMean))
		s.expect(sum).inJSON("sum_var")
		s.expect(maximum).inJSON("maximum_var")
	})
}

// With few assets the mean lies below the VaR, and the view says something else.
func TestLabelsOfTheVaROfASumAndOfAMaximum(t *testing.T) {
	b := books[1].with("weights=BBB=1,EEE=1", "direction=1,1")
	pair := []losses{b.daily[1], b.daily[4]}
	screen(t, b.context(t), "Direction").says("all 2 losses is %s, and that of their maximum %s",
		b.loss(total(pair).valueAtRisk()), b.loss(greatest(pair).valueAtRisk()))
}

func TestLabelsOfThePlane(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "direction")
		onScreen := b.view(t, "Direction")
		p := must(b.ask(t).Plane())
		head := command.only(onScreen)
		head.expect(b.loss(p.Lower.X)).after("BBB").inJSON("pair.lower.x")
		head.expect(b.loss(p.Lower.Y)).after("EEE").inJSON("pair.lower.y")
		head.expect(count(p.Count)).after("in orthant").inJSON("pair.days_inside")

		s := command.and(onScreen)
		pair := []losses{b.daily[1], b.daily[4]}
		s.says("At 22°, %d of %d days lie beyond (%s, %s); alone, the VaRs are %s and %s", p.Count, days,
			b.loss(p.Lower.X), b.loss(p.Lower.Y), b.loss(pair[0].valueAtRisk()), b.loss(pair[1].valueAtRisk()))
		s.says("gives (%s, %s), its upper form (%s, %s); the VaR of the sum is %s, and of the maximum %s",
			b.loss(p.Cousin.X), b.loss(p.Cousin.Y), b.loss(p.UpperCousin.X), b.loss(p.UpperCousin.Y),
			b.loss(total(pair).valueAtRisk()), b.loss(greatest(pair).valueAtRisk()))
	})
}

// The copulas and the outliers are about the method, so they are in no units, and not in the report.

func TestLabelsOfTheCopula(t *testing.T) {
	b := books[0]
	s := b.command(t, "direction").and(screen(t, b.context(t), "Direction"))
	q := b.ask(t)
	k := must(q.CopulaAt(alpha, q.Theta))
	s.says("In 6 dimensions: directional %.4f, Cousin %.4f; survival %.4f, upper Cousin %.4f; "+
		"in two, turned, (%.3f, %.3f)", k.VaR, k.Cousin, k.Survival, k.UpperCousin, k.Turned.X, k.Turned.Y)
	s.expect(short(k.VaR)).inJSON("copula.var")
	s.expect(short(k.Cousin)).inJSON("copula.cousin_di_bernardino")
	s.expect(short(k.Survival)).inJSON("copula.survival_var")
}

func TestLabelsOfTheOutliers(t *testing.T) {
	b := books[0]
	r := must(b.ask(t).Contamination())
	last := len(r.Published) - 1
	published, own := r.Published[last], r.Data[last]
	row := b.command(t, "direction").table("outliers").rowAt(last)
	at := func(side, key string) string { return fmt.Sprint("contamination.", side, ".", last, ".", key) }
	row.expect(written(tabular.Level, published.Share)).under("outliers").inJSON(at("published", "share"))
	row.expect(share(published.Directional)).under("published: directional").inJSON(at("published", "directional"))
	row.expect(share(published.Cousin)).under("Cousin").inJSON(at("published", "cousin_di_bernardino"))
	row.expect(share(own.Directional)).under("pair: directional").inJSON(at("data", "directional"))
	row.expect(share(own.Cousin)).under("Cousin again").inJSON(at("data", "cousin_di_bernardino"))

	s := screen(t, b.context(t), "Direction")
	s.says("move the directional VaR by %s and Cousin by %s; on your pair, by %s and %s", share(published.Directional),
		share(published.Cousin), tabular.Percent(own.Directional), tabular.Percent(own.Cousin))
	s.says("moves by %s, and Cousin–Di Bernardino by %s", share(own.Directional), share(own.Cousin))
}
