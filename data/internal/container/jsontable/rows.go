package jsontable

import (
	"bytes"
	"slices"
	"strings"

	"riskscope/data/internal/limit"
)

// collector turns rows into columns. Rows may lack keys, or have them in any order.
type collector struct {
	document
	columns []column
	byPath  map[string]int
	rows    int
	// err is the limit that the rows have passed, after which no more are taken.
	err error
}

func newCollector(d document) *collector { return &collector{document: d, byPath: map[string]int{}} }

// pathMark stands between the keys of a path. A path that starts with one is a position.
const pathMark = "\x00"

// set puts a cell in the current row.
func (c *collector) set(path []byte, cell value) {
	i, known := c.byPath[string(path)]
	if !known {
		if len(c.columns) == limit.Columns {
			c.err = limit.Check(limit.Size{Series: limit.Columns})
			return
		}
		i = len(c.columns)
		c.byPath[string(path)] = i
		c.columns = append(c.columns, column{})
		if len(path) > 0 && !bytes.HasPrefix(path, []byte(pathMark)) {
			c.columns[i].path = strings.Split(string(path), pathMark)
		}
	}
	c.columns[i].cells = pad(c.columns[i].cells, c.rows+1)
	c.columns[i].cells[c.rows] = cell
}

func pad(values []value, length int) []value {
	return append(values, make([]value, max(0, length-len(values)))...)
}

func (c *collector) endRow() {
	c.rows++
	if c.err == nil {
		c.err = limit.Check(limit.Size{Rows: c.rows, Cells: c.rows * len(c.columns)})
	}
}

func (c *collector) finish() ([]column, error) {
	if c.err != nil {
		return nil, c.err
	}
	for i := range c.columns {
		c.columns[i].cells = pad(c.columns[i].cells, c.rows)
	}
	return c.columns, nil
}

// add puts an item in the current row: an object by its keys, and anything else by position.
func (c *collector) add(item value) {
	var scratch [64]byte
	switch {
	case c.isObject(item):
		c.addRecord(scratch[:0], item, 0)
	case c.isArray(item):
		position := 0
		for m := range c.members(item) {
			c.setAt(position, m.value)
			position++
		}
	case len(c.text(item)) > 0:
		c.addScalar(item)
	}
}

func (c *collector) setAt(position int, cell value) {
	if c.isScalar(cell) {
		c.set([]byte{pathMark[0], byte(position >> 16), byte(position >> 8), byte(position)}, cell)
	}
}

// addRecord flattens the objects inside an object.
func (c *collector) addRecord(path []byte, record value, depth int) {
	const deepest = 3
	for m := range c.members(record) {
		inner := append(path, c.text(m.key)...)
		switch {
		case c.isScalar(m.value):
			c.set(inner, m.value)
		case c.isObject(m.value) && depth < deepest && !c.isSequence(m.value):
			c.addRecord(append(inner, pathMark...), m.value, depth+1)
		}
	}
}

// addScalar splits a string that is a whole dated row, as in "2024-03-11,1.5,1.6".
func (c *collector) addScalar(item value) {
	raw := c.document[item.start:item.end]
	date, _, hasComma := bytes.Cut(bytes.TrimPrefix(raw, []byte{'"'}), []byte{','})
	if !hasComma || !isDate(date) || isDate(c.text(item)) || bytes.ContainsAny(raw, `\{[`) {
		c.setAt(0, item)
		return
	}
	start := int(item.start) + 1
	for position, part := range bytes.Split(raw[1:len(raw)-1], []byte{','}) {
		c.setAt(position, between(start, start+len(part)))
		start += len(part) + 1
	}
}

// isSequence reports an array, or an object whose keys are dates or count from 0.
func (d document) isSequence(v value) bool {
	return d.isArray(v) || d.isObject(v) && (d.keysCount(v) || d.keysAreDates(v))
}

func (d document) keysCount(object value) bool { return d.key(d.first(object)) == "0" }

func (d document) keysAreDates(object value) bool {
	const reach = 9
	var keys [][]byte
	for m := range d.members(object) {
		keys = append(keys, d.text(m.key))
		if len(keys) == reach {
			break
		}
	}
	return most(keys, isDate) || most(keys, isStamp)
}

// dateKey is the path of the dates that are an object's keys.
const dateKey = "Date"

// columnsOf reads each member of a sequence as a row.
func (d document) columnsOf(sequence value) ([]column, error) {
	c := newCollector(d)
	byDate := d.isObject(sequence) && d.keysAreDates(sequence)
	for m := range d.members(sequence) {
		if byDate {
			c.set([]byte(dateKey), m.key)
		}
		c.add(m.value)
		c.endRow()
		if c.err != nil {
			break
		}
	}
	return c.finish()
}

// columnsWithin reads a sequence that has a list of records for each date, as a row for each record.
func (d document) columnsWithin(sequence value, dates column) ([]column, error) {
	c := newCollector(d)
	row := 0
	for m := range d.members(sequence) {
		for record := range d.members(d.listIn(m.value)) {
			c.set([]byte(dateKey), dates.cells[row])
			c.add(record.value)
			c.endRow()
			if c.err != nil {
				return nil, c.err
			}
		}
		row++
	}
	return c.finish()
}

// listIn returns a list of records: the value itself, or else the first of its members.
func (d document) listIn(v value) value {
	isList := func(v value) bool { return d.isArray(v) && d.isObject(d.first(v).value) }
	if isList(v) {
		return v
	}
	for m := range d.members(v) {
		if isList(m.value) {
			return m.value
		}
	}
	return value{}
}

// transposed reads an array of arrays whose first holds the dates, and each other one a series.
func (d document) transposed(array value) ([]column, bool) {
	if !d.isArray(array) || !d.isArray(d.first(array).value) {
		return nil, false
	}
	var columns []column
	for m := range d.members(array) {
		var c column
		for cell := range d.members(m.value) {
			c.cells = append(c.cells, cell.value)
		}
		if len(columns) == 0 && (len(c.cells) < 3 || !d.allDates(c)) {
			return nil, false
		}
		if len(columns) == 1 && d.allDates(c) || len(columns) > limit.Series {
			return nil, false
		}
		columns = append(columns, c)
	}
	uneven := func(c column) bool { return len(c.cells) != len(columns[0].cells) }
	return columns, len(columns) > 1 && !slices.ContainsFunc(columns, uneven)
}

func (d document) allDates(c column) bool {
	return !slices.ContainsFunc(c.cells, func(v value) bool { return !isDate(d.text(v)) && !isStamp(d.text(v)) })
}

// nameByPosition names the columns that are known by position alone: by a first row of
// words, or else by the latest list of as many names.
func (d document) nameByPosition(columns []column, lists [][]string) {
	var nameless []int
	var firstRow []string
	allWords := true
	for i, c := range columns {
		if c.path == nil {
			text := d.text(c.cells[0])
			nameless = append(nameless, i)
			firstRow = append(firstRow, string(text))
			allWords = allWords && len(text) > 0 && !isNumber(text) && !isDate(text)
		}
	}
	if allWords && len(nameless) > 1 && len(nameless) == len(columns) && len(columns[0].cells) > 1 {
		lists = [][]string{firstRow}
		for i := range columns {
			columns[i].cells = columns[i].cells[1:]
		}
	}
	for _, names := range slices.Backward(lists) {
		if len(names) != len(nameless) {
			continue
		}
		for k, i := range nameless {
			columns[i].path = []string{names[k]}
		}
		return
	}
}
