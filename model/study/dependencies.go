package study

import (
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
)

// What each layer reads.
var (
	bandsReads     = dailyReads.With("alpha window").And(modelReads(bandModel))
	partitionReads = universeReads.With("order linkage clusters")
	angleReads     = dailyReads.With("angle direction pair")
	robustReads    = horizonReads.And(measureReads).With("max-weight")
)

// The questions.
var (
	AskDistances       = Question{reads: universeReads.With("order")}
	AskEuclidean       = Question{reads: universeReads}
	AskCluster         = Question{reads: partitionReads.And(measureReads)}
	AskGroupings       = Question{reads: AskCluster.reads.With("groups")}
	AskClusterBacktest = Question{reads: partitionReads.And(measureReads).With("window")}
	AskBlend           = Question{reads: horizonReads.With("alpha")}
	AskBarycenter      = Question{reads: dailyReads.With("alpha split trust")}
	AskDirectional     = Question{reads: dailyReads.With("alpha direction angle slack").And(pairReads.When(hasAngle))}
	AskPlane           = Question{reads: angleReads.With("alpha")}
	AskCopulaAt        = Question{reads: angleReads.With("alpha copula theta")}
	AskContamination   = Question{reads: pairReads.With("shock outliers seed")}
	AskAggregate       = Question{reads: horizonReads.And(measureReads).With("seed")}
	AskWorstDays       = Question{reads: horizonReads}
	AskOptimize        = Question{reads: robustReads.And(deltaReads)}
	AskPath            = Question{reads: robustReads}
)

func hasAngle(v *scenario.Values) bool { return v.Angle != nil }

var (
	periodsStep       = cache.NewStep("split")
	covarianceStep    = cache.NewStep("split trust")
	clusterTestStep   = &cache.Step{Reads: measureReads.With("order linkage clusters window")}
	treeStep          = cache.NewStep("linkage")
	cutStep           = cache.NewStep("")
	principalStep     = cache.NewStep("")
	lineStep          = cache.NewStep("")
	pairwiseStep      = cache.NewStep("alpha slack")
	totalsStep        = cache.NewStep("")
	matrixStep        = cache.NewStep("")
	planeStep         = cache.NewStep("alpha")
	unturnedStep      = cache.NewStep("alpha")
	contaminationStep = cache.NewStep("outliers seed")
	rearrangingStep   = &cache.Step{Reads: measureReads.With("seed")}
	convexStep        = &cache.Step{Reads: measureReads.With("max-weight")}
	optimumStep       = &cache.Step{Reads: convexStep.Reads}
	pathStep          = &cache.Step{Reads: convexStep.Reads}
)
