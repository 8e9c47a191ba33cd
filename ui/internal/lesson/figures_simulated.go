package lesson

import (
	"errors"
	"math"

	"riskscope/model/study"
)

var (
	known     question[study.Truth]  = askTruth
	estimates question[study.AtSize] = askEstimates
)

func askTruth(q study.Query) (study.Truth, error) {
	r, err := q.Risk("historical")
	if err != nil {
		return study.Truth{}, err
	}
	if r.Truth == nil {
		return study.Truth{}, errors.New("the true figure is not known here; set simulate to one series")
	}
	return *r.Truth, nil
}

func trueES(t study.Truth) float64 {
	if t.ES == nil {
		return math.Inf(1)
	}
	return *t.ES
}

// askEstimates returns the estimates from many samples of the scenario's size.
func askEstimates(q study.Query) (study.AtSize, error) {
	e, err := q.Estimation()
	if err != nil {
		return study.AtSize{}, err
	}
	return e.Sizes[e.Nearest], nil
}
