package typed

import (
	"regexp"
	"slices"
	"strings"
)

// groupedMoney is an amount such as $600,500, whose comma ends no item.
var groupedMoney = regexp.MustCompile(`\p{Sc} ?\d+,\d{3}\b`)

// cuts returns the ways to cut a line into items, the likeliest first.
// Commas lead, since that is how a list is written.
func cuts(line string) (ways [][]string) {
	try := func(items []string) {
		if len(items) > 1 {
			ways = append(ways, items)
		}
	}
	atCommas := split(line, atComma)
	if len(atCommas) == 1 && strings.Contains(line, "=") {
		ways = append(ways, atCommas) // FTSE 100 Index=1 is one item
	}
	if !groupedMoney.MatchString(line) {
		try(atCommas)
	}
	try(split(line, atSemicolon))
	try(split(line, atLooseComma))
	if atSlashes := split(line, atSlash); !wereFractions(atSlashes) {
		try(atSlashes)
	}
	try(split(line, atBlank))
	return ways
}

// wereFractions reports the pieces of 1/3,2/3, which are not 1, 3.2 and 3.
func wereFractions(items []string) bool {
	hasComma := func(item string) bool { return strings.Contains(item, ",") }
	return slices.ContainsFunc(items, hasComma) && !hasComma(items[0]) && !hasComma(items[len(items)-1])
}
