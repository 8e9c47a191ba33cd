package data

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile writes a file whole or not at all. Unless overwrite is set, an
// existing file is left alone and the error matches fs.ErrExist.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func WriteFile(path string, overwrite bool, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	exists := err == nil
	switch {
	case exists && !old.Mode().IsRegular():
		return fmt.Errorf("%s is not an ordinary file; choose another name", Printable(path))
	case exists && !overwrite:
		return fmt.Errorf("%s: %w", Printable(path), fs.ErrExist)
	}
	temporary := filepath.Join(filepath.Dir(path), ".riskscope-"+rand.Text()[:10])
	defer func() { _ = os.Remove(temporary) }() // after a rename there is nothing to remove
	err = fill(temporary, write)
	if err == nil && exists {
		err = os.Chmod(temporary, old.Mode().Perm())
	}
	if err == nil {
		err = publish(temporary, path, overwrite)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w; check the folder, its permissions and its free space",
			Printable(path), failure.Err)
	}
	return err
}

// publish gives a finished file its name.
func publish(temporary, path string, overwrite bool) error {
	if !overwrite {
		// A link fails if the name was taken meanwhile; not every file system has links.
		if err := os.Link(temporary, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(temporary, path)
}

func fill(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(file)
	err = write(buffered)
	if err == nil {
		err = buffered.Flush()
	}
	if err == nil {
		err = file.Sync()
	}
	return cmp.Or(err, file.Close())
}
