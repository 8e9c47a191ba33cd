package data

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// ReadStream returns all of a stream, or an error once it passes the limits on
// input. A long one waits in a temporary file, so that refusing it takes little memory.
func ReadStream(stream io.Reader) ([]byte, error) {
	var measured gauge
	stream = io.TeeReader(stream, &measured)
	head, err := io.ReadAll(io.LimitReader(stream, gaugeAbove))
	if err != nil || len(head) < gaugeAbove {
		return head, err
	}
	spool, err := os.CreateTemp("", "riskscope")
	if err == nil {
		defer func() { _, _ = spool.Close(), os.Remove(spool.Name()) }() // nothing in it is wanted
		_, err = io.Copy(spool, io.MultiReader(bytes.NewReader(head), stream))
	}
	switch {
	case err == nil:
		return os.ReadFile(spool.Name())
	case measured.check() != nil:
		return nil, err
	}
	// The cause is not wrapped, or it would be taken for a failure to read the input.
	return nil, fmt.Errorf("cannot hold the piped data (%s); save it to a file, or set TMPDIR to a folder with room", err.Error())
}
