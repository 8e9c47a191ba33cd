package view

import (
	"fmt"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// bootstrapOnly are the settings that change nothing but the fits' p-values.
var bootstrapOnly = []string{"draws", "seed"}

func fitView() View {
	use := Action{Label: "enter", Help: "use as reference", Focused: true, Keys: []Key{on(useFitAsReference, "enter")}}
	return View{
		Name:    "Fit",
		About:   "what shape the losses have, and which distribution is nearest",
		Asks:    Asks{study.AskFit},
		Leading: []string{"alpha"},
		Head:    headOf(study.Query.Fit, FitHead),
		Plots: []Plot{
			histogramPlot,
			QQPlot,
			pairPlot,
			BarycenterPlot,
			periodsPlot,
			twoTailsPlot,
			transportPlot,
			ordersPlot,
			farMassPlot,
			contaminatedPlot,
			dominancePlot,
			familiesPlot,
		},
		Actions: append(listActions("fit", fitNames), use),
		Click:   clickFit,
	}
}

func fitNames(c *Context) ([]string, error) {
	f, err := c.Fit()
	return f.Fits.Names, err
}

func clickFit(c *Context, zone string, row float64) error {
	names, err := fitNames(c)
	if zone == "fits" {
		c.pickRow(names, row)
	}
	return err
}

func useFitAsReference(c *Context) error {
	f, err := c.Fit()
	if err != nil {
		return err
	}
	chosen := c.Scenario
	chosen.Reference = f.Fits.Names[c.chosenFit(f)]
	if _, err := c.With(chosen).Sweep(nil); err != nil {
		return err
	}
	c.Scenario = chosen
	c.Message = "The Bounds view now centres on the " + chosen.Reference + " fit"
	return nil
}

// FitHead returns the headline of a result.
func FitHead(c *Context, f study.Fit) Head {
	line := []Figure{
		c.basis("historical", c.Horizon),
		c.amount("var", "VaR", f.VaR, theme.VaR),
		c.amount("es", "ES", f.ES, theme.Measure),
		c.excess("scr", "SCR", f.VaR, f.VaR-f.SCR, theme.Plain),
	}
	if nearest := f.Fits.Values[0]; nearest.Quality != nil {
		line = append(line, figureIn(c.Units().Spreads(), "w1", "best W₁", nearest.W1, theme.Plain).spare())
	}
	return Head{Lines: [][]Figure{line}, Finding: fitFinding(c, f, 0), Notes: f.Notes}.withTrueTail(c, f.Truth)
}

// fitRejectedBelow is the p-value under which the data rejects a family.
const fitRejectedBelow = 0.05

func fitRejected(fit study.Fitted) bool { return fit.P != nil && *fit.P < fitRejectedBelow }

// fitFinding judges the fit of a rank, from 0 for the nearest.
func fitFinding(c *Context, f study.Fit, rank int) string {
	name, fit := f.Fits.Names[rank], f.Fits.Values[rank]
	switch {
	case fit.Quality == nil && rank == 0:
		return "No family fits: " + fit.Error + "."
	case fit.Quality == nil:
		return "The " + name + " does not fit: " + fit.Error + "."
	}
	standing := "is nearest"
	if rank > 0 {
		standing = fmt.Sprintf("ranks %d of %d", rank+1, len(f.Fits.Names))
	}
	switch {
	case fitRejected(fit):
		standing += " and is rejected (" + tabular.PValue(*fit.P) + ")"
	case fit.P != nil:
		standing += " and is not rejected (" + tabular.PValue(*fit.P) + ")"
	}
	u := c.Units()
	return fmt.Sprintf("The %s %s; its ES is %s, the data's %s.", name, standing, u.Amount(fit.ES), u.Amount(f.ES))
}

// fitStyle gives a family its colour, whatever its rank. None is like that of VaR or ES, which it is drawn over.
func fitStyle(name string) theme.Style {
	colours := []theme.Style{theme.Series(3), theme.Series(0), theme.Series(2), theme.Series(5)}
	family := slices.IndexFunc(dist.Families(), func(f dist.Family) bool { return f.Name == name })
	return colours[family%len(colours)]
}

// Fits returns a row for each family.
func Fits(c *Context, f study.Fit) *chart.Table {
	amount := c.Units().Amount
	names := f.Fits.Names
	fits := f.Fits.Values
	t := tabular.Places(len(fits))
	t.Text("fit", func(i int) string { return names[i] }).Key("family").
		Styled(func(i int) theme.Style { return fitStyle(names[i]) })
	t.Number("W₁", c.spread, func(i int) float64 { return fits[i].W1 }).Key("w1")
	t.Maybe("W₂", c.spread, func(i int) *float64 { return fits[i].W2 }).Key("w2").Spare(1)
	t.Number("KS", tabular.Thousandths, func(i int) float64 { return fits[i].KS }).Key("ks").Spare(2)
	t.Maybe("p", tabular.Probability, func(i int) *float64 { return fits[i].P }).Key("p").
		Styled(func(i int) theme.Style { return fitVerdictStyle(fits[i]) })
	t.Number("VaR", amount, func(i int) float64 { return fits[i].VaR }).Key("var")
	t.Number("ES", amount, func(i int) float64 { return fits[i].ES }).Key("es")
	t.Mixed("SCR", func(i int) (*float64, tabular.Format) {
		return &fits[i].SCR, func(scr float64) string { return c.Excess(fits[i].VaR, fits[i].VaR-scr) }
	}).Key("scr").Spare(3)
	t.Remark(func(i int) chart.Span { return chart.Span{Text: fits[i].Error, Style: theme.Dim} })
	table := t.Chart()
	table.Selected = c.selected(names)
	table.Zone = "fits"
	return table
}

func fitVerdictStyle(fit study.Fitted) theme.Style {
	if fitRejected(fit) {
		return theme.Bad
	}
	return theme.Plain
}

// chosenFit returns the rank of the fit under the cursor, or else of the nearest.
func (c *Context) chosenFit(f study.Fit) int { return max(0, c.selected(f.Fits.Names)-1) }

// drawnFit is a fit that a plot shows.
type drawnFit struct {
	dist.Density
	name string
}

// drawnFits returns the chosen fit last, after one to compare it with: the normal, or for that the nearest other.
// More would hide each other, since the families differ only in their tails.
func (c *Context) drawnFits(f study.Fit) (fits []drawnFit) {
	chosen := c.chosenFit(f)
	other := slices.Index(f.Fits.Names, "normal")
	if other == chosen {
		other = slices.IndexFunc(f.Fits.Names, func(name string) bool { return name != "normal" })
	}
	for _, rank := range []int{other, chosen} {
		if fit := f.Fits.Values[rank]; fit.Quality != nil {
			fits = append(fits, drawnFit{Density: fit.Distribution, name: f.Fits.Names[rank]})
		}
	}
	return fits
}

var histogramPlot = Plot{
	Name:    "histogram",
	About:   "the losses with a fitted bell curve or fat-tailed one over them",
	Asks:    Asks{study.AskFit},
	Leading: []string{"draws"},
	Command: command.Call{Name: command.Fit},
	Share:   1,
	Build:   histogramPanel,
}

func histogramPanel(c *Context) (Panel, error) {
	f, err := c.Fit()
	if err != nil {
		return Panel{}, err
	}
	h := c.histogram(f.Sample)
	plot := h.plot(theme.Shade, f.VaR)
	for _, fit := range c.drawnFits(f) {
		plot.Add(chart.Series{Label: fit.name, Style: fitStyle(fit.name), X: h.middles, Y: h.curve(fit)})
	}
	plot.Rules = []chart.Rule{c.lossRule("VaR", f.VaR, theme.VaR)}
	c.markWorst(plot, h)
	return Panel{
		Title:   "Losses and fits, ranked by W₁",
		Chart:   chart.Stack{Top: plot, Bottom: Fits(c, f)},
		Finding: fitFinding(c, f, c.chosenFit(f)),
	}, nil
}
