package layout

import (
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
)

// long has one column of values, and another that says whose they are.
var long = recogniser{
	name: "long, a row for each date and asset",
	fits: func(s *survey) (string, bool) {
		if s.key == extract.None || !keyVaries(s) {
			return "", false
		}
		return s.Title(s.key) + " names the assets", true
	},
	plan: func(s *survey) ([]extract.Plan, error) {
		plan, err := planValues(s, s.headings())
		if err == nil && len(plan.Values) > 1 {
			return nil, unclearColumn(s)
		}
		return []extract.Plan{plan}, err
	},
}

// keyVaries reports that the dated rows have more than one key. It looks all over
// the table, and at the first few rows, in case the assets take turns.
func keyVaries(s *survey) bool {
	const scattered, early = 50, 3
	rows := slices.Concat(
		container.Spread(s.First, s.Rows(), scattered),
		container.Spread(s.First, min(s.Rows(), s.First+early), early),
	)
	first := string(s.At(s.First, s.key))
	return slices.ContainsFunc(rows, func(row int) bool {
		key := s.At(row, s.key)
		return len(key) > 0 && string(key) != first && cells.HasDigit(s.At(row, s.date()))
	})
}
