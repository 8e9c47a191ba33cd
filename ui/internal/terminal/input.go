// Package terminal deals with what real terminals do and Bubble Tea does not
// expect: input cut at any byte, replies among the keys, no size, no job control.
package terminal

import (
	"bytes"
	"regexp"
	"strconv"
	"time"
	"unicode/utf8"

	"riskscope/ui/internal/theme"
)

const (
	// escapeWait is how long an ESC may be the start of something before it is the esc key.
	escapeWait = 50 * time.Millisecond
	// sequenceWait is how long a sequence that has plainly started is kept for its end.
	sequenceWait = 3 * time.Second
	// longestSequence bounds what is held back. The background's reply, the longest, has about 30 bytes.
	longestSequence = 64

	escape          = "\x1b"
	backgroundStart = "\x1b]11;"
	// closedEscape is the esc key where another sequence follows. Bubble Tea would take the two ESCs as one key and
	// the rest as letters, so a NUL, which is bound to nothing, stands between them.
	closedEscape = "\x1b\x00"
)

// Background is the terminal's reply to the OSC 11 query for its background colour.
type Background struct{ Dark bool }

// Theme returns the theme that suits the background.
func (b Background) Theme(ascii bool) *theme.Theme {
	if b.Dark {
		return theme.For(theme.Dark, ascii)
	}
	return theme.For(theme.Light, ascii)
}

var (
	// wholeSequence is a CSI sequence, with the old mouse report and the Linux console's and rxvt's keys, which
	// bend its rules; or SS3; or an arrow with ESC before it, as some terminals send alt; or the background's reply.
	wholeSequence = regexp.MustCompile(`^\x1b(?:\[\[[A-E]|\[[0-?]+[$@-~]|\[[@-LN-Z\\-~]|O[@-~]|\x1b\[[A-D]|` +
		`\]11;[ -~]*(?:\a|\x1b\\))`)
	startedSequence = regexp.MustCompile(`^\x1b(?:\[\[|\[[0-?]*|O|\x1b\[?|\]1?1?|\]11;[ -~]*\x1b?)?$`)
	// sequenceTail is what follows the ESC of an arrow, a mouse report or a reply, and what nobody types at once.
	sequenceTail = regexp.MustCompile(`^(?:[\[O][A-D]|\[<\d|\[\d+[;~]|\]11;)`)
	replyColour  = regexp.MustCompile(`;rgba?:([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})`)
)

// assembler turns input, cut anywhere, into whole sequences and whole characters.
type assembler struct {
	report func(Background)
	held   []byte
	// escaped says that the last thing handed over was an ESC that had waited in vain.
	escaped bool
	lastFed time.Time
}

// feed takes the bytes that arrived at a time, and returns those that are now whole.
func (a *assembler) feed(arrived []byte, now time.Time) (whole []byte) {
	switch {
	case now.Sub(a.lastFed) > sequenceWait && !a.holdsEscape():
		a.held = nil
	case a.escaped && sequenceTail.Match(arrived):
		a.held = []byte(escape) // the esc key cannot be taken back, but the rest need not become letters
	}
	a.escaped = false
	a.lastFed = now
	a.held = append(a.held, arrived...)
	for len(a.held) > 0 {
		n := unitLength(a.held)
		if n == 0 {
			break
		}
		whole = append(whole, a.pass(a.held[:n])...)
		a.held = a.held[n:]
	}
	return whole
}

// pass returns what Bubble Tea is to see of one sequence or character.
func (a *assembler) pass(unit []byte) []byte {
	if string(unit) == escape {
		return []byte(closedEscape)
	}
	if !bytes.HasPrefix(unit, []byte(backgroundStart)) {
		return unit
	}
	if background, ok := parseBackground(unit); ok {
		a.report(background)
	}
	return nil
}

// holdsEscape reports that what is held may be just the esc key, pressed once or twice.
func (a *assembler) holdsEscape() bool {
	return string(a.held) == escape || string(a.held) == escape+escape
}

// releaseEscape gives up waiting for anything to follow the esc key.
func (a *assembler) releaseEscape() []byte {
	keys := a.held
	a.held = nil
	a.escaped = true
	return keys
}

// unitLength returns the length of the sequence or character that the input starts with, or 0 if it is not whole.
func unitLength(input []byte) int {
	const oldMouseStart, oldMouseLength = "\x1b[M", 6
	if !bytes.HasPrefix(input, []byte(escape)) {
		return characterLength(input)
	}
	if bytes.HasPrefix(input, []byte(oldMouseStart)) {
		if len(input) < oldMouseLength {
			return 0
		}
		return oldMouseLength
	}
	if sequence := wholeSequence.Find(input); sequence != nil {
		return len(sequence)
	}
	if len(input) < longestSequence && startedSequence.Match(input) {
		return 0
	}
	withAlt := input[len(escape):]
	if bytes.HasPrefix(withAlt, []byte(escape)) {
		return len(escape)
	}
	if n := characterLength(withAlt); n > 0 {
		return len(escape) + n
	}
	return 0
}

func characterLength(input []byte) int {
	if !utf8.FullRune(input) {
		return 0
	}
	_, n := utf8.DecodeRune(input)
	return n
}

// parseBackground reads rgb:R/G/B, each of one to four hex digits. Dark is a luma (ITU-R BT.601) below a half.
func parseBackground(reply []byte) (Background, bool) {
	channels := replyColour.FindSubmatch(reply)
	if channels == nil {
		return Background{}, false
	}
	luma := 0.0
	for i, weight := range []float64{0.299, 0.587, 0.114} {
		digits := string(channels[i+1])
		level, _ := strconv.ParseUint(digits, 16, 16) // the pattern admits only these
		full := 1<<(4*len(digits)) - 1
		luma += weight * float64(level) / float64(full)
	}
	return Background{Dark: luma < 0.5}, true
}
