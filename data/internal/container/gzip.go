package container

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"

	"riskscope/data/internal/limit"
)

var gzipFormat = format{
	recognises: startsWith("\x1f\x8b"),
	unwrap:     inflate,
}

// gzipSuffix may follow any other extension.
const gzipSuffix = ".gz"

// inflate decompresses twice: first only to measure, so that input past the
// limits is refused before any memory is spent on it.
func inflate(in input) ([]byte, error) {
	var measured limit.Gauge
	into := func(w io.Writer) error {
		stream, err := gzip.NewReader(bytes.NewReader(in.raw))
		if err == nil {
			_, err = io.Copy(w, stream)
		}
		if err != nil && !measured.Exceeded() {
			return fmt.Errorf("the gzip file is damaged (%w); download it again", err)
		}
		return err
	}
	if err := into(&measured); err != nil {
		return nil, err
	}
	in.file.Decide("container", "gzip", "")
	text := bytes.NewBuffer(make([]byte, 0, measured.Bytes+bytes.MinRead))
	err := into(text)
	return text.Bytes(), err
}
