package forecast

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/mathext"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// fitUnitT returns the likeliest ν of a t with mean 0 and variance 1. The scale is not free, since the forecast
// has none to take it: a ν fitted beside one would be used at a scale that it was not fitted at. A shock costs
//
//	log B(ν/2, ½) + ½·log(ν − 2) + (ν + 1)/2·log(1 + z²/(ν − 2))
func fitUnitT(shocks []float64) (nu float64, err error) {
	const tolerance = 1e-6 // in 1/ν, in which the likelihood does not flatten out toward the normal
	if _, sd := dist.Moments(shocks); sd == 0 {
		return 0, dist.ErrConstant
	}
	cost := func(inverse float64) float64 {
		nu := 1 / inverse
		var logs numeric.LogSum
		for _, z := range shocks {
			logs.Add(1 + z*z/(nu-2))
		}
		return mathext.Lbeta(nu/2, 0.5) + math.Log(nu-2)/2 + (nu+1)/2*logs.Total()/float64(len(shocks))
	}
	inverse := numeric.Golden(cost, leastInverseNu, 1/leastNu, tolerance)
	// As ν nears 2 the t shrinks onto 0, and its VaR with it. Only a pile of shocks at 0 draws it there.
	if inverse > 1/leastNu-tolerance {
		return 0, errors.New("too many losses are 0 for a t to fit")
	}
	return 1 / inverse, nil
}
