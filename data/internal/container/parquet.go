package container

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/parquet-go/parquet-go"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

var parquetFormat = format{
	extensions: []string{".parquet", ".pq"},
	recognises: startsWith("PAR1"),
	read:       guarded("parquet", readParquet),
}

// readParquet reads a flat table, with the names of its columns as the first row.
func readParquet(ctx context.Context, in input) (*Grid, error) {
	file, err := parquet.OpenFile(bytes.NewReader(in.raw), int64(len(in.raw)),
		parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true))
	if err != nil {
		return nil, damagedParquet(err)
	}
	if err := limit.Check(claimedSize(file)); err != nil {
		return nil, err
	}
	in.file.Decide("container", "Parquet", "")
	table := parquetTable{file: file, told: in.file}
	if err := table.addRows(ctx); err != nil {
		return nil, err
	}
	return table.Grid()
}

func damagedParquet(err error) error {
	return fmt.Errorf("the Parquet file is damaged (%w); export it again", err)
}

// claimedSize returns what the file says it holds, capped so that no sum overflows.
func claimedSize(file *parquet.File) limit.Size {
	rows := int(min(file.NumRows(), 2*limit.Rows))
	claimed := limit.Size{Rows: rows, Cells: rows * len(file.Schema().Fields())}
	for _, group := range file.Metadata().RowGroups {
		claimed.Bytes += min(group.TotalByteSize, limit.Bytes+1)
	}
	return claimed
}

// parquetTable is a grid in the making.
type parquetTable struct {
	Builder
	file    *parquet.File
	told    *account.File
	columns []parquetColumn
	read    int64  // rows
	cell    []byte // reused for each value
}

func (t *parquetTable) addRows(ctx context.Context) error {
	rows := parquet.NewReader(t.file)
	defer func() { _ = rows.Close() }() // it only hands buffers back
	batch := make([]parquet.Row, 256)
	for first := true; ; first = false {
		n, err := t.readWhole(rows, batch)
		if err != nil && !errors.Is(err, io.EOF) {
			return damagedParquet(err)
		}
		if first {
			if err := t.addHeader(batch[:n]); err != nil {
				return err
			}
		}
		for _, row := range batch[:n] {
			if err := t.addRow(row); err != nil {
				return err
			}
		}
		if err != nil || n == 0 || ctx.Err() != nil {
			return ctx.Err()
		}
	}
}

// readWhole reads the next rows. The library takes a column that ends early for the end of the file,
// and closes up the gap in a row, which would put values under the wrong names.
func (t *parquetTable) readWhole(rows parquet.RowReader, batch []parquet.Row) (int, error) {
	n, err := rows.ReadRows(batch)
	t.read += int64(n)
	columns := len(t.file.Schema().Columns())
	hasGap := slices.ContainsFunc(batch[:n], func(row parquet.Row) bool { return len(row) < columns })
	if hasGap || errors.Is(err, io.EOF) && t.read < t.file.NumRows() {
		return 0, errors.New("a column ends early")
	}
	return n, err
}

func (t *parquetTable) addHeader(top []parquet.Row) (err error) {
	t.columns, err = parquetColumns(t.file, top, t.told)
	for _, column := range t.columns {
		t.Add([]byte(column.name))
	}
	t.EndRow()
	return err
}

func (t *parquetTable) addRow(row parquet.Row) error {
	for i, column := range t.columns {
		t.cell = t.cell[:0]
		if value := row[column.source]; !value.IsNull() {
			t.cell = column.write(t.cell, value)
		}
		held := t.Size()
		held.Cells = (held.Rows - 1) * len(t.columns)
		if len(t.cell) > limit.CellBytes {
			line := held.Rows + 1
			return account.At(line, i, fmt.Errorf("line %d, column %d: %w", line, i+1, limit.ErrLongCell))
		}
		if err := limit.Check(held); err != nil {
			return err
		}
		t.Add(t.cell)
	}
	t.EndRow()
	return nil
}
