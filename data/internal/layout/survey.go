package layout

import (
	"cmp"
	"errors"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// survey is what each column of a table appears to hold: the evidence that the
// recognisers share. Any single column may be extract.None.
type survey struct {
	*frame.Frame
	dates []int // the likeliest first
	time  int
	// key may tell the rows' assets apart, and caption names them.
	key, caption int
	// numbers are the columns that could hold values, and labels their headings.
	// There is at least one.
	numbers []int
	labels  []frame.Label

	wanted string // --column
	file   *account.File
}

func newSurvey(grid *container.Grid, wanted string, file *account.File) (*survey, error) {
	f, err := frame.Find(grid, file)
	if err != nil {
		return nil, err
	}
	s := &survey{Frame: f, dates: dateColumns(f), time: extract.None, wanted: wanted, file: file}
	if err := s.sortColumns(); err != nil {
		return nil, err
	}
	if len(s.numbers) == 0 {
		return nil, errors.New("it has no column of values; check the file, or set --separator")
	}
	s.key, s.caption = keyColumns(f, s.date(), s.numbers)
	s.labels = frame.Labels(f, s.numbers)
	for _, label := range s.labels {
		if label.Field != "" {
			file.Offer(label.Field)
		}
	}
	return s, nil
}

// date returns the likeliest column of dates.
func (s *survey) date() int {
	if len(s.dates) == 0 {
		return extract.None
	}
	return s.dates[0]
}

// sortColumns finds the time of day and the numbers among the columns that are not dates.
func (s *survey) sortColumns() error {
	var ignored []string
	for i, c := range s.Columns {
		role := c.Role()
		switch {
		case slices.Contains(s.dates, i):
		case s.holdsTheTime(i, role):
			s.time = i
		case s.holdsUnreadableDates(i, role):
			return s.CellError(s.First, i, "is not a date; write the dates as YYYY-MM-DD, or remove the column")
		case s.labelsTheRow(i, role):
		case s.holdsRowNumbers(i, role):
			ignored = append(ignored, "the row numbers")
		case c.Numeric():
			s.numbers = append(s.numbers, i)
		default:
			ignored = append(ignored, cmp.Or(c.Name, s.Title(i)))
		}
	}
	if len(ignored) > 0 {
		s.file.Decide("ignored", series.List(ignored, 6), "they hold no values")
	}
	return nil
}

// holdsTheTime reports the first column of times, in a table with dates.
func (s *survey) holdsTheTime(i int, role heading.Role) bool {
	c := s.Columns[i]
	holdsTimes := c.Clocks > c.Words || role == heading.Time && c.Numbers > 0
	return holdsTimes && len(s.dates) > 0 && s.time == extract.None
}

// holdsUnreadableDates reports numbers that are called the date, where there is no
// other, and that neither are dates nor count the rows.
func (s *survey) holdsUnreadableDates(i int, role heading.Role) bool {
	c := s.Columns[i]
	otherNumbers := c.Numbers > 0 && c.DateForm == ""
	return role == heading.Date && len(s.dates) == 0 && otherNumbers && !frame.Numbered(s.Grid, s.First, i)
}

// labelsTheRow reports a column that is called a date, a number or a name. A short
// heading above decimals, such as DAY or ID, is more likely a ticker.
func (s *survey) labelsTheRow(i int, role heading.Role) bool {
	const longestTicker = 4
	if !role.LabelsRow() || len(s.Columns) == 1 {
		return false
	}
	c := s.Columns[i]
	return len(c.Name) > longestTicker || !c.Numeric() || startsWhole(s.Frame, i)
}

// holdsRowNumbers reports a column that counts, and is called so or comes first
// with no name, with R's X, or before the dates.
func (s *survey) holdsRowNumbers(i int, role heading.Role) bool {
	name := s.Columns[i].Name
	leads := i == 0 && len(s.Columns) > 1 && (name == "" || name == "X" || s.date() > 0)
	return (role == heading.RowNumber || leads) && frame.Numbered(s.Grid, s.First, i)
}
