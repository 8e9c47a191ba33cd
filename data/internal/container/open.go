package container

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"riskscope/data/internal/limit"
	"riskscope/model/parallel"
	"riskscope/model/spelling"
)

// Open returns the contents of a file, or for "-" those of stdin, which may be nil.
func Open(ctx context.Context, path string, stdin func() ([]byte, error)) ([]byte, error) {
	raw, err := contents(ctx, path, stdin)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("no such file%s; check the name and the folder", nearFile(path))
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot be read: %w", failure.Err)
	}
	return raw, err
}

// nearFile hints at the file in a path's folder whose name is nearest, if there is one.
func nearFile(path string) string {
	folder, name := filepath.Split(path)
	entries, _ := os.ReadDir(cmp.Or(folder, ".")) // with no folder there is no hint
	var names []string
	for _, entry := range entries {
		if entry.Name() != name { // as a broken link's is
			names = append(names, entry.Name())
		}
	}
	return spelling.Hint(name, names)
}

func contents(ctx context.Context, path string, stdin func() ([]byte, error)) ([]byte, error) {
	if path == "-" {
		if stdin == nil {
			return nil, errors.New("standard input is not available here; name a file")
		}
		return stdin()
	}
	file, err := os.Open(path)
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
	if err := measure(file, info.Size()); err != nil {
		return nil, err
	}
	return readInParts(ctx, file, info.Size())
}

// measure refuses a file that is past the limits before memory is spent on it.
func measure(file io.ReaderAt, size int64) error {
	if err := limit.Check(limit.Size{Bytes: size}); err != nil {
		return err
	}
	if size <= gaugeAbove || !isPlain(file) {
		return nil
	}
	_, err := io.Copy(new(limit.Gauge), io.NewSectionReader(file, 0, size))
	return err
}

func isPlain(file io.ReaderAt) bool {
	start := make([]byte, 512)
	_, err := file.ReadAt(start, 0)
	return err == nil && formatOf(start).plain
}

// readInParts reads a whole file on every core.
func readInParts(ctx context.Context, file io.ReaderAt, size int64) ([]byte, error) {
	const part = 4 << 20
	raw := make([]byte, size)
	err := parallel.Steps(ctx, (len(raw)+part-1)/part, nil, func(i int) error {
		start := i * part
		_, err := file.ReadAt(raw[start:min(len(raw), start+part)], int64(start))
		return err
	})
	return raw, err
}
