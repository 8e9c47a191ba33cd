package layout

import (
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
)

// headings says what the headings of the columns of numbers name.
type headings uint8

const (
	nameAssets headings = iota // AAPL, MSFT
	nameFields                 // Open, Close, Volume
)

// headings goes by the names, unless the values belie them.
func (s *survey) headings() headings {
	fields := headingsOf(s.labels) == nameFields || s.hasFundSize()
	if !fields || s.highIsOftenLow() || s.valueIsAStyle() {
		return nameAssets
	}
	return nameFields
}

// withRole returns the first label that has a role.
func (s *survey) withRole(role heading.Role) (frame.Label, bool) {
	i := slices.IndexFunc(s.labels, func(l frame.Label) bool { return l.Role == role })
	if i < 0 {
		return frame.Label{}, false
	}
	return s.labels[i], true
}

// highIsOftenLow reports portfolios that are called Low, Mid and High: now one is above, now the other.
func (s *survey) highIsOftenLow() bool {
	high, hasHigh := s.withRole(heading.High)
	low, hasLow := s.withRole(heading.Low)
	quoted := slices.ContainsFunc(s.labels, func(l frame.Label) bool {
		return l.Role.In(heading.Open, heading.Close, heading.Adjusted, heading.Last)
	})
	if !hasHigh || !hasLow || quoted {
		return false
	}
	lows := s.valuesOf(low)
	below := 0
	for k, v := range s.valuesOf(high) {
		if v < lows[k] {
			below++
		}
	}
	return 5*below > len(lows)
}

// valueIsAStyle reports a column called Value beside others, such as Growth, that move as it does.
func (s *survey) valueIsAStyle() bool {
	vague := 0
	for _, label := range s.labels {
		switch {
		case label.Role == heading.Price && !heading.NamesPrices(label.Field) && label.Asset == "":
			vague++
		case label.Role != heading.Unknown || !wanders(s.valuesOf(label)):
			return false
		case !slices.ContainsFunc(s.valuesOf(label), hasFraction):
			return false
		}
	}
	return vague == 1 && len(s.labels) > 1 && s.key == extract.None
}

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
