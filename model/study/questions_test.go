package study_test

import (
	"slices"
	"strings"

	"riskscope/model/study"
)

// question is a statement of dependence, with the way to get the answer that it speaks of.
type question struct {
	name   string
	stated study.Question
	ask    func(study.Query) outcome
}

// outcome is whatever a method returned.
type outcome struct {
	values []any
	err    error
}

func one[V any](v V, err error) outcome { return outcome{values: []any{v}, err: err} }

func two[A, B any](a A, b B, err error) outcome { return outcome{values: []any{a, b}, err: err} }

// plain is for a method that takes no arguments.
func plain[V any](method func(study.Query) (V, error)) func(study.Query) outcome {
	return func(q study.Query) outcome { return one(method(q)) }
}

// inAShortWindow leaves a short history room for a track record.
func inAShortWindow[V any](method func(study.Query) (V, error)) func(study.Query) (V, error) {
	return func(q study.Query) (V, error) {
		s := q.Scenario
		s.Window = s.Window * 2 / 5
		return method(q.With(s))
	}
}

// questions has a line for each method of Query that answers one.
var questions = []question{
	{name: "Inspect", stated: study.AskInspect, ask: plain(study.Query.Inspect)},
	{name: "Scope", stated: study.AskScope, ask: plain(study.Query.Scope)},
	{name: "Episodes", stated: study.AskEpisodes, ask: plain(study.Query.Episodes)},
	{name: "Risk", stated: study.AskRisk, ask: func(q study.Query) outcome { return one(q.Risk("")) }},
	{name: "HistoricalRisk", stated: study.AskHistoricalRisk, ask: historicalRisk},
	{name: "Estimation", stated: study.AskEstimation, ask: plain(study.QuickEstimation)},
	{name: "Positions", stated: study.AskPositions, ask: plain(study.Query.Positions)},
	{name: "ByGroup", stated: study.AskByGroup, ask: byGroup},
	{name: "ByCluster", stated: study.AskByCluster, ask: byCluster},
	{name: "Hedges", stated: study.AskHedges, ask: plain(study.Query.Hedges)},
	{name: "Candidates", stated: study.AskHedges, ask: candidates},
	{name: "Sizing", stated: study.AskSizing, ask: func(q study.Query) outcome { return one(q.Sizing("B")) }},
	{name: "Spectrum", stated: study.AskSpectrum, ask: plain(study.Query.Spectrum)},
	{name: "Bounds", stated: study.AskBounds, ask: plain(study.Query.Bounds)},
	{name: "Sweep", stated: study.AskSweep, ask: sweep},
	{name: "AcrossAlpha", stated: study.AskAcrossAlpha, ask: acrossAlpha},
	{name: "Extremes", stated: study.AskExtremes, ask: extremes},
	{name: "Evidence", stated: study.AskEvidence, ask: plain(study.Query.Evidence)},
	{name: "SampleSizes", stated: study.AskSampleSizes, ask: plain(study.Query.SampleSizes)},
	{name: "Track", stated: study.AskTrack, ask: plain(inAShortWindow(study.Query.Track))},
	{name: "ShapeDelta", stated: study.AskShapeDelta, ask: plain(inAShortWindow(study.Query.ShapeDelta))},
	{name: "SamplingError", stated: study.AskSamplingError, ask: plain(study.Query.SamplingError)},
	{name: "ReferenceError", stated: study.AskReferenceError, ask: plain(study.Query.ReferenceError)},
	{name: "Bands", stated: study.AskBands, ask: func(q study.Query) outcome { return one(q.Bands(q.BandModel())) }},
	{name: "Ranges", stated: study.AskRanges, ask: ranges},
	{name: "WorstCases", stated: study.AskRanges, ask: worstCases},
	{name: "Series", stated: study.AskSeries, ask: dailySeries},
	{name: "Backtest", stated: study.AskBacktest, ask: backtest},
	{name: "Distances", stated: study.AskDistances, ask: plain(study.Query.Distances)},
	{name: "Euclidean", stated: study.AskEuclidean, ask: plain(study.Query.Euclidean)},
	{name: "Cluster", stated: study.AskCluster, ask: plain(study.Query.Cluster)},
	{name: "Groupings", stated: study.AskGroupings, ask: groupings},
	{name: "ClusterBacktest", stated: study.AskClusterBacktest, ask: plain(study.Query.ClusterBacktest)},
	{name: "Fit", stated: study.AskFit, ask: plain(study.Query.Fit)},
	{name: "Compare", stated: study.AskCompare, ask: plain(study.Query.Compare)},
	{name: "Metrics", stated: study.AskMetrics, ask: plain(study.Query.Metrics)},
	{name: "FarMasses", stated: study.AskFarMasses, ask: farMasses},
	{name: "PairEstimates", stated: study.AskPairEstimates, ask: plain(study.Query.PairEstimates)},
	{name: "Dominance", stated: study.AskDominance, ask: plain(study.Query.Dominance)},
	{name: "Misfits", stated: study.AskMisfits, ask: plain(study.Query.Misfits)},
	{name: "Blend", stated: study.AskBlend, ask: plain(study.Query.Blend)},
	{name: "Barycenter", stated: study.AskBarycenter, ask: plain(study.Query.Barycenter)},
	{name: "Directional", stated: study.AskDirectional, ask: plain(study.Query.Directional)},
	{name: "Plane", stated: study.AskPlane, ask: plain(study.Query.Plane)},
	{name: "CopulaAt", stated: study.AskCopulaAt, ask: copulaAt},
	{name: "Contamination", stated: study.AskContamination, ask: plain(study.Query.Contamination)},
	{name: "CopulaCurves", stated: study.AskCopulaCurves, ask: plain(study.Query.CopulaCurves)},
	{name: "Transport", stated: study.AskTransport, ask: plain(study.Query.Transport)},
	{name: "GroupCounts", stated: study.AskGroupCounts, ask: groupCounts},
	{name: "Robustness", stated: study.AskRobustness, ask: plain(study.QuickRobustness)},
	{name: "Aggregate", stated: study.AskAggregate, ask: plain(study.Query.Aggregate)},
	{name: "WorstDays", stated: study.AskWorstDays, ask: plain(study.Query.WorstDays)},
	{name: "Spread", stated: study.AskSpread, ask: plain(study.Query.Spread)},
	{name: "Reverse", stated: study.AskReverse, ask: plain(study.Query.Reverse)},
	{name: "Crises", stated: study.AskCrises, ask: plain(study.Query.Crises)},
	{name: "Replayed", stated: study.AskReplayed, ask: plain(study.Query.Replayed)},
	{name: "Drawdown", stated: study.AskDrawdown, ask: plain(study.Query.Drawdown)},
	{name: "Odds", stated: study.AskOdds, ask: plain(study.Query.Odds)},
	{name: "Fan", stated: study.AskFan, ask: plain(study.Query.Fan)},
	{name: "Optimize", stated: study.AskOptimize, ask: optimize},
	{name: "Path", stated: study.AskPath, ask: func(q study.Query) outcome { return two(q.Path()) }},
	{name: "Walk", stated: study.AskWalk, ask: plain(study.Query.Walk)},
	{name: "JointPath", stated: study.AskPath, ask: func(q study.Query) outcome { return two(q.JointPath()) }},
}

