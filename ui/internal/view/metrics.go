package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var ordersPlot = Plot{
	Name:     "orders",
	About:    "Wasserstein against Lp and Prohorov distances, as the order p grows (Kiesel's Table 1)",
	Asks:     Asks{study.AskMetrics},
	Ignores:  []string{"draws"},
	Leading:  []string{"pair"},
	Command:  command.Call{Name: command.Fit, With: command.Metrics},
	Share:    1,
	Unlisted: true,
	Build:    ordersPanel,
}

// The colours of the distances that see how far losses move, and of those that see only how many do.
var (
	transportStyle = theme.Series(0)
	weakStyle      = theme.Series(2)
)

func hasTruth(m study.Metrics) bool {
	return slices.ContainsFunc(m.Orders, func(o study.OrderMetrics) bool { return o.TrueLp != nil })
}

// Metrics returns a row for each order. Only Wₚ has the unit of a loss, so all are plain numbers.
func Metrics(m study.Metrics) *chart.Table {
	type row = study.OrderMetrics
	t := tabular.Of(m.Orders)
	t.Number("p", tabular.Count, func(o row) float64 { return o.Order }).Key("order")
	t.Number("Wₚ", tabular.Short, func(o row) float64 { return o.Wasserstein }).Key("wasserstein").In(transportStyle)
	if hasTruth(m) {
		t.Maybe("true Wₚ", tabular.Short, func(o row) *float64 { return o.TrueWasserstein }).Key("true_wasserstein")
	}
	t.Number("Lᵖ", tabular.Short, func(o row) float64 { return o.Lp }).Key("lp").In(weakStyle)
	if hasTruth(m) {
		t.Maybe("true Lᵖ", tabular.Short, func(o row) *float64 { return o.TrueLp }).Key("true_lp")
	}
	t.Number("ψ", tabular.Short, func(o row) float64 { return o.Psi }).Key("psi").Spare(1)
	return t.Chart()
}

// MetricsFinding gives the distances that have no order, and what the order does to the others.
func MetricsFinding(m study.Metrics) string {
	first, last := m.Orders[0], m.Orders[len(m.Orders)-1]
	weak := fmt.Sprintf("KS is %s and Prohorov %s.", tabular.Short(m.KS), tabular.Short(m.Prohorov))
	if first.Wasserstein == 0 {
		return "The two have one distribution. " + weak
	}
	return fmt.Sprintf("From p = 1 to %g, Wₚ is multiplied by %s and Lᵖ by %s. %s", last.Order,
		tabular.Hundredths(last.Wasserstein/first.Wasserstein), tabular.Hundredths(last.Lp/first.Lp), weak)
}

// distanceBar is one distance of one order, with its true value if that is known.
type distanceBar struct {
	name  string
	style theme.Style
	value float64
	truth *float64
}

func distanceBars(m study.Metrics) *chart.Table {
	var transport, weak []distanceBar
	for _, o := range m.Orders {
		transport = append(transport, distanceBar{
			name: fmt.Sprintf("Wₚ, p = %g", o.Order), style: transportStyle,
			value: o.Wasserstein, truth: o.TrueWasserstein,
		})
		weak = append(weak, distanceBar{
			name: fmt.Sprintf("Lᵖ, p = %g", o.Order), style: weakStyle,
			value: o.Lp, truth: o.TrueLp,
		})
	}
	t := tabular.Of(slices.Concat(transport, weak))
	t.Text("distance", func(b distanceBar) string { return b.name }).
		Styled(func(b distanceBar) theme.Style { return b.style })
	t.Number("sample", tabular.Short, func(b distanceBar) float64 { return b.value })
	if hasTruth(m) {
		t.Maybe("◇ true", tabular.Short, func(b distanceBar) *float64 { return b.truth })
	}
	t.Draw(chart.Axis{FromZero: true}, func(b distanceBar) chart.Graphic {
		bar := chart.Graphic{Style: b.style, Bar: &b.value}
		if b.truth != nil {
			bar.Marks = []chart.Mark{{At: *b.truth, Glyph: '◇', Style: theme.Bold}}
		}
		return bar
	})
	return t.Chart()
}

func ordersPanel(c *Context) (Panel, error) {
	m, err := c.Metrics()
	if err != nil {
		return Panel{}, err
	}
	return Panel{
		Title:   fmt.Sprintf("Distances from %s to %s, by order", m.Names[0], m.Names[1]),
		Chart:   distanceBars(m),
		Finding: MetricsFinding(m),
	}, nil
}
