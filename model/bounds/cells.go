package bounds

import (
	"cmp"
	"slices"

	"riskscope/model/measure"
)

// cell is an interval of (0, 1), or a run of them pooled into one: its width,
// and the integrals over it of z and of γ − 1.
type cell struct{ width, z, g float64 }

func (c cell) join(d cell) cell { return cell{width: c.width + d.width, z: c.z + d.z, g: c.g + d.g} }

// falls holds the first and last cell at which sign·γ is lower than in the cell
// before. Both are 0 if it never is.
type falls struct{ first, last int }

func (f *falls) add(at int) {
	f.first = cmp.Or(f.first, at)
	f.last = at
}

// cut builds the cells of r under m. weights, if not nil, are those of a smooth
// m on r's cells.
func (p *projector) cut(r *Reference, m measure.Measure, weights []float64) {
	size := len(r.z) + 2*len(m.Jumps()) + 1
	p.cells = slices.Grow(p.cells[:0], size)
	p.falls = bySide[falls]{}
	if len(m.Jumps()) > 0 {
		p.cutSteps(r, m)
	} else {
		p.cutSmooth(r, m, weights)
	}
	p.prefix = slices.Grow(p.prefix[:0], size)[:len(p.cells)+1]
	var sum gram
	for k, c := range p.cells {
		p.prefix[k] = sum
		sum = sum.plus(c)
	}
	p.prefix[len(p.cells)] = sum
}

// cutSmooth keeps the reference's cells. A smooth γ rises, so −γ falls at every one.
func (p *projector) cutSmooth(r *Reference, m measure.Measure, weights []float64) {
	below := 0.0
	for k, z := range r.z {
		var mass float64
		if weights != nil {
			mass = weights[k]
		} else {
			next := m.Cumulative(r.edge(k + 1))
			mass = next - below
			below = next
		}
		width := r.edge(k+1) - r.edge(k)
		p.cells = append(p.cells, cell{width: width, z: width * z, g: mass - width})
	}
	p.falls.lower = falls{first: 1, last: len(p.cells) - 1}
}

// cutSteps splits the reference's cells at the jumps of γ.
func (p *projector) cutSteps(r *Reference, m measure.Measure) {
	const sliver = 1e-14 // a jump this near an edge is on it
	// 1 closes the last step, and no cell reaches 2.
	jumps := append(m.Jumps(), 1, 2)
	height := 0.0
	add := func(width, z float64) {
		p.cells = append(p.cells, cell{width: width, z: width * z, g: width * (height - 1)})
	}
	for k, z := range r.z {
		from, to := r.edge(k), r.edge(k+1)
		for ; jumps[0] < to-sliver; jumps = jumps[1:] {
			if jumps[0] > from+sliver {
				add(jumps[0]-from, r.part(k, from, jumps[0]))
				from = jumps[0]
				z = r.part(k, from, to)
			}
			next := m.Spectrum((jumps[0] + jumps[1]) / 2)
			p.jump(m, height, next)
			height = next
		}
		add(to-from, z)
	}
}

// jump notes that γ changes height before the next cell. VaR is a cell of
// width 0 and weight 1: γ rises into it, and falls after it.
func (p *projector) jump(m measure.Measure, before, after float64) {
	_, isVaR := m.(measure.ValueAtRisk)
	switch {
	case isVaR:
		p.falls.lower.add(len(p.cells))
		p.cells = append(p.cells, cell{g: 1})
		p.falls.upper.add(len(p.cells))
	case after > before:
		p.falls.lower.add(len(p.cells))
	case after < before:
		p.falls.upper.add(len(p.cells))
	}
}
