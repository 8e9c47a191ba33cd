package container

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/parquet-go/parquet-go"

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
	var table parquetTable
	if err := table.addHeader(file); err != nil {
		return nil, err
	}
	if err := table.addRows(ctx, file); err != nil {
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
	writers []valueWriter // by column
	cell    []byte        // reused for each value
}

func (t *parquetTable) addHeader(file *parquet.File) error {
	zone := pandasZone(file)
	for _, field := range file.Schema().Fields() {
		name := field.Name()
		if !field.Leaf() || field.Repeated() {
			return fmt.Errorf("the column %q is nested; export a flat table", name)
		}
		if strings.HasPrefix(name, "__index_level_") { // what pandas calls an index with no name
			name = ""
		}
		t.Add([]byte(name))
		t.writers = append(t.writers, writerFor(field.Type(), zone))
	}
	t.EndRow()
	return nil
}

func (t *parquetTable) addRows(ctx context.Context, file *parquet.File) error {
	rows := parquet.NewReader(file)
	batch := make([]parquet.Row, 256)
	for {
		n, err := rows.ReadRows(batch)
		for _, row := range batch[:n] {
			t.addRow(row)
		}
		stopped := errors.Join(limit.Check(t.Size()), ctx.Err())
		switch {
		case stopped != nil:
			return stopped
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return damagedParquet(err)
		case n == 0:
			return nil
		}
	}
}

func (t *parquetTable) addRow(row parquet.Row) {
	for column, value := range row {
		t.cell = t.cell[:0]
		if !value.IsNull() {
			t.cell = t.writers[column](t.cell, value)
		}
		t.Add(t.cell)
	}
	t.EndRow()
}
