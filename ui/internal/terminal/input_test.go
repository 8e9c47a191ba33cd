package terminal

import (
	"slices"
	"strings"
	"testing"
	"time"
)

var noon = time.Date(2024, time.March, 11, 12, 0, 0, 0, time.UTC)

func TestNothingIsHandedOverUntilItIsWhole(t *testing.T) {
	units := []string{
		"\x1b[A", "\x1bOA", "\x1b[1;3D", "\x1b\x1b[D", "\x1b[<64;10;12M", "\x1b[M`\xc8\xc8", "\x1b[200~",
		"\x1b[[A", "\x1b[7$", "\x1bd", "\x1bé", "δ", "贵", "👨",
	}
	for _, unit := range units {
		for cut := 1; cut < len(unit); cut++ {
			var a assembler
			first := a.feed([]byte("j"+unit[:cut]), noon)
			second := a.feed([]byte(unit[cut:]+"k"), noon.Add(time.Second))
			if string(first) != "j" || string(second) != unit+"k" {
				t.Errorf("%q cut at %d arrives as %q and %q", unit, cut, first, second)
			}
		}
	}
}

func TestTheBackgroundsReplyIsTakenOut(t *testing.T) {
	for reply, want := range map[string][]Background{
		"\x1b]11;rgb:0000/2b2b/3636\a":      {{Dark: true}},
		"\x1b]11;rgb:fdfd/f6f6/e3e3\x1b\\":  {{Dark: false}},
		"\x1b]11;rgb:f/f/f\a":               {{Dark: false}},
		"\x1b]11;rgba:00/00/ff/ff\x1b\\":    {{Dark: true}},
		"\x1b]11;no colour that is known\a": nil,
	} {
		for cut := range len(reply) {
			var got []Background
			a := assembler{report: func(b Background) { got = append(got, b) }}
			keys := a.feed([]byte("j"+reply[:cut]), noon)
			keys = append(keys, a.feed([]byte(reply[cut:]+"k"), noon)...)
			if string(keys) != "jk" || !slices.Equal(got, want) {
				t.Errorf("%q cut at %d gives the keys %q and %v", reply, cut, keys, got)
			}
		}
	}
}

func TestWhatFollowsAReleasedEscape(t *testing.T) {
	for next, want := range map[string]string{"[A": "\x1b[A", "[<64;1;1M": "\x1b[<64;1;1M", "[": "[", "A": "A"} {
		var a assembler
		a.feed([]byte(escape), noon)
		if !a.holdsEscape() || string(a.releaseEscape()) != escape {
			t.Fatal("the esc key is not released")
		}
		if got := a.feed([]byte(next), noon.Add(time.Second)); string(got) != want {
			t.Errorf("%q arrives as %q, want %q", next, got, want)
		}
	}
}

func TestEscapeDoesNotBreakTheSequenceAfterIt(t *testing.T) {
	const wheel = "\x1b[<64;1;1M"
	var a assembler
	if got := a.feed([]byte(escape+wheel), noon); string(got) != closedEscape+wheel {
		t.Errorf("got %q", got)
	}
}

func TestASequenceThatNeverEndsDoesNotTakeTheKeys(t *testing.T) {
	var a assembler
	a.feed([]byte("\x1b[1;"), noon)
	if got := a.feed([]byte("q"), noon.Add(time.Minute)); string(got) != "q" {
		t.Errorf("a later key arrives as %q", got)
	}
	if got := a.feed([]byte("\x1b]11;rgb\x03"), noon); !strings.HasSuffix(string(got), "\x03") {
		t.Errorf("ctrl+c arrives as %q", got)
	}
	a.feed([]byte("\x1b["+strings.Repeat("1", longestSequence)), noon)
	if len(a.held) > 0 {
		t.Errorf("%d bytes are held", len(a.held))
	}
}
