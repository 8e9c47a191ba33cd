package spelling

import (
	"slices"
	"strings"
)

// Hint returns " (did you mean NAME?)" for the name that a misspelt one most likely stands for,
// or nothing if none is near. Case does not matter, and of equally near names the first wins.
func Hint(typed string, names []string) string {
	const longest = 200 // beyond which it is no name
	if len(typed) > longest {
		return ""
	}
	letters := []rune(strings.ToLower(typed))
	nearest := ""
	fewest := 0
	for _, name := range names {
		slips, near := slipsBetween(letters, []rune(strings.ToLower(name)))
		if near && (nearest == "" || slips < fewest) {
			nearest = name
			fewest = slips
		}
	}
	if nearest == "" {
		return ""
	}
	return " (did you mean " + nearest + "?)"
}

// slipsBetween counts the slips from one word to the other, and reports whether they are few for its length.
// A word that starts the other is near too, but less so than any misspelling.
func slipsBetween(a, b []rune) (slips int, near bool) {
	const shortestStart = 3
	if len(a) > len(b) {
		a, b = b, a
	}
	allowed := slipsAllowed(len(b))
	if len(b)-len(a) <= allowed {
		if slips = editDistance(a, b); slips <= allowed {
			return slips, true
		}
	}
	return len(slipLengths) + len(b) - len(a), len(a) >= shortestStart && slices.Equal(a, b[:len(a)])
}

// slipLengths are the lengths from which a word may have one, two and three slips.
var slipLengths = []int{3, 5, 11}

func slipsAllowed(letters int) int {
	allowed := 0
	for _, from := range slipLengths {
		if letters >= from {
			allowed++
		}
	}
	return allowed
}

// editDistance counts the letters that are wrong, missing, extra, or swapped with the next.
func editDistance(a, b []rune) int {
	cost := make([][]int, len(a)+1) // between the first i letters of a and the first j of b
	for i := range cost {
		cost[i] = make([]int, len(b)+1)
		for j := range cost[i] {
			if i == 0 || j == 0 {
				cost[i][j] = i + j
				continue
			}
			replaced := cost[i-1][j-1]
			if a[i-1] != b[j-1] {
				replaced++
			}
			cost[i][j] = min(replaced, cost[i-1][j]+1, cost[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				cost[i][j] = min(cost[i][j], cost[i-2][j-2]+1)
			}
		}
	}
	return cost[len(a)][len(b)]
}
