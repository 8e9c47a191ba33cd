// Package cells says what one cell of a file holds: a number, a date, a mark for
// a missing value, or a name.
package cells

import (
	"bytes"
	"math"
	"slices"

	"riskscope/model/spelling"
)

// Class is what a cell holds.
type Class uint8

// The classes of a cell.
const (
	Missing Class = iota
	Number
	Percentage // a number with a % sign; Classify calls it a Number
	Code       // a lone letter, which marks a missing return
	Date
	Clock
	Words
)

// Classify says what a cell could be, under either decimal mark.
func Classify(cell []byte) Class {
	_, class := Parse(cell, '.')
	if class == Words {
		_, class = Parse(cell, ',') // before dates, or 1101,5 would be a year and a month
	}
	if class == Percentage {
		return Number
	}
	if class != Words {
		return class
	}
	if _, ok := spelling.Date(cell); ok {
		return Date
	}
	if _, ok := spelling.Clock(cell); ok {
		return Clock
	}
	return Words
}

// Any reports whether some cell of a row is of the class.
func Any(row [][]byte, class Class) bool {
	return slices.ContainsFunc(row, func(cell []byte) bool { return Classify(cell) == class })
}

// Parse reads a cell of a column of numbers. A missing value is NaN, and an
// infinite one counts as Words. It does not allocate.
func Parse(cell []byte, decimal byte) (float64, Class) {
	if value, end, ok := Plain(cell, 0, decimal); ok && end == len(cell) {
		return value, Number
	}
	value, percent, ok := spelling.Number(cell, decimal)
	switch {
	case ok && percent:
		return value, Percentage
	case ok:
		return value, Number
	case !HasDigit(cell) && IsMissing(cell):
		return math.NaN(), Missing
	case len(cell) == 1 && IsLetter(cell[0]):
		return math.NaN(), Code
	}
	return 0, Words
}

var missingMarks = bytes.Fields([]byte(`NA NaN null . .. ... … : *** - -- --- – — N/A n.a. n.a
	None nil NaT <NA> ND n/d k.A. \N`))

// IsMissing reports an empty cell, or a mark that stands for one.
func IsMissing(cell []byte) bool {
	if len(cell) == 0 {
		return true
	}
	for _, mark := range missingMarks {
		if bytes.EqualFold(cell, mark) {
			return true
		}
	}
	return bytes.HasPrefix(cell, []byte("#N/A")) || string(cell) == "#NA" || string(cell) == "#NV"
}
