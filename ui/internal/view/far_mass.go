package view

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var farMassPlot = Plot{
	Name:     "far-mass",
	About:    "a uniform with a far point mass: weakly near, yet ES runs away (Kiesel's Examples 2 and 6)",
	Asks:     Asks{study.AskFarMasses},
	Ignores:  []string{"draws"},
	Command:  command.Call{Name: command.Fit},
	Share:    1,
	Aside:    true,
	Unlisted: true,
	Build:    farMassPanel,
}

// farMassRows are the values of n in the table. The plot runs from 2 to the last.
var farMassRows = []float64{10, 100, 1000, 10_000}

// powersAxis is logarithmic: values on it are log₁₀.
func powersAxis(title string, from, to float64, every int) chart.Axis {
	ticks := func(int) (ticks []chart.Tick) {
		for power := int(math.Ceil(from)); power <= int(to); power++ {
			if power%every == 0 {
				ticks = append(ticks, chart.Tick{At: float64(power), Label: tabular.Short(math.Pow10(power))})
			}
		}
		return ticks
	}
	return chart.Axis{Title: title, Min: from, Max: to, Fixed: true, Ticks: ticks}
}

func farMassCurves(c *Context) *chart.Plot {
	const points = 200
	ns := floats.LogSpan(make([]float64, points), 2, farMassRows[len(farMassRows)-1])
	masses := c.FarMasses(ns)
	curve := func(label string, style theme.Style, get func(study.FarMass) float64) chart.Series {
		return chart.Series{
			Label: label, Kind: chart.Solid, Style: style,
			X: column(ns, math.Log10), Y: column(column(masses, get), math.Log10),
		}
	}
	ks := curve("KS, Prohorov", weakStyle, func(f study.FarMass) float64 { return f.KS })
	es := curve("ES", theme.Measure, func(f study.FarMass) float64 { return f.ES })
	return &chart.Plot{
		X:     powersAxis("n", es.X[0], math.Round(es.X[points-1]), 1),
		Y:     powersAxis("log scale", math.Round(floats.Min(ks.Y)), math.Ceil(floats.Max(es.Y)), 4),
		Named: true,
		Series: []chart.Series{
			ks,
			curve("W₁, ψ", theme.Worst, func(f study.FarMass) float64 { return f.W1 }),
			curve("VaR", theme.VaR, func(f study.FarMass) float64 { return f.VaR }),
			es,
		},
	}
}

func farMassTable(masses []study.FarMass) *chart.Table {
	t := tabular.Of(masses)
	t.Number("n", tabular.Count, func(f study.FarMass) float64 { return f.N })
	t.Number("KS", tabular.Short, func(f study.FarMass) float64 { return f.KS }).In(weakStyle)
	t.Number("Proh.", tabular.Short, func(f study.FarMass) float64 { return f.Prohorov }).In(weakStyle)
	t.Number("ψ", tabular.Short, func(f study.FarMass) float64 { return f.Psi }).In(theme.Worst).Spare(1)
	t.Number("W₁", tabular.Short, func(f study.FarMass) float64 { return f.W1 }).In(theme.Worst)
	t.Number("VaR", tabular.Short, func(f study.FarMass) float64 { return f.VaR }).In(theme.VaR)
	t.Number("ES", tabular.Short, func(f study.FarMass) float64 { return f.ES }).In(theme.Measure)
	return t.Chart()
}

func farMassPanel(c *Context) (Panel, error) {
	const roomForTheTable = 58
	masses := c.FarMasses(farMassRows)
	last := masses[len(masses)-1]
	panel := Panel{
		Title: "A uniform on (0, 1), with mass 1/n moved out to n²",
		Chart: farMassCurves(c),
		Finding: fmt.Sprintf("At n = %s it is %s from the uniform by KS, but %s by W₁. VaR is %s and ES %s.",
			tabular.Count(last.N), tabular.Short(last.KS), tabular.Short(last.W1),
			tabular.Short(last.VaR), tabular.Short(last.ES)),
	}
	if c.Width >= roomForTheTable {
		panel.Chart = chart.Stack{Top: panel.Chart, Bottom: farMassTable(masses)}
	}
	return panel, nil
}
