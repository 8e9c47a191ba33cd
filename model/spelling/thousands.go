package spelling

import (
	"unicode"
	"unicode/utf8"
)

// ungroup appends a number to out as strconv reads it: without thousands marks,
// and with a decimal point.
func ungroup(out, text []byte, decimal byte) ([]byte, bool) {
	var groups grouping
	for len(text) > 0 {
		c, width := utf8.DecodeRune(text)
		if c == rune(decimal) || c == 'e' || c == 'E' {
			break
		}
		switch {
		case isDigit(text[0]):
			out = append(out, text[0])
			groups.run++
		case isThousandsMark(c) && groups.allows(c) && out[0] != '0':
			groups = grouping{mark: c}
		default:
			return nil, false
		}
		text = text[width:]
	}
	if !groups.complete() {
		return nil, false
	}
	return appendFraction(out, text, decimal)
}

// appendFraction appends what follows the whole part: decimals and an exponent.
func appendFraction(out, text []byte, decimal byte) ([]byte, bool) {
	for len(text) > 0 {
		c, width := utf8.DecodeRune(text)
		switch {
		case isDigit(text[0]), c == 'e', c == 'E', c == '-', c == '+':
			out = append(out, text[0])
		case c == rune(decimal):
			out = append(out, '.')
		case c == '−':
			out = append(out, '-')
		default:
			return nil, false
		}
		text = text[width:]
	}
	return out, true
}

func isThousandsMark(c rune) bool {
	return c == ',' || c == '.' || c == '\'' || c == '’' || unicode.IsSpace(c)
}

// grouping follows the groups of a whole part. They must have three digits, or
// two before the last as in lakhs (12,34,567), so "1,5" is never fifteen.
type grouping struct {
	mark rune // the thousands mark so far, or 0
	run  int  // the digits since then
}

// allows reports whether a thousands mark may come next.
func (g grouping) allows(mark rune) bool {
	if g.mark == 0 {
		return g.run >= 1 && g.run <= 3
	}
	lakh := g.run == 2 && mark == ','
	return mark == g.mark && (g.run == 3 || lakh)
}

// complete reports whether the whole part may end here.
func (g grouping) complete() bool { return g.mark == 0 || g.run == 3 }
