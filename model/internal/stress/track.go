package stress

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/parallel"
)

// Growth says how an asset's losses follow one another.
type Growth int

// The kinds of growth.
const (
	Simple Growth = iota // simple returns compound
	Logged               // log returns add up, to the logarithm of the value
	Summed               // amounts add up
)

// Track is the value of one unit of an asset through history. It stands still where it has no loss.
type Track struct {
	// Values has one more than the losses: the value before period t is Values[t].
	Values []float64
	// First and Last are the periods of its first and last loss. With none, First is after Last.
	First, Last int
	summed      bool
}

// NewTrack accumulates losses, among which NaN is a period with none.
func NewTrack(losses []float64, growth Growth) Track {
	const least, most = 1e-150, 1e150 // between which the ratio of two values is finite
	k := Track{Values: make([]float64, len(losses)+1), First: len(losses), Last: -1, summed: growth == Summed}
	value := 1.0
	k.Values[0] = value
	for t, loss := range losses {
		if !math.IsNaN(loss) {
			k.First = min(k.First, t)
			k.Last = t
			value = grown(value, loss, growth)
		}
		if size := math.Abs(value); !k.summed && (size < least || size > most) {
			value = math.Copysign(max(least, min(most, size)), value)
		}
		k.Values[t+1] = value
	}
	return k
}

func grown(value, loss float64, growth Growth) float64 {
	switch growth {
	case Summed:
		return value - loss
	case Logged:
		return value * math.Exp(-loss)
	}
	return value * (1 - loss)
}

// units returns how many of the track a weight of 1 buys before a period.
func (k Track) units(period int) float64 {
	if k.summed {
		return 1
	}
	return 1 / k.Values[period]
}

// fillUnits writes how many of the track a weight buys before each period from one on.
func (k Track) fillUnits(units []float64, weight float64, from int) {
	for t := range units {
		units[t] = weight
	}
	if !k.summed {
		floats.Div(units, k.Values[from:from+len(units)])
	}
}

// Loss is what a weight of 1 loses over the periods first to last: 1 − Π(1 + r), or the sum of amounts.
func (k Track) Loss(first, last int) float64 {
	return (k.Values[first] - k.Values[last+1]) * k.units(first)
}

// Position is a weight in each of some tracks.
type Position struct {
	Tracks  []Track
	Weights []float64
}

// Periods is the length of the history.
func (p Position) Periods() int { return len(p.Tracks[0].Values) - 1 }

// Path returns the loss so far after each period from ≤ t < to, of buying before period first and holding.
func (p Position) Path(first, from, to int) []float64 {
	path := make([]float64, to-from)
	cost := 0.0
	for i, track := range p.Tracks {
		units := p.Weights[i] * track.units(first)
		floats.AddScaled(path, -units, track.Values[from+1:to+1])
		cost += units * track.Values[first]
	}
	floats.AddConst(cost, path)
	return path
}

// Recovery returns the first period after last at which what was bought before first has lost nothing, or Never.
func (p Position) Recovery(first, last int) int {
	const (
		stride   = 512 // periods at a time, since most recoveries come long before the end
		rounding = 1e-12
	)
	for from := last + 1; from < p.Periods(); from += stride {
		for t, loss := range p.Path(first, from, min(p.Periods(), from+stride)) {
			if loss <= rounding {
				return from + t
			}
		}
	}
	return Never
}

// Runs returns, for each length, the losses of buying and holding over every run of so many periods.
func (p Position) Runs(lengths ...int) [][]float64 {
	const block = 512 // runs that are summed together, within the processor's nearest cache
	runs := make([][]float64, len(lengths))
	for j, length := range lengths {
		runs[j] = make([]float64, p.Periods()-length+1)
	}
	parallel.Each((p.Periods()+block-1)/block, func(b int) {
		from := b * block
		units := make([]float64, min(block, p.Periods()-from))
		for i, track := range p.Tracks {
			track.fillUnits(units, p.Weights[i], from)
			for j, length := range lengths {
				if to := min(from+block, len(runs[j])); from < to {
					addFalls(runs[j][from:to], units, track.Values[from:], track.Values[from+length:])
				}
			}
		}
	})
	return runs
}

// addFalls is not inlined, since its loop then runs out of registers.
//
//go:noinline
func addFalls(losses, units, before, after []float64) {
	// Equal lengths spare the loop its bounds checks.
	units = units[:len(losses)]
	before = before[:len(losses)]
	after = after[:len(losses)]
	for t := range losses {
		losses[t] += units[t] * (before[t] - after[t])
	}
}
