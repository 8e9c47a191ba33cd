package data

import (
	"fmt"
	"strings"
	"testing"
)

func TestTheReasonsFitAFileWithNoHeader(t *testing.T) {
	bars, _ := candles(1, 60, 0.1)
	_, file, err := readPanel(t.Context(), "t.csv", []byte(layOut("", "dohlcs", bars)), Options{}, ignoreProgress)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"the low, column 4, and the high, column 3",
		"kind prices the values are those of bars",
		"ignored column 6 text, not plain numbers",
	} {
		if !strings.Contains(fmt.Sprint(file.Decisions), want) {
			t.Errorf("%v lacks %q", file.Decisions, want)
		}
	}
}
