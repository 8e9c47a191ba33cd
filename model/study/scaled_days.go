package study

import (
	"riskscope/model/dist"
	"riskscope/model/measure"
)

// scaledDays holds forecasts that only move and stretch a shape, which changes at most when the model is
// refitted. A new α then costs one quantile for each fit, and no pass through the model.
type scaledDays struct {
	locations, scales []float64
	stretches         []stretch
	// broken says that some day's forecast was not of this kind.
	broken bool
}

// stretch is a run of days with one shape.
type stretch struct {
	shape dist.Distribution
	days  int
}

func newScaledDays(days int) scaledDays {
	return scaledDays{locations: make([]float64, 0, days), scales: make([]float64, 0, days)}
}

func (s *scaledDays) add(d dist.Distribution) {
	const mostShapes = 200 // more would cost memory, and save little
	if s.broken {
		return
	}
	scaled, isScaled := d.(dist.Scaled)
	_, slides := scaled.Shape.(dist.Discrete) // a window changes in place
	if !isScaled || slides || len(s.stretches) > mostShapes {
		*s = scaledDays{broken: true}
		return
	}
	if len(s.stretches) == 0 || s.stretches[len(s.stretches)-1].shape != scaled.Shape {
		s.stretches = append(s.stretches, stretch{shape: scaled.Shape})
	}
	s.stretches[len(s.stretches)-1].days++
	s.locations = append(s.locations, scaled.Location)
	s.scales = append(s.scales, scaled.Scale)
}

// risks returns each day's risk under a measure.
func (s *scaledDays) risks(m measure.Measure) []float64 {
	risks := make([]float64, 0, len(s.scales))
	for _, run := range s.stretches {
		standard := measure.Of(m, run.shape)
		for range run.days {
			day := len(risks)
			risks = append(risks, s.locations[day]+s.scales[day]*standard)
		}
	}
	return risks
}
