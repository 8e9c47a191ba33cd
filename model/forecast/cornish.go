package forecast

import (
	"context"
	"fmt"
	"math"
	"strings"

	"riskscope/model/dist"
)

// cornishFisher takes skew and kurtosis from running sums of powers, about an
// origin that is renewed once per window, and whenever a huge value leaves.
func cornishFisher(_ context.Context, in Input) (Forecast, error) {
	mean, sd := in.moments()
	skew, kurtosis := in.perDay(), in.perDay()
	x := in.Losses
	var sums powerSums
	fresh := in.Window // the next day on which to renew the origin
	for t := in.Window; t <= len(x); t++ {
		if t < fresh {
			sums.add(x[t-1], 1)
			sums.add(x[t-1-in.Window], -1)
		}
		if t == fresh || sums.collapsed() {
			sums = newPowerSums(x[t-in.Window : t])
			fresh = t + in.Window
		}
		if sd[t] > 0 {
			skew[t], kurtosis[t] = sums.shape()
		}
	}
	forecasts := in.daily(func(t int) dist.Distribution {
		return dist.Scaled{Location: mean[t], Scale: sd[t], Shape: dist.CornishFisher(skew[t], kurtosis[t])}
	})
	return Forecast{Days: forecasts, Notes: validityNotes(skew[in.Window:], kurtosis[in.Window:])}, nil
}

// expansionRises reports whether the Cornish–Fisher cubic is a quantile function, which is where the expansion
// is valid. Its slope az² + bz + c must be positive wherever a normal has any probability.
func expansionRises(skew, kurtosis float64) bool {
	const reach = 9.0 // normal scores
	a := kurtosis/8 - skew*skew/6
	b := skew / 3
	c := 1 - kurtosis/8 + 5*skew*skew/36
	if dipsWithinReach := math.Abs(b) < 2*a*reach; dipsWithinReach {
		return b*b <= 4*a*c
	}
	return a*reach*reach-math.Abs(b)*reach+c >= 0
}

// validityNotes warns of the forecasts, tomorrow's being the last, that lie outside the valid region.
func validityNotes(skew, kurtosis []float64) []string {
	if tested := len(skew) - 1; tested > 0 { // a backtest counts only the days that have a loss
		return shareNotes(skew[:tested], kurtosis[:tested])
	}
	if expansionRises(skew[0], kurtosis[0]) {
		return nil
	}
	const note = "cornish-fisher is invalid here: losses with %s lie outside its region, " +
		"so do not trust its figures."
	return []string{fmt.Sprintf(note, describeShape(skew[0], kurtosis[0]))}
}

func describeShape(skew, kurtosis float64) string {
	return strings.ReplaceAll(fmt.Sprintf("skew %.2f and excess kurtosis %.2f", skew, kurtosis), "-", "−")
}

func shareNotes(skew, kurtosis []float64) []string {
	outside, latest := 0, 0
	for t := range skew {
		if !expansionRises(skew[t], kurtosis[t]) {
			outside++
			latest = t
		}
	}
	if outside == 0 {
		return nil
	}
	const note = "cornish-fisher can be invalid: do not trust %.3g%% of its forecasts (%d of %d), " +
		"which lie outside its region. The latest of them has %s."
	percent := 100 * float64(outside) / float64(len(skew))
	return []string{fmt.Sprintf(note, percent, outside, len(skew), describeShape(skew[latest], kurtosis[latest]))}
}

// powerSums holds sₖ = Σ(x − origin)ᵏ over a window of n values.
type powerSums struct {
	n, origin      float64
	s1, s2, s3, s4 float64
	peak           float64 // the largest s2 so far
}

func newPowerSums(window []float64) powerSums {
	mean, _ := dist.Moments(window)
	s := powerSums{n: float64(len(window)), origin: mean}
	for _, v := range window {
		s.add(v, 1)
	}
	return s
}

// add takes a value in, or with the sign −1 out.
func (s *powerSums) add(v, sign float64) {
	d := v - s.origin
	s.s1 += sign * d
	s.s2 += sign * d * d
	s.s3 += sign * d * d * d
	s.s4 += sign * d * d * d * d
	s.peak = max(s.peak, s.s2)
}

// collapsed reports that the spread has fallen so far that s4 has lost four digits.
func (s *powerSums) collapsed() bool {
	const collapse = 1e-2
	return s.s2-s.s1*s.s1/s.n < collapse*s.peak
}

// shape returns the skew and the excess kurtosis, or zeros if nothing varies.
func (s *powerSums) shape() (skew, kurtosis float64) {
	m := s.s1 / s.n
	variance := s.s2/s.n - m*m
	if !(variance > 0) {
		return 0, 0
	}
	third := s.s3/s.n - 3*m*s.s2/s.n + 2*m*m*m
	fourth := s.s4/s.n - 4*m*s.s3/s.n + 6*m*m*s.s2/s.n - 3*m*m*m*m
	return third / (variance * math.Sqrt(variance)), fourth/(variance*variance) - 3
}
