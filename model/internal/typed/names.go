package typed

import (
	"fmt"
	"slices"
	"strings"
)

// Names reads a list with commas between its items, quoted as in CSV where need be, or pasted cells.
func Names(text string) ([]string, error) {
	if IsPasted(text) && !strings.ContainsAny(text, `,"`) {
		return slices.Concat(cells(text)...), nil
	}
	var names []string
	for _, item := range split(oneLine(text), atComma) {
		name, ok := unquote(item)
		if !ok {
			return nil, strayQuote(text)
		}
		names = append(names, name)
	}
	return names, nil
}

// Pairs reads a list of NAME=TEXT, or two pasted columns. An item with no sign has no name.
func Pairs(text string) (pairs []Entry, err error) {
	if IsPasted(text) && !strings.Contains(text, "=") {
		for _, row := range cells(text) {
			if len(row) != 2 {
				return nil, fmt.Errorf("%q is not two cells; paste two columns", strings.Join(row, " "))
			}
			pairs = append(pairs, Entry{Name: row[0], Text: row[1]})
		}
		return pairs, nil
	}
	for _, item := range split(oneLine(text), atComma) {
		pair, ok := cutPair(item)
		if !ok {
			return nil, strayQuote(text)
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

// cutPair splits NAME=TEXT at the last sign, since names such as GC=F hold one.
// Quotes may stand around the whole, or around either side. It reports false for a stray one.
func cutPair(item string) (Entry, bool) {
	whole, isWhole := unquote(item)
	i := strings.LastIndexByte(whole, '=')
	if isWhole {
		return Entry{Name: strings.TrimSpace(whole[:max(i, 0)]), Text: strings.TrimSpace(whole[i+1:])}, true
	}
	i = strings.LastIndexByte(item, '=')
	name, nameFits := unquote(strings.TrimSpace(item[:max(i, 0)]))
	text, textFits := unquote(strings.TrimSpace(item[i+1:]))
	return Entry{Name: name, Text: text}, nameFits && textFits
}
