package layout

import (
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
)

// keyColumns finds the column that says which asset a row is about: by its name,
// or else as the column of words that tells rows of one date apart. A code is the
// better key, and a symbol the better caption.
func (s *survey) keyColumns() (key, caption int) {
	f, numbers := s.Frame, s.numbers
	if s.date() == extract.None {
		return extract.None, extract.None
	}
	key = findLabel(f, numbers, heading.Identifier, heading.Symbol, heading.Name)
	if key != extract.None && !frame.Numbered(f.Grid, f.First, key) {
		return key, findLabel(f, numbers, heading.Symbol, heading.Name, heading.Identifier)
	}
	key = findLabel(f, numbers, heading.Symbol, heading.Name)
	if key != extract.None {
		return key, key
	}
	for i, c := range f.Columns {
		if !c.Numeric() && c.Words > 0 && s.differsOnOneDate(i) {
			return i, i
		}
	}
	return extract.None, extract.None
}

// findLabel returns the first filled column with one of the roles, in their order,
// that is not among the numbers.
func findLabel(f *frame.Frame, numbers []int, roles ...heading.Role) int {
	for _, want := range roles {
		for i, c := range f.Columns {
			if _, isValue := slices.BinarySearch(numbers, i); !isValue && c.Filled() && c.Role() == want {
				return i
			}
		}
	}
	return extract.None
}

func (s *survey) differsOnOneDate(column int) bool {
	const reach = 50000
	onDate := map[string]string{}
	for row := s.First; row < min(s.Rows(), s.First+reach); row++ {
		day := s.dateText(row)
		word := string(s.At(row, column))
		if before, ok := onDate[day]; ok && before != word && day != "" {
			return true
		}
		onDate[day] = word
	}
	return false
}

// dateText returns a row's date as it is written, with any parts.
func (s *survey) dateText(row int) string {
	text := string(s.At(row, s.date()))
	for _, column := range s.parts {
		text += " " + string(s.At(row, column))
	}
	return text
}
