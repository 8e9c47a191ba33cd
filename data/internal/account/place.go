package account

import "errors"

// WholeLine is the column of a fault that lies in no one cell.
const WholeLine = -1

// placed is an error about one place in a file.
type placed struct {
	error
	line, column int
}

func (p placed) Unwrap() error { return p.error }

// At marks an error with its place, so that it can be shown: the file's line, from 1, and the column, from 0,
// or WholeLine. The error's own text must still name the place.
func At(line, column int, err error) error { return placed{error: err, line: line, column: column} }

// PlaceOf returns what At marked an error with, or the line 0.
func PlaceOf(err error) (line, column int) {
	p, _ := errors.AsType[placed](err)
	return p.line, p.column
}