// notQuestions are the other methods of Query. Day reads no more than Scope does.
const notQuestions = "Allocation Check Day Equalise Money Names Panel Reweigh Trade With"

func historicalRisk(q study.Query) outcome { return one(q.Risk("historical")) }
func sweep(q study.Query) outcome          { return one(q.Sweep([]float64{0.01, 0.5})) }
func acrossAlpha(q study.Query) outcome    { return one(q.AcrossAlpha([]float64{0.8, 0.95}, nil)) }
func extremes(q study.Query) outcome       { return one(q.Extremes([]float64{0.1, 0.9, 0.995})) }
func ranges(q study.Query) outcome         { return two(q.Ranges(q.BandModel(), []int{101, 109})) }
func worstCases(q study.Query) outcome     { return two(q.WorstCases(q.BandModel(), []int{101, 109})) }
func dailySeries(q study.Query) outcome    { return one(q.Series(q.BandModel())) }
func copulaAt(q study.Query) outcome       { return one(q.CopulaAt(q.Alpha, q.Theta)) }

func groupings(q study.Query) outcome {
	clusters, err := q.Cluster()
	if err != nil {
		return outcome{err: err}
	}
	return two(q.Groupings(clusters))
}

// groupCounts gives the clusters too, since the counts are read beside them.
func groupCounts(q study.Query) outcome {
	clusters, err := q.Cluster()
	if err != nil {
		return outcome{err: err}
	}
	counts, _, err := q.GroupCounts(clusters)
	return two(clusters, counts, err)
}

func byGroup(q study.Query) outcome {
	p, err := q.Positions()
	if err != nil {
		return outcome{err: err}
	}
	groups, remarks, err := q.ByGroup(p)
	return outcome{values: []any{p, groups, remarks}, err: err}
}

func byCluster(q study.Query) outcome {
	p, err := q.Positions()
	if err != nil {
		return outcome{err: err}
	}
	clusters, err := q.ByCluster(p)
	return two(p, clusters, err)
}

// candidates leaves the last asset out of a portfolio that holds them all, so that there is one to try.
func candidates(q study.Query) outcome {
	if names := q.Names(); q.Weights == nil && len(names) > 1 {
		s := q.Scenario
		s.RawWeights = false
		for _, name := range names[:len(names)-1] {
			s.Weights = append(s.Weights, study.Amount{Asset: name, Value: 1})
		}
		q = q.With(s)
	}
	return two(q.Candidates())
}

func farMasses(q study.Query) outcome { return one(q.FarMasses([]float64{2, 100}), nil) }

func backtest(q study.Query) outcome { return one(q.Backtest(nil)) }

func optimize(q study.Query) outcome {
	o, err := q.Optimize()
	o.Notes = withoutNote(o.Notes, "always use the empirical reference")
	return one(o, err)
}

// withoutNote drops a note whose only news is that a setting was not read.
func withoutNote(notes []string, words string) []string {
	return slices.DeleteFunc(notes, func(note string) bool { return strings.Contains(note, words) })
}
