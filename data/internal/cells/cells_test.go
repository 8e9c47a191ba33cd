package cells

import (
	"flag"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil { // the command line, parsed later, may choose another
		panic(err)
	}
	m.Run()
}

func TestParseGivesTheClass(t *testing.T) {
	cases := map[Class][]string{
		Number:     {"1.5", "$1,234.5"},
		Percentage: {"1.5%", "(2%)"},
		Missing:    {"", "NA", "nan", "null", ".", "-", "N/A", "#N/A Invalid Security"},
		Code:       {"B", "C"},
		Words:      {"1,5", "Inf", "3 apples", "2024-03-13"},
	}
	for want, texts := range cases {
		for _, text := range texts {
			if _, got := Parse([]byte(text), '.'); got != want {
				t.Errorf("%q has class %d, want %d", text, got, want)
			}
		}
	}
}

func TestClassifyTriesEitherMarkBeforeDates(t *testing.T) {
	cases := map[string]Class{"1101,5": Number, "2%": Number, "2024-03": Date, "16:30": Clock, "Total": Words}
	for text, want := range cases {
		if got := Classify([]byte(text)); got != want {
			t.Errorf("%q has class %d, want %d", text, got, want)
		}
	}
}

func TestTheFastPathRoundsAsStrconvDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`-?[0-9]{1,9}\.[0-9]{0,12}`).Draw(t, "text")
		want, _ := strconv.ParseFloat(text, 64)
		if got, class := Parse([]byte(text), '.'); got != want || class != Number {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestCellsAreParsedWithoutAllocating(t *testing.T) {
	for _, text := range []string{"1234.56", "$1,234.56", "0.012345678901234567", "NA"} {
		cell := []byte(text)
		if testing.AllocsPerRun(10, func() { Parse(cell, '.') }) > 0 {
			t.Errorf("%q allocates", text)
		}
	}
}
