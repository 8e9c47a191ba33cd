package data

import (
	"bytes"
	"unicode/utf8"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// How much of a refused file is kept to be shown.
const (
	openingRows = 6
	longestCell = 200 // bytes
)

// refusal is the error of a file that cannot be read, with enough of the file to show why.
// The explorer finds its methods through an interface.
type refusal struct {
	error
	lines   []int
	rows    [][]string
	columns []string
}

func (r refusal) Unwrap() error { return r.error }

// Excerpt returns the cells of the first rows and of those around the fault, with their lines in the file.
func (r refusal) Excerpt() (lines []int, rows [][]string) { return r.lines, r.rows }

// Fault returns the line at fault, or 0, and the column, which is negative if the whole line is.
func (r refusal) Fault() (line, column int) { return account.PlaceOf(r.error) }

// Columns returns the values that --column can take, as far as they are known.
func (r refusal) Columns() []string { return r.columns }

// refuseGrid is the error of a file whose cells are known.
func refuseGrid(file *account.File, grid *container.Grid, err error) error {
	r := refusal{error: file.Fail(err), columns: file.Columns}
	faulty, _ := r.Fault()
	isAtFault := func(row int) bool { return row >= 0 && row < grid.Rows() && grid.LineNumber(row) == faulty }
	for row := range grid.Rows() {
		if row < openingRows || isAtFault(row-1) || isAtFault(row) || isAtFault(row+1) {
			r.add(grid.LineNumber(row), grid.Cells(row))
		}
		if len(r.rows) >= 2*openingRows { // a reshaped table has many rows from one line
			break
		}
	}
	return r
}

// refuseBytes is the error of a file that could not be cut into cells. Plain text is shown by the line.
func refuseBytes(file *account.File, raw []byte, err error) error {
	r := refusal{error: file.Fail(err)}
	opening := raw[:min(len(raw), openingRows*longestCell)]
	if bytes.IndexByte(opening, 0) >= 0 {
		return r
	}
	for line := range bytes.Lines(opening) {
		if len(r.rows) < openingRows && utf8.Valid(line) {
			r.add(len(r.rows)+1, [][]byte{bytes.TrimRight(line, "\r\n")})
		}
	}
	return r
}

func (r *refusal) add(line int, cells [][]byte) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = Printable(string(cell[:min(len(cell), longestCell)]))
	}
	r.lines = append(r.lines, line)
	r.rows = append(r.rows, row)
}
