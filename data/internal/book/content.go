package book

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

// kind is what a cell holds, by its type and its number format.
type kind uint8

const (
	number    kind = iota
	fraction       // shown a hundred times as large, with a % sign
	percent        // shown as it is, with a % sign
	day            // a serial number, shown without its time
	moment         // a serial number, shown with its time
	timeOfDay      // a serial number, shown without its date
	words          // text, a boolean or an error value
	unstored       // a formula whose value the file does not hold
)

func (k kind) isDate() bool { return k == day || k == moment }

// isFigure reports what is, or would be, a number that says how much.
func (k kind) isFigure() bool { return k == number || k == fraction || k == percent || k == unstored }

// cell is one that is not empty. It takes 16 bytes, since a sheet may have millions.
type cell struct {
	value  float64
	text   uint32 // an index into Content.texts
	column uint16
	style
}

// row holds its cells from left to right, and at least one.
type row struct {
	index int
	cells []cell
}

// place is a row and a column, both from 0.
type place struct{ row, column int }

// String returns a place as a spreadsheet names it, such as B7.
func (p place) String() string {
	letters := ""
	for n := p.column + 1; n > 0; n = (n - 1) / alphabet {
		letters = string(rune('A'+(n-1)%alphabet)) + letters
	}
	return letters + strconv.Itoa(p.row+1)
}

const alphabet = 26

// span is a range of merged cells, with both corners.
type span struct{ first, last place }

// Content is the cells of one sheet.
type Content struct {
	rows     []row
	texts    []string
	merged   []span
	from1904 bool

	size      limit.Size
	mostRows  int
	cancelled func() error
}

// errEnough ends the reading of a sheet of which only the top is wanted.
var errEnough = errors.New("enough rows")

func (c *Content) last() *row { return &c.rows[len(c.rows)-1] }

func (c *Content) addNumber(at place, value float64, shown style) error {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return c.addText(at, strconv.FormatFloat(value, 'g', -1, 64))
	}
	return c.add(at, cell{value: value, style: shown})
}

func (c *Content) addText(at place, text string) error {
	if text == "" {
		return nil
	}
	if len(text) > limit.CellBytes {
		return cellTooLong(at)
	}
	c.size.Bytes += int64(len(text))
	c.texts = append(c.texts, text)
	return c.add(at, cell{text: uint32(len(c.texts) - 1), style: style{kind: words}})
}

func (c *Content) addUnstored(at place) error { return c.add(at, cell{style: style{kind: unstored}}) }

var errLongCell = refusal{error: limit.ErrLongCell}

func cellTooLong(at place) error {
	return account.At(at.row+1, at.column, fmt.Errorf("line %d, column %d: %w", at.row+1, at.column+1, errLongCell))
}

// add takes the cells in reading order. The empty ones on their left count towards the limit.
func (c *Content) add(at place, item cell) error {
	if at.row < 0 || at.column < 0 || at.column >= limit.Columns {
		return errors.New("a cell lies outside the sheet")
	}
	item.column = uint16(at.column)
	before := place{row: -1}
	if len(c.rows) > 0 {
		before = place{row: c.last().index, column: c.last().width() - 1}
	}
	switch {
	case at.row > before.row:
		if err := c.startRow(at.row); err != nil {
			return err
		}
		c.size.Cells += at.column + 1
	case at.row == before.row && at.column > before.column:
		c.size.Cells += at.column - before.column
	default:
		return fmt.Errorf("the cell %s comes after %s", at, before)
	}
	c.last().cells = append(c.last().cells, item)
	if err := limit.Check(c.size); err != nil {
		return refusal{error: err}
	}
	return nil
}

func (c *Content) startRow(index int) error {
	if len(c.rows) >= c.mostRows {
		return errEnough
	}
	if err := c.cancelled(); err != nil {
		return refusal{error: err}
	}
	room := 1
	if len(c.rows) > 0 {
		room = len(c.last().cells)
	}
	c.rows = append(c.rows, row{index: index, cells: make([]cell, 0, room)})
	c.size.Rows = index + 1
	return nil
}

func (r row) width() int { return int(r.cells[len(r.cells)-1].column) + 1 }

// Size returns how much the sheet holds, which counts towards the limits.
func (c *Content) Size() limit.Size { return c.size }
