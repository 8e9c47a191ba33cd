package view

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// TrackPlot is also the picture of bounds --track.
var TrackPlot = Plot{
	Name:    "track",
	About:   "what the range has been worth: past ranges, and what then happened",
	Asks:    Asks{study.AskTrack, study.AskShapeDelta},
	Ignores: []string{"limit"},
	Leading: []string{"window"},
	Command: command.Call{Name: command.Bounds, With: command.Track},
	Share:   1,
	Timed:   true,
	Build:   trackPanel,
}

// outcomeMarks are in the order of drawing, so that where periods share a cell a miss shows.
var outcomeMarks = []struct {
	outcome study.TrackOutcome
	label   string
	glyph   rune
	style   theme.Style
}{
	{outcome: study.TrackInside, label: "held", glyph: '•', style: theme.Bold},
	{outcome: study.TrackVolatility, label: "volatility", glyph: '○', style: theme.Accent | theme.Bold},
	{outcome: study.TrackShape, label: "shape", glyph: '×', style: theme.Exception | theme.Bold},
}

func trackPanel(c *Context) (Panel, error) {
	t, err := c.Track()
	if err != nil {
		return Panel{}, err
	}
	first, last := t.History[0].Day, t.History[t.Periods-1].Day
	margin := (last - first) / t.Periods / 2 // half the way to a next period
	if t.Periods == 1 {
		margin = 1
	}
	plot := &chart.Plot{X: timeAxis(t.Scope, first-margin, last+margin+1), Y: trackAxis(c, t)}
	plot.Add(pastRanges(t, margin))
	for _, m := range outcomeMarks {
		isOther := func(p study.TrackPeriod) bool { return p.Outcome != m.outcome }
		periods := slices.DeleteFunc(slices.Clone(t.History), isOther)
		label := m.label
		if m.outcome != study.TrackInside && c.Width >= roomForEveryKey {
			label = "missed: " + label
		}
		plot.Add(chart.Series{
			Label: label, Kind: chart.Marks, Glyph: m.glyph, Style: m.style,
			X: column(periods, trackDay), Y: column(periods, laterOf),
		})
	}
	return Panel{
		Title:   fmt.Sprintf("Past ranges, and %s over the next %s", c.Measure.Title(), stretchAhead(t)),
		Chart:   plot,
		Finding: TrackFinding(t) + ShapeFinding(c),
	}, nil
}

func trackDay(p study.TrackPeriod) float64 { return float64(p.Day) }
func laterOf(p study.TrackPeriod) float64  { return p.Later }

func stretchAhead(t study.Track) string { return tabular.Counting(t.Ahead, t.Scope.Period) }

// trackAxis goes by what δ does not move, so that it stands still. A wide range runs off its top.
func trackAxis(c *Context, t study.Track) chart.Axis {
	const headroom = 1.5 // times the highest reference
	references := column(t.History, func(p study.TrackPeriod) float64 { return p.Reference })
	axis := c.Units().Axis(c.title())
	axis.FromZero = true
	return axis.Cover(references, []float64{headroom * slices.Max(references)}, column(t.History, laterOf))
}

// pastRanges is the band. Each range is level for a margin either side of its mark, since on a slope
// towards the next range a mark could seem to stand on the wrong side of the edge.
func pastRanges(t study.Track, margin int) chart.Series {
	periods := make([]study.TrackPeriod, 0, 2*t.Periods)
	for _, p := range t.History {
		before, after := p, p
		before.Day -= margin
		after.Day += margin
		periods = append(periods, before, after)
	}
	return chart.Series{
		Label: "range", Kind: chart.Area, Style: theme.Shade, Loose: true, Traced: true,
		X:    column(periods, trackDay),
		Base: column(periods, func(p study.TrackPeriod) float64 { return p.Lower }),
		Y:    column(periods, func(p study.TrackPeriod) float64 { return p.Upper }),
	}
}

// TrackFinding counts the ranges that held, and splits the misses.
func TrackFinding(t study.Track) string {
	count := func(share float64) string { return tabular.Count(math.Round(share * float64(t.Periods))) }
	return fmt.Sprintf("%s of %s held (%s); %s missed through volatility and %s through shape.",
		count(t.Inside), tabular.Counting(t.Periods, "range"), tabular.Percent(t.Inside),
		count(t.MissedVolatility), count(t.MissedShape))
}

// ShapeFinding is a further sentence, on the δ that the record calls for. It is empty while that is pending.
func ShapeFinding(c *Context) string {
	delta, err := c.ShapeDelta()
	switch {
	case errors.Is(err, study.ErrPending):
		return ""
	case err != nil:
		return " That is too few to choose δ by."
	case delta == nil:
		return " No δ holds 95% of them, even with volatility set aside."
	}
	return fmt.Sprintf(" With hindsight, and volatility aside, δ = %s holds 95%%.", tabular.Short(*delta))
}

// sdFromRecord lets the sd move as it has from one window to the periods after it.
func sdFromRecord(c *Context) error {
	t, err := c.Track()
	if err != nil {
		return err
	}
	fixed := c.Scenario
	fixed.MeanRange = nil
	fixed.SDRange = nil
	b, err := c.With(fixed).Bounds()
	if err != nil {
		return err
	}
	sd := t.SDRange(b.SD)
	setting, _ := study.Lookup("sd-range")
	scenario, err := setting.Apply(c.Scenario, threeDigits(sd.Low, math.Floor)+","+threeDigits(sd.High, math.Ceil))
	if err != nil {
		return err
	}
	c.Scenario = scenario
	c.Message = fmt.Sprintf("sd from %s to %s times itself, as in the record; u undoes it",
		tabular.Hundredths(sd.Low/b.SD), tabular.Hundredths(sd.High/b.SD))
	return nil
}

// threeDigits writes an end of a range as it would be typed, rounded one way.
func threeDigits(end float64, round func(float64) float64) string {
	if end == 0 {
		return "0"
	}
	unit := math.Pow10(int(math.Floor(math.Log10(end))) - 2)
	return fmt.Sprintf("%.3g", unit*round(end/unit))
}
