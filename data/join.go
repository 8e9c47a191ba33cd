package data

import (
	"fmt"
	"math"
	"slices"

	"riskscope/data/internal/extract"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// part is a panel and the file that it came from.
type part struct {
	path string
	extract.Part
}

// join puts panels on the union of their dates, or undated ones side by side.
// The result has the path of the first.
func join(parts []part) (part, error) {
	if len(parts) == 1 {
		only := parts[0]
		tellApart(only.Panel, slices.Repeat([]string{only.path}, len(only.Series)))
		return only, nil
	}
	notes, err := comparePeriods(parts)
	if err != nil {
		return part{}, err
	}
	notes = append(notes, noteApart(parts)...)
	instants, clockNotes := shareClock(parts)
	notes = append(notes, clockNotes...)
	joined := &series.Panel{Name: fmt.Sprintf("%d files", len(parts)), Dates: allDates(parts), Notes: notes}
	size := limit.Size{Rows: len(joined.Dates)}
	for _, p := range parts {
		size.Rows = max(size.Rows, p.Rows())
		size.Series += len(p.Series)
	}
	size.Cells = size.Series * size.Rows
	if err := limit.Check(size); err != nil {
		return part{}, err
	}
	var paths []string
	for _, p := range parts {
		for _, s := range p.Series {
			if len(s.Values) < size.Rows {
				s.Values = place(s.Values, p.Dates, joined.Dates, size.Rows)
				s.Faults = extract.MoveFaults(s.Faults, p.Dates, joined.Dates)
			}
			joined.Series = append(joined.Series, s)
			paths = append(paths, p.path)
		}
		for _, note := range p.Notes {
			joined.Notes = append(joined.Notes, p.Name+": "+note)
		}
	}
	tellApart(joined, paths)
	return part{path: parts[0].path, Part: extract.Part{Panel: joined, Instants: instants}}, nil
}

func (p part) holdsLevels() bool {
	return p.Series[0].Kind == series.Prices || p.Series[0].Kind == series.Levels
}

// comparePeriods holds each part against the first. Prices or levels of different periods
// can be joined, with a note; returns cannot.
func comparePeriods(parts []part) (notes []string, err error) {
	first := parts[0]
	period := series.Period(first.Dates)
	for _, p := range parts[1:] {
		if (p.Dates == nil) != (first.Dates == nil) {
			return nil, fmt.Errorf("of %s and %s only one has dates, so they cannot be joined; open them apart",
				Printable(first.path), Printable(p.path))
		}
		own := series.Period(p.Dates)
		if own == period {
			continue
		}
		if !p.holdsLevels() || !first.holdsLevels() {
			return nil, fmt.Errorf(
				"%s has a row each %s and %s each %s, so their returns cannot be joined; use one period",
				Printable(first.path), period, Printable(p.path), own)
		}
		notes = append(notes, fmt.Sprintf("%s has a row each %s, but %s each %s.", first.Name, period, p.Name, own))
	}
	return notes, nil
}

// noteApart points out the first two files of which one ends before the other starts.
func noteApart(parts []part) []string {
	for k, p := range parts[1:] {
		before := parts[k]
		if len(p.Dates) == 0 || p.path == before.path {
			continue
		}
		if p.Dates[0] > before.lastDate() || before.Dates[0] > p.lastDate() {
			return []string{fmt.Sprintf("%s and %s cover different periods, and were read as different assets; "+
				"if they are one history, paste them into one file.", before.Name, p.Name)}
		}
	}
	return nil
}

func allDates(parts []part) (dates []series.Date) {
	for _, p := range parts {
		if !slices.Equal(dates, p.Dates) {
			dates = append(dates, p.Dates...)
			slices.Sort(dates)
			dates = slices.Compact(dates)
		}
	}
	return dates
}

// place spreads values from their own dates over all the dates or, if they have
// none, pads them to so many rows.
func place(values []float64, own, all []series.Date, rows int) []float64 {
	placed := slices.Repeat([]float64{math.NaN()}, rows)
	at := 0
	for row, v := range values {
		for own != nil && all[at] < own[row] {
			at++
		}
		placed[at] = v
		at++
	}
	return placed
}
