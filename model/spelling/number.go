package spelling

import (
	"slices"
	"strconv"
)

// Number reads a finite number whose decimal mark is '.' or ','. It may have
// thousands marks, an exponent, a currency, and a sign or the accountant's
// brackets. A % sign is reported and not applied: "5%" is 5 and percent.
func Number(text []byte, decimal byte) (value float64, percent, ok bool) {
	start, end := digitSpan(text, decimal)
	if start == end {
		return 0, false, false
	}
	var buffer [32]byte // keeps an ordinary number off the heap
	digits, ok := ungroup(buffer[:0], text[start:end], decimal)
	if !ok {
		return 0, false, false
	}
	marks, ok := readAffixes(text[:start], text[end:])
	if !ok {
		return 0, false, false
	}
	value, err := strconv.ParseFloat(string(digits), 64)
	if err != nil {
		return 0, false, false
	}
	if marks.minus || marks.opened {
		value = -value
	}
	return value, marks.percent, true
}

// digitSpan returns the part of text from its first digit to its last, with a
// decimal mark that touches either end.
func digitSpan(text []byte, decimal byte) (start, end int) {
	start = slices.IndexFunc(text, isDigit)
	if start < 0 {
		return 0, 0
	}
	if start > 0 && text[start-1] == decimal {
		start--
	}
	end = len(text)
	for !isDigit(text[end-1]) {
		end--
	}
	if end < len(text) && text[end] == decimal {
		end++
	}
	return start, end
}
