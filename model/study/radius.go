package study

import (
	"slices"

	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

var (
	// Setting any of these puts it in charge of the radius.
	radiusReads = scenario.Settings("delta epsilon expert coverage concentration")

	ballReads  = problemReads.And(radiusReads, expertReads, sizeReads, resamplingStep.Reads.When(resamples))
	deltaReads = radiusReads.And(ballReads.When(deltaFollows))
)

func deltaFollows(v *scenario.Values) bool { return v.Radius != ByDelta }

// ball returns the ball for the chosen measure, at the radius in force.
func (q Query) ball() (ball, error) {
	b, err := q.problem()
	if err != nil {
		return b, err
	}
	switch q.Radius {
	case ByDelta:
		b.epsilon = b.Epsilon(q.Delta)
	case ByEpsilon:
		b.epsilon = q.Epsilon
	case ByEvidence:
		b.epsilon, err = q.evidentRadius(b)
	}
	return b, err
}

// evidentRadius returns the largest radius that the scenario's evidence asks for.
func (q Query) evidentRadius(b ball) (epsilon float64, err error) {
	ofExperts, err := q.expertMarks(b)
	if err != nil {
		return 0, err
	}
	ofSample, err := q.sampleMarks(b, resamples(q.values()))
	if err != nil {
		return 0, err
	}
	for _, mark := range slices.Concat(ofExperts, ofSample) {
		epsilon = max(epsilon, mark.Epsilon)
	}
	return epsilon, nil
}

// delta returns the tolerance in force, however the radius was given.
func (q Query) delta() (float64, error) {
	if q.Radius == ByDelta {
		return q.Delta, nil
	}
	b, err := q.ball()
	if err != nil {
		return 0, err
	}
	return b.Delta(b.epsilon), nil
}

func (q Query) measureAndDelta() (measure.Measure, float64, error) {
	m, err := q.measure()
	if err != nil {
		return nil, 0, err
	}
	delta, err := q.delta()
	return m, delta, err
}
