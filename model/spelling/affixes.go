package spelling

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// affixes are the marks around a number's digits.
type affixes struct {
	signs          int
	minus, percent bool
	opened, closed bool // brackets
}

// readAffixes reads what stands before and after the digits. A number has at
// most one sign, and both brackets or neither.
func readAffixes(before, after []byte) (affixes, bool) {
	var a affixes
	known := a.read(before) && a.read(after)
	return a, known && a.signs <= 1 && a.opened == a.closed
}

func (a *affixes) read(text []byte) bool {
	for len(text) > 0 {
		c, width := utf8.DecodeRune(text)
		switch c {
		case '-', '−', '–':
			a.signs++
			a.minus = true
		case '+':
			a.signs++
		case '%':
			a.percent = true
		case '(':
			a.opened = true
		case ')':
			a.closed = true
		default:
			width = ornament(text)
		}
		if width == 0 {
			return false
		}
		text = text[width:]
	}
	return true
}

// currencies are those that are written with letters. The first match counts.
var currencies = strings.Fields(`USD EUR GBP GBp GBX CHF JPY CNY INR BRL PLN CAD AUD HKD SEK NOK DKK
	US$ HK$ R$ A$ C$ Rs. Rs Fr. zł kr 元`)

// ornament returns the length of the currency, space or apostrophe that text
// starts with, or 0. None of them changes the value.
func ornament(text []byte) int {
	c, width := utf8.DecodeRune(text)
	if unicode.IsSpace(c) || unicode.Is(unicode.Sc, c) || c == '\'' {
		return width
	}
	for _, name := range currencies {
		if bytes.HasPrefix(text, []byte(name)) {
			return len(name)
		}
	}
	return 0
}
