package cli

import (
	"context"
	"io"
	"os"
	"sync"
)

// piped reports that standard input is a pipe or a file, not a terminal or the null device.
func piped(stdin io.Reader) bool {
	file, ok := stdin.(*os.File)
	if !ok {
		return stdin != nil
	}
	info, err := file.Stat()
	if err != nil {
		return false
	}
	return info.Mode().IsRegular() || info.Mode()&os.ModeNamedPipe != 0
}

// interruptible returns a reader that fails when ctx ends, even while the source
// is silent. It takes nothing from the source until it is first read.
func interruptible(ctx context.Context, source io.Reader) io.Reader {
	reader, writer := io.Pipe()
	start := func() {
		context.AfterFunc(ctx, func() { writer.CloseWithError(ctx.Err()) })
		go func() {
			_, err := io.Copy(writer, source)
			writer.CloseWithError(err)
		}()
	}
	return lazyReader{Reader: reader, start: sync.OnceFunc(start)}
}

// lazyReader calls start before every read.
type lazyReader struct {
	io.Reader
	start func()
}

func (r lazyReader) Read(buffer []byte) (int, error) {
	r.start()
	return r.Reader.Read(buffer)
}
