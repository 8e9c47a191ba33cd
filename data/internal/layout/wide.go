package layout

import "riskscope/data/internal/extract"

// wide takes every column of numbers as an asset. It is what remains, so it needs no test of fit.
var wide = recogniser{
	name: "wide, a column for each asset",
	plan: func(s *survey) ([]extract.Plan, error) {
		noteUnknownMonths(s)
		return planByDates(s, nameAssets)
	},
}

// noteUnknownMonths doubts a row for each year with twelve columns, and perhaps their total.
func noteUnknownMonths(s *survey) {
	const months = 12
	yearly := s.Columns[s.date()].DateForm == "years" && s.parts == nil && s.Origin == nil
	if yearly && s.wanted == "" && (len(s.labels) == months || len(s.labels) == months+1) {
		s.file.Notef("Read %d assets with a value each year; if the columns are months, head them 1 to 12.",
			len(s.labels))
	}
}
