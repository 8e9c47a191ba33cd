package data

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
	"testing"
)

func TestWriteFileIsWholeOrNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	attempt := func(text string, overwrite bool, failure, want error, left string) {
		t.Helper()
		err := WriteFile("out", overwrite, func(w io.Writer) error {
			_, err := w.Write([]byte(text + string(make([]byte, 1<<16)))) // past any buffer
			return errors.Join(err, failure)
		})
		entries, _ := os.ReadDir(".")
		held, _ := os.ReadFile("out")
		if !errors.Is(err, want) || string(held[:min(len(held), 3)]) != left || len(entries) != min(1, len(left)) {
			t.Errorf("writing %s: error %v, the file starts %.3q, the folder holds %v", text, err, held, entries)
		}
	}
	attempt("one", false, syscall.ENOSPC, syscall.ENOSPC, "")
	attempt("one", false, nil, nil, "one")
	attempt("two", false, nil, fs.ErrExist, "one")
	attempt("two", true, syscall.ENOSPC, syscall.ENOSPC, "one")
	attempt("two", true, nil, nil, "two")
}
