package layout

import (
	"slices"

	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
)

// headings says what the headings of the columns of numbers name.
type headings uint8

const (
	nameAssets headings = iota // AAPL, MSFT
	nameFields                 // Open, Close, Volume
)

// headingsOf goes by most of the names, so that tickers such as LOW or NAV do not
// turn a wide table into bars.
func headingsOf(labels []frame.Label) headings {
	seen := map[heading.Role]bool{}
	fields := 0
	hasValue := false
	for _, label := range labels {
		if label.Role.IsField() {
			fields++
			seen[label.Role] = true
		}
		hasValue = hasValue || label.Role.IsValue()
	}
	// In "HY spread" and "IG spread" the word is no field of a quote.
	allSpreads := !slices.ContainsFunc(labels, func(l frame.Label) bool { return !heading.NamesSpread(l.Field) })
	severalAllFields := fields == len(labels) && fields > 1 && !allSpreads
	hasRange := seen[heading.Open] && seen[heading.High] && seen[heading.Low]
	mostlyFields := hasValue && 2*fields >= len(labels)
	// A "Loss" beside other names is one book among several, unless it is some asset's field.
	booksOfMoney := (seen[heading.Loss] || seen[heading.Profit]) && labels[0].Asset == ""
	if severalAllFields || hasRange || mostlyFields && !booksOfMoney {
		return nameFields
	}
	return nameAssets
}

// bestPerAsset keeps each asset's preferred value. Columns of one name are
// different assets, set side by side.
func bestPerAsset(labels []frame.Label) (best []frame.Label) {
	top := map[string]frame.Label{}
	for _, label := range labels {
		before, ok := top[label.Asset]
		if label.Role.IsValue() && (!ok || label.Role.Outranks(before.Role)) {
			top[label.Asset] = label
		}
	}
	for _, label := range labels {
		if label.Role.IsValue() && label.Field == top[label.Asset].Field {
			best = append(best, label)
		}
	}
	return best
}
