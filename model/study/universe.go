package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

type universeKey struct {
	assets, volatility string
	span               series.Span
	log                bool
}

// universe is the selected assets over the selected dates, each on its own history.
type universe struct {
	universeKey
	panel    *series.Panel
	series   []int // each asset's place in the panel
	names    []string
	position map[int]int // the inverse of series
	money    bool
	stretch  []float64   // volatility multipliers, or nil
	own      [][]float64 // each asset's losses
	rows     [][]int     // and their rows
	// complete says that all assets have the same rows.
	complete bool
	sorted   func() []dist.Sample

	defaults   memo[struct{}, allocation]
	inspection memo[struct{}, Inspection]
	books      memo[bookKey, *book]
	pairs      memo[bookKey, *book]
	distances  memo[float64, [][]float64]
	trees      memo[treeKey, *tree]
	tests      memo[clusterTestKey, ClusterBacktest]
}

// Names returns the selected assets, or nothing if the scenario does not fit the data.
func (q Query) Names() []string {
	if u, err := q.universe(); err == nil {
		return u.names
	}
	return nil
}

func (q Query) universe() (*universe, error) {
	p := q.Panel()
	if p == nil {
		return nil, errors.New("this needs data; give a file or --sample")
	}
	var assets []int
	for _, name := range q.Assets {
		i, err := q.study.find(name)
		if err != nil {
			return nil, err
		}
		if slices.Contains(assets, i) {
			return nil, fmt.Errorf("assets names %s twice; give each once", name)
		}
		assets = append(assets, i)
	}
	span, err := q.span()
	if err != nil {
		return nil, err
	}
	key := universeKey{fingerprint(assets), fmt.Sprint(q.Volatility), span, q.LogReturns}
	return q.study.universes.get(key, func() (*universe, error) { return q.newUniverse(key, assets) })
}

func (q Query) span() (series.Span, error) {
	p := q.Panel()
	if q.From == nil && q.To == nil {
		return series.Span{End: p.Rows()}, nil
	}
	if p.Dates == nil {
		return series.Span{}, errors.New("the data has no dates; leave out from and to")
	}
	first, last := p.Dates[0], p.Dates[len(p.Dates)-1]
	from, to := *cmp.Or(q.From, &first), *cmp.Or(q.To, &last)
	end := to
	if to == to.Midnight() {
		end += series.Day - 1
	}
	span := p.Between(from, end)
	if span.First == span.End {
		return span, fmt.Errorf("no date lies from %s to %s; the data runs from %s to %s, so move from or to", from, to, first, last)
	}
	return span, nil
}

func (q Query) newUniverse(key universeKey, assets []int) (*universe, error) {
	p := q.Panel()
	for i := 0; q.Assets == nil && i < len(p.Series); i++ {
		assets = append(assets, i)
	}
	u := &universe{universeKey: key, panel: p, series: assets, position: map[int]int{}, money: p.Series[assets[0]].Kind.Money(), complete: true}
	u.books.room, u.trees.room = 6, 8
	for k, i := range assets {
		if s := p.Series[i]; s.Kind.Money() != u.money {
			return nil, fmt.Errorf("%s holds %s but %s holds %s, which do not add up; set --input, or choose with --assets", u.names[0], p.Series[assets[0]].Kind, s.Name, s.Kind)
		}
		u.names, u.position[i] = append(u.names, p.Series[i].Name), k
	}
	var err error
	if u.stretch, err = q.stress(u, q.Volatility, 1); err != nil {
		return nil, fmt.Errorf("volatility: %w", err)
	}
	u.own, u.rows = make([][]float64, len(assets)), make([][]int, len(assets))
	// Series with no gap have the same rows, and are converted together.
	var whole, gapped []int
	for k, i := range assets {
		if s := p.Series[i]; !math.IsNaN(floats.Sum(s.Values[:key.span.End])) && (s.Kind == series.Prices) == (p.Series[assets[0]].Kind == series.Prices) {
			whole = append(whole, k)
		} else {
			gapped = append(gapped, k)
		}
	}
	convert := func(group []int) {
		aligned := u.align(group)
		for j, k := range group {
			u.own[k], u.rows[k] = aligned.Losses[j], aligned.Rows
		}
	}
	convert(whole)
	parallel.Each(len(gapped), func(j int) { convert(gapped[j : j+1]) })
	for _, k := range gapped {
		u.complete = u.complete && slices.Equal(u.rows[k], u.rows[0]) && (whole == nil || slices.Equal(u.rows[k], u.rows[whole[0]]))
	}
	if !slices.ContainsFunc(u.own, func(losses []float64) bool { return len(losses) > 0 }) {
		return nil, errors.New("there is no return to work with: a return needs two prices; widen the dates, or set --input")
	}
	u.sorted = sync.OnceValue(func() []dist.Sample { return sortEach(u.own) })
	return u, nil
}

