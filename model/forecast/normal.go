package forecast

import "riskscope/model/dist"

// gaussian forecasts N(mean[t], sd[t]²) for each day t.
func (in Input) gaussian(mean, sd []float64) days {
	var standard dist.Distribution = dist.Normal{SD: 1}
	return in.daily(func(t int) dist.Distribution {
		return dist.Scaled{Location: mean[t], Scale: sd[t], Shape: standard}
	})
}

// normal is the variance–covariance method: wᵀΣw is the portfolio's own variance.
func normal(in Input) days { return in.gaussian(in.moments()) }

// ewma on the portfolio is the same as an EWMA covariance matrix with one ζ.
func ewma(in Input) days {
	mean, sd := in.moments()
	return in.gaussian(mean, in.volatility(sd, in.Losses))
}
