package extract

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
	"riskscope/model/parallel"
)

// readValues parses the columns of values, on every core.
func readValues(
	ctx context.Context, b body, decimal byte, file *account.File, progress func(share float64),
) ([]column, error) {
	const fewestRows, cellsPerChunk = 512, 100_000
	rows := len(b.rows)
	if err := limit.Check(limit.Size{Rows: rows + limit.SpareRows, Cells: rows * len(b.Values)}); err != nil {
		return nil, err
	}
	columns, targets := allocate(b)
	step := max(fewestRows, cellsPerChunk/len(b.Columns))
	chunks := make([]chunk, (rows+step-1)/step)
	var done atomic.Int64
	parallel.Each(len(chunks), func(i int) {
		c := &chunks[i]
		*c = chunk{body: &b, decimal: decimal, targets: targets, tallies: make([]tally, len(targets)), err: ctx.Err()}
		c.planRun()
		for k := i * step; k < min(rows, (i+1)*step) && c.err == nil; k++ {
			c.err = c.parseRow(k)
		}
		progress(float64(done.Add(1)) / float64(len(chunks)))
	})
	shortRows := 0
	for _, c := range chunks {
		if c.err != nil {
			return nil, c.err
		}
		shortRows += c.shortRows
		for i := range columns {
			columns[i].extend(c.tallies[columns[i].Column])
		}
	}
	if shortRows > 0 {
		file.Notef("Rows that end early: %d; their last values count as missing.", shortRows)
	}
	return columns, nil
}

// allocate makes room for all the values in one piece. The targets are the same
// slices by the table's columns, and nil for those that are not read.
func allocate(b body) (columns []column, targets [][]float64) {
	rows := len(b.rows)
	slab := make([]float64, rows*len(b.Values))
	columns = make([]column, len(b.Values))
	targets = make([][]float64, len(b.Columns))
	for i, label := range b.Values {
		start, end := i*rows, (i+1)*rows
		columns[i] = column{Label: label, values: slab[start:end:end]}
		targets[label.Column] = columns[i].values
	}
	return columns, targets
}

// chunk parses a run of rows. Chunks share the targets, and write to different parts.
type chunk struct {
	*body
	decimal byte
	targets [][]float64

	// run has room for the values of the first columns that are read, but for the last. They start at runFrom.
	run     []float64
	runFrom int

	tallies   []tally // by the table's columns
	shortRows int
	err       error
}

func (c *chunk) planRun() {
	c.runFrom = slices.IndexFunc(c.targets, func(target []float64) bool { return target != nil })
	length := 0
	for i := c.runFrom + 1; i < len(c.targets) && c.targets[i] != nil; i++ {
		length++
	}
	c.run = make([]float64, length)
}

// parseRow fills in the k-th value of each target. It does not allocate.
func (c *chunk) parseRow(k int) error {
	line := c.Line(int(c.rows[k]))
	separator := c.Separator()
	decimal := c.decimal
	at := 0
	for i := 0; i < len(c.targets); i++ {
		if at > len(line) {
			return c.endEarly(k, i)
		}
		if i == c.runFrom && decimal != separator {
			i, at = c.parseRun(line, at, k)
		}
		target := c.targets[i]
		if target != nil && decimal != separator {
			value, end, ok := cells.Plain(line, at, decimal)
			if ok && (end == len(line) || line[end] == separator) {
				target[k] = value
				c.tallies[i].add(cells.Number, value, k)
				at = end + 1
				continue
			}
		}
		var cell []byte
		cell, at = c.Next(line, at)
		if err := c.parseCell(cell, k, i); err != nil {
			return err
		}
	}
	return c.checkRest(line, at, k)
}

// parseRun takes the short numbers with which a row's values start, and returns the column and the offset after them.
func (c *chunk) parseRun(line []byte, at, k int) (column, next int) {
	count, next := cells.ShortRun(line, at, c.decimal, c.Separator(), c.run)
	targets := c.targets[c.runFrom:][:count]
	tallies := c.tallies[c.runFrom:][:count]
	for i, value := range c.run[:count] {
		targets[i][k] = value
		tallies[i].add(cells.Number, value, k)
	}
	return c.runFrom + count, next
}

func (c *chunk) parseCell(cell []byte, k, i int) error {
	if c.targets[i] == nil {
		return nil
	}
	value, class := cells.Parse(cell, c.decimal)
	if class == cells.Words {
		if cells.Classify(cell) == cells.Number {
			const problem = "has a different decimal mark from the rest of the file; correct it, or set --decimal"
			return c.errorAt(k, i, problem)
		}
		value = misprint
	}
	c.targets[i][k] = value
	c.tallies[i].add(class, value, k)
	return nil
}

// endEarly takes a row's values as missing from the given column on.
func (c *chunk) endEarly(k, from int) error {
	if c.Separator() == ' ' {
		return fmt.Errorf("line %d has too few cells, and spaces cannot show which is missing; write NA in the gap",
			c.LineNumber(int(c.rows[k])))
	}
	lacksValue := false
	for _, target := range c.targets[from:] {
		if target != nil {
			target[k] = math.NaN()
			lacksValue = true
		}
	}
	if lacksValue {
		c.shortRows++
	}
	return nil
}

// checkRest requires that nothing follows the last column.
func (c *chunk) checkRest(line []byte, at, k int) error {
	const problem = "lies beyond the last column; quote any number that holds the separator, or set --separator"
	for i := len(c.targets); at <= len(line); i++ {
		var cell []byte
		cell, at = c.Next(line, at)
		if len(cell) > 0 {
			return c.errorAt(k, i, problem)
		}
	}
	return nil
}
