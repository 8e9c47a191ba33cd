package container

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
)

const gzipMagic = "\x1f\x8b"

var gzipFormat = format{
	recognises: startsWith(gzipMagic),
	unwrap:     inflate,
}

// gzipSuffix may follow any other extension.
const gzipSuffix = ".gz"

// inflate decompresses twice: first only to measure, so that input past the
// limits is refused before any memory is spent on it.
func inflate(in input) ([]byte, error) {
	var measured gauge
	rest, err := gunzip(&measured, in.raw)
	if measured.Err() != nil {
		return nil, measured.Err()
	}
	if err != nil {
		return nil, fmt.Errorf("the gzip file is damaged (%w); download it again", err)
	}
	in.file.Decide("container", "gzip", "")
	if len(rest) > 0 {
		in.file.Notef("Left out the last %d bytes, which follow the compressed data.", len(rest))
	}
	text := bytes.NewBuffer(make([]byte, 0, measured.Bytes))
	_, err = gunzip(text, in.raw)
	return text.Bytes(), err
}

// gunzip writes the contents of each member in turn, and returns whatever follows them that is no padding.
func gunzip(w io.Writer, raw []byte) (rest []byte, err error) {
	const padding = "\x00\x1a \r\n"
	var member gzip.Reader
	buffer := make([]byte, 32<<10)
	for bytes.HasPrefix(raw, []byte(gzipMagic)) {
		source := bytes.NewReader(raw)
		if err := member.Reset(source); err != nil {
			return nil, err
		}
		member.Multistream(false)
		// Without the wrapper, a bytes.Buffer would read for itself, and grow though it has room.
		if _, err := io.CopyBuffer(struct{ io.Writer }{Writer: w}, &member, buffer); err != nil {
			return nil, err
		}
		raw = bytes.TrimLeft(raw[len(raw)-source.Len():], padding)
	}
	return raw, nil
}
