package study

import (
	"cmp"
	"slices"

	"riskscope/model/bounds"
	"riskscope/model/internal/scenario"
)

// AskSampleSizes is the Question of SampleSizes.
var AskSampleSizes = Question{
	reads: problemReads.With("coverage concentration").And(scenario.Settings("size").When(isTyped)),
}

// sizeReads: a typed reference has no sample, so the formula takes its N from the setting.
var sizeReads = scenario.Settings("size").When(isTyped).When(concentrates)

func isTyped(v *scenario.Values) bool      { return !needsData(v) }
func concentrates(v *scenario.Values) bool { return v.Concentration > 0 }

const (
	usualCoverage = 0.95
	// leastConstant is the least that the formula's C can be for a loss that is never negative.
	leastConstant = 2
)

// SampleSizes is what the concentration formula gives as the sample grows.
type SampleSizes struct {
	Constant, Coverage float64
	// Own is the reference's size. It is among the Sizes, each of which has one of the Marks.
	Own   int
	Sizes []int
	Marks []Mark
}

// SampleSizes returns the range at each power of ten from 100 to 10 million. If no constant is set it takes 2.
func (q Query) SampleSizes() (SampleSizes, error) {
	b, err := q.problem()
	if err != nil {
		return SampleSizes{}, err
	}
	s := SampleSizes{
		Constant: cmp.Or(q.Concentration, leastConstant),
		Coverage: cmp.Or(q.Coverage, usualCoverage),
		Own:      q.sizeBehind(b),
	}
	s.Sizes = []int{s.Own, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000}
	slices.Sort(s.Sizes)
	s.Sizes = slices.Compact(s.Sizes)
	for _, size := range s.Sizes {
		s.Marks = append(s.Marks, q.concentrationMark(b, s.Constant, s.Coverage, size))
	}
	return s, nil
}

// sizeBehind returns the number of losses that a ball's reference rests on.
func (q Query) sizeBehind(b ball) int {
	if b.holding == nil {
		return q.Size
	}
	return len(b.holding.Sample)
}

func (q Query) concentrationMark(b ball, constant, coverage float64, size int) Mark {
	return q.mark(b, "concentration", b.Epsilon(bounds.Concentration(constant, coverage, size)))
}

func (q Query) concentrationNotes(b ball) []string {
	if q.Concentration == 0 {
		return nil
	}
	remarks := []string{"The concentration formula assumes tails thinner than the normal's."}
	if b.holding == nil {
		size := number(float64(q.Size))
		remarks = append(remarks, "A typed reference has no sample, so the formula's N is the size, "+size+".")
	}
	return remarks
}
