package forecast

import (
	"math"

	"riskscope/model/dist"
)

// cornishFisher takes skew and kurtosis from running sums of powers, about an
// origin that is renewed once per window, and whenever a huge value leaves.
func cornishFisher(in Input) days {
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
	return in.daily(func(t int) dist.Distribution {
		return dist.Scaled{Location: mean[t], Scale: sd[t], Shape: dist.CornishFisher(skew[t], kurtosis[t])}
	})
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
