package book

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/series"
)

// selected returns the places in the panel of the named assets, or of all if none is named.
func (x *Index) selected(names []string) (places []int, err error) {
	if len(names) == 0 {
		for i := range x.Panel.Series {
			places = append(places, i)
		}
		return places, nil
	}
	for _, name := range names {
		i, err := x.Find(name)
		if err != nil {
			return nil, err
		}
		if slices.Contains(places, i) {
			return nil, fmt.Errorf("assets names %s twice; give each once", name)
		}
		places = append(places, i)
	}
	return places, nil
}

// spanOf returns the rows from one date to another, both included; nil is open.
func spanOf(p *series.Panel, from, to *series.Date) (series.Span, error) {
	if from == nil && to == nil {
		return series.Span{End: p.Rows()}, nil
	}
	if p.Dates == nil {
		return series.Span{}, errors.New("the data has no dates; leave out from and to")
	}
	first, last := p.Dates[0], p.Dates[len(p.Dates)-1]
	chosen := describeRange(from, to)
	from, to = cmp.Or(from, &first), cmp.Or(to, &last)
	end := *to
	if end == end.Midnight() {
		end += series.Day - 1 // a date with no time takes in its whole day
	}
	span := p.Between(*from, end)
	if span.First == span.End {
		return span, fmt.Errorf("no date lies %s; the data runs from %s to %s, so choose within those",
			chosen, first, last)
	}
	return span, nil
}

// describeRange names only the ends that were given.
func describeRange(from, to *series.Date) string {
	var ends []string
	if from != nil {
		ends = append(ends, "on or after "+from.String())
	}
	if to != nil {
		ends = append(ends, "on or before "+to.String())
	}
	return strings.Join(ends, " and ")
}
