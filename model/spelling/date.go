package spelling

import "unicode/utf8"

// Date reads a date with marks or names between its parts, and any time of day.
// A month or a quarter stands for its first day. An offset from UTC is dropped,
// which keeps the local date. A leading year may be of a Japanese era (R6.1.2) or,
// with three digits, of the Minguo calendar (113/01/02).
func Date(text []byte) (Stamp, bool) {
	const longest = 48
	if len(text) > longest {
		return Stamp{}, false
	}
	if year, rest, ok := eraYear(text); ok {
		return eraDate(year, rest)
	}
	scan := dateScanner{rest: text}
	return scan.run()
}

func (d *dateScanner) run() (Stamp, bool) {
	for len(d.rest) > 0 {
		switch d.next() {
		case accepted:
			return d.stamp, true
		case refused:
			return Stamp{}, false
		case undecided:
		}
	}
	return d.finish()
}

// verdict is what a piece of text says about the whole.
type verdict uint8

const (
	undecided verdict = iota
	accepted
	refused
)

func acceptIf(ok bool) verdict {
	if ok {
		return accepted
	}
	return refused
}

// dateScanner reads a date piece by piece: a number, a word or a mark.
type dateScanner struct {
	rest    []byte
	stamp   Stamp
	last    place // the latest part that was read
	quarter bool  // the latest word was Q
}

func (d *dateScanner) next() verdict {
	switch c := d.rest[0]; {
	case isDigit(c) && d.last == third:
		return d.timeOfDay()
	case isDigit(c):
		return d.number()
	case inWord(c):
		return d.word()
	}
	return d.mark()
}

func inWord(c byte) bool { return isLetter(c) || c >= utf8.RuneSelf }

func (d *dateScanner) add(part int) {
	d.last++
	d.stamp.parts[d.last-first] = int16(part)
}

// digits takes a run of digits.
func (d *dateScanner) digits() (value, width int) {
	for width < len(d.rest) && isDigit(d.rest[width]) {
		value = value*10 + int(d.rest[width]-'0')
		width++
	}
	d.rest = d.rest[width:]
	return value, width
}

func (d *dateScanner) number() verdict {
	value, width := d.digits()
	timeFollows := len(d.rest) > 0 && (d.rest[0] == ' ' || d.rest[0] == 'T')
	switch {
	case width == len("YYYYMMDD") && d.last == nowhere && timeFollows:
		d.stamp = fixed(pairs(value))
		d.last = third
	case width == len("YYYY") && d.stamp.fullYear == nowhere:
		d.add(value)
		d.stamp.fullYear = d.last
	case width > 2:
		return refused
	case d.quarter:
		d.add(3*value - 2) // its first month
	default:
		d.add(value)
	}
	return undecided
}

func (d *dateScanner) timeOfDay() verdict {
	seconds, ok := Clock(d.rest)
	value, width := d.digits()
	if !ok && width == len("hhmmss") {
		seconds, ok = compactClock(value)
	}
	d.stamp = d.stamp.At(seconds)
	return acceptIf(ok)
}

func (d *dateScanner) word() verdict {
	width := 0
	for width < len(d.rest) && inWord(d.rest[width]) {
		width++
	}
	word := d.rest[:width]
	d.rest = d.rest[width:]
	d.quarter = string(word) == "Q"
	if d.quarter || d.last != nowhere && isDesignator(word) {
		return undecided
	}
	month := monthOf(word)
	if month > 0 && d.last != third && d.stamp.monthName == nowhere {
		d.add(month)
		d.stamp.monthName = d.last
		return undecided
	}
	if isAmong(weekdays, word) || d.last != nowhere && isAmong(fillers, word) {
		return undecided
	}
	return refused
}

func (d *dateScanner) mark() verdict {
	c := d.rest[0]
	d.rest = d.rest[1:]
	switch {
	case d.last == third && c == '+': // an offset
		return accepted
	case d.last == third && c == '-':
		_, offset := Clock(d.rest)
		return acceptIf(offset)
	}
	switch c {
	case '-', '/', '.', ' ', ',', '\'':
		return undecided
	}
	return refused
}

// finish judges a text that has run out: it holds a whole date, or a month.
func (d *dateScanner) finish() (Stamp, bool) {
	s := d.stamp
	if d.last != second {
		return s, d.last == third && s.fullYear != second
	}
	switch {
	case s.fullYear == first:
		return fixed(s.part(first), s.part(second), 1), s.part(second) <= 12
	case s.fullYear == second:
		return fixed(s.part(second), s.part(first), 1), s.part(first) <= 12
	case s.monthName == first: // Jan-24
		return fixed(century(s.part(second)), s.part(first), 1), true
	}
	return Stamp{}, false
}
