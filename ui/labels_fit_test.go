package ui_test

import (
	"fmt"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

func TestLabelsOfFits(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		onScreen := b.view(t, "Fit")
		s := b.command(t, "fit").and(onScreen)
		p := b.portfolio()
		s.expect(b.loss(p.valueAtRisk())).after("VaR").inJSON("var")
		s.expect(b.loss(p.shortfall())).after("ES").inJSON("es")
		s.expect(b.loss(p.valueAtRisk() - p.mean())).after("SCR").inJSON("scr")
		fits := must(b.ask(t).Fit()).Fits
		for i, fit := range fits.Values {
			exported := func(want figure, key string) expectation {
				return s.row(fits.Names[i]).expect(want).inCSV(key).inJSON("fits." + fits.Names[i] + "." + key)
			}
			exported(b.loss(fit.W1), "w1").under("W₁")
			exported(b.loss(*fit.W2), "w2").under("W₂")
			exported(written(tabular.Thousandths, fit.KS), "ks").under("KS")
			exported(pValue(*fit.P), "p").under("p")
			exported(b.loss(fit.VaR), "var").under("VaR")
			exported(b.loss(fit.ES), "es").under("ES")
			exported(b.loss(fit.SCR), "scr").under("SCR")
		}
		valueAtRisk, shortfall := normalTail(p.mean(), p.sd())
		normal := s.row("normal")
		normal.expect(b.loss(valueAtRisk)).under("VaR")
		normal.expect(b.loss(shortfall)).under("ES")
		normal.expect(b.loss(valueAtRisk - p.mean())).under("SCR")

		nearest := fits.Values[0]
		s.expect(b.loss(nearest.W1)).after("best W₁")
		s.says("(%s); its ES is %s, the data's %s",
			tabular.PValue(*nearest.P), b.loss(nearest.ES), b.loss(p.shortfall()))
		onScreen.says("the %s says %s, the data %s", fits.Names[0], b.loss(nearest.VaR), b.loss(p.valueAtRisk()))
	})
}

func TestLabelsOfThePair(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "fit").and(b.view(t, "Fit"))
		first, second := b.daily[1], b.daily[4]
		w1, w2 := b.loss(first.distance(second, 1)), b.loss(first.distance(second, 2))
		s.says("The area W₁ is %s, W₂ %s, the CDFs' L2 distance %s", w1, w2, short(must(b.ask(t).Compare()).Lp))
		s.expect(w1).inJSON("pair.w1")
		s.expect(w2).inJSON("pair.wasserstein")
		s.expect(b.loss(first.shortfall())).inJSON("pair.es.0")
		s.expect(b.loss(second.shortfall())).inJSON("pair.es.1")
	})
}

// split parts losses at the split day. A loss over the horizon has the date of its last day.
func (b book) split(l losses) (early, late losses) {
	return l[:splitDay-b.horizon+1], l[splitDay-b.horizon+1:]
}

func TestLabelsOfThePeriods(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "barycenter").and(b.view(t, "Fit")).table("from")
		check := func(row shown, path string, mean, sd float64) {
			valueAtRisk, shortfall := normalTail(mean, sd)
			row.expect(b.loss(mean)).inJSON(path + "portfolio_mean")
			row.expect(b.loss(sd)).under("sd").inJSON(path + "portfolio_sd")
			row.expect(b.loss(valueAtRisk)).under("VaR").inJSON(path + "var")
			row.expect(b.loss(shortfall)).under("ES").inJSON(path + "es")
		}
		early, late := b.split(b.portfolio())
		first, second := s.row(dateOf(b.horizon-1)), s.row(dateOf(splitDay))
		check(first, "periods.0.", early.mean(), early.sd())
		first.expect(word(dateOf(splitDay - 1))).under("to").inJSON("periods.0.to")
		first.expect(share(1 - trustLate)).under("trust").inJSON("periods.0.trust")
		check(second, "periods.1.", late.mean(), late.sd())
		second.expect(share(trustLate)).under("trust").inJSON("periods.1.trust")

		r := must(b.ask(t).Barycenter())
		check(s.row("barycenter"), "", (1-trustLate)*early.mean()+trustLate*late.mean(), r.PortfolioSD)
		s.says("the portfolio's %sVaR at 95%% is %s and its ES %s", b.span(), b.loss(r.VaR), b.loss(r.ES))
	})
}

func TestLabelsOfTheBarycentersMoments(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "barycenter")
		covariance := must(b.ask(t).Barycenter()).Covariance
		for i, name := range assets {
			early, late := b.split(b.positions()[i].times(1 / weights[i]))
			mean := (1-trustLate)*early.mean() + trustLate*late.mean()
			s.row(name).expect(short(mean)).under("mean").inCSV("mean").inJSON(fmt.Sprint("mean.", i))
			for j, other := range assets {
				path := fmt.Sprint("covariance.", i, ".", j)
				s.row(name).expect(short(covariance[i][j])).under(other).inCSV(other).inJSON(path)
			}
		}
	})
}

func TestLabelsOfTheBlend(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		onScreen := b.view(t, "Fit")
		s := b.command(t, "barycenter").and(onScreen).table("held assets as")
		together := inStep(b.positions())
		observed := b.portfolio()
		for name, want := range map[string]study.Tail{
			"mixture":    must(b.ask(t).Blend()).Mixture,
			"barycenter": {VaR: together.valueAtRisk(), ES: together.shortfall()},
			"portfolio":  {VaR: observed.valueAtRisk(), ES: observed.shortfall()},
		} {
			s.row(name).expect(b.loss(want.VaR)).under("VaR").inJSON("assets." + name + ".var")
			s.row(name).expect(b.loss(want.ES)).under("ES").inJSON("assets." + name + ".es")
		}
		onScreen.says("its %sVaR is %s, and the portfolio's %s",
			b.span(), b.loss(together.valueAtRisk()), b.loss(observed.valueAtRisk()))
	})
}
