package data

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// class is what a cell holds.
type class uint8

const (
	missing class = iota
	number
	percentage // a number with a % sign; classify calls it a number
	code       // a lone letter, which marks a missing return
	date
	clock
	words
)

// classify says what a cell could be, under either decimal mark.
func classify(cell []byte) class {
	_, c := parseNumber(cell, '.')
	if c == words {
		_, c = parseNumber(cell, ',') // before dates, or 1101,5 would be a year and a month
	}
	if c == words {
		if _, ok := parseStamp(cell); ok {
			return date
		}
		if _, ok := parseClock(cell); ok {
			return clock
		}
	}
	if c == percentage {
		return number
	}
	return c
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// plainNumber reads digits with an optional sign and decimal mark, and returns
// where they end. Up to 15 digits and their power of ten are exact as floats,
// so one division rounds correctly.
func plainNumber(line []byte, at int, decimal byte) (value float64, end int, ok bool) {
	negative := at < len(line) && line[at] == '-'
	if negative {
		at++
	}
	digits, places := int64(0), 0
	for end = at; end < len(line) && isDigit(line[end]); end++ {
		digits = digits*10 + int64(line[end]-'0')
	}
	count := end - at
	if end < len(line) && line[end] == decimal {
		for end++; end < len(line) && isDigit(line[end]); end++ {
			digits = digits*10 + int64(line[end]-'0')
			places++
		}
	}
	if count += places; count == 0 || count > 15 {
		return 0, end, false
	}
	if value = float64(digits) / powersOfTen[places]; negative {
		value = -value
	}
	return value, end, true
}

// parseNumber reads a cell as people and spreadsheets write numbers. An
// infinite value counts as words.
func parseNumber(cell []byte, decimal byte) (float64, class) {
	if value, end, ok := plainNumber(cell, 0, decimal); ok && end == len(cell) {
		return value, number
	}
	first := slices.IndexFunc(cell, isDigit)
	switch {
	case first < 0 && isMissing(cell):
		return math.NaN(), missing
	case len(cell) == 1 && isLetter(cell[0]):
		return math.NaN(), code
	case first < 0:
		return 0, words
	case first > 0 && cell[first-1] == decimal:
		first--
	}
	end := len(cell)
	for !isDigit(cell[end-1]) {
		end--
	}
	if end < len(cell) && cell[end] == decimal {
		end++
	}
	var marks affixes
	var buffer [32]byte
	digits, ok := ungroup(buffer[:0], cell[first:end], decimal)
	if !ok || !marks.read(cell[:first]) || !marks.read(cell[end:]) || marks.signs > 1 || marks.opened != marks.closed {
		return 0, words
	}
	value, err := strconv.ParseFloat(string(digits), 64)
	if err != nil {
		return 0, words
	}
	if marks.negative || marks.opened {
		value = -value
	}
	if marks.percent {
		return value, percentage
	}
	return value, number
}

// affixes are the marks around a number's digits.
type affixes struct {
	signs                             int
	negative, percent, opened, closed bool
}

func (a *affixes) read(text []byte) bool {
	for len(text) > 0 {
		c, width := utf8.DecodeRune(text)
		switch {
		case c == '-' || c == '−' || c == '–':
			a.signs, a.negative = a.signs+1, true
		case c == '+':
			a.signs++
		case c == '%':
			a.percent = true
		case c == '(':
			a.opened = true
		case c == ')':
			a.closed = true
		case unicode.IsLetter(c):
			if width = currency(text); width == 0 {
				return false
			}
		case !unicode.IsSpace(c) && !unicode.Is(unicode.Sc, c) && c != '\'':
			return false
		}
		text = text[width:]
	}
	return true
}

// currency returns the length of the currency's name that text starts with, or 0.
func currency(text []byte) int {
	for _, name := range currencies {
		if bytes.HasPrefix(text, []byte(name)) {
			return len(name)
		}
	}
	return 0
}

// ungroup appends a number without its thousands marks. Groups must have three
// digits, or two before the last as in lakhs, so "1,5" is never fifteen.
func ungroup(out, text []byte, decimal byte) ([]byte, bool) {
	run, grouping, whole := 0, rune(0), true
	for i := 0; i < len(text); {
		c, width := utf8.DecodeRune(text[i:])
		switch i += width; {
		case c >= '0' && c <= '9':
			out, run = append(out, byte(c)), run+1
		case c == rune(decimal) || c == 'e' || c == 'E':
			if whole && grouping != 0 && run != 3 {
				return nil, false
			}
			if whole = false; c == rune(decimal) {
				c = '.'
			}
			out = append(out, byte(c))
		case !whole && (c == '-' || c == '+'):
			out = append(out, byte(c))
		case !whole && c == '−':
			out = append(out, '-')
		case whole && (c == ',' || c == '.' || c == '\'' || c == '’' || unicode.IsSpace(c)):
			if run == 0 || run > 3 || out[0] == '0' || grouping != 0 && (c != grouping || run == 1 || run == 2 && c != ',') {
				return nil, false
			}
			run, grouping = 0, c
		default:
			return nil, false
		}
	}
	return out, !whole || grouping == 0 || run == 3
}

// decimalVote gathers the evidence on a file's decimal mark.
type decimalVote struct {
	point, comma int
	// torn is the first cell that both marks can read, with different values.
	torn        []byte
	row, column int
}

func (v *decimalVote) add(cell []byte, row, column int) {
	if !bytes.ContainsAny(cell, ".,") {
		return
	}
	_, point := parseNumber(cell, '.')
	switch _, comma := parseNumber(cell, ','); {
	case point == missing || point == words && comma == words:
	case comma == words:
		v.point++
	case point == words:
		v.comma++
	case v.torn == nil:
		v.torn, v.row, v.column = cell, row, column
	}
}

// decimal decides the mark on a sample of the rows, and on all of them if the
// sample does not settle it. Parsing is strict, so it checks the rest.
func (r *reading) decimal(f *frame, columns []int) (byte, error) {
	var v decimalVote
	for _, count := range []int{max(4, min(20, 2000/max(1, len(columns)))), f.end - f.first} {
		for _, row := range spread(f.first, f.end, count) {
			cells := f.cells(row)
			for _, column := range columns {
				if column < len(cells) {
					v.add(cells[column], row, column)
				}
			}
		}
		if v.point+v.comma > 0 || r.options.Decimal != "" {
			break
		}
	}
	decimal, why := byte('.'), "no number reads otherwise"
	switch {
	case r.options.Decimal != "":
		decimal, why = mark(r.options.Decimal), "--decimal"
	case v.comma > v.point:
		decimal, why = ',', "some numbers read only so"
	case v.point > 0:
		why = "some numbers read only so"
	case v.torn == nil:
	case bytes.IndexByte(v.torn, ',') < 0 && (r.unpacked || f.separator == ','):
		why = "usual for this kind of file"
	default:
		return 0, r.cellError(f, v.row, v.column, "has either a decimal mark or a thousands mark; set --decimal to point or comma")
	}
	r.decide("decimal", markNames[decimal], why)
	return decimal, nil
}
