package jsontable

import (
	"bytes"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
	"riskscope/model/spelling"
)

// column is a run of scalars.
type column struct {
	// path is the keys that lead to it. A column that is known only by its position has none.
	path  []string
	cells []value
}

func (c column) name() string { return last(c.path) }

func last(path []string) string {
	if len(path) == 0 {
		return ""
	}
	return path[len(path)-1]
}

// sample returns some of the cells that are not missing, from first to last.
func (d document) sample(values []value) (found [][]byte) {
	const size = 16
	step := max(1, len(values)/size)
	for at := 0; at < len(values); at++ {
		if text := d.text(values[at]); !cells.IsMissing(text) {
			found = append(found, text)
			at += step - 1
		}
	}
	return found
}

func most(sample [][]byte, test func(cell []byte) bool) bool {
	passed := 0
	for _, cell := range sample {
		if test(cell) {
			passed++
		}
	}
	return 2*passed > len(sample)
}

func isNumber(cell []byte) bool { return cells.Classify(cell) == cells.Number }

func isDate(cell []byte) bool { return cells.Classify(cell) == cells.Date }

func isNumericDate(cell []byte) bool {
	_, form := spelling.NumericDate(cell)
	return form != ""
}

// isStamp reports YYYYMMDD or a Unix time, which few other numbers resemble.
func isStamp(cell []byte) bool {
	cell = bytes.TrimPrefix(cell, []byte("-")) // before 1970
	whole, fraction, _ := strings.Cut(string(cell), ".")
	return len(whole) >= len("YYYYMMDD") && strings.Trim(fraction, "0") == "" && isNumericDate(cell)
}

func (d document) holdsNumbers(c column) bool { return most(d.sample(c.cells), isNumber) }

// dating ranks the signs that a column holds dates, the surest last.
type dating int

const (
	undated       dating = iota
	orderedStamps        // which may yet be volumes
	hintedStamps         // closeTime, updated_at
	spelledDates
	namedStamps
	namedDates
)

func (d document) dating(c column) dating {
	sample := d.sample(c.cells)
	name := strings.ToLower(c.name())
	named := heading.Of(name).SaysWhen() || slices.Contains([]string{"t", "ts", "timestamps", "times"}, c.name())
	hinted := strings.Contains(name, "time") || strings.Contains(name, "date") || strings.HasSuffix(name, "_at")
	switch {
	case most(sample, isDate) && named:
		return namedDates
	case most(sample, isDate):
		return spelledDates
	case most(sample, isStamp) && named, most(sample, isNumericDate) && heading.Of(name) == heading.Date:
		return namedStamps
	case !most(sample, isStamp):
		return undated
	case hinted:
		return hintedStamps
	case ordered(sample) && !heading.Of(name).IsField():
		return orderedStamps
	}
	return undated
}

// ordered reports numbers that only rise or only fall.
func ordered(sample [][]byte) bool {
	numbers := make([]float64, len(sample))
	for i, cell := range sample {
		numbers[i], _ = cells.Parse(cell, '.')
	}
	if numbers[0] > numbers[len(numbers)-1] {
		slices.Reverse(numbers)
	}
	return numbers[0] < numbers[len(numbers)-1] && slices.IsSorted(numbers)
}

// variety counts the different cells among the first.
func (d document) variety(c column) (distinct, seen int) {
	const reach = 200
	texts := map[string]bool{}
	seen = min(len(c.cells), reach)
	for _, cell := range c.cells[:seen] {
		texts[string(d.text(cell))] = true
	}
	return len(texts), seen
}

// neverRepeats reports that no two of the first rows are alike.
func (d document) neverRepeats(c column) bool {
	distinct, seen := d.variety(c)
	return distinct == seen
}

// dateColumn returns the likeliest column of dates, or −1. Of two that are as likely, the more varied wins.
func (d document) dateColumn(columns []column) int {
	best, surest, widest := -1, undated, 0
	for i, c := range columns {
		rank := d.dating(c)
		if rank == undated || rank < surest {
			continue
		}
		variety, _ := d.variety(c)
		if rank > surest || variety > widest {
			best, surest, widest = i, rank, variety
		}
	}
	return best
}
