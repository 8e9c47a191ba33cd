package study

import (
	"cmp"
	"iter"

	"riskscope/model/cluster"
	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/rolling"
	"riskscope/model/measure"
	"riskscope/model/parallel"
	"riskscope/model/series"
	"riskscope/model/transport"
)

// AskClusterBacktest is the Question of ClusterBacktest.
var AskClusterBacktest = Question{reads: partitionReads.And(clusterTestStep.Reads)}

var clusterTestStep = &cache.Step{Reads: measureReads.With("order linkage clusters window")}

// ClusterBacktest compares each asset's own rolling historical figures with the
// worst in its cluster, pooled over assets and days. The clusters come from the
// first window alone.
type ClusterBacktest struct {
	Window   int      `json:"window"`
	Assets   int      `json:"assets"`
	Days     int      `json:"days"`
	Clusters int      `json:"clusters"`
	Own      Pooled   `json:"own"`
	Worst    Pooled   `json:"worst"`
	Notes    []string `json:"-"`
}

// ClusterBacktest runs the backtest of Liu's thesis.
func (q Query) ClusterBacktest() (ClusterBacktest, error) {
	m, err := q.measure()
	if err != nil {
		return ClusterBacktest{}, err
	}
	if _, err := q.partition(); err != nil {
		return ClusterBacktest{}, err
	}
	u, _ := q.universe() // it gave the partition
	job := cache.Job{Step: clusterTestStep, On: u, Title: "backtesting the clusters", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (ClusterBacktest, error) {
		return q.backtestClusters(u, m, progress)
	})
}

func (q Query) backtestClusters(u *universe, m measure.Measure, progress func(float64)) (ClusterBacktest, error) {
	assets, late := u.FromTheStart()
	columns := u.Align(assets).Losses
	window, err := q.windowFor(len(columns[0]))
	if err != nil {
		return ClusterBacktest{}, err
	}
	p, err := q.partitionOfFirst(window, columns)
	if err != nil {
		return ClusterBacktest{}, err
	}
	b := ClusterBacktest{Window: window, Assets: len(assets), Days: len(columns[0]) - window, Clusters: p.count}
	if late != nil {
		list := series.List(late, book.NamesInNote)
		b.Notes = []string{"Left out of the backtest, since they lack part of the history: " + list + "."}
	}
	done := 0
	for _, members := range cluster.Members(p.labels) {
		report := func(share float64) {
			progress((float64(done) + share*float64(len(members))) / float64(len(assets)))
		}
		if err := q.poolCluster(&b, numeric.Pick(columns, members), m, report); err != nil {
			return b, err
		}
		done += len(members)
	}
	b.Own.finish(m, b.Assets, b.Days)
	b.Worst.finish(m, b.Assets, b.Days)
	return b, nil
}

// partitionOfFirst clusters the assets on their first so many days.
func (q Query) partitionOfFirst(days int, columns [][]float64) (partition, error) {
	first := make([]dist.Sample, len(columns))
	parallel.Each(len(first), func(i int) { first[i] = dist.NewSample(columns[i][:days]) })
	matrix, err := transport.Matrix(q.ctx, first, q.Order, nil)
	if err != nil {
		return partition{}, err
	}
	t := newTree(matrix, q.Linkage, mostSuggested)
	return t.cut(min(len(columns), cmp.Or(q.Clusters, t.suggested))), nil
}

// poolCluster adds one cluster's days. The worst figure at every level makes a
// distribution whose CDF is the least of the members'.
func (q Query) poolCluster(b *ClusterBacktest, columns [][]float64, m measure.Measure, progress func(float64)) error {
	risk := measure.Evaluator(m)
	windows := make([]dist.Sample, len(columns))
	own := make([]figures, len(columns))
	next := make([]func() (int, dist.Sample, bool), len(columns))
	for i, losses := range columns {
		var stop func()
		next[i], stop = iter.Pull2(rolling.Windows(losses, b.Window))
		defer stop()
	}
	envelope := make(dist.Sample, b.Window)
	for day := b.Window; day < b.Window+b.Days && q.ctx.Err() == nil; day++ {
		for i := range columns {
			_, windows[i], _ = next[i]()
			own[i] = figures{Tail: tailOf(windows[i], q.Alpha), risk: risk(windows[i])}
		}
		worst := own[0]
		for _, f := range own[1:] {
			worst = worst.atLeast(f)
		}
		upperEnvelope(envelope, windows)
		for i, losses := range columns {
			b.Own.add(losses[day], own[i])
			b.Worst.add(losses[day], worst)
			b.Own.breach += m.Cumulative(windows[i].CDF(losses[day]))
			b.Worst.breach += m.Cumulative(envelope.CDF(losses[day]))
		}
		progress(float64(day-b.Window) / float64(b.Days))
	}
	return q.ctx.Err()
}

// upperEnvelope fills a sample with the greatest value at each rank.
func upperEnvelope(envelope dist.Sample, samples []dist.Sample) {
	copy(envelope, samples[0])
	for _, sample := range samples[1:] {
		for k, v := range sample {
			if v > envelope[k] {
				envelope[k] = v
			}
		}
	}
}
