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
}

// format is one kind of file. It has either read or unwrap.
type format struct {
	// extensions mark a file in a folder as data. The contents alone decide its format.
	extensions []string
	// recognises may be given no more than the start of the contents.
	recognises func(raw []byte) bool
	// plain is set if the bytes are the table's text, so that the limits apply to them as they are.
	plain bool
	read  reader
	// unwrap returns the file inside an archive.
	unwrap func(in input) ([]byte, error)
}

type reader func(ctx context.Context, in input) (*Grid, error)

func startsWith(magic string) func(raw []byte) bool {
	return func(raw []byte) bool { return bytes.HasPrefix(raw, []byte(magic)) }
}

// guarded makes an error of a reader's panic. The libraries for binary formats
// index by what the file claims, and panic when it lies.
func guarded(kind string, read reader) reader {
	return func(ctx context.Context, in input) (grid *Grid, err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("the %s file is damaged (%v); export it again", kind, cause)
			}
		}()
		return read(ctx, in)
	}
}
