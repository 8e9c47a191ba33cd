package layout

import (
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// derived has columns that follow from another: its running total, its balance, its
// cumulative return or its returns. Each such family is one asset, of which one column is read.
var derived = recogniser{
	name: "series with their running totals",
	fits: func(s *survey) (string, bool) {
		if s.wanted != "" {
			return "", false
		}
		return "some columns follow from others", len(families(s)) > 0
	},
	plan: func(s *survey) ([]extract.Plan, error) {
		meaning := s.headings()
		var leftOut []frame.Label
		for _, family := range families(s) {
			kept := family.best(s)
			var names []string
			for _, label := range family.members {
				if label != kept {
					leftOut = append(leftOut, label)
					names = append(names, s.headingOf(label))
				}
			}
			s.file.Notef("Left out %s as the same series as %s in another form; --column chooses another.",
				series.List(names, 4), s.headingOf(kept))
		}
		s.labels = slices.DeleteFunc(candidates(s), func(l frame.Label) bool { return slices.Contains(leftOut, l) })
		if _, ok := withTotal.fits(s); ok { // desks, their total, and its running total
			return withTotal.plan(s)
		}
		return planByDates(s, meaning)
	},
}

// headingOf returns the whole heading of a column, or else its number.
func (s *survey) headingOf(label frame.Label) string {
	if name := s.Columns[label.Column].Name; name != "" {
		return name
	}
	return s.Title(label.Column)
}

// candidates returns the columns that would each be an asset.
func candidates(s *survey) []frame.Label {
	if s.headings() == nameFields {
		return bestPerAsset(s.labels)
	}
	return slices.Clone(s.labels)
}

// family is the columns that hold one series, each in a form.
type family struct {
	members []frame.Label
	forms   map[frame.Label]form
}

// families groups the columns that follow from one another.
func families(s *survey) (found []family) {
	labels := candidates(s)
	forms := map[frame.Label]form{}
	group := make([]int, len(labels)) // each has the number of one of its members
	for i := range group {
		group[i] = i
	}
	for _, link := range links(s, labels) {
		forms[labels[link.from]] = max(forms[labels[link.from]], link.fromForm)
		forms[labels[link.to]] = max(forms[labels[link.to]], link.toForm)
		joining, joined := group[link.to], group[link.from]
		for i := range group {
			if group[i] == joining {
				group[i] = joined
			}
		}
	}
	for number := range labels {
		f := family{forms: forms}
		for i, label := range labels {
			if group[i] == number {
				f.members = append(f.members, label)
			}
		}
		if len(f.members) > 1 {
			found = append(found, f)
		}
	}
	return found
}

// best returns the column to read. A price is more exact than its changes. But a
// balance may take in deposits, and P&L is wanted as such, so there the changes are read.
func (f family) best(s *survey) frame.Label {
	isAccount := slices.ContainsFunc(f.members, func(l frame.Label) bool { return heading.NamesProfit(s.headingOf(l)) })
	for _, label := range f.members {
		isLevel := f.forms[label] == asTotal || f.forms[label] == asPrice
		if isLevel && !isAccount && !isRunningTotal(s, label) {
			return label
		}
	}
	return slices.MaxFunc(f.members, func(a, b frame.Label) int { return int(f.forms[a] - f.forms[b]) })
}

// isRunningTotal reports a column that is called so, or that goes where no price can.
func isRunningTotal(s *survey, label frame.Label) bool {
	notPrice := func(v float64) bool { return v <= 0 }
	return slices.ContainsFunc(s.valuesOf(label), notPrice) || heading.NamesRunningTotal(s.headingOf(label))
}
