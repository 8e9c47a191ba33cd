package forecast

import "riskscope/model/dist"

func (in Input) gaussian(mean, sd []float64) days {
	var standard dist.Distribution = dist.Normal{SD: 1}
	return in.daily(func(t int) dist.Distribution {
		return dist.Scaled{Location: mean[t], Scale: sd[t], Shape: standard}
	})
}

func normal(in Input) days { return in.gaussian(in.moments()) }

// ewma on the portfolio is the same as an EWMA covariance matrix with one ζ.
func ewma(in Input) days {
	mean, sd := in.moments()
	return in.gaussian(mean, in.volatility(sd, in.Losses))
}
