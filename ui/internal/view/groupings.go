package view

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var groupingNames = map[string]string{"wasserstein": "Wasserstein", "groups": "your groups", "euclidean": "Euclidean"}

// SpreadFinding compares the groupings by the spread of risk that they leave.
func SpreadFinding(c *Context, groupings []study.Grouping) string {
	var parts []string
	for _, g := range groupings {
		parts = append(parts, c.spread(g.Spread)+" by "+groupingNames[g.Name])
	}
	return fmt.Sprintf("Within a group, %s spreads by %s.", c.Measure.Title(), strings.Join(parts, ", "))
}

// groupBox is one group of a grouping or, with no risks, the heading above them.
type groupBox struct {
	grouping study.Grouping
	name     string
	risks    dist.Sample
	style    theme.Style
}

func (b groupBox) isHeading() bool { return b.risks == nil }

func groupBoxes(groupings []study.Grouping) (boxes []groupBox) {
	for _, g := range groupings {
		boxes = append(boxes, groupBox{grouping: g, name: groupingNames[g.Name], style: theme.Bold})
		for k, risks := range g.Risks.Values {
			b := groupBox{grouping: g, name: " " + g.Risks.Names[k], risks: dist.NewSample(risks), style: theme.Grey}
			if g.Name == "wasserstein" {
				b.name = " " + clusterName(k+1)
				b.style = clusterStyle(k + 1)
			}
			boxes = append(boxes, b)
		}
	}
	return boxes
}

var boxesPlot = Plot{
	Name:    "boxes",
	About:   "whether clusters or your own sectors hold more even risk",
	Asks:    Asks{study.AskGroupings},
	Leading: []string{"groups"},
	Command: command.Call{Name: command.Cluster},
	Share:   3,
	Build:   ofClusters(boxesPanel),
}

// boxesPanel gives each group a row, or a column if only so can all of them be on screen.
func boxesPanel(c *Context, r study.Clusters) (Panel, error) {
	groupings, notes, err := c.Groupings(r)
	if err != nil {
		return Panel{}, err
	}
	rows := 12
	if c.isTall() {
		rows = 32
	}
	boxes := groupBoxes(groupings)
	panel := Panel{
		Title:   c.Measure.Title() + " of the assets within each group",
		Chart:   boxesInRows(c, boxes),
		Finding: strings.Join(append([]string{SpreadFinding(c, groupings)}, notes...), " "),
	}
	if len(boxes) > rows && len(boxes) <= c.Width-chart.Gutter {
		panel.Chart = boxesInColumns(c, boxes, len(groupings))
	}
	return panel, nil
}

// boxesAxis leaves room for the risks to grow with α.
func boxesAxis(c *Context) chart.Axis {
	axis := c.Units().Axis(c.Measure.Title())
	axis.Room = 0.05
	return axis
}

func boxesInRows(c *Context, boxes []groupBox) *chart.Table {
	t := tabular.Of(boxes)
	t.Text("group", func(b groupBox) string { return b.name }).Styled(func(b groupBox) theme.Style { return b.style })
	t.Count("size", func(b groupBox) int { return len(b.risks) })
	t.Remark(func(b groupBox) chart.Span {
		if !b.isHeading() {
			return chart.Span{}
		}
		return chart.Span{Text: "spread " + c.spread(b.grouping.Spread), Style: theme.Bold}
	})
	t.Draw(boxesAxis(c), func(b groupBox) chart.Graphic { return chart.Graphic{Box: box(b.risks), Style: b.style} })
	table := t.Chart()
	table.Scroll = c.State.Scroll
	return table
}

// boxesInColumns draws each group from its least risk to its greatest. The x axis
// counts cells, so that all are equally wide, and those left over part the groupings.
func boxesInColumns(c *Context, boxes []groupBox, groupings int) *chart.Plot {
	cells := c.Width - chart.Gutter
	pitch := cells / len(boxes)
	width := max(1, pitch-1)
	gap := (cells - pitch*(len(boxes)-groupings)) / groupings
	plot := &chart.Plot{X: chart.Axis{Max: float64(cells), Fixed: true}, Y: boxesAxis(c)}
	var ticks []chart.Tick
	left := -gap / 2
	for _, b := range boxes {
		if b.isHeading() {
			left += gap
			ticks = append(ticks, chart.Tick{At: float64(left + len(b.grouping.Risks.Names)*pitch/2), Label: b.name})
			continue
		}
		plot.Add(b.upright(left, width))
		left += pitch
	}
	plot.X.Ticks = func(int) []chart.Tick { return slices.Clone(ticks) }
	plot.Y.Title += ", least to greatest in each group"
	return plot
}

// upright returns the group as a column, or as a dot if it has one member.
func (b groupBox) upright(left, width int) chart.Series {
	const inset = 0.01 // keeps an end within its own cell
	from, to := float64(left)+inset, float64(left+width)-inset
	least, greatest := b.risks[0], b.risks[len(b.risks)-1]
	if least == greatest {
		return mark("", '•', b.style, (from+to)/2, least)
	}
	return chart.Series{
		Kind: chart.Area, Style: b.style,
		X: []float64{from, to}, Base: []float64{least, least}, Y: []float64{greatest, greatest},
	}
}
