package study

import (
	"slices"

	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
)

var assetFitsStep = cache.NewStep("mean refit")

// marginModels are those that fit a GARCH to each asset.
var marginModels = []string{"dcc", "copula", "barycenter-garch"}

// keptFits returns the store of the assets' own fits, which those models share and a move of the weights leaves
// in the cache. It is nil if the model needs none.
func (q Query) keptFits(l *ledger, model string, window int) *forecast.AssetFits {
	const valuesPerFit = 14
	if !slices.Contains(marginModels, model) {
		return nil
	}
	windows := 1 + max(0, len(l.Columns[0])-window)/max(1, q.Refit)
	bytes := bytesPerValue * valuesPerFit * windows * len(l.Columns)
	job := cache.Job{Step: assetFitsStep, On: l, Given: window, Hidden: bytes}
	return sure(q, job, func() *forecast.AssetFits { return new(forecast.AssetFits) })
}
