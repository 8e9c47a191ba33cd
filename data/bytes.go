package data

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"riskscope/model/parallel"
)

// gaugeAbove is the size from which a file is measured before it is held in memory.
const gaugeAbove = 64 << 20

// open returns the contents of the file, or of standard input.
func (r *reading) open(stdin func() ([]byte, error)) ([]byte, error) {
	raw, err := r.contents(stdin)
	var failure *fs.PathError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, r.fail(errors.New("no such file; check the name and the folder"))
	case errors.As(err, &failure):
		return nil, r.fail(fmt.Errorf("cannot be read: %w", failure.Err))
	case err != nil:
		return nil, r.fail(err)
	}
	return raw, nil
}

func (r *reading) contents(stdin func() ([]byte, error)) ([]byte, error) {
	if r.path == "-" {
		if stdin == nil {
			return nil, errors.New("standard input is not available here; name a file")
		}
		return stdin()
	}
	file, err := os.Open(r.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return ReadStream(file)
	}
	if err := (size{bytes: info.Size()}).check(); err != nil {
		return nil, err
	}
	if magic := make([]byte, 4); info.Size() > gaugeAbove {
		if _, err := file.ReadAt(magic, 0); err == nil && container(magic) == "" {
			if _, err := io.Copy(new(gauge), io.NewSectionReader(file, 0, info.Size())); err != nil {
				return nil, err
			}
		}
	}
	const part = 4 << 20
	raw := make([]byte, info.Size())
	return raw, parallel.Steps(r.ctx, (len(raw)+part-1)/part, nil, func(i int) error {
		_, err := file.ReadAt(raw[i*part:min(len(raw), (i+1)*part)], int64(i)*part)
		return err
	})
}

// container names the format that the bytes start with, or "" for text.
func container(raw []byte) string {
	for magic, name := range map[string]string{"\x1f\x8b": "gzip", "PK\x03\x04": "workbook", "PAR1": "parquet", "\xd0\xcf\x11\xe0": "xls"} {
		if bytes.HasPrefix(raw, []byte(magic)) {
			return name
		}
	}
	return ""
}

// unpack returns the delimited text in a container.
func (r *reading) unpack(raw []byte) (text []byte, err error) {
	if container(raw) == "gzip" {
		if raw, err = inflate(raw); err != nil {
			return nil, r.fail(err)
		}
		r.decide("container", "gzip", "")
	}
	kind := container(raw)
	// These libraries index by what the file claims, and panic when it lies.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the %s file is damaged (%v); export it again", kind, cause)
		}
		if err != nil {
			err = r.fail(err)
		}
	}()
	switch r.unpacked = kind != ""; kind {
	case "workbook":
		return r.workbook(raw)
	case "parquet":
		return r.parquet(raw)
	case "xls":
		return nil, errors.New("this is an old or password-protected Excel file; save it as .xlsx or CSV")
	case "gzip":
		return nil, errors.New("it is compressed twice; decompress it once")
	}
	return raw, nil
}

// inflate decompresses twice: first only to measure, so that input past the
// limits is refused before any memory is spent on it.
func inflate(raw []byte) ([]byte, error) {
	var measured gauge
	into := func(w io.Writer) error {
		reader, err := gzip.NewReader(bytes.NewReader(raw))
		if err == nil {
			_, err = io.Copy(w, reader)
		}
		if err != nil && measured.check() == nil {
			return fmt.Errorf("the gzip file is damaged (%w); download it again", err)
		}
		return err
	}
	if err := into(&measured); err != nil {
		return nil, err
	}
	text := bytes.NewBuffer(make([]byte, 0, measured.bytes+bytes.MinRead))
	err := into(text)
	return text.Bytes(), err
}

// appendCell adds a cell, and the tab before it, to unpacked text.
func appendCell(text []byte, column int, cell string) []byte {
	if column > 0 {
		text = append(text, '\t')
	}
	for _, c := range []byte(cell) {
		switch c {
		case '\t', '\n', '\r':
			c = ' '
		case '"':
			c = '\''
		}
		text = append(text, c)
	}
	return text
}
