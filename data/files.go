package data

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// Readable reports whether a file's name marks it as data.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Readable(name string) bool { return container.Readable(name) }

// ReadStream returns all of a stream, or an error once it passes the limits on
// input. A long one waits in a temporary file, so that refusing it takes little memory.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func ReadStream(stream io.Reader) ([]byte, error) { return container.ReadStream(stream) }

// Printable makes text from a file safe to show: control characters and
// direction overrides are dropped, and line breaks become spaces.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Printable(text string) string { return cells.Printable(text) }

// open returns the contents of a file, or an error that names it.
func open(ctx context.Context, path string, stdin func() ([]byte, error)) ([]byte, error) {
	raw, err := container.Open(ctx, path, stdin)
	if err != nil {
		return nil, account.New(path).Fail(err)
	}
	return raw, nil
}

// expand replaces each folder by the data files in it.
func expand(paths []string) (files, skipped []string, err error) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		inside, others, err := listFolder(path)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, inside...)
		skipped = append(skipped, others...)
	}
	return files, skipped, nil
}

// listFolder returns the paths of the data files, and the names of whatever else is not hidden.
func listFolder(folder string) (files, others []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, nil, fmt.Errorf("%w; check its permissions", err)
	}
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, "."):
		case !entry.IsDir() && Readable(name):
			files = append(files, filepath.Join(folder, name))
		default:
			others = append(others, Printable(name))
		}
	}
	if len(files) == 0 {
		return nil, nil, fmt.Errorf("%s: the folder has no .csv, .txt, .xlsx or .parquet file; name the files instead",
			Printable(folder))
	}
	return files, others, nil
}
