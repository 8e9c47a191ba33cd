package cells

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// IsDigit reports an ASCII digit.
func IsDigit(c byte) bool { return c >= '0' && c <= '9' }

// IsLetter reports an ASCII letter.
func IsLetter(c byte) bool { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' }

// HasDigit reports whether text holds an ASCII digit.
func HasDigit(text []byte) bool { return slices.ContainsFunc(text, IsDigit) }

// Name returns a cell as the name of something: short, on one line, and safe to show.
func Name(cell []byte) string {
	const longest = 400
	text := string(cell[:min(len(cell), longest)])
	text = Printable(strings.ReplaceAll(text, `""`, `"`))
	return strings.Trim(strings.Join(strings.Fields(text), " "), "'")
}

// Printable drops control characters and direction overrides, and makes spaces
// of line breaks.
func Printable(text string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case unicode.IsSpace(c):
			return ' '
		case unicode.IsControl(c) || unicode.Is(unicode.Cf, c):
			return -1
		}
		return c
	}, text)
}

// Fold reduces a name to lower-case letters, digits and &, without accents, so
// that its spellings compare as equal.
func Fold(name string) string {
	return strings.Map(func(c rune) rune {
		c = unicode.ToLower(c)
		switch {
		case c == 'ł': // its stroke is no accent to Unicode
			return 'l'
		case unicode.IsLetter(c) || unicode.IsDigit(c) || c == '&':
			return c
		}
		return -1
	}, norm.NFD.String(name))
}

// TextMark before a name that looks like a number keeps it text. It is a control character, which Name drops.
const TextMark = "\x02"
