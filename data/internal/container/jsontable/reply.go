package jsontable

import (
	"slices"
	"strings"

	"riskscope/data/internal/account"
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

// noteRefusals names the symbols, in a reply for several, that have a message in place of their data.
func (d document) noteRefusals(tables []table, file *account.File) {
	served := map[string]bool{}
	for _, t := range tables {
		if len(t.path) > 0 {
			served[t.path[0]] = true
		}
	}
	for m := range d.members(d.root()) {
		symbol := d.key(m)
		if !looksLikeTicker(symbol) || served[symbol] {
			continue
		}
		if message := d.message(m.value, 0); message != "" {
			file.Notef("%s has no data, only the reply %q.", symbol, message)
		}
	}
}
