package layout

import (
	"fmt"
	"math"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// unnamedBars has an open, a high, a low and a close under no headings, or under
// some that are not known. Their values tell them apart.
var unnamedBars = recogniser{
	name: "bars, known by their values",
	fits: func(s *survey) (string, bool) {
		if s.headings() == nameFields && len(bestPerAsset(s.labels)) > 0 {
			return "", false
		}
		found, ok := findBar(s)
		if !ok {
			return "", false
		}
		low, high := s.Title(found.low.Column), s.Title(found.high.Column)
		return fmt.Sprintf("two prices always lie between the low, %s, and the high, %s", low, high), true
	},
	plan: func(s *survey) ([]extract.Plan, error) {
		found, _ := findBar(s)
		if s.wanted == "" {
			value, err := chooseOfBar(s, found)
			if err != nil {
				return nil, err
			}
			s.labels = []frame.Label{value}
		}
		for k, label := range s.labels { // so that the asset is named as that of any other bars
			if label.Role == heading.Unknown && found.holds(label) {
				s.labels[k].Role = heading.Close
			}
		}
		plan, err := planValues(s, nameAssets)
		return []extract.Plan{plan}, err
	},
}

// chooseOfBar returns the close, or the adjusted close if there is one.
func chooseOfBar(s *survey, found bar) (frame.Label, error) {
	if !found.sure {
		one, other := found.open.Column, found.close.Column
		return frame.Label{}, fmt.Errorf("it holds one asset's bars, but either %s or %s could be the close; "+
			"set --column %d or --column %d", s.Title(one), s.Title(other), one+1, other+1)
	}
	value, what := found.close, "close"
	var others []string
	for _, label := range s.labels {
		follows := label.Column == found.close.Column+1 && !found.holds(label)
		if label.Role == heading.Adjusted || follows && adjusts(s.valuesOf(label), s.valuesOf(found.close)) {
			value, what = label, "adjusted close"
		} else if !found.holds(label) && label.Role == heading.Unknown && label.Field != "" {
			others = append(others, label.Field)
		}
	}
	s.file.Decide("column", s.Title(value.Column), "the "+what+", since each open lies near the close before it")
	leftOut := ""
	if others != nil {
		leftOut = ", and left out " + series.List(others, 4)
	}
	s.file.Notef("Read %s as the %s of one asset's bars%s; --column chooses another.",
		s.Title(value.Column), what, leftOut)
	return frame.Label{Column: value.Column, Field: value.Field, Role: heading.Close}, nil
}

// adjusts reports a column that is the close times a factor of at most 1, which changes only now and then.
func adjusts(adjusted, closes []float64) bool {
	const rounding = 0.1 // of the close's own move
	var steady votes
	for k := 1; k < len(closes); k++ {
		factor, before := adjusted[k]/closes[k], adjusted[k-1]/closes[k-1]
		if move := math.Abs(closes[k]/closes[k-1] - 1); move > 0 && !math.IsNaN(factor+before) {
			steady.add(factor < 1.001 && math.Abs(factor/before-1) < rounding*move)
		}
	}
	return steady.share() > 0.75
}
