package extract

import (
	"slices"

	"riskscope/data/internal/frame"
)

// None stands for a column that a table does not have.
const None = -1

// Plan says which columns of a frame hold what. Any single column may be None.
type Plan struct {
	*frame.Frame
	Date, Time int
	// Parts hold the month, and perhaps the day, where Date holds only the year.
	Parts []int
	// Key tells the rows' assets apart, and Caption names them.
	Key, Caption int
	// Values are the columns to read, each with its Asset. With a Key there is one.
	Values []frame.Label
	// Numbers are all the columns of numbers, as evidence on the decimal mark.
	Numbers []int
}

// Options override what would be detected. Empty means detect.
type Options struct {
	Input   string
	Dates   string
	Decimal byte
}

// body is the rows of the table itself, in the order of the file. What is read
// from them is indexed alike, by k.
type body struct {
	Plan
	rows []int32
}

func (b body) at(k, column int) []byte { return b.At(int(b.rows[k]), column) }

func (b body) errorAt(k, column int, problem string) error {
	return b.CellError(int(b.rows[k]), column, problem)
}

// wholeDate returns a row's date with any Parts.
func (b body) wholeDate(k int) []byte {
	date := slices.Clip(b.at(k, b.Date))
	for _, column := range b.Parts {
		date = append(append(date, ' '), b.at(k, column)...)
	}
	return date
}
