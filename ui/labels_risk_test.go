package ui_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

func TestLabelsOfRisk(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "risk").and(b.view(t, "Risk"))
		p := b.portfolio()
		r := must(b.ask(t).Risk("historical"))
		s.heads("historical, " + tabular.Counting(b.horizon, "day"))
		line := s.row("historical")
		line.expect(b.loss(p.valueAtRisk())).after("VaR")
		line.expect(b.loss(p.shortfall())).after("ES")
		line.expect(b.loss(p.risk())).after(chosen)
		line.expect(b.loss(r.Lower)).after("best").inJSON("lower")
		line.expect(b.loss(r.Upper)).after("worst").inJSON("upper")
		s.expect(b.loss(p.valueAtRisk())).inCSV("var").inJSON("var")
		s.expect(b.loss(p.shortfall())).inCSV("es").inJSON("es")
		s.expect(b.loss(p.risk())).inCSV("risk").inJSON("risk")
		s.expect(count(len(p))).inJSON("observations")
		s.expect(count(b.horizon)).inJSON("horizon")
		s.says("in 20 loses more than %s, and those lose %s on average", b.loss(p.valueAtRisk()), b.loss(p.shortfall()))
		for i, part := range b.contributions() {
			row := s.row(assets[i])
			row.expect(share(weights[i])).under("weight").inCSV("weight").inJSON("weights." + assets[i])
			row.expect(b.loss(part)).under("part").inCSV("contribution").inJSON("contributions." + assets[i])
			row.expect(share(part / p.risk())).under("share")
		}
	})
}

func TestLabelsOfTheRiskViewsPlots(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.view(t, "Risk")
		p := b.portfolio()
		parts := b.contributions()
		top := floats.MaxIdx(parts)
		s.says("%s adds most: %s of the %s from %s of the gross positions",
			assets[top], share(parts[top]/p.risk()), b.title(), share(weights[top]/floats.Norm(weights, 1)))
		beyond := floats.Count(func(loss float64) bool { return loss > p.valueAtRisk() }, p)
		s.says("%d of %d", beyond, len(p))
		s.says("The worst lost %s", b.loss(slices.Max(p)))
		s.says("VaR %s", b.loss(p.valueAtRisk()))
		s.says("ES %s", b.loss(p.shortfall()))

		q := b.ask(t)
		bands := must(q.Bands("filtered"))
		s.says("%d exceptions in %d days, %s expected",
			bands.Exceptions, days-window, tabular.Tenths((days-window)*(1-alpha)))
		s.says("(%s)", tabular.PValue(bands.KupiecP))
		if b.horizon == 1 {
			s.says("The worst lost %s, on %s", b.loss(slices.Max(p)), dateOf(floats.MaxIdx(p)))
			s.says("gives %s up to %s", chosen, b.units().Rough(must(q.Risk("filtered")).Upper))
		}
	})
}

func TestLabelsOfAForecast(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		printed := b.command(t, "risk --model filtered")
		s := printed.and(b.view(t, "Risk")).row("filtered")
		r := must(b.ask(t).Risk("filtered"))
		s.expect(b.loss(r.VaR)).after("VaR").inJSON("var")
		s.expect(b.loss(r.ES)).after("ES").inJSON("es")
		s.expect(b.loss(r.Risk)).after(chosen).inJSON("risk")
		s.expect(b.loss(r.Lower)).after("best").inJSON("lower")
		s.expect(b.loss(r.Upper)).after("worst").inJSON("upper")
		s.expect(b.loss(r.Contributions.Values[0])).inJSON("contributions." + assets[0])
		printed.says("Contributions are the model's own")
		if b.horizon > 1 {
			printed.says("The %d-day filtered figure comes from 100,000 simulated paths", b.horizon)
		}
	})
}

func TestLabelsOfVaRAndESWhenOneIsTheMeasure(t *testing.T) {
	for _, measure := range []string{"var", "es"} {
		b := books[1].with("measure=" + measure)
		s := b.command(t, "risk").and(screen(t, b.context(t), "Risk")).row("historical")
		s.expect(b.loss(b.portfolio().valueAtRisk())).after("VaR")
		s.expect(b.loss(b.portfolio().shortfall())).after("ES")
	}
}

func TestLabelsOfFittedParameters(t *testing.T) {
	b := books[0]
	s := b.command(t, "risk --model garch")
	fitted := must(b.ask(t).Risk("garch")).Parameters
	for _, name := range []string{"omega", "alpha", "beta"} {
		s.says("%s %.6g", name, fitted[name])
		s.expect(short(fitted[name])).inJSON("parameters." + name)
	}
}

