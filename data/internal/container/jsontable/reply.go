package jsontable

import (
	"slices"
	"strings"

	"riskscope/data/internal/cells"
)

// saysWhy reports a key under which a service explains a refusal.
func saysWhy(key string) bool {
	plain := []string{"note", "information", "detail", "details", "description", "reason"}
	return mentions(key, "error", "message", "msg") || slices.Contains(plain, strings.ToLower(key))
}

// message returns the longest explanation in a reply, or "".
func (d document) message(v value, depth int) (longest string) {
	const deepest, mostCharacters = 6, 200
	if depth > deepest {
		return ""
	}
	for m := range d.members(v) {
		text := d.message(m.value, depth+1)
		said := m.value
		if d.isArray(said) {
			said = d.first(said).value
		}
		if d.isString(said) && saysWhy(d.key(m)) {
			text = cells.Name(d.text(said))
		}
		if len(text) > len(longest) {
			longest = text
		}
	}
	if characters := []rune(longest); len(characters) > mostCharacters {
		return string(characters[:mostCharacters]) + "…"
	}
	return longest
}
