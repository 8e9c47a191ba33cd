package surface

import (
	"slices"
	"strings"
)

// Broken returns the promised lines that the current ones do not keep.
func Broken(promised, current []string) []string {
	byName := map[string][]fact{}
	for _, line := range current {
		f := parse(line)
		byName[f.name] = append(byName[f.name], f)
	}
	var broken []string
	for _, line := range promised {
		promise := parse(line)
		if !slices.ContainsFunc(byName[promise.name], promise.keptBy) {
			broken = append(broken, line)
		}
	}
	return broken
}

// fact is one line of a list.
type fact struct{ name, kind, detail string }

func parse(line string) fact {
	name, rest, _ := strings.Cut(line, " ")
	kind, detail, _ := strings.Cut(rest, " ")
	return fact{name: name, kind: kind, detail: detail}
}

// stronger gives, for a kind of fact, another that allows all of its uses.
var stronger = map[string]string{promotedField: field, pointerMethod: method}

// keptBy reports whether code that relies on the promise still compiles, given a fact about the same name.
func (promise fact) keptBy(now fact) bool {
	if promise.kind == fieldOrder && now.kind == fieldOrder {
		return inOrder(strings.Fields(promise.detail), strings.Fields(now.detail))
	}
	kindKept := now.kind == promise.kind || now.kind == stronger[promise.kind]
	return kindKept && now.detail == promise.detail
}

// inOrder reports whether all the wanted words occur in their order, whatever stands between them.
func inOrder(wanted, words []string) bool {
	for _, word := range words {
		if len(wanted) > 0 && word == wanted[0] {
			wanted = wanted[1:]
		}
	}
	return len(wanted) == 0
}
