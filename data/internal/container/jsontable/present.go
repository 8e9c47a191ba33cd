package jsontable

import (
	"cmp"
	"slices"

	"riskscope/data/internal/heading"
)

// Table is one table of a document. Its dates, if it has any, are its first column.
type Table struct {
	// Subject is the asset that it is about, if the document says.
	Subject string
	// Header is nil if the columns have no names.
	Header []string
	Dated  bool

	document document
	columns  [][]value
	// earlyUnit is that of dates which must be spelled out, or 0.
	earlyUnit int64
}

// Rows returns the number of rows below the header.
func (t Table) Rows() int { return len(t.columns[0]) }

// Columns returns the number of columns.
func (t Table) Columns() int { return len(t.columns) }

// Cell returns the text of a cell, and whether the document has it as a string.
func (t Table) Cell(row, column int) (text []byte, quoted bool) {
	cell := t.columns[column][row]
	if column == 0 && t.earlyUnit > 0 {
		return spellInstant(t.document.text(cell), t.earlyUnit), false
	}
	return t.document.text(cell), t.document.isString(cell)
}

// Text returns the document, whose lines are those of the file.
func (t Table) Text() []byte { return t.document }

// Offset returns where in the Text a row's first cell stands.
func (t Table) Offset(row int) int { return int(t.columns[0][row].start) }

func (d document) present(tables []table) []Table {
	subjects := subjectsOf(tables)
	presented := make([]Table, len(tables))
	for i, t := range tables {
		p := Table{Subject: subjects[i], Header: t.header(subjects[i]), Dated: t.dates != nil, document: d}
		if p.Dated {
			p.columns = append(p.columns, t.dates)
			p.earlyUnit = d.earlyUnit(t.dates)
		}
		for _, c := range t.columns {
			p.columns = append(p.columns, c.cells)
		}
		presented[i] = p
	}
	return presented
}

// subjectsOf names each table as its metadata does or, failing that, by its place.
func subjectsOf(tables []table) []string {
	subjects := make([]string, len(tables))
	paths := make([][]string, len(tables))
	for i, t := range tables {
		subjects[i] = cmp.Or(t.subject, tickerIn(t.path))
		paths[i] = t.path
	}
	if len(tables) == 1 || allDifferent(subjects) && !slices.Contains(subjects, "") {
		return subjects
	}
	withoutFields := func(path []string) []string {
		return slices.DeleteFunc(slices.Clone(path), func(key string) bool { return heading.Of(key).IsValue() })
	}
	for i := range paths {
		paths[i] = withoutFields(paths[i])
	}
	return shortNames(paths)
}

func tickerIn(path []string) string {
	for _, key := range slices.Backward(path) {
		if looksLikeTicker(key) {
			return key
		}
	}
	return ""
}

// header leaves a lone series with no heading, so that it is named as the subject or the
// file is, unless its key says what it holds or is all that there is to name it.
func (t table) header(subject string) []string {
	names := t.headings()
	switch {
	case t.isOneSeries():
		key := last(withoutFillers(extend(t.path, t.columns[0].path...)))
		names[0] = ""
		if heading.Of(key).IsValue() || subject == "" && !isFiller(key) {
			names[0] = key
		}
	case t.isNameless():
		return nil
	}
	if t.dates == nil {
		return names
	}
	return slices.Insert(names, 0, dateKey)
}
