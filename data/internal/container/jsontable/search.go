package jsontable

import (
	"cmp"
	"context"
	"slices"

	"riskscope/data/internal/heading"
)

// place is where a value stands in its document.
type place struct {
	path []string
	// subject is the nearest name of an asset.
	subject string
	// headers are the lists of names on the way here.
	headers [][]string
	depth   int
}

func (p place) inside(key string) place {
	p.depth++
	if key != "" {
		p.path = extend(p.path, key)
	}
	return p
}

// finds are what lies under a value.
type finds struct {
	tables []table
	// loose are columns with no dates, or dates with no values. They may yet find each other.
	loose []column
}

func (f *finds) add(more finds) {
	f.tables = append(f.tables, more.tables...)
	f.loose = append(f.loose, more.loose...)
}

// searcher walks a document for tables. It stops at the first error.
type searcher struct {
	document
	ctx context.Context
	err error
}

func (s *searcher) search(v value, at place) finds {
	const deepest = 32
	s.err = cmp.Or(s.err, s.ctx.Err())
	switch {
	case s.isScalar(v) || at.depth > deepest || s.err != nil:
		return finds{}
	case s.isSequence(v):
		return s.searchSequence(v, at)
	}
	opening := s.opening(v)
	at.subject = cmp.Or(s.subject(opening), at.subject)
	at.headers = slices.Concat(at.headers, s.headers(opening))
	var found finds
	for m := range s.members(v) {
		if !s.isScalar(m.value) {
			found.add(s.search(m.value, at.inside(s.key(m))))
		}
	}
	return s.pairUp(found, at)
}

// searchSequence takes the members of a sequence as rows, unless they each hold a history of their own.
func (s *searcher) searchSequence(v value, at place) finds {
	head := s.first(v).value
	first := s.searchMember(head, at)
	if slices.ContainsFunc(first.tables, func(t table) bool { return t.rows() > 1 }) {
		return s.searchRest(first, v, at)
	}
	columns := s.readRows(v, at)
	if t, ok := s.tableOf(columns, at); ok {
		isWrapper := t.rows() == 1 && len(first.loose) > 0
		if isWrapper {
			return first
		}
		return finds{tables: []table{t}}
	}
	if date := s.dateColumn(columns); date >= 0 && s.isArray(s.listIn(head)) {
		within, err := s.columnsWithin(v, columns[date])
		s.err = cmp.Or(s.err, err)
		if t, ok := s.tableOf(within, at); ok {
			return finds{tables: []table{t}}
		}
	}
	found := s.searchRest(first, v, at)
	for _, c := range columns {
		if c.path != nil || len(columns) == 1 {
			c.path = extend(at.path, c.path...)
		}
		found.loose = append(found.loose, c)
	}
	return found
}

func (s *searcher) readRows(v value, at place) []column {
	if columns, ok := s.transposed(v); ok {
		return columns
	}
	columns, err := s.columnsOf(v)
	s.err = cmp.Or(s.err, err)
	if s.isArray(s.first(v).value) {
		s.nameByPosition(columns, at.headers)
	}
	return columns
}

// searchMember searches a member of a sequence, under its own name if it has one.
func (s *searcher) searchMember(v value, at place) finds {
	if !s.holdsBrackets(v) {
		return finds{}
	}
	opening := s.opening(v)
	return s.search(v, at.inside(cmp.Or(s.subject(opening), s.label(opening, heading.Identifier))))
}

// searchRest adds the finds of a sequence's other members to those of its first.
func (s *searcher) searchRest(found finds, v value, at place) finds {
	first := s.first(v)
	for m := range s.members(v) {
		if m != first {
			found.add(s.searchMember(m.value, at))
		}
	}
	return found
}

// pairUp makes a table of loose dates and the loose columns that are as long. With no
// such dates, those columns join the only table that is.
func (s *searcher) pairUp(found finds, at place) finds {
	paired := finds{tables: found.tables}
	for _, group := range byLength(found.loose) {
		if t, ok := s.tableOf(relative(group, at.path), at); ok {
			t.parallel = true
			paired.tables = append(paired.tables, t)
			continue
		}
		isPartner := func(t table) bool { return t.parallel && t.rows() == len(group[0].cells) }
		if len(found.tables) == 1 && isPartner(found.tables[0]) {
			paired.tables[0].columns = append(paired.tables[0].columns, relative(group, at.path)...)
			continue
		}
		paired.loose = append(paired.loose, group...)
	}
	return paired
}

// byLength groups columns, in the order in which they come.
func byLength(columns []column) (groups [][]column) {
	places := map[int]int{}
	for _, c := range columns {
		i, known := places[len(c.cells)]
		if !known {
			i = len(groups)
			places[len(c.cells)] = i
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], c)
	}
	return groups
}

// relative returns columns with their paths from the given place on.
func relative(columns []column, from []string) []column {
	columns = slices.Clone(columns)
	for i, c := range columns {
		if c.path != nil {
			columns[i].path = c.path[len(from):]
		}
	}
	return columns
}
