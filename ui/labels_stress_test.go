package ui_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"riskscope/ui/internal/tabular"
)

func timesAtLeast(l losses, loss float64) int {
	return len(slices.DeleteFunc(slices.Clone(l), func(v float64) bool { return v < loss }))
}

func TestLabelsOfAShockThatSpreads(t *testing.T) {
	const shocked = 1
	eachBook(t, func(t *testing.T, b book) {
		b = b.with("what-if=BBB=-0.04")
		command := b.command(t, "stress")
		onScreen := b.view(t, "Stress")
		source := b.positions()[shocked].times(1 / weights[shocked])
		var spread float64
		for i, position := range b.positions() {
			_, beta := stat.LinearRegression(source, position, nil, false)
			spread += 0.04 * beta
			command.row(assets[i]).expect(b.loss(0.04 * beta)).inCSV("shock_loss").inJSON("shock.parts." + assets[i])
		}
		direct := b.loss(0.04 * weights[shocked])
		onScreen.expect(direct).after("direct loss")
		onScreen.expect(b.loss(spread)).after("once it spreads")
		command.expect(direct).inJSON("shock.direct")
		command.expect(b.loss(spread)).inJSON("shock.spread")
		command.expect(count(timesAtLeast(b.portfolio(), spread))).inJSON("shock.chance.count")
		command.and(onScreen).says("loses %s directly, and %s once it spreads", direct, b.loss(spread))
	})
}

func TestLabelsOfAReverseStress(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "stress")
		s := command.and(b.view(t, "Stress"))
		for i, position := range b.positions() {
			_, share := stat.LinearRegression(b.portfolio(), position, nil, false)
			part := b.loss(share * b.limit())
			command.row(assets[i]).expect(part).inCSV("reverse_loss").inJSON("reverse.parts." + assets[i])
		}
		sigmas := written(tabular.Tenths, b.limit()/b.portfolio().sd())
		command.expect(sigmas).inJSON("reverse.sigmas")
		s.says("Losing %s is a move of %sσ:", b.loss(b.limit()), sigmas)
	})
}

func TestLabelsOfAReplayAndTheFan(t *testing.T) {
	const first, length = 30, 20
	eachBook(t, func(t *testing.T, b book) {
		b = b.with("replay=" + dateOf(first) + ".." + dateOf(first+length-1))
		command := b.command(t, "stress")
		onScreen := b.view(t, "Stress")
		held := b
		held.horizon = length
		for i, position := range held.positions() {
			command.row(assets[i]).expect(b.loss(position[first])).
				inCSV("replay_loss").inJSON("replay.parts." + assets[i])
		}
		loss := held.portfolio()[first]
		command.expect(b.loss(loss)).inJSON("replay.loss")
		onScreen.row("Your dates").expect(written(b.units().Rough, loss)).under("loss")
		quoted := b
		if b.horizon == 1 {
			quoted = held
		}
		onScreen.says("to %s over %d;", b.loss(quoted.portfolio().risk()), quoted.horizon)
		fan := b.command(t, "stress --fan").row("20")
		fan.expect(b.loss(held.portfolio().valueAtRisk())).under("VaR").inCSV("var")
		fan.expect(b.loss(held.portfolio().risk())).under(chosen).inCSV("risk")
	})
}

func TestLabelsOfTheDrawdown(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		value, peak, deepest := 1.0, 1.0, 0.0
		var trough int
		for day, loss := range b.oneDay().portfolio() {
			unit := value
			if b.pnl {
				unit = 1
			}
			value -= loss * unit
			peak = max(peak, value)
			fall := peak - value
			if !b.pnl {
				fall /= peak
			}
			if fall > deepest {
				deepest = fall
				trough = day
			}
		}
		command := b.command(t, "stress")
		onScreen := b.view(t, "Stress")
		onScreen.expect(b.loss(deepest)).after("max drawdown")
		command.expect(b.loss(deepest)).inJSON("drawdown.max")
		command.and(onScreen).says("The deepest drawdown is %s,", b.loss(deepest))
		command.and(onScreen).says("to %s,", dateOf(trough))
	})
}

func TestShockIsTheWhatIfOnlyInTheStressCommand(t *testing.T) {
	t.Parallel()
	if output(t, "stress --shock AA=-20%") != output(t, "stress --what-if AA=-20%") {
		t.Error("stress --shock differs from --what-if")
	}
	if text := output(t, "risk --what-if AA=-20%"); !strings.Contains(text, "--what-if has no effect on risk") {
		t.Errorf("risk --what-if prints\n%s", text)
	}
	if _, stderr, status := run("stress --shock AA=-20% --what-if AA=-5%"); status != 2 {
		t.Errorf("both together give the status %d, with %q", status, stderr)
	}
}
