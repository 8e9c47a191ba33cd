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
	workbookFormat,
	parquetFormat,
	oldExcelFormat,
	textFormat,
}

func formatOf(raw []byte) format {
	return formats[slices.IndexFunc(formats, func(f format) bool { return f.recognises(raw) })]
}

// Read returns the cells in a file's contents, and records what it decided.
func Read(ctx context.Context, raw []byte, options Options, file *account.File) (*Grid, error) {
	in := input{raw: raw, options: options, file: file}
	outer := formatOf(raw)
	if outer.unwrap == nil {
		return outer.read(ctx, in)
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
	return inner.read(ctx, in)
}
