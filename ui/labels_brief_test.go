package ui_test

import (
	"slices"
	"strings"
	"testing"
)

func TestTheReportsFirstPageCanBeReadAlone(t *testing.T) {
	b := books[1]
	page, _, _ := strings.Cut(b.report(t), "Findings</h2>")
	for caption, want := range map[string]string{
		"The figure and its range": "no forecast",
		"Stress":                   "once it spreads",
		"The model":                "expected",
	} {
		if text := textOf(exhibit(t, page, caption)); !strings.Contains(text, want) {
			t.Errorf("%q lacks %q", text, want)
		}
	}

	parts := b.contributions()
	largest := slices.Sorted(slices.Values(parts))
	slices.Reverse(largest)
	positions := exhibit(t, page, "The largest risks")
	rows := elements(positions, "tr")[1:]
	table := shown{t: t, displays: []display{readHTML("the first page", positions)}}
	for k, part := range largest[:5] {
		name := assets[slices.Index(parts, part)]
		if got := textOf(elements(rows[k], "td")[0]); got != name {
			t.Errorf("row %d is %s, want %s", k+1, got, name)
		}
		table.row(name).expect(b.loss(part)).under("its part of " + b.title())
	}
}
