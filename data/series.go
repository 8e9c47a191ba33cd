package data

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"golang.org/x/text/unicode/norm"

	"riskscope/model/parallel"
	"riskscope/model/series"
)

// cells is a body's parsed contents, in the order of the file.
type cells struct {
	*layout
	rows    []int32
	dates   []series.Date // nil if undated
	columns []parsed
}

// series parses a layout and puts its values in order of date.
func (r *reading) series(l *layout) (*series.Panel, error) {
	c := cells{layout: l, rows: r.body(l)}
	if len(c.rows) == 0 {
		return nil, r.fail(errors.New("it has no rows of data; check the file, or set --separator"))
	}
	decimal, err := r.decimal(l.frame, l.numbers)
	if err == nil && l.date >= 0 {
		c.dates, err = r.dates(l, c.rows)
	}
	if err == nil {
		c.columns, err = r.parse(l, c.rows, decimal)
	}
	if err == nil {
		err = r.dropEmpty(&c)
	}
	if err != nil {
		return nil, err
	}
	assets, names, err := r.assets(c)
	if err != nil {
		return nil, err
	}
	panel, err := r.arrange(c, assets, names)
	if err != nil {
		return nil, err
	}
	if err := r.setKinds(c, panel); err != nil {
		return nil, err
	}
	r.dropWeekends(panel)
	parallel.Each(len(panel.Series), func(i int) { panel.Series[i].Notes = warnings(panel.Series[i], panel.Dates) })
	return panel, nil
}

func present(v float64) bool { return !math.IsNaN(v) }

// sentinel reports the numbers that stand for a missing percent return.
func sentinel(v float64) bool { return v == -99.99 || v == -999 }

func (r *reading) dropEmpty(c *cells) error {
	var dropped []string
	c.columns = slices.DeleteFunc(c.columns, func(p parsed) bool {
		if slices.ContainsFunc(p.values, func(v float64) bool { return present(v) && !sentinel(v) }) {
			return false
		}
		if p.field != "" {
			dropped = append(dropped, p.asset)
		}
		return true
	})
	if len(c.columns) == 0 {
		return r.fail(errors.New("every value is missing; check the download, or set --column"))
	}
	if len(dropped) > 0 {
		r.note("Dropped, since they hold no value: " + series.List(dropped, 8) + ".")
	}
	return nil
}

// assets returns which asset each row of a long table is about, and their names
// in order of appearance. For other tables it returns neither.
func (r *reading) assets(c cells) (ofRow []int32, names []string, err error) {
	if c.key < 0 {
		return nil, nil, nil
	}
	ofRow = make([]int32, len(c.rows))
	known := map[string]int32{}
	for k, row := range c.rows {
		key := c.at(int(row), c.key)
		id, ok := known[string(key)]
		if !ok { // one name may be spelt in several ways
			if id, ok = known[norm.NFKC.String(name(key))]; ok {
				known[string(key)] = id
			}
		}
		if !ok {
			if len(key) == 0 && len(names) > 0 && present(c.columns[0].values[k]) {
				return nil, nil, r.cellError(c.frame, int(row), c.key, "names no asset; fill it in")
			}
			id = int32(len(names))
			known[string(key)], known[norm.NFKC.String(name(key))] = id, id
			names = append(names, cmp.Or(name(c.at(int(row), c.caption)), name(key), c.columns[0].asset))
			if len(names) > maxSeries {
				return nil, nil, r.fail(errors.New("it exceeds the limit of 5,000 series; keep fewer"))
			}
		}
		ofRow[k] = id
	}
	folded := map[string]string{}
	for _, name := range names {
		if other, ok := folded[fold(name)]; ok && other != name {
			r.note(fmt.Sprintf("%s and %s were read as two assets; if they are one, spell them alike.", other, name))
		}
		folded[fold(name)] = name
	}
	return ofRow, names, nil
}

// arrange builds the panel: a row for each date, ascending, and a series for
// each column, or for each asset of a long table.
func (r *reading) arrange(c cells, assets []int32, names []string) (*series.Panel, error) {
	panel := &series.Panel{Dates: c.dates}
	if assets == nil {
		for _, column := range c.columns {
			panel.Series = append(panel.Series, series.Series{Name: column.asset, Values: column.values})
		}
		if c.dates == nil {
			return panel, nil
		}
		assets = make([]int32, len(c.rows))
	}
	wholeDays(c.dates, assets)
	if names == nil && strictlyRising(c.dates) {
		return panel, nil
	}
	panel.Dates = slices.Clone(c.dates)
	slices.Sort(panel.Dates)
	panel.Dates = slices.Compact(panel.Dates)
	if err := (size{cells: len(panel.Dates) * len(names)}).check(); err != nil {
		return nil, r.fail(err)
	}
	// origin holds, for each asset and date, the row of the body from 1.
	origin, repeats := make([]int32, max(1, len(names))*len(panel.Dates)), 0
	for k, d := range c.dates {
		at, _ := slices.BinarySearch(panel.Dates, d)
		slot := &origin[int(assets[k])*len(panel.Dates)+at]
		if *slot == 0 {
			*slot = int32(k + 1)
			continue
		}
		repeats++
		for _, column := range c.columns {
			if a, b := column.values[*slot-1], column.values[k]; a != b && (present(a) || present(b)) {
				problem := fmt.Sprintf("differs from the value for %s on line %d; remove one of the two rows", d, c.frame.rows[c.rows[*slot-1]].line)
				return nil, r.cellError(c.frame, int(c.rows[k]), column.column, problem)
			}
		}
	}
	if repeats > 0 {
		r.note(fmt.Sprintf("Rows that repeat another of the same date count once: %d dropped.", repeats))
	}
	gather := func(values []float64, asset int) []float64 {
		out := make([]float64, len(panel.Dates))
		for at, k := range origin[asset*len(out) : (asset+1)*len(out)] {
			if out[at] = math.NaN(); k > 0 {
				out[at] = values[k-1]
			}
		}
		return out
	}
	for i, s := range panel.Series {
		panel.Series[i].Values = gather(s.Values, 0)
	}
	for asset, name := range names {
		if values := gather(c.columns[0].values, asset); slices.ContainsFunc(values, present) {
			panel.Series = append(panel.Series, series.Series{Name: name, Values: values})
		}
	}
	return panel, nil
}

func strictlyRising(dates []series.Date) bool {
	for k, d := range dates[1:] {
		if d <= dates[k] {
			return false
		}
	}
	return true
}

// wholeDays drops the time of day if no asset has two on one day, so that daily
// files join whatever hour they were stamped at.
func wholeDays(dates []series.Date, assets []int32) {
	if !slices.ContainsFunc(dates, func(d series.Date) bool { return d%series.Day != 0 }) {
		return
	}
	seen := map[[2]series.Date]series.Date{}
	for k, d := range dates {
		key := [2]series.Date{series.Date(assets[k]), d.Midnight()}
		if before, ok := seen[key]; ok && before != d {
			return
		}
		seen[key] = d
	}
	for k, d := range dates {
		dates[k] = d.Midnight()
	}
}
