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
	// parts hold the month, and perhaps the day, where the dates are only years.
	parts []int
	// key may tell the rows' assets apart, and caption names them.
	key, caption int
	// numbers are the columns that could hold values, and labels their headings.
	// There is at least one.
	numbers []int
	labels  []frame.Label

	wanted  string // --column
	options extract.Options
	file    *account.File
	sampled *extract.Sample // see sample
}

func newSurvey(grid *container.Grid, options Options, file *account.File) (*survey, error) {
	f, err := frame.Find(grid, file)
	if err != nil {
		return nil, err
	}
	s := &survey{
		Frame:   f,
		dates:   dateColumns(f),
		time:    extract.None,
		wanted:  options.Column,
		options: options.Options,
		file:    file,
	}
	s.parts = s.dateParts()
	if err := s.sortColumns(); err != nil {
		return nil, err
	}
	if len(s.numbers) == 0 {
		return nil, errors.New("it has no column of values; check the file, or set --separator")
	}
	if err := s.checkUndated(); err != nil {
		return nil, err
	}
	s.key, s.caption = s.keyColumns()
	s.label()
	s.dropCalendar()
	return s, nil
}

// label reads the headings of the numbers, and offers them to --column.
func (s *survey) label() {
	s.labels = frame.Labels(s.Frame, s.numbers)
	for _, label := range s.labels {
		if label.Field != "" {
			s.file.Offer(label.Field)
		}
	}
}

// mostSampled is the width up to which columns are judged by their values. Comparing
// each with each takes time, and a wider table is hardly about one asset.
const mostSampled = 120

// sample returns the first values of each of the numbers, in order of time. They
// are read when first needed. A table of one column, or of very many, has none.
func (s *survey) sample() extract.Sample {
	if len(s.numbers) < 2 || len(s.numbers) > mostSampled {
		return extract.Sample{}
	}
	if s.sampled == nil {
		plan := s.plan(s.labels)
		plan.Key = s.key
		s.sampled = new(extract.SampleOf(plan, s.options))
	}
	return *s.sampled
}

// valuesOf returns the sample of one column of numbers, or nil.
func (s *survey) valuesOf(label frame.Label) []float64 {
	i, _ := slices.BinarySearch(s.numbers, label.Column)
	if values := s.sample().Values; i < len(values) {
		return values[i]
	}
	return nil
}

// plan reads the given columns by the likeliest dates, with no key.
func (s *survey) plan(values []frame.Label) extract.Plan {
	return extract.Plan{
		Frame:   s.Frame,
		Date:    s.date(),
		Time:    s.time,
		Parts:   s.parts,
		Key:     extract.None,
		Caption: extract.None,
		Values:  values,
		Numbers: s.numbers,
	}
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
		case slices.Contains(s.dates, i), slices.Contains(s.parts, i):
		case s.holdsTheTime(i, role):
			s.time = i
		case s.holdsUnreadableDates(i, role):
			return s.CellError(s.First, i, notADate)
		case s.labelsTheRow(i, role):
		case s.holdsRowNumbers(i, role):
			s.file.Decide("ignored", "the row numbers", "they only count the rows")
		case c.Numeric():
			s.numbers = append(s.numbers, i)
		default:
			ignored = append(ignored, cmp.Or(c.Name, s.Title(i)))
		}
	}
	if len(ignored) > 0 {
		s.file.Decide("ignored", series.List(ignored, 6), "text, not plain numbers")
	}
	return nil
}

// holdsTheTime reports the first column of times, in a table with dates.
func (s *survey) holdsTheTime(i int, role heading.Role) bool {
	c := s.Columns[i]
	holdsTimes := c.Clocks > c.Words || role == heading.Time && c.Numbers > 0
	return len(s.dates) > 0 && s.time == extract.None && (holdsTimes || s.holdsBareTimes(i))
}

// holdsBareTimes reports hhmmss on round seconds, or hhmm on round minutes, with no heading, right after
// dates that repeat.
func (s *survey) holdsBareTimes(i int) bool {
	if i != s.date()+1 || s.Columns[i].Name != "" || len(s.At(s.First, i)) < len("hmm") {
		return false
	}
	values := s.firstNumbers(i)
	noTime := func(v float64) bool {
		return hasFraction(v) || v < 0 || v >= 24_00_00 || int(v)%100 >= 60 || int(v)%5 != 0
	}
	return len(values) > 1 && values[0] != values[1] && !slices.ContainsFunc(values, noTime) && s.datesRepeat()
}

// holdsUnreadableDates reports numbers that are called the date, where there is no
// other, and that neither are dates nor count the rows.
func (s *survey) holdsUnreadableDates(i int, role heading.Role) bool {
	c := s.Columns[i]
	otherNumbers := c.Numbers > 0 && c.DateForm == ""
	return role == heading.Date && len(s.dates) == 0 && otherNumbers && !frame.Numbered(s.Grid, s.First, i)
}

// holdsRowNumbers reports a column that counts, and is called so or comes first
// with no name, with R's X, or before the dates.
func (s *survey) holdsRowNumbers(i int, role heading.Role) bool {
	name := s.Columns[i].Name
	leads := i == 0 && len(s.Columns) > 1 && (name == "" || name == "X" || s.date() > 0)
	return (role == heading.RowNumber || leads) && frame.Numbered(s.Grid, s.First, i)
}
