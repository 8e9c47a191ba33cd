package simulate

import (
	"fmt"
	"math/rand/v2"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// The limits on a sample are those on a file.
const (
	MostRows  = 5_000_000
	mostCells = 100_000_000
)

// Model is all that the draws follow from, but for their number and their seed.
type Model struct {
	Spec
	Dependence Dependence
}

// New reads a specification and a dependence, and checks that they go together.
func New(spec, dependence string) (m Model, err error) {
	m.Spec, err = Parse(spec)
	if err != nil {
		return Model{}, fmt.Errorf("simulate: %w", err)
	}
	m.Dependence, err = ParseDependence(dependence)
	if err != nil {
		return Model{}, fmt.Errorf("dependence: %w", err)
	}
	return m, m.Dependence.check(len(m.Assets))
}

// CheckSize refuses a sample past the limits.
func (m Model) CheckSize(size int) error {
	switch {
	case size < 1 || size > MostRows:
		return fmt.Errorf("size: %d is not from 1 to the limit of 5 million rows", size)
	case size*len(m.Assets) > mostCells:
		return fmt.Errorf("size: %d rows of %d series exceed the limit of 100 million cells; keep to %d rows",
			size, len(m.Assets), mostCells/len(m.Assets))
	}
	return nil
}

// Draw returns so many losses for each asset.
func (m Model) Draw(size int, seed uint64) [][]float64 { return m.Sampler().Draw(size, seed) }

// Sampler draws from a model many times over, with its tables made once. It is safe for concurrent use.
type Sampler struct {
	assets []Asset
	laws   []dist.Distribution // nil for a GARCH
	couple coupling            // nil for independence
}

// Sampler returns the model's.
func (m Model) Sampler() Sampler {
	s := Sampler{assets: m.Assets, laws: make([]dist.Distribution, len(m.Assets))}
	for i, a := range m.Assets {
		if !a.isGARCH() {
			s.laws[i] = a.mix(dist.Tabulate)
		}
	}
	if build := m.Dependence.copula().coupling; build != nil && len(m.Assets) > 1 {
		s.couple = build(m.Dependence.Values)
	}
	return s
}

// Draw returns so many losses for each asset.
func (s Sampler) Draw(size int, seed uint64) [][]float64 {
	columns := s.levels(size, seed)
	for i, column := range columns {
		law := s.laws[i]
		if law == nil {
			s.assets[i].garch().run(column)
			continue
		}
		inBlocks(size, func(first, end int) {
			for t := first; t < end; t++ {
				column[t] = law.Quantile(column[t])
			}
		})
	}
	return columns
}

// The streams of a seed: two that a row's assets share, and then one for each asset.
const sharedStreams = 2

// levels returns each asset's uniforms, under the copula.
func (s Sampler) levels(size int, seed uint64) [][]float64 {
	columns := make([][]float64, len(s.assets))
	for i := range columns {
		columns[i] = uniforms(size, seed, sharedStreams+i)
	}
	if s.couple == nil {
		return columns
	}
	shared := [sharedStreams][]float64{uniforms(size, seed, 0), uniforms(size, seed, 1)}
	inBlocks(size, func(first, end int) {
		row := make([]float64, len(columns))
		for t := first; t < end; t++ {
			for i, column := range columns {
				row[i] = column[t]
			}
			s.couple(row, [sharedStreams]float64{shared[0][t], shared[1][t]})
			for i, column := range columns {
				column[t] = numeric.Clamp(row[i], edge, 1-edge)
			}
		}
	})
	return columns
}

// edge is the nearest that a uniform comes to 0 or 1, where a quantile may be infinite.
const edge = 0x1p-53

// uniforms returns the start of one of a seed's streams.
func uniforms(size int, seed uint64, stream int) []float64 {
	// A generator of its own scatters the states, so that neighbouring seeds and streams are unrelated.
	scatter := rand.NewPCG(seed, uint64(stream))
	source := rand.NewPCG(scatter.Uint64(), scatter.Uint64())
	values := make([]float64, size)
	for t := range values {
		values[t] = float64(source.Uint64()>>11|1) * edge
	}
	return values
}

// inBlocks shares some rows among the cores.
func inBlocks(rows int, work func(first, end int)) {
	const block = 1024
	parallel.Each((rows+block-1)/block, func(i int) { work(i*block, min(rows, (i+1)*block)) })
}
