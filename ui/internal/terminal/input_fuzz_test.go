package terminal

import (
	"bytes"
	"testing"
	"time"
)

func FuzzInputIsTheSameHoweverItIsCut(f *testing.F) {
	inputs := []string{"a\x1b[Aδ", "\x1b[<0;10;5M", "\x1b]11;rgb:ffff/ffff/ffff\x1b\\q", "\x1bOP\x1b\x1b[B"}
	for _, input := range inputs {
		f.Add([]byte(input), uint8(2))
	}
	f.Fuzz(func(t *testing.T, input []byte, place uint8) {
		cut := int(place) % (len(input) + 1)
		now := time.Now()
		atOnce := assembler{report: func(Background) {}}
		inParts := atOnce
		want := atOnce.feed(input, now)
		got := append(inParts.feed(input[:cut], now), inParts.feed(input[cut:], now)...)
		if !bytes.Equal(got, want) {
			t.Fatalf("%q cut at %d gives %q, and whole %q", input, cut, got, want)
		}
	})
}
