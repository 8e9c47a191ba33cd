package study

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/direction"
	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
	"riskscope/model/series"
	"riskscope/model/transport"
)

type bookKey struct {
	assets, shock string
	horizon       int
}

// book is the losses of some assets on their common dates.
type book struct {
	names   []string
	dates   []series.Date // nil if undated
	columns [][]float64
	margins func() []dist.Sample
	period  string
	notes   []string

	holdings       memo[string, *holding]
	optima         memo[robustKey, []float64]
	lines          memo[string, *direction.Line]
	principal      memo[struct{}, []float64]
	pairwise       memo[pairwiseKey, [2][]float64]
	totals         memo[struct{}, [2]dist.Sample]
	periods        memo[string, []moments]
	barycenters    memo[string, *mat.SymDense]
	contaminations memo[contaminationKey, []direction.Move]
	planes         memo[planeKey, Plane]
	unturnedPlanes memo[float64, Plane]
}

// holding is a portfolio on a book.
type holding struct {
	*book
	weights []float64
	losses  []float64
	sample  dist.Sample

	references memo[string, *reference]
	runs       memo[runKey, *run]
	resamples  memo[uint64, dist.Sample]
	fits       memo[struct{}, []Fitted]
	pValues    memo[[2]uint64, []float64]
	dependence memo[string, [2]float64]
	robust     memo[robustKey, []float64]
	paths      memo[robustKey, [][]float64]
	barycenter func() dist.Sample
}

// holding returns the portfolio's losses over the given horizon.
func (q Query) holding(horizon int) (*holding, error) {
	u, a, err := q.allocation()
	if err != nil {
		return nil, err
	}
	var held []int
	var weights []float64
	for j, k := range a.assets {
		if a.weights[j] != 0 {
			held, weights = append(held, k), append(weights, a.weights[j])
		}
	}
	b, err := q.book(u, &u.books, held, horizon)
	if err != nil {
		return nil, err
	}
	return b.holdings.get(fingerprint(weights), func() (*holding, error) { return b.hold(weights), nil })
}

func (b *book) hold(weights []float64) *holding {
	h := &holding{book: b, weights: weights, losses: make([]float64, len(b.columns[0]))}
	for i, column := range b.columns {
		floats.AddScaled(h.losses, weights[i], column)
	}
	if floats.Norm(h.losses, math.Inf(1)) < 1e-12*math.Abs(weights[0])*floats.Norm(b.columns[0], math.Inf(1)) {
		clear(h.losses) // all that is left of a perfect hedge is rounding
	}
	h.sample, h.runs.room = dist.NewSample(h.losses), 48
	h.barycenter = sync.OnceValue(func() dist.Sample { return transport.Barycenter(b.margins(), weights) })
	return h
}

func (q Query) book(u *universe, kept *memo[bookKey, *book], assets []int, horizon int) (*book, error) {
	return kept.get(bookKey{fingerprint(assets), fmt.Sprint(q.Shock), horizon}, func() (*book, error) {
		b := &book{names: numeric.Pick(u.names, assets), columns: numeric.Pick(u.own, assets), notes: u.dataNotes(assets)}
		rows := u.rows[assets[0]]
		if !u.complete {
			aligned := u.align(assets)
			if rows, b.columns = aligned.Rows, aligned.Losses; aligned.Lost > 0 {
				b.notes = append(b.notes, lostNote(aligned, b.names))
			}
		}
		if len(rows) == 0 {
			return nil, fmt.Errorf("%s have no return on a common date; choose assets whose histories overlap, with --assets or --weights", series.List(b.names, 6))
		}
		if u.panel.Dates != nil {
			b.dates = numeric.Pick(u.panel.Dates, rows)
		}
		b.period = series.Period(b.dates)
		if err := q.addShock(u, b, assets); err != nil {
			return nil, err
		}
		if err := b.overlap(u, assets, horizon); err != nil {
			return nil, err
		}
		b.margins = sync.OnceValue(func() []dist.Sample {
			if u.complete && q.Shock == nil && horizon == 1 {
				return numeric.Pick(u.sorted(), assets)
			}
			return sortEach(b.columns)
		})
		return b, nil
	})
}

