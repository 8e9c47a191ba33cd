package study

import (
	"math"

	"riskscope/model/internal/numeric"
)

// SDReach describes an sd range that the radius is too small to cross.
type SDReach struct {
	// Reached is the part of the range that the ball meets.
	Reached [2]float64 `json:"reached"`
	// Rescaled is the measure at each end of the whole range, with the reference's mean and shape.
	Rescaled [2]float64 `json:"rescaled"`
}

// sdReach returns nil if there is no sd range, or if the ball meets all of it.
// Moving the mean by a and the sd by b costs a² + b² of the radius.
func (q Query) sdReach(b ball) *SDReach {
	if q.SDRange == nil {
		return nil
	}
	r := b.centre.prepared
	meanGap := 0.0
	if q.MeanRange != nil {
		meanGap = numeric.Clamp(r.Mean, q.MeanRange.Low, q.MeanRange.High) - r.Mean
	}
	room := math.Sqrt(max(0, b.epsilon-meanGap*meanGap))
	whole := [2]float64{q.SDRange.Low, q.SDRange.High}
	reached := [2]float64{max(whole[0], r.SD-room), min(whole[1], r.SD+room)}
	if reached == whole {
		return nil
	}
	rescaled := func(sd float64) float64 { return r.Mean + (b.Value-r.Mean)*sd/r.SD }
	return &SDReach{Reached: reached, Rescaled: [2]float64{rescaled(whole[0]), rescaled(whole[1])}}
}
