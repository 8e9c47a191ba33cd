package forecast

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

const (
	pathCount     = 100_000
	pathsPerBatch = 1000 // between looks at the context
)

// process is a model of the portfolio alone, as it stands after the last day.
// Each loss is mean + σ·shock, and moves the next σ as it would have in the history.
type process struct {
	variance garch
	mean     float64
	sd       float64           // of the next period
	shape    dist.Distribution // of the shocks
}

func (p process) next() dist.Distribution {
	return dist.Scaled{Location: p.mean, Scale: p.sd, Shape: p.shape}
}

// step is one period of a path.
type step struct {
	sd, shock, loss float64
	rank            int // of the shock, if it is drawn from a sample
}

// draw returns a shock, and its rank if the shape is a sample.
func (p process) draw(random *rand.Rand) (shock float64, rank int) {
	switch shape := p.shape.(type) {
	case dist.Sample:
		rank = random.IntN(len(shape))
		return shape[rank], rank
	case dist.Normal:
		return shape.SD * random.NormFloat64(), 0
	case dist.StudentT:
		return shape.Scale * drawStudent(random, shape.Nu), 0
	}
	return p.shape.Quantile(random.Float64()), 0
}

// drawStudent is Bailey's polar method, since the t's quantile function needs iteration.
func drawStudent(random *rand.Rand, nu float64) float64 {
	for {
		u := 2*random.Float64() - 1
		v := 2*random.Float64() - 1
		if w := u*u + v*v; w > 0 && w < 1 {
			return u * math.Sqrt(nu*math.Expm1(-2/nu*math.Log(w))/w)
		}
	}
}

// simulation is a process run forward along many paths.
type simulation struct {
	process
	periods int
	seed    uint64
	// capital is what the losses compound on, or 0 if they add up.
	capital float64
	method  string

	losses dist.Sample
	ranked []int // the paths, from the least loss to the greatest
}

// accumulation returns what a portfolio's losses compound on, and says so. That is its net weight, which makes
// a single position, long or short, the same as one held to the end. A hedged book has next to none.
func (h horizon) accumulation() (capital float64, how string) {
	const leastNet = 0.1 // of the gross weight
	net := floats.Sum(h.Weights)
	switch {
	case !h.compound:
		return 0, "summed"
	case math.Abs(net) < leastNet*floats.Norm(h.Weights, 1):
		return 0, "summed, since longs and shorts nearly cancel"
	}
	return net, "compounded"
}

func simulate(ctx context.Context, p process, h horizon) (*simulation, error) {
	capital, how := h.accumulation()
	s := &simulation{
		process: p,
		periods: h.periods,
		seed:    h.Seed,
		capital: capital,
		method:  "100,000 simulated paths of its own volatility and shocks, " + how,
	}
	losses := make([]float64, pathCount)
	err := parallel.Steps(ctx, pathCount/pathsPerBatch, h.Progress, func(batch int) error {
		w := s.newWalker()
		for path := batch * pathsPerBatch; path < (batch+1)*pathsPerBatch; path++ {
			losses[path] = w.walk(path)
		}
		return nil
	})
	if err != nil {
		return s, err
	}
	if squares := floats.Dot(losses, losses); math.IsNaN(squares) || math.IsInf(squares, 0) {
		return s, errors.New("its simulated volatility grows without bound; shorten the horizon, or use another model")
	}
	s.ranked = make([]int, pathCount)
	numeric.Order(s.ranked, losses)
	s.losses = numeric.Pick(losses, s.ranked)
	return s, nil
}

func (s *simulation) outlook() Outlook {
	o := Outlook{Distribution: s.losses, Method: s.method}
	if s.runsAway() {
		o.Method += ". Those shocks drive its volatility ever higher, so do not trust it this far ahead"
	}
	return o
}

// runsAway reports that the variance feeds on itself enough to double within the
// horizon. Each period multiplies its expectation by a·E[shock²] + b, where a takes half of any leverage.
func (s *simulation) runsAway() bool {
	mean, sd := s.shape.Moments()
	growth := (s.variance.a+s.variance.leverage/2)*(mean*mean+sd*sd) + s.variance.b
	return math.Pow(growth, float64(s.periods-1)) > 2
}

// walker goes along one path at a time. Each has its own random numbers, so it can be walked
// again alone, and the result does not depend on the number of cores.
type walker struct {
	*simulation
	source *rand.PCG
	random *rand.Rand
	steps  []step // of the last path
}

func (s *simulation) newWalker() walker {
	source := new(rand.PCG)
	return walker{simulation: s, source: source, random: rand.New(source), steps: make([]step, s.periods)}
}

// walk returns a path's loss. One that compounds cannot lose more than the capital.
func (w walker) walk(path int) float64 {
	numeric.Reseed(w.source, w.seed, path)
	g := &w.variance
	variance := w.sd * w.sd
	sum := 0.0
	left := 1.0 // of the capital
	for k := range w.steps {
		shock, rank := w.draw(w.random)
		sd := math.Sqrt(variance)
		loss := w.mean + sd*shock
		w.steps[k] = step{sd: sd, shock: shock, loss: loss, rank: rank}
		variance = g.after(variance, loss)
		sum += loss
		if w.capital != 0 {
			left *= max(0, 1-loss/w.capital)
		}
	}
	if w.capital == 0 {
		return sum
	}
	return w.capital * (1 - left)
}
