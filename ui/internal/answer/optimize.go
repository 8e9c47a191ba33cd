package answer

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func optimize() Question {
	return Question{
		Name:  command.Optimize,
		Short: "The long-only weights whose worst case is least",
		Asks:  view.Asks{study.AskOptimize},
		Switches: []Switch{
			{
				Name:  command.Sweep,
				Usage: "add the robust weights at a ladder of δ, or of R with --joint",
				Asks:  view.Asks{study.AskPath},
			},
			{
				Name:  command.Walk,
				Usage: "add the risk out of sample at several δ, beside equal and current weights",
				Asks:  view.Asks{study.AskWalk},
			},
		},
		Example: "riskscope optimize prices.csv --delta 0.05 --max-weight 50%\n" +
			"riskscope optimize prices.csv --joint 0.2% --walk",
		Ask: askOptimize,
	}
}

// optimizeResult is the robust weights, with whatever the switches add.
type optimizeResult struct {
	study.Optimum
	// The path is along Deltas, or with a joint ball along Radii.
	Deltas []float64              `json:"sweep_deltas,omitempty"`
	Radii  []float64              `json:"sweep_radii,omitempty"`
	Path   study.Named[[]float64] `json:"sweep_weights,omitzero"`
	Walk   *study.Walk            `json:"walk,omitempty"`
}

func askOptimize(r Request) (Answer, error) {
	o, err := r.Optimize()
	if err != nil {
		return Answer{}, err
	}
	result := optimizeResult{Optimum: o}
	if err := result.extend(r); err != nil {
		return Answer{}, err
	}
	head := view.Head{Finding: view.RobustFinding(r.Context, o), Notes: result.Notes}
	if result.Walk != nil {
		head.Finding += fmt.Sprintf(" Out of sample, the weights were fitted to %d returns and held for %d. %s",
			result.Walk.Window, result.Walk.Hold, view.WalkFinding(r.Context, *result.Walk))
	}
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

// extend adds what the switches ask for.
func (o *optimizeResult) extend(r Request) (err error) {
	switch {
	case r.on(command.Sweep) && o.Joint > 0:
		o.Radii, o.Path, err = r.JointPath()
	case r.on(command.Sweep):
		o.Deltas, o.Path, err = r.Path()
	}
	if err != nil || !r.on(command.Walk) {
		return err
	}
	walk, err := r.Walk()
	o.Walk = &walk
	o.Notes = append(slices.Clip(o.Notes), walk.Notes...)
	return err
}

// parts puts the switches' tables first, so that the CSV is the one asked for.
func (o optimizeResult) parts(c *view.Context) []chart.Chart {
	parts := filled(o.pathTable(c))
	if o.Walk != nil {
		parts = append(parts, view.WalkTable(c, *o.Walk))
	}
	return append(parts, view.RobustWeights(c, o.Optimum))
}

// pathTable has a row for each asset and a column for each δ or R.
func (o optimizeResult) pathTable(c *view.Context) *chart.Table {
	t := byAsset("asset", o.Path.Names)
	for k, rung := range slices.Concat(o.Deltas, o.Radii) {
		heading := tabular.Short(rung)
		t.Number(heading, view.WeightFormat(c), func(i int) float64 { return o.Path.Values[i][k] }).Key(heading)
	}
	return t.Chart()
}
