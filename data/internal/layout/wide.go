package layout

import "riskscope/data/internal/extract"

// wide takes every column of numbers as an asset. It is what remains, so it needs no test of fit.
var wide = recogniser{
	name: "wide, a column for each asset",
	plan: func(s *survey) ([]extract.Plan, error) { return planByDates(s, nameAssets) },
}
