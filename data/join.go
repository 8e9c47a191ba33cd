package data

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/model/series"
)

// part is a panel and the file that it came from.
type part struct {
	path string
	*series.Panel
}

// join puts panels on the union of their dates, or undated ones side by side.
func join(parts []part) (*series.Panel, error) {
	first := parts[0]
	if len(parts) == 1 {
		tellApart(first.Panel, slices.Repeat([]string{first.path}, len(first.Series)))
		return first.Panel, nil
	}
	joined, rows, count := &series.Panel{Name: fmt.Sprintf("%d files", len(parts))}, 0, 0
	for _, p := range parts {
		if (p.Dates == nil) != (first.Dates == nil) {
			return nil, fmt.Errorf("of %s and %s only one has dates, so they cannot be joined; open them apart", Printable(first.path), Printable(p.path))
		}
		if period, own := series.Period(first.Dates), series.Period(p.Dates); own != period {
			if p.Series[0].Kind != series.Prices || first.Series[0].Kind != series.Prices {
				return nil, fmt.Errorf("%s has a row each %s and %s each %s, so their returns cannot be joined; use one period", Printable(first.path), period, Printable(p.path), own)
			}
			joined.Notes = append(joined.Notes, fmt.Sprintf("%s has a row each %s, but %s each %s.", first.Name, period, p.Name, own))
		}
		if !slices.Equal(joined.Dates, p.Dates) {
			joined.Dates = append(joined.Dates, p.Dates...)
			slices.Sort(joined.Dates)
			joined.Dates = slices.Compact(joined.Dates)
		}
		rows, count = max(rows, p.Rows(), len(joined.Dates)), count+len(p.Series)
	}
	if err := (size{series: count, rows: rows, cells: count * rows}).check(); err != nil {
		return nil, err
	}
	var paths []string
	for _, p := range parts {
		for _, s := range p.Series {
			if len(s.Values) < rows {
				s.Values = place(s.Values, p.Dates, joined.Dates, rows)
			}
			joined.Series, paths = append(joined.Series, s), append(paths, p.path)
		}
		for _, note := range p.Notes {
			joined.Notes = append(joined.Notes, p.Name+": "+note)
		}
	}
	tellApart(joined, paths)
	return joined, nil
}

func place(values []float64, own, all []series.Date, rows int) []float64 {
	out, at := slices.Repeat([]float64{math.NaN()}, rows), 0
	for row, v := range values {
		for own != nil && all[at] < own[row] {
			at++
		}
		out[at], at = v, at+1
	}
	return out
}

// tellApart renames series that share a name: by their file, else their
// folder, else their position.
func tellApart(p *series.Panel, paths []string) {
	groups := map[string][]int{}
	for i, s := range p.Series {
		groups[s.Name] = append(groups[s.Name], i)
	}
	var renamed []string
	for _, name := range p.Names() {
		group := groups[name]
		if len(group) < 2 {
			continue
		}
		tags := make([]string, len(group))
		for _, tag := range []func(k int) string{
			func(k int) string { return stem(paths[group[k]]) },
			func(k int) string { return Printable(filepath.Base(filepath.Dir(paths[group[k]]))) },
			func(k int) string { return fmt.Sprint(k + 1) },
		} {
			for k := range tags {
				tags[k] = tag(k)
			}
			if len(slices.Compact(slices.Sorted(slices.Values(tags)))) == len(tags) {
				break
			}
		}
		for k, i := range group {
			fresh := fmt.Sprintf("%s (%s)", name, tags[k])
			for groups[fresh] != nil {
				fresh += "'"
			}
			s := &p.Series[i]
			for j, note := range s.Notes {
				s.Notes[j] = strings.Replace(note, name, fresh, 1)
			}
			s.Name, groups[fresh], renamed = fresh, []int{i}, append(renamed, fresh)
		}
		groups[name] = group[:1]
	}
	if len(renamed) > 0 {
		p.Notes = append(p.Notes, "Series that shared a name are now "+series.List(renamed, 6)+".")
	}
}
