package explorer

import (
	"reflect"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/view"
)

func (m *model) askTrade() {
	asset := "A"
	if weights, err := m.query().Allocation(); err == nil {
		asset = weights.Names[floats.MaxIdx(weights.Values[:len(m.query().Names())])]
	}
	sale := "sell half " + asset
	if m.scenario.Notional > 0 && !m.query().Money() {
		sale += ", buy 200k " + asset
	}
	usage := "such as " + sale + ", " + asset + " +5% (points of weight), " + asset + " to 10% or hedge " + asset
	m.ask("Trade against cash", usage, "", m.trade)
}

// trade carries out what is typed as one step to undo. It pins the book as it was, unless a baseline is pinned.
func (m *model) trade(text string) error {
	before := m.scenario
	c := view.Context{Query: m.query()}
	t, err := c.Trade(text)
	if err != nil {
		return err
	}
	if err := m.change(t.Scenario, ""); err != nil {
		return err
	}
	if m.baseline == nil {
		m.baseline = &before
		m.tradePin = m.baseline
	}
	m.sidebar.Reorder()
	m.say(view.TradeFinding(&c, t) + " Press u to undo.")
	return nil
}

// dropTradePin unpins a baseline that a trade pinned, once undo has gone back to it.
func (m *model) dropTradePin() {
	if m.baseline != nil && m.baseline == m.tradePin && reflect.DeepEqual(*m.baseline, m.scenario) {
		m.baseline = nil
	}
}
