package book

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"time"
)

// Writer takes a sheet's cells as text, row by row.
type Writer interface {
	Add(cell []byte)
	EndRow()
}

// Spell writes the sheet so that each row keeps its line and each cell its column.
// Numbers have a decimal point and all their digits, and dates are ISO.
func (c *Content) Spell(to Writer) {
	var text []byte
	line := 0
	width := 0
	for _, r := range c.rows {
		for ; line < r.index; line++ {
			to.EndRow()
		}
		column := 0
		for _, item := range r.cells {
			for ; column < int(item.column); column++ {
				to.Add(nil)
			}
			text = c.appendCell(text[:0], item)
			to.Add(text)
			column++
		}
		// A sheet does not store its empty cells, so a row that lacks its last is not cut short.
		if len(r.cells) > 1 && r.isCompact() {
			width = max(width, column)
		}
		for ; column < min(width, c.widestPadding()); column++ {
			to.Add(nil)
		}
		to.EndRow()
		line++
	}
}

// isCompact reports a row with no stray cell far to its right.
func (r row) isCompact() bool {
	const margin = 16
	return r.width() <= 2*len(r.cells)+margin
}

// widestPadding keeps the empty cells that end the rows from taking much memory.
func (c *Content) widestPadding() int {
	const mostBytes = 50 << 20
	return mostBytes / len(c.rows)
}

func (c *Content) appendCell(text []byte, item cell) []byte {
	switch item.kind {
	case words:
		return append(text, c.texts[item.text]...)
	case unstored:
		return text
	case fraction:
		return append(appendHundredfold(text, item.value), '%')
	case percent:
		return append(appendNumber(text, item.value), '%')
	case day, moment, timeOfDay:
		return c.appendSerial(text, item)
	case number:
	}
	if item.digits > 0 && item.value >= 0 && item.value == math.Trunc(item.value) {
		return fmt.Appendf(text, "%0*.0f", int(item.digits), item.value)
	}
	return appendNumber(text, item.value)
}

func appendNumber(text []byte, value float64) []byte {
	const smallest, largest = 1e-9, 1e21 // that are written without an exponent
	if size := math.Abs(value); size != 0 && (size < smallest || size >= largest) {
		return strconv.AppendFloat(text, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(text, value, 'f', -1, 64)
}

// appendHundredfold moves the decimal point, since 0.07 × 100 is 7.000000000000001.
func appendHundredfold(text []byte, value float64) []byte {
	var buffer [32]byte
	digits := strconv.AppendFloat(buffer[:0], value, 'e', -1, 64)
	mark := bytes.IndexByte(digits, 'e') + 1
	exponent, _ := strconv.Atoi(string(digits[mark:])) // it was just written
	digits = strconv.AppendInt(digits[:mark], int64(exponent+2), 10)
	moved, _ := strconv.ParseFloat(string(digits), 64) // an overflow is infinite, and refused as that
	return appendNumber(text, moved)
}

const secondsPerDay = 86400

// appendSerial writes a count of days as a date or a time of day, or as a number if it can be neither.
func (c *Content) appendSerial(text []byte, item cell) []byte {
	const longestDuration = 366 // days; a time's format on any more hides a date
	withinDay := item.value >= 0 && item.value < 1
	when, ok := c.timeOf(item.value)
	switch {
	case !ok:
		return appendNumber(text, item.value)
	case item.kind == day && item.value == 0 && !c.from1904: // what a formula makes of an empty cell
		return text
	case withinDay && item.kind != day:
		return when.AppendFormat(text, time.TimeOnly)
	case item.kind == timeOfDay && item.value < longestDuration:
		return appendNumber(text, item.value)
	case when.Unix()%secondsPerDay == 0:
		return when.AppendFormat(text, time.DateOnly)
	}
	return when.AppendFormat(text, time.DateTime)
}

// timeOf reads a serial number, to the second. Excel counts a 29 February 1900 that
// never was, so its days before that are one later. It cannot show a negative serial
// number; the programs that write one count from 30 December 1899.
func (c *Content) timeOf(serial float64) (when time.Time, ok bool) {
	const (
		unixDay1900      = 25569 // the serial number of 1 January 1970
		unixDay1904      = 24107
		falseLeapDay     = 60
		earliest, latest = -328_000, 109_574 // the years 1001 and 2199
	)
	if serial < earliest || serial > latest {
		return time.Time{}, false
	}
	days := serial - unixDay1900
	switch {
	case c.from1904:
		days = serial - unixDay1904
	case serial >= 1 && serial < falseLeapDay:
		days++
	}
	return time.Unix(int64(math.Round(days*secondsPerDay)), 0).UTC(), true
}