func sortEach(columns [][]float64) []dist.Sample {
	samples := make([]dist.Sample, len(columns))
	parallel.Each(len(columns), func(i int) { samples[i] = dist.NewSample(columns[i]) })
	return samples
}

// align returns the stressed losses of some assets on their common rows.
func (u *universe) align(assets []int) series.Aligned {
	aligned := u.panel.Align(numeric.Pick(u.series, assets), u.span, u.log)
	for j, k := range assets {
		if losses := aligned.Losses[j]; u.stretch != nil && u.stretch[k] != 1 && len(losses) > 0 {
			mean, _ := dist.Moments(losses)
			floats.Scale(u.stretch[k], losses)
			floats.AddConst(mean*(1-u.stretch[k]), losses)
		}
	}
	return aligned
}

// locate returns a named asset's place among the selected ones.
func (q Query) locate(u *universe, name string) (int, error) {
	i, err := q.study.find(name)
	k, selected := u.position[i]
	if err == nil && !selected {
		err = fmt.Errorf("%s is not among the selected assets; add it to assets", name)
	}
	return k, err
}

// stress returns a value for each asset, or nil if none is given.
func (q Query) stress(u *universe, given []Amount, neutral float64) ([]float64, error) {
	if given == nil {
		return nil, nil
	}
	for i, a := range given {
		if a.Asset == "" && i > 0 {
			return nil, errors.New("a value for all assets must come first, and once; name the others, as A=2")
		} else if a.Asset == "" {
			neutral, given = a.Value, given[1:]
		}
	}
	values := slices.Repeat([]float64{neutral}, len(u.names))
	for _, a := range given {
		k, err := q.locate(u, a.Asset)
		if err != nil {
			return nil, err
		}
		values[k] = a.Value
	}
	return values, nil
}

// dataNotes returns the reader's notes on the panel and on the given assets.
func (u *universe) dataNotes(assets []int) []string {
	const most = 6
	var own []string
	for _, k := range assets {
		own = append(own, u.panel.Series[u.series[k]].Notes...)
	}
	if len(own) > most {
		own = append(own[:most:most], fmt.Sprintf("The inspect command lists %d more warnings about single series.", len(own)-most))
	}
	if u.stretch != nil {
		own = append(own, "A volatility stress is applied.")
	}
	return notes(u.panel.Notes, own)
}

// priced returns the assets that have at least one return, with notes.
func (u *universe) priced() (assets []int, remarks []string) {
	var empty []string
	for k, losses := range u.own {
		if len(losses) > 0 {
			assets = append(assets, k)
		} else {
			empty = append(empty, u.names[k])
		}
	}
	if remarks = u.dataNotes(assets); empty != nil {
		remarks = append(remarks, "Left out, since they have no return in the range: "+series.List(empty, 8)+".")
	}
	return assets, remarks
}

// byDate returns the assets' own losses on the rows of the span, NaN where missing.
func (u *universe) byDate(assets []int) [][]float64 {
	columns := numeric.Pick(u.own, assets)
	for j, k := range assets {
		if !u.complete {
			columns[j] = slices.Repeat([]float64{math.NaN()}, u.span.End-u.span.First)
			for t, row := range u.rows[k] {
				columns[j][row-u.span.First] = u.own[k][t]
			}
		}
	}
	return columns
}
