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
	AskInspect         = Question{reads: universeReads}
	AskEpisodes        = Question{reads: dailyReads.Without("from to shock")}
	AskHistoricalRisk  = Question{reads: horizonReads.And(measureReads, deltaReads)}
	AskRisk            = Question{reads: AskHistoricalRisk.reads.And(modelReads(riskModel).Without("refit"))}
	AskSpectrum        = Question{reads: horizonReads.And(measureReads)}
	AskBands           = Question{reads: bandsReads}
	AskRanges          = Question{reads: bandsReads.And(measureReads, deltaReads)}
	AskSeries          = Question{reads: bandsReads.And(measureReads, deltaReads)}
	AskBacktest        = Question{reads: dailyReads.And(measureReads, modelReads(testedModels)).With("window seed")}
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
	recordStep        = cache.NewStep("")
	testsStep         = &cache.Step{Reads: measureReads}
	residualsStep     = cache.NewStep("alpha seed")
	clusterTestStep   = &cache.Step{Reads: measureReads.With("order linkage clusters window")}
	treeStep          = cache.NewStep("linkage")
	cutStep           = cache.NewStep("")
	principalStep     = cache.NewStep("")
	lineStep          = cache.NewStep("")
	pairwiseStep      = cache.NewStep("alpha slack")
	totalsStep        = cache.NewStep("")
	matrixStep        = cache.NewStep("")
	inspectionStep    = cache.NewStep("")
	planeStep         = cache.NewStep("alpha")
	unturnedStep      = cache.NewStep("alpha")
	contaminationStep = cache.NewStep("outliers seed")
	rearrangingStep   = &cache.Step{Reads: measureReads.With("seed")}
	convexStep        = &cache.Step{Reads: measureReads.With("max-weight")}
	optimumStep       = &cache.Step{Reads: convexStep.Reads}
	pathStep          = &cache.Step{Reads: convexStep.Reads}
	runStep           = &cache.Step{Reads: forecastReads}
	tomorrowStep      = cache.NewStep("")
	bandsStep         = cache.NewStep("alpha")
	centresStep       = cache.NewStep("")
)
