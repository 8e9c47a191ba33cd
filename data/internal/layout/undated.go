package layout

import "riskscope/data/internal/extract"

// undated has a row for each scenario.
var undated = recogniser{
	name: "undated scenarios",
	fits: func(s *survey) (string, bool) { return "no column holds dates", len(s.dates) == 0 },
	plan: func(s *survey) ([]extract.Plan, error) {
		plan, err := planValues(s, s.headings())
		return []extract.Plan{plan}, err
	},
}
