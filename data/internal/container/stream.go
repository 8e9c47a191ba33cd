package container

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// gaugeAbove is the size from which input is measured before it is held in memory.
const gaugeAbove = 64 << 20

// ReadStream returns all of a stream, or an error once it passes the limits. A
// long one waits in a temporary file, so that refusing it takes little memory.
func ReadStream(stream io.Reader) ([]byte, error) {
	var measured gauge
	stream = io.TeeReader(stream, &measured)
	head, err := io.ReadAll(io.LimitReader(stream, gaugeAbove))
	if err != nil || len(head) < gaugeAbove {
		return head, err
	}
	spool, err := os.CreateTemp("", "riskscope")
	if err == nil {
		defer discard(spool)
		_, err = io.Copy(spool, io.MultiReader(bytes.NewReader(head), stream))
	}
	switch {
	case err == nil:
		return os.ReadFile(spool.Name())
	case measured.Err() != nil:
		return nil, err
	}
	// The cause is not wrapped, or it would be taken for a failure to read the input.
	const remedy = "save it to a file, or set TMPDIR to a folder with room"
	return nil, fmt.Errorf("cannot hold the piped data (%s); %s", err.Error(), remedy)
}

// discard removes a temporary file. Nothing in it is wanted, so nothing can go wrong.
func discard(file *os.File) {
	_ = file.Close()
	_ = os.Remove(file.Name())
}
