package container

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

func gzipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(text)) // a buffer does not fail
	_ = w.Close()
	return out.String()
}

func TestGzipMayBePadded(t *testing.T) {
	zeros := strings.Repeat("\x00", 500)
	members := gzipped("a,b\n") + zeros + gzipped("1,2\n")
	for tail, notes := range map[string]int{"": 0, "\x00": 0, zeros: 0, "\r\n": 0, "<!-- served -->": 1} {
		file := account.New("t.gz")
		grid, err := Read(t.Context(), []byte(members+tail), Options{}, file)
		if err != nil || describe(grid) != "1:a|b 2:1|2" || len(file.Notes) != notes {
			t.Errorf("after %q: the error %v and the notes %q", tail, err, file.Notes)
		}
	}
	_, err := Read(t.Context(), []byte(members[:len(members)-3]), Options{}, account.New("t.gz"))
	if err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a file cut short gives the error %v", err)
	}
}

func TestALongCellIsRefused(t *testing.T) {
	long := strings.Repeat("9", limit.CellBytes+1)
	for name, text := range map[string]string{
		"bare":       "a,b\n1," + long + "\n",
		"quoted":     "a,b\n1,\"" + strings.Repeat("x,y\n", limit.CellBytes/3) + "\"\n",
		"compressed": gzipped("a,b\n1," + long + "\n"),
	} {
		_, err := Read(t.Context(), []byte(text), Options{}, account.New("t.csv"))
		if !errors.Is(err, limit.ErrLongCell) || !strings.Contains(err.Error(), "line 2") {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
	longRow := gzipped("a,b\n" + long[1:] + "," + long[1:] + "\n")
	if _, err := Read(t.Context(), []byte(longRow), Options{}, account.New("t.csv")); err != nil {
		t.Errorf("cells at the limit give the error %v", err)
	}
}
