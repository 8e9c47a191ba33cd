package layout

import "riskscope/data/internal/extract"

// bars has several figures for each asset, such as open, high, low and close, of
// which one is read.
var bars = recogniser{
	name: "bars",
	fits: func(s *survey) (string, bool) {
		return "the columns are the fields of a quote", s.headings() == nameFields
	},
	plan: func(s *survey) ([]extract.Plan, error) { return planByDates(s, nameFields) },
}
