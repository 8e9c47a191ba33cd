package book

import (
	"riskscope/data/internal/cells"
	"riskscope/model/spelling"
)

// classOf says what a cell holds: by its type or, if that is text, by its spelling.
func (c *Content) classOf(item cell) cells.Class {
	const longestValue = 64
	switch {
	case item.kind.isFigure():
		return cells.Number
	case item.kind == words && len(c.texts[item.text]) > longestValue:
		return cells.Words
	}
	return cells.Classify(c.appendCell(nil, item))
}

// holdsFigure reports a number, even one that is stored as text.
func (c *Content) holdsFigure(item cell) bool { return c.classOf(item) == cells.Number }

// mayBeDate reports a number that could stand for a date, such as 2019, 2019.01 or 20190131.
func (c *Content) mayBeDate(item cell) bool {
	const firstYear, lastYear = 1700, 2199
	if item.kind == number && item.value >= firstYear && item.value <= lastYear {
		return true
	}
	_, form := spelling.NumericDate(c.appendCell(nil, item))
	return form != ""
}

// nameIn returns a cell as the name of something.
func (c *Content) nameIn(item cell) string { return cells.Name(c.appendCell(nil, item)) }

// markNumericNames keeps a header of codes, such as 7203, from being read as a row of
// values. It is known by being text right above the first true numbers.
func (c *Content) markNumericNames() {
	below := 0
	for below < len(c.rows) && !c.rows[below].has(kind.isFigure) {
		below++
	}
	if below == 0 || below == len(c.rows) {
		return
	}
	header := c.rows[below-1]
	var codes []cell
	for _, item := range header.cells {
		if !c.holdsFigure(item) { // it has a name or a date, which tells what the row is
			return
		}
		at, found := c.rows[below].find(int(item.column))
		if !found || !c.rows[below].cells[at].kind.isFigure() || !isCode(c.texts[item.text]) {
			return
		}
		codes = append(codes, item)
	}
	for _, item := range codes {
		c.texts[item.text] = cells.TextMark + c.texts[item.text]
	}
}

func isCode(text string) bool {
	for _, c := range []byte(text) {
		if !cells.IsDigit(c) {
			return false
		}
	}
	return true
}

func (r row) has(test func(kind) bool) bool {
	for _, item := range r.cells {
		if test(item.kind) {
			return true
		}
	}
	return false
}
