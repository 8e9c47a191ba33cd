package layout

import (
	"slices"

	"riskscope/data/internal/extract"
)

// planByDates is planValues for a table in which values may stand between several
// columns of dates. Each value then goes with the nearest on its left.
func planByDates(s *survey, meaning headings) ([]extract.Plan, error) {
	whole, err := planValues(s, meaning)
	if err != nil {
		return nil, err
	}
	dates := slices.Sorted(slices.Values(s.dates))
	var blocks []extract.Plan
	for _, value := range whole.Values {
		onLeft, _ := slices.BinarySearch(dates, value.Column)
		if onLeft == 0 {
			return []extract.Plan{whole}, nil
		}
		date := dates[onLeft-1]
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
