package study

import (
	"fmt"
	"slices"

	"riskscope/model/forecast"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/halt"
	"riskscope/model/series"
)

var haltsStep = cache.NewStep("")

// haltNotes names the held assets that were halted, if any of the models skips halts.
func (q Query) haltNotes(h *holding, models ...string) []string {
	if !slices.ContainsFunc(models, isDynamic) {
		return nil
	}
	return sure(q, cache.Job{Step: haltsStep, On: h.ledger}, func() []string {
		var halted []string
		for i, losses := range h.Columns {
			periods := len(losses) - halt.Find(losses, q.isStretched()).TradedBefore(len(losses))
			if periods > 0 {
				halted = append(halted, fmt.Sprintf("%s for %d %ss", h.Names[i], periods, h.Period))
			}
		}
		if halted == nil {
			return nil
		}
		note := fmt.Sprintf("Taken as halted, with %d or more returns of 0 in a row: %s.",
			halt.Least, series.List(halted, book.NamesInNote))
		note += " Volatility filters skip a halt"
		if len(h.Columns) > 1 {
			note += ", but one of the whole portfolio goes on while other assets trade"
		}
		return []string{note + "."}
	})
}

// isDynamic reports that a model's volatility moves.
func isDynamic(name string) bool {
	model, err := forecast.Find(name)
	return err == nil && model.Dynamic
}
