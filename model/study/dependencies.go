package study

import (
	"riskscope/model/internal/cache"
)

// What each layer reads.
var (
	bandsReads     = dailyReads.With("alpha window").And(modelReads(bandModel))
	partitionReads = universeReads.With("order linkage clusters")
)

// The questions.
var (
	AskDistances       = Question{reads: universeReads.With("order")}
	AskEuclidean       = Question{reads: universeReads}
	AskCluster         = Question{reads: partitionReads.And(measureReads)}
	AskGroupings       = Question{reads: AskCluster.reads.With("groups")}
	AskClusterBacktest = Question{reads: partitionReads.And(measureReads).With("window")}
)

var (
	clusterTestStep = &cache.Step{Reads: measureReads.With("order linkage clusters window")}
	treeStep        = cache.NewStep("linkage")
	cutStep         = cache.NewStep("")
	matrixStep      = cache.NewStep("")
)
