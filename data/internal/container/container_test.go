package container

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

// describe writes each row as its line number and its cells.
func describe(grid *Grid) string {
	var rows []string
	for row := range grid.Rows() {
		rows = append(rows, fmt.Sprintf("%d:%s", grid.LineNumber(row), bytes.Join(grid.Cells(row), []byte("|"))))
	}
	return strings.Join(rows, " ")
}

func TestTextBecomesCells(t *testing.T) {
	cases := map[string]string{
		"a;b\r\n1,5;2\r\n":          "1:a|b 2:1,5|2",
		"a,b\r1,2\r":                "1:a|b 2:1|2",
		"a   b\n1.5   2\n2.5   3\n": "1:a|b 2:1.5|2 3:2.5|3",
		"sep=:\na:b\n":              "2:a|b",
		"\"a\nb\",c\n1,2\n":         "1:a\nb|c 3:1|2",
		"a,b\n=\"007\", \"1,2\"\n":  "1:a|b 2:007|1,2",
		"a,b\n\"1,2\n3,4\n":         "1:a|b 2:\"1|2 3:3|4",
		"a,b\n1,\"" + strings.Repeat("x\n", 12) + "y\"\n2,z\n": "1:a|b 2:1|" + strings.Repeat("x\n", 12) + "y 15:2|z",
		"a,b,c\n1,\"x\ny\",\"\"\"z\nw\"\n2,3,4\n":              "1:a|b|c 2:1|x\ny|\"\"z\nw 5:2|3|4",
		"a,b\n1,\"x\n2,\"y\"\n":                                "1:a|b 2:1|\"x 3:2|y",
		"a,b\n1,x\n2,\"\n3,\"\n":                               "1:a|b 2:1|x 3:2|\" 4:3|\"",
		"a,b,c\n1,\"x; y\",2\n3,\"x; y\",4\n":                  "1:a|b|c 2:1|x; y|2 3:3|x; y|4",
		"a,b,c\n1,\"x\t5\ty\",2\n3,\"x\t5\ty\",4\n":            "1:a|b|c 2:1|x\t5\ty|2 3:3|x\t5\ty|4",
		"a,b,c\n1,x; y,2\n3,x; y,4\n":                          "1:a|b|c 2:1|x; y|2 3:3|x; y|4",
		"caf\xe9,b\n1,2,,\n":                                   "1:café|b 2:1|2",
	}
	for text, want := range cases {
		grid, err := Read(t.Context(), []byte(text), Options{}, account.New("t.csv"))
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := describe(grid); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestABuiltCellStaysOneCell(t *testing.T) {
	var built Builder
	for _, cell := range []string{"a\tb\nc", "", `"d`} {
		built.Add([]byte(cell))
	}
	built.EndRow()
	grid, err := built.Grid()
	if err != nil {
		t.Fatal(err)
	}
	if got := describe(grid); got != "1:a b c||'d" || !grid.Typed() {
		t.Errorf("the grid is %q, typed: %v", got, grid.Typed())
	}
}

func TestStemDropsOnlyTheExtensionsOfData(t *testing.T) {
	cases := map[string]string{"in/A.csv": "A", "A.XLSX": "A", "A.pq.gz": "A", "A.gz": "A", "BRK.B": "BRK.B"}
	for path, want := range cases {
		if got := Stem(path); got != want {
			t.Errorf("%s gives %s, want %s", path, got, want)
		}
	}
}

func TestALongStreamIsKeptWholeOrRefused(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	long := bytes.Repeat([]byte("0123456789abcdefghijklmnopqrstuvwxyz\n"), gaugeAbove/36)
	if got, err := ReadStream(bytes.NewReader(long)); err != nil || !bytes.Equal(got, long) {
		t.Errorf("%d bytes of %d, with the error %v", len(got), len(long), err)
	}
	_, err := ReadStream(io.MultiReader(bytes.NewReader(long), strings.NewReader(strings.Repeat("1\n", limit.Rows))))
	if err == nil || !strings.Contains(err.Error(), "5 million rows") {
		t.Errorf("the error is %v", err)
	}
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("%v is left behind", left)
	}
}
