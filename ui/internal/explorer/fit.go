package explorer

import (
	"errors"
	"slices"

	"riskscope/model/series"
	"riskscope/model/study"
)

// avoidable is the error of a price of 0 or less, which other assets or dates would leave out.
type avoidable interface {
	error
	WayRound() (assets []string, from, to *series.Date)
}

// Fit returns a scenario that the explorer can start from, or why there is none. Where a
// bad price is in the way, it leaves out the asset, or else the dates, and the remark says so.
func Fit(q study.Query) (s study.Scenario, remark string, err error) {
	err = q.Check()
	fault, ok := errors.AsType[avoidable](err)
	if !ok {
		return q.Scenario, "", err
	}
	const why = ", for a price of 0 or less; i shows where"
	assets, from, to := fault.WayRound()
	s = q.Scenario
	s.Assets = assets
	if assets != nil && s.Weights == nil && q.With(s).Check() == nil {
		leftOut := slices.DeleteFunc(slices.Clone(q.Names()), func(name string) bool {
			return slices.Contains(assets, name)
		})
		return s, "Left out " + series.List(leftOut, 2) + why, nil
	}
	s = q.Scenario
	remark = "Kept to the dates"
	if from != nil {
		s.From = from
		remark += " from " + from.String()
	}
	if to != nil {
		s.To = to
		remark += " to " + to.String()
	}
	if q.With(s).Check() != nil {
		return q.Scenario, "", err
	}
	return s, remark + why, nil
}