func TestLabelsOfAShock(t *testing.T) {
	b := books[1].with("shock=AAA=-20%,CCC=-10%")
	loss := b.loss(0.2*weights[0] + 0.1*weights[2])
	s := b.command(t, "risk")
	s.says("The shock loses %s", loss)
	s.expect(loss).inJSON("shock_loss")
	screen(t, b.context(t), "Risk").row("shock").expect(loss).after("loss")
}

func TestLabelsOfTheDayUnderTheCursor(t *testing.T) {
	const day = 300
	eachBook(t, func(t *testing.T, b book) {
		b = b.with("model=historical")
		c := b.context(t)
		c.State.Day = day + 1
		p := b.oneDay().portfolio()
		past := p[day-window : day]
		screen(t, c, "Risk").says("%s: loss %s, VaR %s, ES %s",
			dateOf(day), b.loss(p[day]), b.loss(past.valueAtRisk()), b.loss(past.shortfall()))

		c.State.Detail = true
		s := screen(t, c, "Risk")
		s.says("On %s the portfolio's loss was %s", dateOf(day), b.loss(p[day]))
		for i, name := range assets {
			s.row(name).expect(written(b.dataUnits().Amount, -b.daily[i][day])).under("return")
			s.row(name).expect(b.loss(weights[i] * b.daily[i][day])).under("loss")
		}
	})
}

func TestLabelsOfTheSpectrum(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "spectrum").and(b.view(t, "Spectrum"))
		p := b.portfolio()
		s.expect(b.loss(p.risk())).after(chosen).inJSON("risk")
		s.expect(score(math.Sqrt(squaredNorm))).after("‖γ‖₂")
		half := 1 - math.Pow(0.5, 1.0/power)
		s.expect(share(half)).inJSON("half_weight_share")
		days := "days"
		if b.horizon > 1 {
			days = b.span() + "stretches"
		}
		s.says("half its weight on the worst %s%% of %s, about %.0f of %d",
			short(100*half), days, math.Ceil(half*float64(len(p))), len(p))
		for _, m := range []struct {
			title, key string
			risk       float64
		}{
			{title: "VaR", key: "var", risk: p.valueAtRisk()},
			{title: "ES", key: "es", risk: p.shortfall()},
			{title: chosen, key: fmt.Sprint("power:", power), risk: p.risk()},
		} {
			s.row(m.title).expect(b.loss(m.risk)).under("risk")
			s.row(m.key).expect(b.loss(m.risk)).inCSV("risk").inJSON("measures." + m.key)
		}
	})
}

func TestLabelsOfTheSpectrumsSources(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.view(t, "Spectrum")
		exported := b.command(t, "spectrum")
		result := must(b.ask(t).Spectrum())
		for k, slice := range result.Slices {
			within := func(u float64) float64 { return max(slice.From, min(slice.To, u)) }
			mean := b.loss(b.portfolio().weighed(within) / (slice.To - slice.From))
			weight := share(powerSpectrum(slice.To) - powerSpectrum(slice.From))
			part := b.loss(b.portfolio().weighed(func(u float64) float64 { return powerSpectrum(within(u)) }))
			row := exported.only(s).row(tabular.Short(100*slice.From) + "–" + tabular.Level(slice.To))
			path := fmt.Sprint("slices.", k)
			row.expect(mean).under("loss").inJSON(path + ".mean_loss")
			row.expect(weight).under("weight").inJSON(path + ".weight")
			row.expect(part).under("part").inJSON(path + ".part")
		}
		top := slices.MaxFunc(result.Slices, func(a, b study.Slice) int { return cmp.Compare(a.Part, b.Part) })
		s.says("give most: %s of the %s of %s", b.loss(top.Part), b.title(), b.loss(result.Risk))
		risks := result.Measures.Values
		least, most := floats.MinIdx(risks), floats.MaxIdx(risks)
		s.says("from %s (%s) to %s (%s)",
			b.loss(risks[least]), result.Specs[least].Title(), b.loss(risks[most]), result.Specs[most].Title())
	})
}

func TestLabelsOfACrisis(t *testing.T) {
	b := books[0]
	p := b.portfolio()
	worst := must(b.ask(t).Episodes())[0]
	var sums losses
	for end := worst.Periods; end <= days; end++ {
		left := 1.0
		for _, loss := range p[end-worst.Periods : end] {
			left *= 1 - loss
		}
		sums = append(sums, 1-left)
	}
	lastDay := dateOf(floats.MaxIdx(sums) + worst.Periods - 1)
	if !near(worst.Loss, slices.Max(sums)) || worst.Worst.String() != lastDay {
		t.Errorf("the worst stretch loses %v up to %s, want %v up to %s",
			worst.Loss, worst.Worst, slices.Max(sums), lastDay)
	}
}
