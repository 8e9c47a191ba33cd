package cells_test

import (
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"riskscope/data/internal/cells"
)

func TestAShortRunReadsWhatStrconvDoesAndStopsAtAnythingElse(t *testing.T) {
	short := rapid.StringMatching(`[0-9]{0,7}\.[0-9]{1,7}`)
	other := rapid.StringMatching(`|[0-9]{1,9}|[0-9]{8}\.5|1\.[0-9]{8}|7\.|-1\.5|1\.5[ :/%eé.]|[:/é]\.5|1\.2\.3`)
	rapid.Check(t, func(t *rapid.T) {
		numbers := rapid.SliceOfN(short, 1, 9).Draw(t, "numbers")
		start := "date," + strings.Join(numbers, ",") + ","
		line := start + other.Draw(t, "other") + ",1.5,2.5,3.5,4.5,5.5"
		values := make([]float64, 20)
		count, next := cells.ShortRun([]byte(line), len("date,"), '.', ',', values)
		if count != len(numbers) || next != len(start) {
			t.Fatalf("%q gives %d values, up to %d", line, count, next)
		}
		for i, text := range numbers {
			if want, _ := strconv.ParseFloat(text, 64); values[i] != want {
				t.Fatalf("%s is read as %v", text, values[i])
			}
		}
	})
}
