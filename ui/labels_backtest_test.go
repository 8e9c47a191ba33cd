package ui_test

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/tabular"
)

// rolled is the record of the historical model, worked out by hand.
type rolled struct {
	valueAtRisk, shortfall, risk losses // for each day after the first window
	exceptions                   int
}

func roll(l losses) (r rolled) {
	for day := window; day < len(l); day++ {
		past := l[day-window : day].sorted()
		r.valueAtRisk = append(r.valueAtRisk, past.valueAtRisk())
		r.shortfall = append(r.shortfall, past.shortfall())
		r.risk = append(r.risk, past.risk())
		if l[day] > past.valueAtRisk() {
			r.exceptions++
		}
	}
	return r
}

const backtestLine = "backtest --model historical,normal,filtered"

func TestLabelsOfTheHistoricalModelsRecord(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		const path = "models.historical."
		s := b.command(t, backtestLine).and(b.view(t, "Backtest"))
		r := roll(b.oneDay().portfolio())
		due := written(tabular.Tenths, (days-window)*(1-alpha))
		s.expect(due).after("exceptions due")
		row := s.row("historical")
		row.expect(count(days - window)).inCSV("forecasts").inJSON(path + "forecasts")
		row.expect(count(r.exceptions)).under("exc.").under("95%").inCSV("exceptions").inJSON(path + "exceptions")
		row.expect(due).under("due").inCSV("expected").inJSON(path + "expected")
		row.expect(b.loss(r.valueAtRisk.mean())).under("avg VaR").inCSV("average_var").inJSON(path + "average_var")
		row.expect(b.loss(r.valueAtRisk[days-window-1])).under("last VaR").inCSV("last_var").inJSON(path + "last_var")
	})
}

func TestLabelsOfEachModelsTests(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, backtestLine).and(b.view(t, "Backtest"))
		models := must(b.ask(t).Backtest([]string{"historical", "normal", "filtered"})).Models
		for i, m := range models.Values {
			row := s.row(models.Names[i])
			exported := func(want figure, key string) expectation {
				return row.expect(want).inCSV(key).inJSON("models." + models.Names[i] + "." + key)
			}
			exported(word(string(m.Verdict)), "verdict").under("verdict")
			exported(word(string(m.Zone)), "zone").under("zone")
			exported(pValue(m.KupiecP), "kupiec_p").under("Kupiec p").under("Kupiec")
			exported(pValue(m.IndependenceP), "independence_p").under("indep. p").under("indep.")
			exported(pValue(m.ConditionalP), "conditional_coverage_p").under("joint")
			exported(score(*m.Residual), "mcneil_frey_residual").under("ES resid.")
			exported(pValue(*m.P), "mcneil_frey_p").under("McNeil")
			exported(score(m.AcerbiSzekely), "acerbi_szekely_z2").under("Z₂")
			exported(score(m.SpectralZ), "spectral_z").under("spec. z")
			exported(written(b.units().Significant, m.QuantileLoss), "quantile_loss").under("quantile loss")
			for _, level := range m.Levels {
				row.expect(count(level.Exceptions)).under(tabular.Level(level.Alpha))
			}
		}
	})
}

func TestLabelsOfTheRanking(t *testing.T) {
	b := books[1]
	s := b.command(t, "backtest --model all").and(b.view(t, "Backtest"))
	models := must(b.with("model=all").ask(t).Backtest(nil)).Models
	var holding []int
	for i, m := range models.Values {
		if m.Tests == nil {
			continue
		}
		if m.Verdict == "holds" {
			holding = append(holding, i)
		}
		excess := m.QuantileLoss/models.Values[0].QuantileLoss - 1
		signed := tabular.Share(excess)
		if excess >= 0 {
			signed = "+" + signed
		}
		s.row(models.Names[i]).expect(word(signed)).under("loss vs best")
	}
	s.expect(count(len(holding))).after("holding")
	best := models.Values[holding[0]]
	s.says("%s ranks first of those that hold: %d exceptions in %d days, at an average VaR of %s",
		models.Names[holding[0]], best.Exceptions, days-window, b.loss(best.AverageVaR))
}

func TestLabelsOfTheDailyForecasts(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "backtest --model historical --series")
		p := b.oneDay().portfolio()
		r := roll(p)
		series := must(b.ask(t).Series("historical"))
		for _, k := range []int{0, floats.MaxIdx(p[window:]), days - window - 1} {
			row := s.rowAt(k)
			path := fmt.Sprint("series.", k)
			loss := p[window+k]
			row.expect(word(dateOf(window + k))).under("date").inCSV("date").inJSON(path + ".date")
			row.expect(b.loss(loss)).under("loss").inCSV("loss").inJSON(path + ".loss")
			row.expect(b.loss(r.valueAtRisk[k])).under("VaR").inCSV("var").inJSON(path + ".var")
			row.expect(b.loss(r.shortfall[k])).under("ES").inCSV("es").inJSON(path + ".es")
			row.expect(b.loss(r.risk[k])).under("risk").inCSV("risk").inJSON(path + ".risk")
			row.expect(b.loss(series[k].Lower)).under("best").inCSV("lower").inJSON(path + ".lower")
			row.expect(b.loss(series[k].Upper)).under("worst").inCSV("upper").inJSON(path + ".upper")
			exception := word(fmt.Sprint(loss > r.valueAtRisk[k]))
			row.expect(exception).under("exception").inCSV("exception").inJSON(path + ".exception")
		}
	})
}

func TestLabelsOfAModelThatCannotRun(t *testing.T) {
	row := books[0].command(t, "backtest --model historical,copula").row("copula")
	row.says("copula did not run")
	row.expect(word("copula")).inCSV("model")
	row.expect(word("")).inCSV("exceptions")
}
