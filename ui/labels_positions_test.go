package ui_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// resized returns the portfolio's losses with one position at another weight.
func (b book) resized(asset int, weight float64) losses {
	positions := slices.Clone(b.positions())
	positions[asset] = positions[asset].times(weight / weights[asset])
	return total(positions)
}

func TestLabelsOfPositions(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "positions")
		s := command.and(b.view(t, "Risk"))
		q := b.ask(t)
		p := must(q.Positions())
		parts := b.contributions()
		for i, position := range b.positions() {
			row := s.row(assets[i])
			key := "assets." + assets[i] + "."
			marginal := written(b.dataUnits().Amount, parts[i]/weights[i])
			row.expect(marginal).under("marginal").inCSV("marginal").inJSON(key + "marginal")
			row.expect(b.loss(position.risk())).under("alone").inCSV("alone").inJSON(key + "alone")
			row.expect(b.loss(b.resized(i, 0).risk())).under("without").inCSV("without").inJSON(key + "without")
			row.expect(share(*p.Assets.Values[i].UpperContribution / p.Upper)).under("δ share")
			row.expect(b.loss(parts[i])).inCSV("contribution").inJSON(key + "contribution")

			best := *must(q.Hedges()).Values[i].BestWeight
			least := b.resized(i, best).risk()
			if least > min(b.resized(i, best-1e-3).risk(), b.resized(i, best+1e-3).risk()) {
				t.Errorf("a weight beside the best hedge in %s leaves less risk", assets[i])
			}
			row.expect(share(best)).under("hedge").inCSV("best_weight").inJSON(key + "best_weight")
			row.expect(b.loss(least)).under("leaves").inCSV("best_risk").inJSON(key + "best_risk")
		}
		s.says("Closing it leaves %s", b.loss(b.resized(floats.MaxIdx(parts), 0).risk()))
	})
}

func TestATradeIsTypedAndTakenBack(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope --weights IBM=0.5,XOM=0.3,KO=0.2 --notional 10m", 100, 30)
	u.press("v", "Positions in historical ES", "IBM adds most")
	u.press("t", "Trade against cash")
	u.press("sell 2m IMB\r", `no asset is named "IMB"`)
	u.press("\x7f\x7fBM\r", "Selling 2m worth of IBM (50.0% to 30.0%) lowers", "450,926", "Since the pin")
	u.press("u", "50.0%", "!Since the pin", "!cash")
	u.press(".", "IBM adds 352,987")
	u.press("\r", "against the size of IBM", "hedge −4.9%", "186,026")
	u.press("B", "(50.0% to −4.9%, now short)")
	u.press("u", "now 50.0%")
}
