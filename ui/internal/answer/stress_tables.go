package answer

import (
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// parts are the findings, and then the tables by asset, by crisis and by horizon.
// A switch puts its own table first, which makes it the sheet.
func (s stresses) parts(r Request) []chart.Chart {
	c := r.Context
	if r.on(command.Series) {
		return []chart.Chart{prose(view.DrawdownFinding(c, s.Drawdown)), s.drawdownTable(c)}
	}
	assets, crises, fan := s.assetTable(c), view.CrisesTable(c, s.Crises), view.FanTable(c, s.Fan)
	tables := filled(assets, crises, fan)
	switch {
	case r.on(command.Crises):
		tables = []chart.Chart{crises}
	case r.on(command.Fan):
		tables = []chart.Chart{fan}
	}
	return slices.Concat(s.findings(c), tables)
}

func (s stresses) findings(c *view.Context) (findings []chart.Chart) {
	if s.Shock != nil {
		findings = append(findings, prose(view.ShockFinding(c, *s.Shock)))
	}
	if s.Replay != nil {
		findings = append(findings, prose(view.ReplayFinding(c, *s.Replay)))
	}
	if s.Reverse != nil {
		findings = append(findings, prose(view.ReverseFinding(c, *s.Reverse)))
	}
	return append(findings, prose(view.DrawdownFinding(c, s.Drawdown)))
}

// assetTable has each held asset's return and its part of the loss, in each case.
func (s stresses) assetTable(c *view.Context) *chart.Table {
	type outcome struct {
		name           string
		returns, parts study.Named[float64]
		units          tabular.Units
	}
	var outcomes []outcome
	if r := s.Shock; r != nil {
		outcomes = append(outcomes, outcome{name: "shock", returns: r.Returns, parts: r.Parts, units: c.CostUnits()})
	}
	if r := s.Replay; r != nil {
		outcomes = append(outcomes, outcome{name: "replay", returns: r.Returns, parts: r.Parts, units: c.CostUnits()})
	}
	if r := s.Reverse; r != nil {
		units := c.Units().PartsOf(r.Limit)
		outcomes = append(outcomes, outcome{name: "reverse", returns: r.Returns, parts: r.Parts, units: units})
	}
	if outcomes == nil {
		return &chart.Table{}
	}
	t := byAsset("asset", outcomes[0].returns.Names)
	for _, o := range outcomes {
		t.Number(o.name, c.Move, func(i int) float64 { return o.returns.Values[i] }).Key(o.name + "_return")
		t.Number("loss", o.units.Amount, func(i int) float64 { return o.parts.Values[i] }).Key(o.name + "_loss")
	}
	if s.Shock != nil {
		t.Number(exportOnly, c.Move, func(i int) float64 { return s.Shock.DirectParts[i] }).Key("direct_loss")
	}
	return t.Chart()
}

func (s stresses) drawdownTable(c *view.Context) *chart.Table {
	d := s.Drawdown
	t := tabular.Places(len(d.Falls))
	t.Text("date", study.Scope{Dates: d.Dates}.When).Key("date")
	t.Number("drawdown", c.CostUnits().Amount, func(i int) float64 { return d.Falls[i] }).Key("drawdown")
	return t.Chart()
}
