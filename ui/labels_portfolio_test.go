package ui_test

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/tabular"
)

func TestLabelsOfDependence(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "aggregate")
		onScreen := b.view(t, "Portfolio")
		s := command.and(onScreen)
		a := must(b.ask(t).Aggregate())
		observed := b.portfolio().risk()
		together := inStep(b.positions()).risk()
		s.expect(b.loss(observed)).after(chosen)
		s.expect(b.loss(together)).after("in step")
		s.expect(b.loss(together - observed)).after("benefit").inJSON("benefit")
		// Under a coherent measure, nothing is worse than being in step.
		for name, risk := range map[string]float64{"best": a.Best, "observed": observed, "worst": together} {
			s.row(name).expect(b.loss(risk)).under(chosen).inCSV("risk").inJSON(name)
		}
		command.row("comonotonic").expect(b.loss(together)).under(chosen).inCSV("risk").inJSON("comonotonic")
		onScreen.row("in step").expect(b.loss(together)).under(chosen)
		s.says("anywhere from %s to %s; diversification saves %s",
			b.loss(a.Best), b.loss(together), tabular.Percent(1-observed/together))
	})
}

func TestLabelsOfDependenceWhereTheWorstIsNotInStep(t *testing.T) {
	b := books[1].with("measure=var")
	s := b.command(t, "aggregate")
	together := inStep(b.positions()).valueAtRisk()
	worst := must(b.ask(t).Aggregate()).Worst
	if worst <= together {
		t.Fatalf("the worst VaR is %v, and that in step %v", worst, together)
	}
	s.expect(b.loss(together)).after("in step")
	s.row("comonotonic").expect(b.loss(together)).under("VaR").inCSV("risk").inJSON("comonotonic")
	s.row("worst").expect(b.loss(worst)).under("VaR").inCSV("risk").inJSON("worst")
	s.says("to %s; diversification saves %s", b.loss(worst), tabular.Percent(1-b.portfolio().valueAtRisk()/together))
}

func TestLabelsOfTheWorstDays(t *testing.T) {
	const worst = 50
	worstDays := func(l losses) []int { return l.ranking()[len(l)-worst:] }
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "aggregate").only(b.view(t, "Portfolio"))
		var allShared int
		for i, position := range b.positions() {
			own := worstDays(position)
			var lost losses
			var shared int
			for _, day := range worstDays(b.portfolio()) {
				lost = append(lost, position[day])
				if slices.Contains(own, day) {
					shared++
				}
			}
			allShared += shared
			s.row(assets[i]).expect(b.loss(lost.mean())).under("loss")
			s.row(assets[i]).expect(count(shared)).under("shared").inJSON("worst_days.in_own_tail." + assets[i])
		}
		s.says("On average %s of the portfolio's 50 worst", tabular.Tenths(float64(allShared)/float64(len(assets))))
	})
}

func TestLabelsOfRobustWeights(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		onScreen := b.view(t, "Portfolio")
		s := b.command(t, "optimize").and(onScreen)
		o := must(b.ask(t).Optimize())
		for i, name := range assets {
			s.row(name).expect(share(weights[i])).under("now").inCSV("current").inJSON("current_weights." + name)
			s.row(name).expect(share(o.Weights.Values[i])).under("robust").inCSV("weight").inJSON("weights." + name)
		}
		before := b.loss(must(b.ask(t).Bounds()).Upper)
		after := b.loss(o.Upper)
		s.says("takes the worst %s from %s to %s", b.title(), before, after)
		onScreen.says("worst case %s → %s", before, after)
		s.expect(before).inJSON("current_upper")
		s.expect(after).inJSON("upper")
		s.expect(b.loss(b.portfolio().risk())).inJSON("current_risk")
	})
}

func TestLabelsOfThePathOfRobustWeights(t *testing.T) {
	b := books[1]
	s := b.command(t, "optimize --sweep")
	deltas, path, err := b.ask(t).Path()
	if err != nil {
		t.Fatal(err)
	}
	var first, last []float64
	for i, name := range assets {
		for k, weight := range path.Values[i] {
			heading := tabular.Short(deltas[k])
			at := fmt.Sprint("sweep_weights.", name, ".", k)
			s.row(name).expect(share(weight)).under(heading).inCSV(heading).inJSON(at)
		}
		first = append(first, path.Values[i][0])
		last = append(last, path.Values[i][len(deltas)-1])
	}
	top := floats.MaxIdx(first)
	b.view(t, "Portfolio").says("%s of what is invested changes hands, and %s goes from %s to %s of it",
		share(floats.Distance(first, last, 1)/2), assets[top], share(first[top]), share(last[top]))
}
