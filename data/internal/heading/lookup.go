package heading

import (
	"strings"
	"sync"

	"riskscope/data/internal/cells"
)

var roles = sync.OnceValue(func() map[string]Role {
	byName := map[string]Role{}
	for role, list := range names {
		for name := range strings.FieldsSeq(list) {
			byName[cells.Fold(name)] = role
		}
	}
	return byName
})

// Of looks a name up, without a list number before it or a unit after it.
func Of(name string) Role {
	folded := cells.Fold(name)
	if role, ok := roles()[folded]; ok {
		return role
	}
	if short := bare(name); short != name {
		if role, ok := roles()[cells.Fold(short)]; ok {
			return role
		}
	}
	for _, stem := range otherStems {
		exchange := stem == "change" && strings.Contains(folded, "exchange")
		if strings.Contains(folded, stem) && !exchange {
			return Other
		}
	}
	return Unknown
}

// bare makes "close" of "4. close (USD)".
func bare(name string) string {
	if i := strings.IndexAny(name, "([（"); i > 0 {
		name = name[:i]
	}
	if number, rest, ok := strings.Cut(name, ". "); ok && len(number) <= 2 {
		return rest
	}
	return name
}

// joints may stand between an asset and a field in one heading.
const joints = " ._-:/,'()"

// Split reads "AAPL.Close", "Close_AAPL" or "AAPL Adj Close", taking the longest
// field that fits. Both are empty if none does.
func Split(heading string) (asset, field string) {
	try := func(owner, figure string) {
		if owner != "" && len(figure) > len(field) && namesField(figure) {
			asset, field = owner, figure
		}
	}
	for i, c := range heading {
		if strings.ContainsRune(joints, c) {
			left, right := strings.Trim(heading[:i], joints), strings.Trim(heading[i:], joints)
			try(left, right)
			try(right, left)
		}
	}
	return asset, field
}

// namesField is stricter than Of, which would find a stem in the asset's part too.
func namesField(part string) bool {
	folded := cells.Fold(part)
	if role, ok := roles()[folded]; ok {
		return role.IsField()
	}
	return strings.HasPrefix(folded, "volum") && !strings.ContainsAny(part, joints)
}
