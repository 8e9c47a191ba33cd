// Package account records how a file was read, so that no guess is silent.
package account

import (
	"fmt"
	"slices"

	"riskscope/data/internal/cells"
)

// Decision is one thing that was concluded about a file.
type Decision struct {
	Aspect, Choice, Why string
}

// File is the account of one file. What is said twice is kept once, and all of
// it is safe to show.
type File struct {
	Name      string
	Decisions []Decision
	// Notes are what the user should see without asking.
	Notes []string
	// Columns are the values that --column can take.
	Columns []string
}

// New starts the account of the file at a path; "-" is standard input.
func New(path string) *File {
	if path == "-" {
		return &File{Name: "stdin"}
	}
	return &File{Name: cells.Printable(path)}
}

// Decide records a choice, and the reason if there is one.
func (f *File) Decide(aspect, choice, why string) {
	decision := Decision{Aspect: aspect, Choice: cells.Printable(choice), Why: cells.Printable(why)}
	f.Decisions = appendNew(f.Decisions, decision)
}

// Notef records a sentence for the user.
func (f *File) Notef(format string, values ...any) {
	f.Notes = appendNew(f.Notes, cells.Printable(fmt.Sprintf(format, values...)))
}

// Offer records a column that could be read.
func (f *File) Offer(column string) { f.Columns = appendNew(f.Columns, column) }

// Fail names the file in an error.
func (f *File) Fail(err error) error { return fmt.Errorf("%s: %w", f.Name, err) }

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