func lostNote(aligned series.Aligned, names []string) string {
	var culprits []string
	for i, missing := range aligned.Missing {
		if missing > 0 {
			culprits = append(culprits, fmt.Sprintf("%s lacks %d", names[i], missing))
		}
	}
	lacking := slices.DeleteFunc(slices.Clone(aligned.Missing), func(missing int) bool { return missing == 0 })
	order := make([]int, len(lacking))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return lacking[b] - lacking[a] })
	return fmt.Sprintf("Dates lost, since not every held asset has a value: %d (%s).", aligned.Lost, series.List(numeric.Pick(culprits, order), 4))
}

func (q Query) addShock(u *universe, b *book, assets []int) error {
	returns, err := q.stress(u, q.Shock, 0)
	if err != nil {
		return fmt.Errorf("shock: %w", err)
	} else if returns == nil {
		return nil
	}
	for j, k := range assets {
		loss := 0 - returns[k]
		if !u.money && (loss >= 1 || loss < -10) {
			return fmt.Errorf("shock: %s is not a return; write a fall of a fifth as -20%%", percent(returns[k]))
		} else if u.logged(k) {
			loss = -math.Log1p(returns[k])
		}
		b.columns[j] = append(slices.Clip(b.columns[j]), loss)
	}
	if b.dates != nil {
		b.dates = append(b.dates, b.dates[len(b.dates)-1]+series.Spacing(b.dates))
	}
	b.notes = append(b.notes, "The last "+b.period+" is the typed shock.")
	return nil
}

// logged reports whether an asset's losses are log returns that were made here.
func (u *universe) logged(asset int) bool {
	return u.log && u.panel.Series[u.series[asset]].Kind == series.Prices
}

func (b *book) overlap(u *universe, assets []int, horizon int) error {
	if horizon == 1 {
		return nil
	}
	if n := len(b.columns[0]); horizon > n || horizon < 1 {
		return fmt.Errorf("the horizon is %d, but there are %d returns; shorten it", horizon, n)
	}
	parallel.Each(len(assets), func(j int) {
		b.columns[j] = series.Overlap(b.columns[j], horizon, !u.money && !u.logged(assets[j]))
	})
	if b.dates != nil {
		b.dates = b.dates[horizon-1:]
	}
	b.notes = append(b.notes, fmt.Sprintf("The figures are for overlapping %d-%s returns, which are not independent.", horizon, b.period))
	return nil
}

// remarks returns the notes that hold for any figure of the portfolio at α.
func (q Query) remarks(h *holding) []string {
	_, a, _ := q.allocation() // it gave the holding
	return notes(h.notes, a.notes, q.tailNotes(len(h.losses)))
}

func (q Query) tailNotes(observations int) (remarks []string) {
	if q.Alpha < 0.5 {
		remarks = append(remarks, fmt.Sprintf("α is the confidence, not the tail: for the worst %s, set alpha to %s.", percent(q.Alpha), percent(1-q.Alpha)))
	}
	if tail := float64(observations) * (1 - q.Alpha); observations > 0 && tail < 5-1e-9 {
		remarks = append(remarks, fmt.Sprintf("The tail beyond %s holds only %.2g of %d observations, so figures there are rough; lower α or use more data.", percent(q.Alpha), tail, observations))
	}
	return remarks
}

// Scope describes the data behind the portfolio's figures.
type Scope struct {
	Observations int           `json:"observations"`
	Period       string        `json:"period"`
	Dates        []series.Date `json:"-"` // nil if undated
	Losses       []float64     `json:"-"`
	Sample       dist.Sample   `json:"-"`
	// Weights are those of the held assets.
	Weights Named[float64] `json:"weights"`
	Notes   []string       `json:"notes"`
}

// Scope returns the portfolio's one-period losses.
func (q Query) Scope() (Scope, error) {
	h, err := q.holding(1)
	if err != nil {
		return Scope{}, err
	}
	return q.scope(h), nil
}

func (q Query) scope(h *holding) Scope {
	return Scope{len(h.losses), h.period, h.dates, h.losses, h.sample, Named[float64]{h.names, h.weights}, q.remarks(h)}
}
