package answer

import (
	"errors"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func bounds() Question {
	return Question{
		Name:         command.Bounds,
		Short:        "The best and worst case over shapes within a Wasserstein tolerance",
		Plot:         &view.DeltaPlot,
		Asks:         view.Asks{study.AskBounds},
		DataOptional: true,
		Switches: []Switch{
			{
				Name:  command.Sweep,
				Usage: "add the curve of both bounds against δ",
				Asks:  view.Asks{study.AskSweep},
			},
			{
				Name:  command.Quantiles,
				Usage: "add the extreme distributions",
				Asks:  view.Asks{study.AskExtremes},
			},
			{
				Name:  command.Surface,
				Usage: "add both bounds over α and δ",
				Asks:  view.Asks{study.AskAcrossAlpha},
			},
			{
				Name:  command.Evidence,
				Usage: "add every δ that the evidence supports",
				Asks:  view.Asks{study.AskEvidence},
			},
			{
				Name:  command.Track,
				Usage: "add what the range has been worth: past ranges, and what then happened",
				Asks:  view.TrackPlot.Asks,
				Plot:  &view.TrackPlot,
			},
			{Name: command.Interval, Usage: intervalUsage, Asks: view.Asks{study.AskReferenceError}},
		},
		Example: "riskscope bounds prices.csv --delta 0.05 --limit 5%\n" +
			"riskscope bounds prices.csv --expert 0.99=4% --sweep --format csv\n" +
			"riskscope bounds --sample sp500 --track --interval\n" +
			"riskscope bounds --reference normal:10,2 --alpha 0.9 --delta 0.013",
		Ask: askBounds,
	}
}

// How finely the switches trace their curves.
const (
	sweepDeltas    = 100
	surfaceDeltas  = 10
	quantileLevels = 2000
)

// boundsResult is the range at the radius in force, with whatever the switches add.
type boundsResult struct {
	study.Bounds
	Evidence  []study.Mark     `json:"evidence,omitempty"`
	Sweep     []study.Point    `json:"sweep,omitempty"`
	Surface   []study.Point    `json:"surface,omitempty"`
	Quantiles []study.Quantile `json:"quantiles,omitempty"`
	Track     *trackResult     `json:"track,omitempty"`
	*study.SamplingError
}

func askBounds(r Request) (Answer, error) {
	b, err := r.Bounds()
	if err != nil {
		return Answer{}, err
	}
	result := boundsResult{Bounds: b}
	if err := result.extend(r); err != nil {
		return Answer{}, err
	}
	head := view.BoundsHead(r.Context, result.Bounds)
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

// extend adds what the switches ask for, and reports every one that fails.
func (b *boundsResult) extend(r Request) error {
	var evidenceErr, sweepErr, surfaceErr, quantilesErr error
	if r.on(command.Evidence) {
		b.Evidence, evidenceErr = r.Evidence()
	}
	if r.on(command.Sweep) {
		b.Sweep, sweepErr = r.Sweep(study.Tolerances(sweepDeltas))
	}
	if r.on(command.Surface) {
		var rows [][]study.Point
		rows, surfaceErr = r.AcrossAlpha(study.Levels(), study.Tolerances(surfaceDeltas))
		b.Surface = slices.Concat(rows...)
	}
	if r.on(command.Quantiles) {
		b.Quantiles, quantilesErr = r.Extremes(midpoints(quantileLevels))
	}
	return errors.Join(evidenceErr, sweepErr, surfaceErr, quantilesErr, b.addTrack(r), b.addInterval(r))
}

func (b *boundsResult) addTrack(r Request) (err error) {
	if !r.on(command.Track) {
		return nil
	}
	b.Track, err = askTrack(r)
	if err == nil {
		b.Notes = slices.Concat(b.Notes, b.Track.Notes)
	}
	return err
}

func (b *boundsResult) addInterval(r Request) error {
	if !r.on(command.Interval) {
		return nil
	}
	sampling, err := r.ReferenceError()
	b.SamplingError = &sampling
	return err
}

// midpoints returns (k + ½)/n for k below n, so that the quantiles there are an equally weighted sample.
func midpoints(n int) []float64 {
	levels := make([]float64, n)
	for k := range levels {
		levels[k] = (float64(k) + 0.5) / float64(n)
	}
	return levels
}

// parts puts the switches' tables first, so that the CSV is the one asked for.
func (b boundsResult) parts(c *view.Context) []chart.Chart {
	u := c.Units()
	extras := filled(
		pointsTable(u, b.Sweep),
		pointsTable(u, b.Surface),
		quantilesTable(u, b.Quantiles),
		view.Evidence(c, b.Evidence, b.Reference),
	)
	if b.Track != nil {
		extras = append(extras, b.Track.parts(c)...)
	}
	extras = append(extras, knowledgeTable(u, b.Bounds), boundsSheet(b.Bounds, b.SamplingError))
	return append(extras, intervalParts(c, b.SamplingError)...)
}

func pointsTable(u tabular.Units, points []study.Point) *chart.Table {
	t := tabular.Of(points)
	t.Number("α", tabular.Level, func(p study.Point) float64 { return p.Alpha }).Key("alpha")
	t.Number("δ", tabular.Short, func(p study.Point) float64 { return p.Delta }).Key("delta")
	t.Number("ε", tabular.Short, func(p study.Point) float64 { return p.Epsilon }).Key("epsilon")
	t.Number("best", u.Amount, func(p study.Point) float64 { return p.Lower }).Key("lower")
	t.Number("reference", u.Amount, func(p study.Point) float64 { return p.Reference }).Key("reference")
	t.Number("worst", u.Amount, func(p study.Point) float64 { return p.Upper }).Key("upper")
	return t.Chart()
}

func quantilesTable(u tabular.Units, quantiles []study.Quantile) *chart.Table {
	t := tabular.Of(quantiles)
	t.Number("level", tabular.Level, func(q study.Quantile) float64 { return q.Level }).Key("level")
	t.Number("best", u.Amount, func(q study.Quantile) float64 { return q.Lower }).Key("lower")
	t.Number("reference", u.Amount, func(q study.Quantile) float64 { return q.Reference }).Key("reference")
	t.Number("worst", u.Amount, func(q study.Quantile) float64 { return q.Upper }).Key("upper")
	return t.Chart()
}

// knowledgeTable sets the range within the ball beside that which the moments alone allow.
func knowledgeTable(u tabular.Units, b study.Bounds) *chart.Table {
	type row struct {
		knowing     string
		best, worst float64
		lambda      *float64
	}
	t := tabular.Of([]row{
		{
			knowing: "the reference to within ε = " + tabular.Short(b.Epsilon),
			best:    b.Lower, worst: b.Upper, lambda: b.Lambda,
		},
		{knowing: "only the mean and sd", best: b.MomentLower, worst: b.MomentUpper, lambda: new(0.0)},
	})
	t.Text("knowing", func(r row) string { return r.knowing })
	t.Number("best", u.Amount, func(r row) float64 { return r.best })
	t.Number("worst", u.Amount, func(r row) float64 { return r.worst })
	t.Maybe("worst's λ", tabular.Short, func(r row) *float64 { return r.lambda })
	return t.Chart()
}

// boundsSheet is the CSV when no switch is set: one row.
func boundsSheet(b study.Bounds, sampling *study.SamplingError) *chart.Table {
	t := tabular.Places(1)
	export := func(key string, value *float64) {
		t.Maybe(exportOnly, tabular.Short, func(int) *float64 { return value }).Key(key)
	}
	var limitDelta *float64
	if b.Limit != nil {
		limitDelta = b.Limit.Delta
	}
	export("reference", &b.Reference)
	export("lower", &b.Lower)
	export("upper", &b.Upper)
	export("delta", &b.Delta)
	export("epsilon", &b.Epsilon)
	export("moment_lower", &b.MomentLower)
	export("moment_upper", &b.MomentUpper)
	export("slope", b.Slope)
	export("width", b.Width)
	export("limit_delta", limitDelta)
	if b.JointUpper != nil {
		export("joint_upper", b.JointUpper)
	}
	exportIntervals(t, sampling)
	export("lambda", b.Lambda)
	export("lower_lambda", b.LowerLambda)
	return t.Chart()
}
