package study

import "riskscope/model/internal/cache"

// AskOptimize is the Question of Optimize.
var AskOptimize = Question{reads: robustReads.And(deltaReads)}

var optimumStep = &cache.Step{Reads: convexStep.Reads}

// Optimum is the long-only weights whose worst case is least.
type Optimum struct {
	Alpha   float64        `json:"alpha"`
	Measure string         `json:"measure"`
	Delta   float64        `json:"delta"`
	Weights Named[float64] `json:"weights"`
	Upper   float64        `json:"upper"`
	Risk    float64        `json:"risk"`
	// The Current figures are for the scenario's own weights.
	Current      Named[float64] `json:"current_weights"`
	CurrentUpper float64        `json:"current_upper"`
	CurrentRisk  float64        `json:"current_risk"`
	Notes        []string       `json:"notes"`
}

// Optimize returns the weights that minimise the worst case around the sample.
func (q Query) Optimize() (Optimum, error) {
	r, err := q.robust()
	if err != nil {
		return Optimum{}, err
	}
	weights, err := q.optimum(r)
	if err != nil {
		return Optimum{}, err
	}
	o := Optimum{
		Alpha:   q.Alpha,
		Measure: q.Measure.String(),
		Delta:   r.Delta,
		Weights: Named[float64]{Names: r.Names, Values: weights},
		Current: Named[float64]{Names: r.Names, Values: r.Weights},
		Notes:   q.remarks(r.holding),
	}
	o.Risk, o.Upper = r.assess(weights)
	o.CurrentRisk, o.CurrentUpper = r.assess(r.Weights)
	if q.Reference != empirical || q.MeanRange != nil || q.SDRange != nil {
		o.Notes = append(o.Notes, "Robust weights always use the empirical reference, with its own mean and sd.")
	}
	return o, nil
}

// optimum starts from both convex ends and from the current weights.
func (q Query) optimum(r robust) ([]float64, error) {
	const endsShare = 0.4 // of the work
	radius := []float64{r.Delta, r.Epsilon}
	job := cache.Job{Step: optimumStep, On: r.holding, Given: radius, Title: "finding robust weights", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) ([]float64, error) {
		ends, err := q.ends(r)
		if err != nil {
			return nil, err
		}
		progress(endsShare)
		if isAtAnEnd := r.Epsilon == 0 && (r.Delta == 0 || r.Delta >= 1); isAtAnEnd {
			return ends[int(min(r.Delta, 1))], nil
		}
		rest := func(share float64) { progress(endsShare + (1-endsShare)*share) }
		weights, _, err := r.Solve(q.ctx, append(ends, r.Weights), rest)
		return weights, err
	})
}

// Adopt returns the scenario that holds the robust weights.
func (o Optimum) Adopt(s Scenario) Scenario {
	s.Locked = nil
	return s.holdingOnly(o.Weights.Names, o.Weights.Values)
}
