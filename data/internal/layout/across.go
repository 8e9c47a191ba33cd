package layout

import (
	"errors"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/extract"
)

// datesAcross has a column for each date. It is recognised so that it is refused,
// and not read with the dates as assets.
var datesAcross = recogniser{
	name: "dates across the top",
	fits: func(s *survey) (string, bool) {
		for _, label := range s.labels {
			if cells.Classify([]byte(label.Field)) != cells.Date {
				return "", false
			}
		}
		return "every heading is a date", true
	},
	plan: func(*survey) ([]extract.Plan, error) {
		return nil, errors.New("its dates run across the top; transpose it, so that each row is one date")
	},
}
