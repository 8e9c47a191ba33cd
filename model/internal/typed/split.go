// Package typed reads the lists, dates and spans of time that people type at a
// flag or a prompt, or paste from a spreadsheet. Package spelling reads each
// number and date in them. Nothing here knows a setting.
package typed

import (
	"fmt"
	"strings"
	"unicode"
)

// boundary reports whether the byte at i separates two items.
type boundary func(text string, i int) bool

func atComma(text string, i int) bool     { return text[i] == ',' }
func atSemicolon(text string, i int) bool { return text[i] == ';' }

// atLooseComma is a comma that is no part of a number.
func atLooseComma(text string, i int) bool {
	return text[i] == ',' && (!digitAt(text, i-1) || !digitAt(text, i+1))
}

// atSlash is the slash of 60/40, and not that of BRK/B.
func atSlash(text string, i int) bool { return text[i] == '/' && endsInNumber(text[:i]) }

// atBlank is a blank after a number.
func atBlank(text string, i int) bool {
	return text[i] == ' ' && endsInNumber(text[:i]) && !strings.HasPrefix(text[i+1:], "%")
}

func digitAt(text string, i int) bool {
	return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9'
}

// endsInNumber allows for a % sign or a short multiplier after the digits.
func endsInNumber(text string) bool {
	text = strings.TrimRight(text, " %)kKmM")
	return digitAt(text, len(text)-1)
}

// split cuts a text at each boundary outside quotes. The items keep their quotes.
func split(text string, at boundary) (items []string) {
	start := 0
	quoted := false
	for i := range len(text) {
		if text[i] == '"' {
			quoted = !quoted
		}
		if !quoted && at(text, i) {
			items = append(items, strings.TrimSpace(text[start:i]))
			start = i + 1
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

// unquote takes off the quotes around a whole text, within which a quote is doubled as in CSV.
// It reports false for a quote anywhere else.
func unquote(text string) (string, bool) {
	inner, opens := strings.CutPrefix(text, `"`)
	inner, closes := strings.CutSuffix(inner, `"`)
	if !opens || !closes {
		return text, !strings.Contains(text, `"`)
	}
	isStray := strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`)
	return strings.TrimSpace(strings.ReplaceAll(inner, `""`, `"`)), !isStray
}

// Quote puts an item in quotes.
func Quote(item string) string { return `"` + strings.ReplaceAll(item, `"`, `""`) + `"` }

func strayQuote(text string) error {
	return fmt.Errorf("%q has a stray quote; put quotes around a whole name", text)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// IsPasted reports a text of several cells or lines.
func IsPasted(text string) bool { return strings.ContainsAny(strings.TrimSpace(text), "\t\r\n") }

// cells returns the rows of a pasted text, without empty cells or rows.
func cells(text string) (rows [][]string) {
	endsLine := func(c rune) bool { return c == '\r' || c == '\n' }
	for line := range strings.FieldsFuncSeq(text, endsLine) {
		var row []string
		for cell := range strings.SplitSeq(line, "\t") {
			if strings.ContainsFunc(cell, func(c rune) bool { return !unicode.IsSpace(c) }) {
				row = append(row, oneLine(cell))
			}
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}
