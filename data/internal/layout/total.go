package layout

import (
	"math"
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
)

// withTotal has a first or last column that is the sum of the others. To hold it beside them would count each twice.
var withTotal = recogniser{
	name: "assets with their total",
	fits: func(s *survey) (string, bool) {
		if s.wanted != "" || s.headings() == nameFields {
			return "", false
		}
		total, ok := findTotal(s)
		return s.headingOf(total) + " is the sum of the others", ok
	},
	plan: func(s *survey) ([]extract.Plan, error) {
		total, _ := findTotal(s)
		s.file.Notef("Left out %s, which is the sum of the others; --column reads it alone.", s.headingOf(total))
		s.labels = slices.DeleteFunc(s.labels, func(l frame.Label) bool { return l == total })
		return planByDates(s, nameAssets)
	},
}

func findTotal(s *survey) (frame.Label, bool) {
	const fewestColumns = 3
	if len(s.labels) < fewestColumns {
		return frame.Label{}, false
	}
	for _, total := range []frame.Label{s.labels[len(s.labels)-1], s.labels[0]} {
		if sumsTheOthers(s, total) {
			return total, true
		}
	}
	return frame.Label{}, false
}

// sumsTheOthers allows for rounding, which is far less than the total moves. At least
// two of the others must matter, or it is only the twin of one.
func sumsTheOthers(s *survey, total frame.Label) bool {
	const fewestRows, rounding, nearlyAll = 6, 0.02, 0.95
	totals := s.valuesOf(total)
	slack := rounding * meanSize(changesOf(totals))
	sums := make([]float64, len(totals))
	parts := 0
	for _, label := range s.labels {
		if label == total {
			continue
		}
		values := s.valuesOf(label)
		if meanSize(values) > slack {
			parts++
		}
		for k, v := range values {
			if !math.IsNaN(v) {
				sums[k] += v
			}
		}
	}
	var agree votes
	for k, v := range totals {
		if !math.IsNaN(v) && v != 0 {
			agree.add(math.Abs(v-sums[k]) <= slack)
		}
	}
	return parts > 1 && agree.all >= fewestRows && agree.share() >= nearlyAll
}
