package forecast

import (
	"math"

	"riskscope/model/dist"
)

// cornishFisher takes skew and kurtosis from running sums of powers, about an
// origin that is renewed once per window, and whenever a huge value leaves.
func cornishFisher(in Input) days {
	mean, sd := in.moments()
	x, n := in.Losses, float64(in.Window)
	skew, kurtosis := in.perDay(), in.perDay()
	var origin, s1, s2, s3, s4, peak float64
	add := func(v, sign float64) {
		d := v - origin
		s1, s2, s3, s4 = s1+sign*d, s2+sign*d*d, s3+sign*d*d*d, s4+sign*d*d*d*d
		peak = max(peak, s2)
	}
	for t, fresh := in.Window, in.Window; t <= len(x); t++ {
		if t < fresh {
			add(x[t-1], 1)
			add(x[t-1-in.Window], -1)
		}
		if t == fresh || s2-s1*s1/n < 1e-2*peak {
			origin, _ = dist.Moments(x[t-in.Window : t])
			s1, s2, s3, s4, peak, fresh = 0, 0, 0, 0, 0, t+in.Window
			for _, v := range x[t-in.Window : t] {
				add(v, 1)
			}
		}
		m := s1 / n
		if variance := s2/n - m*m; sd[t] > 0 && variance > 0 {
			skew[t] = (s3/n - 3*m*s2/n + 2*m*m*m) / (variance * math.Sqrt(variance))
			kurtosis[t] = (s4/n-4*m*s3/n+6*m*m*s2/n-3*m*m*m*m)/(variance*variance) - 3
		}
	}
	return in.daily(func(t int) dist.Distribution {
		return dist.Scaled{Location: mean[t], Scale: sd[t], Shape: dist.CornishFisher(skew[t], kurtosis[t])}
	})
}
