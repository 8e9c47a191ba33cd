package study

import (
	"cmp"
	"iter"
	"math"

	"riskscope/model/backtest"
	"riskscope/model/cluster"
	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/measure"
	"riskscope/model/parallel"
	"riskscope/model/series"
	"riskscope/model/transport"
)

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

// Pooled is the record of one kind of figure.
type Pooled struct {
	Exceptions    int     `json:"exceptions"`
	ExceptionRate float64 `json:"exception_rate"`
	AverageVaR    float64 `json:"average_var"`
	AverageES     float64 `json:"average_es"`
	AverageRisk   float64 `json:"average_risk"`
	// Residual is the mean of (loss − ES)/ES on exception days.
	Residual *float64 `json:"es_residual"`
	// SpectralZ treats the assets as independent, so it overstates the evidence.
	SpectralZ float64 `json:"spectral_z"`

	residuals, positive, breach float64
}

func (p *Pooled) add(loss float64, f figures) {
	p.AverageVaR, p.AverageES, p.AverageRisk = p.AverageVaR+f.VaR, p.AverageES+f.ES, p.AverageRisk+f.risk
	if loss > f.VaR {
		if p.Exceptions++; f.ES > 0 {
			p.residuals, p.positive = p.residuals+loss/f.ES-1, p.positive+1
		}
	}
}

func (p *Pooled) finish(m measure.Measure, count int) {
	n := float64(count)
	p.ExceptionRate, p.Residual = float64(p.Exceptions)/n, finite(p.residuals/p.positive)
	p.AverageVaR, p.AverageES, p.AverageRisk = p.AverageVaR/n, p.AverageES/n, p.AverageRisk/n
	p.SpectralZ = backtest.SpectralScore(m, p.breach/n, count)
}

type figures struct {
	Tail
	risk float64
}

type clusterTestKey struct {
	treeKey
	window, clusters int
	alpha            float64
	measure          string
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
	key := clusterTestKey{treeKey{q.Linkage, q.Order}, q.Window, q.Clusters, q.Alpha, q.Measure.String()}
	return slow(q, &u.tests, key, "backtesting the clusters", true, func(q Query, progress func(float64)) (ClusterBacktest, error) {
		assets, late := u.fromTheStart()
		columns := u.align(assets).Losses
		window, err := q.windowFor(len(columns[0]))
		if err != nil {
			return ClusterBacktest{}, err
		}
		first := make([]dist.Sample, len(columns))
		parallel.Each(len(first), func(i int) { first[i] = dist.NewSample(columns[i][:window]) })
		matrix, err := transport.Matrix(q.ctx, first, q.Order, nil)
		if err != nil {
			return ClusterBacktest{}, err
		}
		t := newTree(matrix, q.Linkage, mostSuggested)
		p := t.cut(min(len(assets), cmp.Or(q.Clusters, t.suggested)))
		b := ClusterBacktest{Window: window, Assets: len(assets), Days: len(columns[0]) - window, Clusters: p.count}
		if late != nil {
			b.Notes = []string{"Left out of the backtest, since they lack part of the history: " + series.List(late, 8) + "."}
		}
		done := 0
		for _, members := range cluster.Members(p.labels) {
			if err := q.poolCluster(&b, pick(columns, members), m, func(share float64) {
				progress((float64(done) + share*float64(len(members))) / float64(len(assets)))
			}); err != nil {
				return b, err
			}
			done += len(members)
		}
		b.Own.finish(m, b.Assets*b.Days)
		b.Worst.finish(m, b.Assets*b.Days)
		return b, nil
	})
}

// fromTheStart returns the assets that have nearly the whole history.
func (u *universe) fromTheStart() (assets []int, late []string) {
	longest := 0
	for _, losses := range u.own {
		longest = max(longest, len(losses))
	}
	for k, losses := range u.own {
		if 100*len(losses) >= 95*longest {
			assets = append(assets, k)
		} else {
			late = append(late, u.names[k])
		}
	}
	return assets, late
}

// poolCluster adds one cluster's days. The worst figure at every level makes a
// distribution whose CDF is the least of the members'.
func (q Query) poolCluster(b *ClusterBacktest, columns [][]float64, m measure.Measure, progress func(float64)) error {
	windows, own, risk := make([]dist.Sample, len(columns)), make([]figures, len(columns)), measure.Evaluator(m)
	next := make([]func() (int, dist.Sample, bool), len(columns))
	for i, losses := range columns {
		var stop func()
		next[i], stop = iter.Pull2(forecast.Windows(losses, b.Window))
		defer stop()
	}
	envelope := make(dist.Sample, b.Window)
	for day := b.Window; day < b.Window+b.Days && q.ctx.Err() == nil; day++ {
		worst := figures{Tail{math.Inf(-1), math.Inf(-1)}, math.Inf(-1)}
		for i := range columns {
			_, windows[i], _ = next[i]()
			own[i] = figures{tailOf(windows[i], q.Alpha), risk(windows[i])}
			worst = figures{Tail{max(worst.VaR, own[i].VaR), max(worst.ES, own[i].ES)}, max(worst.risk, own[i].risk)}
		}
		copy(envelope, windows[0])
		for _, window := range windows[1:] {
			for k, v := range window {
				if v > envelope[k] {
					envelope[k] = v
				}
			}
		}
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
