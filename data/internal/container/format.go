package container

import (
	"bytes"
	"context"
	"fmt"

	"riskscope/data/internal/account"
)

// Options override what would be detected. Empty means detect.
type Options struct {
	Separator byte
	Encoding  string
	Sheet     string
}

// input is a file's contents, with how to read them and where to account for it.
type input struct {
	raw     []byte
	options Options
	file    *account.File
	// series is set if series are wanted, of which several tables can be joined.
	// Otherwise only the first table is used.
	series bool
	// archived is set for a file that came out of an archive.
	archived bool
}

// format is one kind of file. It has one of read, readAll, unwrap and unpack.
type format struct {
	// extensions mark a file in a folder as data. The contents alone decide its format.
	extensions []string
	// recognises may be given no more than the start of the contents.
	recognises func(raw []byte) bool
	// plain is set if the bytes are the table's text, so that the limits apply to them as they are.
	plain bool
	read  reader
	// readAll returns one table or more.
	readAll func(ctx context.Context, in input) ([]Table, error)
	// unwrap returns the one file that is compressed.
	unwrap func(in input) ([]byte, error)
	// unpack lists the files in an archive.
	unpack func(raw []byte) ([]member, error)
}

type reader func(ctx context.Context, in input) (*Grid, error)

// tables reads a format that is no wrapper.
func (f format) tables(ctx context.Context, in input) ([]Table, error) {
	if f.unpack != nil {
		members, err := f.unpack(in.raw)
		if err != nil {
			return nil, err
		}
		return readArchive(ctx, members, in)
	}
	if f.readAll != nil {
		return f.readAll(ctx, in)
	}
	grid, err := f.read(ctx, in)
	if err != nil {
		return nil, err
	}
	return []Table{{Grid: grid}}, nil
}

func startsWith(magic string) func(raw []byte) bool {
	return func(raw []byte) bool { return bytes.HasPrefix(raw, []byte(magic)) }
}

// guarded makes an error of a reader's panic. The libraries for binary formats
// index by what the file claims, and panic when it lies.
func guarded[T any](kind string, read func(context.Context, input) (T, error)) func(context.Context, input) (T, error) {
	return func(ctx context.Context, in input) (result T, err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("the %s file is damaged (%v); export it again", kind, cause)
			}
		}()
		return read(ctx, in)
	}
}
