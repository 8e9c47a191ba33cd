package answer

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// trackResult is the record, with the δ that it calls for.
type trackResult struct {
	study.Track
	// ShapeDelta is nil if no δ would have held the shape, or if the periods are too few to tell.
	ShapeDelta *float64 `json:"shape_delta"`
}

func askTrack(r Request) (*trackResult, error) {
	t, err := r.Track()
	if err != nil {
		return nil, err
	}
	delta, _ := r.ShapeDelta() // the finding says why there is none
	return &trackResult{Track: t, ShapeDelta: delta}, nil
}

// parts are the periods, and what they come to.
func (t trackResult) parts(c *view.Context) []chart.Chart {
	u := c.Units()
	table := tabular.Of(t.History)
	table.Text("window to", func(p study.TrackPeriod) string { return p.Date }).Key("date")
	table.Number("best", u.Amount, func(p study.TrackPeriod) float64 { return p.Lower }).Key("lower")
	table.Number("reference", u.Amount, func(p study.TrackPeriod) float64 { return p.Reference }).Key("reference")
	table.Number("worst", u.Amount, func(p study.TrackPeriod) float64 { return p.Upper }).Key("upper")
	table.Number("later", u.Amount, func(p study.TrackPeriod) float64 { return p.Later }).Key("later")
	table.Number("rescaled", u.Amount, func(p study.TrackPeriod) float64 { return p.Rescaled }).Key("rescaled")
	table.Text("outcome", func(p study.TrackPeriod) string { return string(p.Outcome) }).Key("outcome")
	method := fmt.Sprintf("Each range rests on %s, and is set against %s over the next %s. ",
		tabular.Counting(t.Window, t.Scope.Period), c.Measure.Title(), tabular.Whole(t.Ahead))
	detail := fmt.Sprintf("The later figure was above the range in %s of periods. "+
		"Rescaled to the window's mean and sd, it was inside in %s. "+
		"The later sd was %s to %s times the window's in %s.",
		tabular.Percent(t.Above), tabular.Percent(t.InsideRescaled),
		tabular.Hundredths(t.VolatilityRatio[0]), tabular.Hundredths(t.VolatilityRatio[1]), middlePeriods(t.Periods))
	finding := view.TrackFinding(t.Track) + view.ShapeFinding(c)
	return []chart.Chart{table.Chart(), prose(method + finding), prose(detail)}
}

// middlePeriods names those between the 5% and 95% quantiles, which leave none out of fewer than 20.
func middlePeriods(periods int) string {
	const fewest = 20
	if periods < fewest {
		return "the record's " + tabular.Counting(periods, "period")
	}
	return "nine periods of ten"
}
