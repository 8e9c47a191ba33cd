package study

import (
	"slices"
	"testing"
)

func TestSpellingsOfAGroupAreMerged(t *testing.T) {
	groups := []string{"U.S. Energy", "us  ENERGY", "Santé", "Sante\u0301", "A+", "A", "A-", "A−", "1.5y", "15y"}
	merged := mergeSpellings(groups)
	want := []string{"U.S. Energy", "U.S. Energy", "Santé", "Santé", "A+", "A", "A-", "A-", "1.5y", "15y"}
	if !slices.Equal(groups, want) || len(merged) != 3 || merged[0] != `"U.S. Energy" and "us  ENERGY"` {
		t.Errorf("the groups are %q, after merging %q", groups, merged)
	}
}
