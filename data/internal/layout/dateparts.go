package layout

import (
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// dateParts finds the column of months, and any of days, where the dates are only
// years and come again and again.
func (s *survey) dateParts() (parts []int) {
	if len(s.dates) == 0 || s.Columns[s.date()].DateForm != "years" || !s.datesRepeat() {
		return nil
	}
	for i, c := range s.Columns {
		if i != s.date() && s.holdsMonths(i) && (parts == nil || heading.NamesMonths(c.Name)) {
			parts = []int{i}
		}
	}
	for i := range s.Columns {
		if len(parts) == 1 && i != parts[0] && s.holdsDays(i) {
			parts = append(parts, i)
		}
	}
	return parts
}

// holdsDays reports days of the month, under a heading such as Day.
func (s *survey) holdsDays(column int) bool {
	c := s.Columns[column]
	noDay := func(v float64) bool { return v < 1 || v > 31 || hasFraction(v) }
	return c.Role() == heading.Date && c.Numbers > 0 && !slices.ContainsFunc(s.firstNumbers(column), noDay)
}

// holdsMonths reports a column whose first rows all name months or quarters. Numbers
// must be called a month, or be called a date and reach December.
func (s *survey) holdsMonths(column int) bool {
	c := s.Columns[column]
	seen := map[int]bool{}
	for row := s.First; row < min(s.Rows(), s.First+labelRows); row++ {
		if cells.Classify(s.At(row, s.date())) != cells.Number {
			break
		}
		seen[monthOf(s.At(row, column))] = true
		if seen[0] {
			return false
		}
	}
	if c.Numeric() {
		return heading.NamesMonths(c.Name) || c.Role() == heading.Date && seen[12]
	}
	return len(seen) > 1 || heading.NamesMonths(c.Name)
}
