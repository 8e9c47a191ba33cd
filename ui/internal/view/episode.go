package view

import (
	"errors"
	"fmt"
	"slices"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

// NextEpisode zooms the time plots to the next of the portfolio's worst stretches, and from the last back out.
// The scenario keeps its dates, so each forecast in view still has the history before it.
func NextEpisode(c *Context) error {
	scope, err := c.Scope()
	if err != nil {
		return err
	}
	episodes, err := c.Episodes()
	if err != nil {
		return err
	}
	episodes = slices.DeleteFunc(episodes, func(e study.Episode) bool {
		_, chosen := slices.BinarySearch(scope.Dates, e.Worst)
		return !chosen
	})
	if len(episodes) == 0 {
		return errors.New("none of the data's worst stretches lies within these dates; widen from and to")
	}
	next := 1 + slices.IndexFunc(episodes, func(e study.Episode) bool {
		from, to := daysAround(e, scope.Dates)
		return from == c.State.From && to == c.State.To
	})
	c.State.Day = 0
	if next == len(episodes) {
		c.State.Unzoom()
		c.Message = "Back to the latest dates"
		return nil
	}
	e := episodes[next]
	c.State.From, c.State.To = daysAround(e, scope.Dates)
	c.Message = fmt.Sprintf("Crisis %d of %d: %s lost in the %s to %s; x for the next",
		next+1, len(episodes), c.Units().Amount(e.Loss), tabular.Counting(e.Periods, scope.Period), e.Worst)
	return nil
}

// daysAround returns the days that show an episode's stretch in their middle, with what led to it and what followed.
func daysAround(e study.Episode, dates []series.Date) (from, to int) {
	const stretchesInView = 9
	length := min(len(dates), stretchesInView*e.Periods)
	last, _ := slices.BinarySearch(dates, e.Worst)
	from = max(0, min(len(dates)-length, last-e.Periods/2-length/2))
	return from, from + length
}
