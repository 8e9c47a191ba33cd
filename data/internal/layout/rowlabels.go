package layout

import (
	"math"
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// labelsTheRow reports a column that is called a date, a number or a name, and holds
// such. Stock, Fund or Index above prices is an asset, and so is a ticker such as DAY.
func (s *survey) labelsTheRow(i int, role heading.Role) bool {
	const longestTicker = 4
	if !role.LabelsRow() || len(s.Columns) == 1 {
		return false
	}
	c := s.Columns[i]
	switch {
	case !c.Numeric() || c.Words > c.Numbers:
		return true
	case role.SaysWhen():
		return len(c.Name) > longestTicker || startsWhole(s.Frame, i)
	}
	values := s.firstNumbers(i)
	if slices.ContainsFunc(values, hasFraction) {
		return false
	}
	besideDates := s.date() != extract.None && i > s.date()
	return role == heading.Identifier || !besideDates || !wanders(values) || s.datesRepeat()
}

// labelRows is how many rows show whether a column labels them.
const labelRows = 60

// firstNumbers returns the numbers at the top of a column or, if it starts late, at its foot.
func (s *survey) firstNumbers(column int) (values []float64) {
	for _, from := range []int{s.First, max(s.First, s.Rows()-labelRows)} {
		for row := from; row < min(s.Rows(), from+labelRows); row++ {
			value, class := cells.Parse(s.At(row, column), '.')
			if class == cells.Words {
				value, class = cells.Parse(s.At(row, column), ',')
			}
			if class == cells.Number || class == cells.Percentage {
				values = append(values, value)
			}
		}
		if values != nil {
			break
		}
	}
	return values
}

func hasFraction(v float64) bool { return v-math.Floor(v) > 0 }

// wanders reports values that mostly change, both up and down. Row numbers only
// rise or only fall, and an asset's code stays for many rows.
func wanders(values []float64) bool {
	rises, falls := 0, 0
	for k := 1; k < len(values); k++ {
		if values[k] > values[k-1] {
			rises++
		} else if values[k] < values[k-1] {
			falls++
		}
	}
	return 10*min(rises, falls) > len(values)
}

// datesRepeat reports that the first rows share dates, as those of a long table do.
func (s *survey) datesRepeat() bool {
	seen := map[string]bool{}
	rows := min(s.Rows()-s.First, labelRows)
	for row := s.First; row < s.First+rows; row++ {
		when := s.dateText(row)
		if s.time != extract.None {
			when += string(s.At(row, s.time))
		}
		seen[when] = true
	}
	return 4*len(seen) <= 3*rows
}

// dropCalendar leaves out the columns that only say the date again, such as
// 2019.04 for the middle of January. --column can still ask for them.
func (s *survey) dropCalendar() {
	if s.wanted != "" {
		return
	}
	var kept []frame.Label
	var dropped []string
	for _, label := range s.labels {
		if tellsTheYear(s.valuesOf(label), s.sample().Dates) {
			dropped = append(dropped, s.Title(label.Column))
		} else {
			kept = append(kept, label)
		}
	}
	if dropped != nil && kept != nil {
		s.labels = kept
		s.file.Decide("ignored", series.List(dropped, 6), "the dates again, as numbers")
	}
}

// tellsTheYear reports values that rise, and always lie within their date's year.
func tellsTheYear(values []float64, dates []series.Date) bool {
	const fewest = 6
	if len(dates) < fewest || !slices.IsSorted(values) {
		return false
	}
	for k, date := range dates {
		passed := values[k] - float64(date.Time().Year())
		if within := passed >= 0 && passed <= 1; !within {
			return false
		}
	}
	return true
}
