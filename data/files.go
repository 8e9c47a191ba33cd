package data

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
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
func expand(ctx context.Context, paths []string) (files, skipped []string, err error) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		inside, others, err := listFolder(ctx, path)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, inside...)
		skipped = append(skipped, others...)
	}
	return files, skipped, nil
}

// listFolder returns the paths of the data files, and the names of whatever else is not hidden.
func listFolder(ctx context.Context, folder string) (files, others []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, nil, fmt.Errorf("%w; check its permissions", err)
	}
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, "."):
		case !entry.IsDir() && Readable(name) && joinsFolder(ctx, folder, name):
			files = append(files, filepath.Join(folder, name))
		default:
			others = append(others, Printable(name))
		}
	}
	if len(files) == 0 {
		return nil, nil, fmt.Errorf("%s: the folder has no data file, such as .csv or .xlsx; name the files instead",
			Printable(folder))
	}
	return files, others, nil
}

// joinsFolder looks into the kinds of file that often lie beside data and hold none, or
// none that is new. One that cannot be read counts as data, so that it gets its error.
func joinsFolder(ctx context.Context, folder, name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	if extension != ".zip" && !container.NamesJSON(name) {
		return true
	}
	raw, err := container.Open(ctx, filepath.Join(folder, name), nil)
	if err != nil {
		return true
	}
	if archived, ok := container.Archived(raw); ok {
		return slices.ContainsFunc(archived, func(inside string) bool { return !exists(filepath.Join(folder, inside)) })
	}
	return !container.IsAside(ctx, raw)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
