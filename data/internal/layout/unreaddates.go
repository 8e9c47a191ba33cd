package layout

import (
	"regexp"
	"sync"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

const notADate = "is not a date; write the dates as YYYY-MM-DD, or remove the column"

var (
	// likeADay matches three numbers with a date's marks between them, as in X6.1.2 or 1402/13/01x.
	likeADay = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\D{0,4}\d{1,4}[-/._年]\d{1,2}[-/._月]\d{1,4}(\D|$)`)
	})
	// likeAPeriod matches a year with something more, as in 2024-W05, 113/06 or "5 foo 2024".
	likeAPeriod = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(^|\D)(19|20)\d\d(\D|$)|^\d{2,3}[/年]\d`)
	})
)

// checkUndated looks for dates that were not understood in a table that seems to have
// none. Its rows would be taken in the file's order, which may be the newest first.
func (s *survey) checkUndated() error {
	if len(s.dates) > 0 {
		return nil
	}
	for i, c := range s.Columns {
		role := c.Role()
		switch {
		case role == heading.Date && !c.Filled() && c.Dates+c.Clocks == 0:
			s.file.Notef("There are no dates in %s, so the first row counts as the oldest.", s.Title(i))
		case c.Numeric(), role.LabelsRow() && !role.SaysWhen():
		case s.startsWith(i, likeADay().Match):
			return s.CellError(s.First, i, notADate)
		case s.startsWith(i, likeAPeriod().Match), role == heading.Date && s.startsWith(i, cells.HasDigit):
			s.file.Notef("Could not read %s as dates, so the first row counts as the oldest; "+
				"if they are dates, write them as YYYY-MM-DD.", s.Title(i))
		}
	}
	return nil
}

// startsWith reports that a column's first few cells all pass a test.
func (s *survey) startsWith(column int, passes func(cell []byte) bool) bool {
	const enough = 3
	for row := s.First; row < min(s.Rows(), s.First+enough); row++ {
		if !passes(s.At(row, column)) {
			return false
		}
	}
	return true
}
