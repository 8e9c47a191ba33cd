// Package jsontable finds the tables in JSON, at any depth and beside any metadata.
//
// An array, or an object whose keys are dates, is read as rows: of records, of arrays,
// or of scalars. If those have dates and numbers, they are a table. If not, their columns
// are loose, and go up the document until they meet dates of the same length. Of all the
// tables, the longest is read, with those that hold the same of other assets.
package jsontable

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// ErrNoData is the error of sound JSON that has no table.
var ErrNoData = errors.New("it holds no data")

// Find returns the tables that are to be read. Wanted, unless empty, is a key on the way to them.
func Find(ctx context.Context, text []byte, wanted string, file *account.File) ([]Table, error) {
	d, err := parse(text)
	if err != nil {
		return nil, err
	}
	s := searcher{document: d, ctx: ctx}
	found := s.search(d.root(), place{})
	if s.err != nil {
		return nil, s.err
	}
	if len(found.tables) == 0 {
		return d.withoutDates(found.loose, file)
	}
	d.noteRefusals(found.tables, file)
	chosen, err := choose(appendPages(found.tables), wanted, file)
	if err != nil {
		return nil, err
	}
	if len(chosen) > 1 && chosen[0].isOneSeries() {
		joined, err := d.sideBySide(chosen)
		return d.present([]table{joined}), err
	}
	return d.present(chosen), limit.Check(limit.Size{Series: len(chosen)})
}

// choose returns the main table and those of its shape, and accounts for the others.
func choose(tables []table, wanted string, file *account.File) ([]table, error) {
	why := "the longest table of dates and numbers, and any like it"
	if wanted != "" {
		names := namesOf(tables)
		tables = slices.DeleteFunc(tables, func(t table) bool { return !t.answersTo(wanted) })
		if len(tables) == 0 {
			return nil, fmt.Errorf("no table is under the key %q; set --sheet to one of %s", wanted, names)
		}
		why = "--sheet"
	}
	if slices.ContainsFunc(tables, func(t table) bool { return !t.isAside() }) {
		tables = slices.DeleteFunc(tables, table.isAside)
	}
	shape := slices.MaxFunc(tables, func(a, b table) int { return cmp.Compare(a.weight(), b.weight()) }).shape()
	var chosen, others []table
	for _, t := range tables {
		if t.shape() == shape {
			chosen = append(chosen, t)
		} else if t.rows() > 1 {
			others = append(others, t)
		}
	}
	file.Decide("container", "JSON, "+namesOf(chosen), why)
	if len(others) > 0 {
		file.Notef("Read %s and left out %s; --sheet chooses another.", namesOf(chosen), namesOf(others))
	}
	return chosen, nil
}

func (t table) answersTo(name string) bool {
	isNamed := func(key string) bool { return strings.EqualFold(key, name) }
	return isNamed(t.name()) || isNamed(t.subject) || slices.ContainsFunc(t.path, isNamed)
}

// weight is a table's length, which counts for more if a heading names a price or a return.
func (t table) weight() int {
	const named = 4
	if len(t.values()) > 0 {
		return named * t.rows()
	}
	return t.rows()
}

func namesOf(tables []table) string {
	const most = 6
	names := make([]string, len(tables))
	for i, t := range tables {
		names[i] = cmp.Or(t.name(), "the top level")
	}
	return series.List(names, most)
}

// withoutDates reads the longest columns of numbers as scenarios, or as a list of holdings.
func (d document) withoutDates(loose []column, file *account.File) ([]Table, error) {
	const fewestRows = 2
	var longest []column
	rows := fewestRows - 1
	for _, group := range byLength(loose) {
		if len(group[0].cells) > rows && slices.ContainsFunc(group, d.holdsNumbers) {
			longest = group
			rows = len(group[0].cells)
		}
	}
	message := d.message(d.root(), 0)
	isMessage := func(c column) bool { return saysWhy(c.name()) }
	switch {
	case message != "" && (longest == nil || slices.ContainsFunc(longest, isMessage)):
		return nil, fmt.Errorf("%w, only the reply %q; download it again", ErrNoData, message)
	case longest == nil:
		return nil, fmt.Errorf("%w, since no list in the JSON has numbers; check the request for it", ErrNoData)
	}
	spellOut(longest)
	t := table{columns: longest}
	file.Decide("container", "JSON", "the longest list of numbers; none has dates")
	return d.present([]table{t}), nil
}
