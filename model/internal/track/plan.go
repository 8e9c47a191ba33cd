// Package track sets past ranges beside what came after them.
//
// A range holds the mean and sd fixed, so it can miss in two ways. If it holds
// the later losses once they are moved to its own mean and sd, it missed
// through volatility. If it still does not, it missed through shape.
package track

import "fmt"

const (
	aheadsPerWindow = 3
	originsPerAhead = 5
	shortestWindow  = aheadsPerWindow * originsPerAhead // with less, the origins would not advance
)

// Plan cuts a history into periods: a window of W losses, and the ⌊W/3⌋ that follow it.
type Plan struct {
	Window, Ahead int
	// Origins are the places at which the windows end, ⌊Ahead/5⌋ apart.
	Origins []int

	losses []float64
	gap    int
}

// NewPlan cuts losses that each span a horizon. It skips the horizon − 1 after a window, which share days with it.
func NewPlan(losses []float64, window, horizon int) (Plan, error) {
	p := Plan{Window: window, Ahead: window / aheadsPerWindow, losses: losses, gap: horizon - 1}
	longest := (len(losses) - p.gap) * aheadsPerWindow / (aheadsPerWindow + 1)
	needed := window + p.gap + p.Ahead
	switch {
	case longest < shortestWindow:
		return Plan{}, fmt.Errorf("%d returns are too few for a track record, which needs %d; use more data",
			len(losses), shortestWindow+p.gap+shortestWindow/aheadsPerWindow)
	case window < shortestWindow:
		return Plan{}, fmt.Errorf("a window of %d is too short for a track record; set window to %d or more",
			window, shortestWindow)
	case needed > len(losses):
		return Plan{}, fmt.Errorf("a track record with a window of %d needs %d returns, and there are %d; "+
			"set window well below %d, or use more data", window, needed, len(losses), longest)
	}
	for t := window; t+p.gap+p.Ahead <= len(losses); t += p.Ahead / originsPerAhead {
		p.Origins = append(p.Origins, t)
	}
	return p, nil
}

// Before returns the window of the k-th period.
func (p Plan) Before(k int) []float64 { return p.losses[p.Origins[k]-p.Window : p.Origins[k]] }

// After returns the losses that followed it.
func (p Plan) After(k int) []float64 { return p.losses[p.Origins[k]+p.gap:][:p.Ahead] }

// Separate returns how many of the later stretches fit end to end.
func (p Plan) Separate() int { return (len(p.losses) - p.Window - p.gap) / p.Ahead }
