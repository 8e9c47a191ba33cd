package book

import (
	"regexp"
	"strings"
)

// style is what a number format says of a number.
type style struct {
	kind kind
	// digits is the width to which a code such as 005930 is filled with zeros.
	digits uint8
}

// styleOfFormat reads the format with the given number: the workbook's own, or else a built-in one.
func styleOfFormat(id int, own map[int]string) style {
	if code, ok := own[id]; ok {
		return styleOfCode(code)
	}
	return style{kind: builtInKind(id)}
}

// builtInKind follows ECMA-376, part 1, 18.8.30, with its East Asian and Thai formats.
func builtInKind(id int) kind {
	within := func(first, last int) bool { return id >= first && id <= last }
	ranges := []struct {
		first, last int
		kind        kind
	}{
		{first: 9, last: 10, kind: fraction},
		{first: 14, last: 17, kind: day},
		{first: 18, last: 21, kind: timeOfDay},
		{first: 22, last: 22, kind: moment},
		{first: 27, last: 31, kind: day},
		{first: 32, last: 33, kind: timeOfDay},
		{first: 34, last: 36, kind: moment}, // a date in some languages, and a time in others
		{first: 45, last: 47, kind: timeOfDay},
		{first: 50, last: 58, kind: moment},
		{first: 67, last: 68, kind: fraction},
		{first: 71, last: 81, kind: moment},
	}
	for _, r := range ranges {
		if within(r.first, r.last) {
			return r.kind
		}
	}
	return number
}

var (
	// literals are shown as they are: quoted text, and a character that is escaped.
	literals = regexp.MustCompile(`"[^"]*"|\\.`)
	// asides show nothing of the number: padding, fill, a colour, a condition or a locale.
	asides = regexp.MustCompile(`[_*].|\[[^\]]*\]|general|standard|am/pm|a/p`)
	// elapsed is a count of hours, minutes or seconds.
	elapsed = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	// secondsFraction is the only use of a digit placeholder in a time.
	secondsFraction = regexp.MustCompile(`s[.,]0+`)
)

// styleOfCode reads a format such as "d-mmm" or "0.00%;[Red]-0.00%". Its first section decides.
func styleOfCode(code string) style {
	const longestCode = 20
	code = strings.ToLower(code)
	if len(code) > 1 && len(code) <= longestCode && strings.Trim(code, "0") == "" {
		return style{digits: uint8(len(code))}
	}
	bare := elapsed.ReplaceAllString(literals.ReplaceAllString(code, ""), "h")
	bare, _, _ = strings.Cut(asides.ReplaceAllString(bare, ""), ";")
	bare = secondsFraction.ReplaceAllString(bare, "s")
	showsTime := strings.ContainsAny(bare, "hs")
	showsDate := strings.ContainsAny(bare, "yd") || strings.Contains(bare, "m") && !showsTime
	switch {
	case strings.Contains(bare, "%"):
		return style{kind: fraction}
	case strings.Contains(strings.Join(literals.FindAllString(code, -1), ""), "%"):
		return style{kind: percent}
	case strings.ContainsAny(bare, "0#?"):
		return style{kind: number}
	case showsDate && showsTime:
		return style{kind: moment}
	case showsDate:
		return style{kind: day}
	case showsTime:
		return style{kind: timeOfDay}
	}
	return style{kind: number}
}

// styles are a workbook's cell styles, by their index.
type styles []style

func newStyles(formatIDs []int, own map[int]string) styles {
	known := map[int]style{}
	all := make(styles, len(formatIDs))
	for i, id := range formatIDs {
		if _, seen := known[id]; !seen {
			known[id] = styleOfFormat(id, own)
		}
		all[i] = known[id]
	}
	return all
}

// at takes a style that does not exist as the plain one, as spreadsheets do.
func (s styles) at(index int) style {
	if index < 0 || index >= len(s) {
		return style{}
	}
	return s[index]
}
