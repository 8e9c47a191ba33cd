package jsontable

import (
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// fillers are keys that say nothing of what they hold.
var fillers = strings.Fields(`data values value v y raw series result results items points observations history
	timeseries $date $numberdouble $numberlong $numberint $numberdecimal`)

// initials stand for the fields of a bar.
var initials = map[string]string{
	"o": "open", "h": "high", "l": "low", "c": "close", "v": "volume", "vw": "vwap", "n": "trades", "T": "symbol",
}

// spellOut replaces the initials of a bar's fields. With no "c", or with other keys of
// one letter, they are more likely names.
func spellOut(columns []column) {
	has := func(key string) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return c.name() == key })
	}
	isBar := has("c") && (has("o") && has("h") && has("l") || has("t") && !has("a") && !has("b"))
	for i, c := range columns {
		if word, ok := initials[c.name()]; ok && isBar {
			columns[i].path = extend(c.path[:len(c.path)-1], word)
		}
	}
}

// extend never writes into the path that it is given.
func extend(path []string, keys ...string) []string { return slices.Concat(path, keys) }

// isFiller takes a short key in capitals, such as V, for a ticker.
func isFiller(key string) bool {
	const longestTicker = 4
	isTicker := len(key) <= longestTicker && key == strings.ToUpper(key)
	return !isTicker && slices.Contains(fillers, strings.ToLower(key))
}

// withoutFillers makes "AAPL" of "AAPL", "data".
func withoutFillers(path []string) []string {
	for len(path) > 1 && isFiller(last(path)) {
		path = path[:len(path)-1]
	}
	return path
}

// shortNames names each path by as few of its last keys as tell them all apart. Keys that
// they all have are passed over, unless they name a field.
func shortNames(paths [][]string) []string {
	count := map[string]int{}
	for _, path := range paths {
		for _, key := range slices.Compact(slices.Sorted(slices.Values(path))) {
			count[key]++
		}
	}
	isShared := func(key string) bool {
		return len(paths) > 1 && count[key] == len(paths) && !heading.Of(key).IsField()
	}
	telling := make([][]string, len(paths))
	deepest := 1
	for i, path := range paths {
		telling[i] = slices.DeleteFunc(slices.Clone(withoutFillers(path)), isShared)
		deepest = max(deepest, len(telling[i]))
	}
	names := make([]string, len(paths))
	for depth := 1; depth <= deepest; depth++ {
		for i, path := range telling {
			names[i] = strings.Join(path[max(0, len(path)-depth):], " ")
		}
		if allDifferent(names) {
			break
		}
	}
	return names
}

func allDifferent(names []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names)
}

// label returns the text of the first member with one of the roles, in their order.
func (d document) label(members []member, roles ...heading.Role) string {
	for _, role := range roles {
		for _, m := range members {
			text := d.text(m.value)
			if len(text) > 0 && heading.Of(d.key(m)) == role {
				return cells.Name(text)
			}
		}
	}
	return ""
}

// opening returns the first members of an object, which is where anything is said about the rest.
func (d document) opening(v value) (members []member) {
	const reach = 64
	for m := range d.members(v) {
		if len(members) == reach || !d.isObject(v) {
			break
		}
		members = append(members, m)
	}
	return members
}

// subject returns the asset that an object says it is about, by itself or in its metadata.
func (d document) subject(members []member) string {
	if symbol := d.label(members, heading.Symbol); symbol != "" {
		return symbol
	}
	for _, m := range members {
		if !isAboutData(d.key(m)) {
			continue
		}
		if symbol := d.label(d.opening(m.value), heading.Symbol, heading.Name); symbol != "" {
			return symbol
		}
	}
	return d.label(members, heading.Name)
}

func isAboutData(key string) bool {
	return mentions(key, "meta", "info", "header", "schema", "profile")
}

func mentions(key string, words ...string) bool {
	key = strings.ToLower(key)
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(key, word) })
}

// headers returns the lists of names that an object, or its metadata, gives for rows that have none.
func (d document) headers(members []member) (lists [][]string) {
	for _, m := range members {
		key := d.key(m)
		if d.isArray(m.value) && mentions(key, "col", "field", "head", "label", "name", "key") {
			lists = append(lists, d.listedNames(m.value))
		}
		if d.isObject(m.value) && isAboutData(key) {
			inner := slices.DeleteFunc(d.opening(m.value), func(m member) bool { return !d.isArray(m.value) })
			lists = append(lists, d.headers(inner)...)
		}
	}
	return lists
}

// listedNames reads a list of names, each a string, an object that has a name, or a list of parts.
func (d document) listedNames(list value) (names []string) {
	for m := range d.members(list) {
		name := string(d.text(m.value))
		switch {
		case d.isObject(m.value):
			name = d.label(d.opening(m.value), heading.Name, heading.Identifier)
		case d.isArray(m.value):
			var parts []string
			for part := range d.members(m.value) {
				parts = append(parts, string(d.text(part.value)))
			}
			name = strings.Join(parts, " ")
		}
		names = append(names, name)
	}
	return names
}

// looksLikeTicker reports a key such as AAPL, BRK.B or BTC/USD.
func looksLikeTicker(key string) bool {
	const longest = 16
	inCapitals := key == strings.ToUpper(key) && key != strings.ToLower(key)
	return inCapitals && len(key) <= longest && !strings.Contains(key, " ") && !isFiller(key)
}
