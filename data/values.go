package data

import (
	"cmp"
	"fmt"
	"math"
	"sync/atomic"

	"riskscope/model/parallel"
)

// parsed is one column of values, a value for each row of the body.
type parsed struct {
	label
	values []float64
	tally
}

// tally records what a column held besides plain numbers. Rows count from 1,
// so that 0 means none.
type tally struct{ firstCode, firstPercent, firstBare int }

func (t *tally) add(c class, value float64, k int) {
	switch {
	case c == code && t.firstCode == 0:
		t.firstCode = k + 1
	case c == percentage && t.firstPercent == 0:
		t.firstPercent = k + 1
	case c == number && t.firstBare == 0 && value != 0:
		t.firstBare = k + 1
	}
}

// chunk is the outcome of parsing a run of rows.
type chunk struct {
	tallies []tally
	short   int
	err     error
}

// parse reads the value columns of the given rows, on every core.
func (r *reading) parse(l *layout, rows []int32, decimal byte) ([]parsed, error) {
	if err := (size{rows: len(rows) + spareRows, cells: len(rows) * len(l.values)}).check(); err != nil {
		return nil, r.fail(err)
	}
	columns, slab := make([]parsed, len(l.values)), make([]float64, len(rows)*len(l.values))
	targets := make([][]float64, len(l.columns))
	for i, label := range l.values {
		columns[i] = parsed{label: label, values: slab[i*len(rows) : (i+1)*len(rows) : (i+1)*len(rows)]}
		targets[label.column] = columns[i].values
	}
	step := max(512, 100000/len(l.columns))
	chunks := make([]chunk, (len(rows)+step-1)/step)
	var done atomic.Int64
	parallel.Each(len(chunks), func(i int) {
		c := &chunks[i]
		c.tallies, c.err = make([]tally, len(l.columns)), r.ctx.Err()
		for k := i * step; k < min(len(rows), (i+1)*step) && c.err == nil; k++ {
			c.err = r.parseRow(l, int(rows[k]), k, decimal, targets, c)
		}
		r.progress(0.3 + 0.65*float64(done.Add(1))/float64(len(chunks)))
	})
	short := 0
	for _, c := range chunks {
		if short += c.short; c.err != nil {
			return nil, c.err
		}
		for i := range columns {
			t, more := &columns[i].tally, c.tallies[columns[i].column]
			*t = tally{cmp.Or(t.firstCode, more.firstCode), cmp.Or(t.firstPercent, more.firstPercent), cmp.Or(t.firstBare, more.firstBare)}
		}
	}
	if short > 0 {
		r.note(fmt.Sprintf("Rows that end early: %d; their last values count as missing.", short))
	}
	return columns, nil
}

// parseRow fills in the k-th value of each target. It does not allocate.
func (r *reading) parseRow(l *layout, row, k int, decimal byte, targets [][]float64, c *chunk) error {
	line, separator, at, short := l.line(row), l.separator, 0, false
	for column, target := range targets {
		if target != nil && decimal != separator {
			if value, end, ok := plainNumber(line, at, decimal); ok && (end == len(line) || line[end] == separator) {
				if target[k], at = value, end+1; c.tallies[column].firstBare == 0 {
					c.tallies[column].add(number, value, k)
				}
				continue
			}
		}
		if at > len(line) {
			if separator == ' ' {
				return r.fail(fmt.Errorf("line %d has too few cells, and spaces cannot show which is missing; write NA in the gap", l.rows[row].line))
			}
			if target != nil {
				target[k], short = math.NaN(), true
			}
			continue
		}
		var cell []byte
		if cell, at = l.cell(line, at); target == nil {
			continue
		}
		value, class := parseNumber(cell, decimal)
		if class == words {
			return r.cellError(l.frame, row, column, notANumber(cell))
		}
		target[k] = value
		c.tallies[column].add(class, value, k)
	}
	for column := len(targets); at <= len(line); column++ {
		var cell []byte
		if cell, at = l.cell(line, at); len(cell) > 0 {
			return r.cellError(l.frame, row, column, "lies beyond the last column; quote any number that holds the separator, or set --separator")
		}
	}
	if short {
		c.short++
	}
	return nil
}

func notANumber(cell []byte) string {
	if classify(cell) == number {
		return "has a different decimal mark from the rest of the file; correct it, or set --decimal"
	}
	return "is not a finite number; correct it, or leave the cell empty"
}
