package data

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// joinFiles joins whole files, after stacking those that hold one history in pieces.
func joinFiles(parts []part) (part, error) {
	alike := map[string][]int{}
	for i, p := range parts {
		if name, ok := p.nameWithoutDate(); ok {
			key := filepath.Dir(p.path) + "/" + name
			alike[key] = append(alike[key], i)
		}
	}
	parts = slices.Clone(parts)
	for _, group := range alike {
		var pieces []part
		for _, i := range group {
			pieces = append(pieces, parts[i])
		}
		slices.SortFunc(pieces, func(a, b part) int { return cmp.Compare(a.Dates[0], b.Dates[0]) })
		if len(pieces) < 2 || !consecutive(pieces) {
			continue
		}
		whole, err := stack(pieces)
		if err != nil {
			return part{}, err
		}
		for _, i := range group {
			parts[i] = part{}
		}
		parts[group[0]] = whole
	}
	return join(slices.DeleteFunc(parts, func(p part) bool { return p.Panel == nil }))
}

// datedName matches a year in a file's name, with any month, quarter or day after it.
var datedName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(^|\D)((?:19|20)\d\d)(?:[-_. ]?(?:[QqHh]\d|\d\d?)(?:[-_.]?\d\d)?)?(\D|$)`)
})

// nameWithoutDate makes "AAA-1d" of "AAA-1d-2024-01". The year must be one of the
// file's own, which a ticker such as 2002 seldom is.
func (p part) nameWithoutDate() (name string, ok bool) {
	if len(p.Dates) == 0 {
		return "", false
	}
	name = p.Name
	for range 2 { // a name may give both its first date and its last
		match := datedName().FindStringSubmatchIndex(name)
		if match == nil {
			break
		}
		year, _ := strconv.Atoi(name[match[4]:match[5]]) // four digits
		ok = ok || year >= p.Dates[0].Time().Year() && year <= p.lastDate().Time().Year()
		name = name[:match[3]] + name[match[6]:]
	}
	return strings.Trim(name, "-_. "), ok
}

func (p part) lastDate() series.Date { return p.Dates[len(p.Dates)-1] }

// sharedName returns a series' name without the date that it took from its file.
func (p part) sharedName(s series.Series) string {
	if s.Name != p.Name {
		return s.Name
	}
	name, _ := p.nameWithoutDate()
	return cmp.Or(name, "series")
}

// consecutive reports pieces of which each carries on where the one before ends.
func consecutive(pieces []part) bool {
	for k := 1; k < len(pieces); k++ {
		if !pieces[k].carriesOn(pieces[k-1]) {
			return false
		}
	}
	return true
}

func (p part) carriesOn(before part) bool {
	const longestClosure, fewestForPeriod = 11 * series.Day, 3
	longestGap := longestClosure
	for _, dates := range [][]series.Date{before.Dates, p.Dates} {
		if len(dates) > 1 {
			longestGap = max(longestGap, series.Spacing(dates)*3/2)
		}
	}
	gap := p.Dates[0] - before.lastDate()
	periodsShow := min(len(p.Dates), len(before.Dates)) >= fewestForPeriod
	if gap <= 0 || gap > longestGap || periodsShow && series.Period(p.Dates) != series.Period(before.Dates) {
		return false
	}
	return (p.Instants == nil) == (before.Instants == nil) && p.sharesSeries(before)
}

// sharesSeries reports that some series is in both pieces, and that each such is of one kind in both.
func (p part) sharesSeries(other part) bool {
	known := map[string]series.Series{}
	for _, s := range other.Series {
		known[other.sharedName(s)] = s
	}
	shared := false
	for _, s := range p.Series {
		earlier, ok := known[p.sharedName(s)]
		if ok && (earlier.Kind != s.Kind || earlier.Log != s.Log) {
			return false
		}
		shared = shared || ok
	}
	return shared
}

// stack puts consecutive pieces one below the other.
func stack(pieces []part) (part, error) {
	first, last := pieces[0], pieces[len(pieces)-1]
	name, _ := first.nameWithoutDate()
	panel := &series.Panel{Name: cmp.Or(name, first.Name+" to "+last.Name)}
	panel.Notes = []string{fmt.Sprintf("Stacked %d files, %s to %s, as one history: "+
		"their names differ only by a date, and each starts where the one before ends.",
		len(pieces), first.Name, last.Name)}
	whole := part{path: first.path, Part: extract.Part{Panel: panel}}
	for _, p := range pieces {
		panel.Dates = append(panel.Dates, p.Dates...)
		whole.Instants = append(whole.Instants, p.Instants...)
		for _, note := range p.Notes {
			if !slices.Contains(panel.Notes, note) {
				panel.Notes = append(panel.Notes, note)
			}
		}
	}
	if err := stackSeries(panel, pieces); err != nil {
		return part{}, err
	}
	return whole, nil
}

// stackSeries fills a panel that has the dates of all the pieces.
func stackSeries(panel *series.Panel, pieces []part) error {
	rows, start := len(panel.Dates), 0
	index := map[string]int{}
	for _, p := range pieces {
		for _, s := range p.Series {
			name := p.sharedName(s)
			if _, known := index[name]; !known {
				count := len(panel.Series) + 1
				if err := limit.Check(limit.Size{Rows: rows, Series: count, Cells: count * rows}); err != nil {
					return err
				}
				index[name] = len(panel.Series)
				values := slices.Repeat([]float64{math.NaN()}, rows)
				panel.Series = append(panel.Series, series.Series{Name: name, Kind: s.Kind, Log: s.Log, Values: values})
			}
			whole := &panel.Series[index[name]]
			copy(whole.Values[start:], s.Values)
			whole.Faults = append(whole.Faults, extract.MoveFaults(s.Faults, p.Dates, panel.Dates)...)
		}
		start += len(p.Dates)
	}
	for i, s := range panel.Series {
		panel.Series[i].Notes = extract.Warnings(s, panel.Dates)
	}
	return nil
}
