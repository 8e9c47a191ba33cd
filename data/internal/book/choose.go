package book

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"riskscope/data/internal/heading"
)

// Choice is the sheet to read, and the reason.
type Choice struct {
	Sheet
	Why string
	// Alike are the sheets that each seem to hold one asset, this one among them, if there are several.
	Alike []Sheet
}

// Find looks for a sheet by its name, else by its number.
func (b *Book) Find(want string) (Sheet, bool) {
	for _, sheet := range b.Sheets {
		if strings.EqualFold(strings.TrimSpace(sheet.Name), strings.TrimSpace(want)) {
			return sheet, true
		}
	}
	number, err := strconv.Atoi(want)
	if err != nil || number < 1 || number > len(b.Sheets) {
		return Sheet{}, false
	}
	return b.Sheets[number-1], true
}

// test is something that the wanted sheet may be. Length measures a sheet by it,
// and one passes from the least length on.
type test struct {
	holds  string
	length func(outline) int
	least  int
}

// leastHistory is how many rows tell a history from a summary of one.
const leastHistory = 10

// seriesTests and listTests are in order: the first that some sheet passes decides.
var (
	seriesTests = []test{
		{holds: "dated numbers", least: leastHistory, length: func(o outline) int { return o.dates }},
		{holds: "a table of numbers", least: leastHistory, length: func(o outline) int { return o.bare }},
		{holds: "dated numbers", least: fewestAlike, length: func(o outline) int { return o.dates }},
		{holds: "a table of numbers", least: 1, length: func(o outline) int { return o.bare + o.named }},
		{holds: "a table", least: 1, length: func(o outline) int { return o.filled }},
	}
	listTests = []test{
		{holds: "a list of assets", least: 1, length: func(o outline) int { return o.entries(o.named + o.bare) }},
		{holds: "a list of assets", least: 2, length: func(o outline) int { return o.entries(o.filled) }},
		{holds: "names and numbers", least: 2, length: func(o outline) int { return o.named }},
		{holds: "a table", least: 1, length: func(o outline) int { return o.filled }},
	}
)

// entries returns the count of rows if they stand under the header of a list. Rows that start
// with dates of their own are prices or trades, unless they have weights: a code may look like a date.
func (o outline) entries(rows int) int {
	isHistory := o.dates >= fewestAlike && o.bare > o.named && !o.headsWeights
	if !o.headsList || isHistory {
		return 0
	}
	return rows
}

// candidate is a visible sheet, with what its top shows.
type candidate struct {
	Sheet
	outline
}

// ChooseSeries finds the sheet of prices or returns.
func (b *Book) ChooseSeries(ctx context.Context) (Choice, error) {
	passed, holds, err := b.shortlist(ctx, seriesTests)
	if err != nil {
		return Choice{}, err
	}
	chosen, choice := pick(withoutSideFields(passed), holds)
	choice.Alike = alike(chosen, passed)
	return choice, nil
}

// ChooseList finds the sheet of holdings or groups.
func (b *Book) ChooseList(ctx context.Context) (Choice, error) {
	passed, holds, err := b.shortlist(ctx, listTests)
	if err != nil {
		return Choice{}, err
	}
	_, choice := pick(passed, holds)
	return choice, nil
}

// shortlist returns the visible sheets that pass the first test that any does, but
// for the small ones among large. A damaged sheet is an error, since it may be the one.
func (b *Book) shortlist(ctx context.Context, tests []test) (passed []candidate, holds string, err error) {
	visible := slices.DeleteFunc(slices.Clone(b.Sheets), func(s Sheet) bool { return s.hidden })
	if len(visible) == 0 {
		visible = b.Sheets
	}
	if len(visible) == 1 {
		return []candidate{{Sheet: visible[0]}}, "", nil
	}
	all := make([]candidate, len(visible))
	for i, sheet := range visible {
		top, err := sheet.top(ctx, sampleRows)
		if err != nil {
			return nil, "", cmp.Or(ctx.Err(), fmt.Errorf("%w, or set --sheet to another", err))
		}
		all[i] = candidate{Sheet: sheet, outline: outlineOf(top)}
	}
	for _, t := range tests {
		if passed := t.passedBy(all); len(passed) > 0 {
			return passed, t.holds, nil
		}
	}
	return all, "cells", nil
}

func (t test) passedBy(all []candidate) []candidate {
	const small, dwarfing = 30, 5
	longest := 0
	for _, c := range all {
		longest = max(longest, t.length(c.outline))
	}
	return slices.DeleteFunc(slices.Clone(all), func(c candidate) bool {
		length := t.length(c.outline)
		return length < t.least || length < small && dwarfing*length <= longest
	})
}

// withoutSideFields leaves out the sheets that are called Open or Volume, where another is called Close.
func withoutSideFields(all []candidate) []candidate {
	if !slices.ContainsFunc(all, func(c candidate) bool { return heading.Of(c.Name).IsValue() }) {
		return all
	}
	return slices.DeleteFunc(slices.Clone(all), func(c candidate) bool {
		role := heading.Of(c.Name)
		return role.IsField() && !role.IsValue()
	})
}

// pick takes the active sheet, or else the first.
func pick(passed []candidate, holds string) (candidate, Choice) {
	chosen := passed[max(0, slices.IndexFunc(passed, func(c candidate) bool { return c.active }))]
	choice := Choice{Sheet: chosen.Sheet}
	switch {
	case holds == "":
		choice.Why = "the only visible sheet"
	case chosen.active && len(passed) > 1:
		choice.Why = "the active sheet, and it has " + holds
	default:
		choice.Why = "the first with " + holds
	}
	return chosen, choice
}
