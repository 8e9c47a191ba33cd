package typed

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode"

	"riskscope/model/spelling"
)

// Entry is one item of a list: the text of a value, with or without a name.
type Entry struct{ Name, Text string }

// String writes the entry for a message.
func (e Entry) String() string {
	if e.Name == "" {
		return e.Text
	}
	return e.Name + "=" + e.Text
}

// A typed number other than 0 lies between these in size, so that its square neither vanishes nor overflows.
const (
	smallest = 1e-100
	Largest  = 1e18
)

// Number reads what spelling.Typed does, if it can be computed with.
func Number(text string) (float64, error) {
	v, ok := spelling.Typed(text)
	size := math.Abs(v)
	usable := size == 0 || size >= smallest && size < Largest
	if !ok || !usable {
		return 0, fmt.Errorf("%q is not a usable number; write it as 0.05, 5%% or 250k", text)
	}
	return v, nil
}

var (
	// brokenNumber is text that a list's separators may have run together or cut apart:
	// the 600 400 of two numbers, the 000 of one, or a dash that may be no minus.
	brokenNumber = regexp.MustCompile(`\d\s+\d|^0\d\d|^[-–−]\s`)
	// runOn is a name that has swallowed the item before it, as in A=1 B=2.
	runOn = regexp.MustCompile(`;|=\s*\S*\d\S*[\s/,]`)
)

// NeedsQuotes reports a name that would not read back without them.
func NeedsQuotes(name string) bool { return strings.ContainsAny(name, `,"`) || runOn.MatchString(name) }

func isNumber(text string) bool {
	_, err := Number(text)
	return err == nil
}

func isLoneNumber(text string) bool { return isNumber(text) && !brokenNumber.MatchString(text) }

// readEntry reads 60%, A=60%, A 60%, A: 60% or 60% A.
func readEntry(item string) (Entry, bool) {
	pair, quotesFit := cutPair(item)
	if quotesFit && pair.Name != "" {
		isQuoted := strings.HasPrefix(item, `"`)
		isLevel := isNumber(pair.Name) // it may have a decimal comma
		return pair, isNumber(pair.Text) && (isQuoted || isLevel || !NeedsQuotes(pair.Name))
	}
	// A name comes before a currency, so that USD 60%, EUR 40% are not taken by their places.
	if entry, ok := nameThenNumber(item); ok {
		return entry, true
	}
	if quotesFit && isLoneNumber(pair.Text) {
		return pair, true
	}
	share, rest, _ := strings.Cut(item, "% ")
	name, ok := looseName(rest)
	return Entry{Name: name, Text: share + "%"}, ok && isLoneNumber(share+"%")
}

// nameThenNumber cuts at the first blank or colon that only a number follows.
func nameThenNumber(item string) (Entry, bool) {
	for i, c := range item {
		if c != ' ' && c != ':' {
			continue
		}
		text := strings.TrimSpace(item[i+1:])
		if isLoneNumber(text) {
			name, ok := looseName(item[:i])
			return Entry{Name: name, Text: text}, ok
		}
	}
	return Entry{}, false
}

// looseName reads a name that no = sign ends.
func looseName(text string) (string, bool) {
	name, ok := unquote(strings.TrimSpace(text))
	hasWord := strings.ContainsFunc(name, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) })
	isQuoted := strings.Contains(text, `"`)
	return name, ok && hasWord && (isQuoted || !strings.ContainsAny(name, "%;,"))
}
