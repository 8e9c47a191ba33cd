// Package container turns the bytes of a file into a Grid of cells. Each format
// has a file of its own and a line in formats.
//
// Errors do not name the file; the caller does.
package container

import (
	"context"
	"errors"
	"slices"

	"riskscope/data/internal/account"
)

// formats are tried in order. The last takes whatever is left.
var formats = []format{
	gzipFormat,
	zipFormat,
	workbookFormat,
	parquetFormat,
	oldExcelFormat,
	jsonFormat,
	markupFormat,
	textFormat,
}

func formatOf(raw []byte) format {
	return formats[slices.IndexFunc(formats, func(f format) bool { return f.recognises(raw) })]
}

// Table is one of the tables in a file.
type Table struct {
	// Name is that of the sheet, or of the file in an archive. It matters only if there are several.
	Name string
	// Chosen says which table this is and how to have another, if it was picked from several.
	Chosen string
	*Grid
}

// Read returns the cells of the one table that is wanted of a file, such as a list
// of holdings, and records what it decided.
func Read(ctx context.Context, raw []byte, options Options, file *account.File) (*Grid, error) {
	tables, err := read(ctx, input{raw: raw, options: options, file: file})
	if err != nil {
		return nil, err
	}
	return tables[0].Grid, nil
}

// ReadSeries is Read for a file of series, which may have several tables that are to be joined.
func ReadSeries(ctx context.Context, raw []byte, options Options, file *account.File) ([]Table, error) {
	return read(ctx, input{raw: raw, options: options, file: file, series: true})
}

func read(ctx context.Context, in input) ([]Table, error) {
	outer := formatOf(in.raw)
	if outer.unwrap == nil {
		return outer.tables(ctx, in)
	}
	var err error
	in.raw, err = outer.unwrap(in)
	if err != nil {
		return nil, err
	}
	inner := formatOf(in.raw)
	if inner.unwrap != nil {
		return nil, errors.New("it is compressed twice; decompress it once")
	}
	return inner.tables(ctx, in)
}
