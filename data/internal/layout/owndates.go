package layout

import (
	"slices"

	"riskscope/data/internal/extract"
)

// planByDates is planValues for a table in which values may stand between several
// columns of dates. Each value then goes with the nearest on its left or, where the
// table starts with values and ends with dates, on its right.
func planByDates(s *survey, meaning headings) ([]extract.Plan, error) {
	whole, err := planValues(s, meaning)
	if err != nil {
		return nil, err
	}
	dates := slices.Sorted(slices.Values(s.dates))
	datesFollow := len(dates) > 1 && whole.Values[0].Column < dates[0] &&
		whole.Values[len(whole.Values)-1].Column < dates[len(dates)-1]
	var blocks []extract.Plan
	for _, value := range whole.Values {
		onLeft, _ := slices.BinarySearch(dates, value.Column)
		var date int
		switch {
		case datesFollow:
			date = dates[onLeft]
		case onLeft > 0:
			date = dates[onLeft-1]
		default:
			return []extract.Plan{whole}, nil
		}
		if len(blocks) == 0 || blocks[len(blocks)-1].Date != date {
			block := whole
			block.Date = date
			block.Time = extract.None
			block.Values = nil
			blocks = append(blocks, block)
		}
		last := &blocks[len(blocks)-1]
		last.Values = append(last.Values, value)
	}
	if len(blocks) == 1 {
		return []extract.Plan{whole}, nil
	}
	return blocks, nil
}
