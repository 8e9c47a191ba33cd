package layout

import (
	"math"
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/dist"
	"riskscope/model/series"
)

// withVolume has a price, perhaps between its high and its low, beside counts of
// what was traded, under headings that are not known.
var withVolume = recogniser{
	name: "a price with its volume",
	fits: func(s *survey) (string, bool) {
		if s.wanted != "" || s.options.Input != "" && s.options.Input != string(series.Prices) {
			return "", false
		}
		_, ok := priceBesideVolumes(s)
		return "some whole numbers jump as no price does", ok
	},
	plan: func(s *survey) ([]extract.Plan, error) {
		price, _ := priceBesideVolumes(s)
		var others []string
		for _, label := range s.labels {
			if label != price {
				others = append(others, s.headingOf(label))
			}
		}
		s.file.Notef("Read %s as the price, and left out %s as its volume or range; --column chooses another.",
			s.headingOf(price), series.List(others, 4))
		s.labels = []frame.Label{price}
		return planByDates(s, nameAssets)
	},
}

func priceBesideVolumes(s *survey) (frame.Label, bool) {
	const mostColumns = 6
	if len(s.labels) > mostColumns || len(s.dates) != 1 || s.headings() == nameFields {
		return frame.Label{}, false
	}
	prices := slices.DeleteFunc(slices.Clone(s.labels), func(l frame.Label) bool { return isVolume(s.valuesOf(l)) })
	calm := func(l frame.Label) bool { return l.Role != heading.Other && !erratic(s.valuesOf(l)) }
	if len(prices) == len(s.labels) || slices.ContainsFunc(prices, func(l frame.Label) bool { return !calm(l) }) {
		return frame.Label{}, false
	}
	if len(prices) == 1 {
		return prices[0], true
	}
	for _, low := range prices {
		for _, high := range prices {
			if inner := between(s, low, high); len(prices) == 3 && len(inner) == 1 {
				return inner[0], true
			}
		}
	}
	return frame.Label{}, false
}

// isVolume reports large whole numbers that jump by a tenth or more on most rows, and
// keep coming back. A wild price jumps too, but it does not come back.
func isVolume(values []float64) bool {
	const fewest, large, jump, roughness = 20, 100, 0.1, 0.6
	var logs, steps []float64
	var jumps votes
	for _, v := range values {
		if v < 0 || hasFraction(v) {
			return false
		}
		if v >= large {
			logs = append(logs, math.Log(v))
		}
	}
	for k := 1; k < len(logs); k++ {
		steps = append(steps, logs[k]-logs[k-1])
		jumps.add(math.Abs(logs[k]-logs[k-1]) > jump)
	}
	if len(logs) < fewest || jumps.share() < 0.5 {
		return false
	}
	_, sd := dist.Moments(logs)
	_, stepSD := dist.Moments(steps)
	return stepSD > roughness*sd
}
