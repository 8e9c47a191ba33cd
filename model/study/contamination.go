package study

import (
	"slices"

	"riskscope/model/direction"
	"riskscope/model/internal/cache"
)

// AskContamination is the Question of Contamination.
var AskContamination = Question{reads: dailyReads.And(pairReads, contaminationStep.Reads)}

var contaminationStep = cache.NewStep("outliers seed")

// contaminationLevel leaves as many days beyond the VaR as there are outliers at most.
const contaminationLevel = 0.9

// Contamination is how far outliers move the directional VaR and its benchmark.
type Contamination struct {
	Outliers  string           `json:"outliers"`
	Level     float64          `json:"level"`
	Published []direction.Move `json:"published"`
	Data      []direction.Move `json:"data"`
}

// Contamination runs the study on the published set-up and on the pair.
func (q Query) Contamination() (Contamination, error) {
	l, err := q.pairLedger()
	if err != nil {
		return Contamination{}, err
	}
	kinds := direction.Contaminations()
	kind := kinds[max(0, slices.IndexFunc(kinds, func(o direction.Outliers) bool { return o.Name == q.Outliers }))]
	c := Contamination{Outliers: kind.Name, Level: contaminationLevel}
	job := cache.Job{Step: contaminationStep, Title: "adding outliers", Heavy: true}
	c.Published, err = kept(q, job, func() ([]direction.Move, error) {
		x, y := direction.PublishedSample(q.Seed)
		return direction.Contaminate(x, y, kind, contaminationLevel, q.Seed), nil
	})
	if err != nil {
		return c, err
	}
	job.On = l
	c.Data, err = kept(q, job, func() ([]direction.Move, error) {
		return direction.Contaminate(l.Columns[0], l.Columns[1], kind, contaminationLevel, q.Seed), nil
	})
	return c, err
}
