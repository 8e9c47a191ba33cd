//go:build unix

package ui_test

import (
	"image/color"
	"strings"
	"testing"
	"unicode"
)

const (
	backgroundQuery = "\x1b]11;?"
	cursorQuery     = "\x1b[6n"
	whiteBackground = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\"
)

// inkOf returns the colour of the first character of a text on the screen, or nil.
func (u *terminal) inkOf(text string) color.Color {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	for y, line := range strings.Split(u.screen.String(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return u.screen.CellAt(len([]rune(before)), y).Style.Fg
		}
	}
	return nil
}

// isPale reports ink that suits a dark page.
func isPale(ink color.Color) bool {
	return ink != nil && color.GrayModel.Convert(ink).(color.Gray).Y > 128
}

// A command would have to wait for the answer, which this terminal never gives.
func TestOnlyTheExplorerAsksForTheBackground(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		line, text string
		asks       bool
	}{
		{line: "exec riskscope --version", text: "riskscope version"},
		{line: "exec riskscope risk", text: "dow30"},
		{line: "exec riskscope --theme dark", text: "dow30"},
		{line: "exec riskscope", text: "dow30", asks: true},
	} {
		u := start(t, t.TempDir(), c.line, 80, 100)
		u.press("", c.text)
		_, raw := u.look()
		if strings.Contains(raw, backgroundQuery) != c.asks || strings.Contains(raw, cursorQuery) {
			t.Errorf("%s writes %.120q", c.line, raw)
		}
	}
}

func TestTheThemeFollowsTheTerminalUnlessItIsChosen(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		line, reply string
		pale        bool
	}{
		{line: "exec riskscope", pale: true},
		{line: "exec riskscope", reply: whiteBackground},
		{line: "COLORFGBG='0;15' exec riskscope"},
		{line: "RISKSCOPE_THEME=light exec riskscope"},
		{line: "RISKSCOPE_THEME=light exec riskscope --theme dark", reply: whiteBackground, pale: true},
	} {
		u := start(t, t.TempDir(), c.line, 80, 24)
		u.press("", "▸α")
		u.press(c.reply+down, "▸δ")
		if ink := u.inkOf("▸δ"); ink == nil || isPale(ink) != c.pale {
			t.Errorf("%s with the reply %q has the ink %v", c.line, c.reply, ink)
		}
	}
}

func TestATerminalWithoutUnicodeGetsASCII(t *testing.T) {
	t.Parallel()
	for prefix, coloured := range map[string]bool{"LC_ALL=C": true, "TERM=linux": true, "TERM=vt100": false} {
		u := start(t, t.TempDir(), prefix+" exec riskscope", 80, 24)
		u.press("", "exceptions in")
		_, raw := u.look()
		if i := strings.IndexFunc(raw, func(char rune) bool { return char > unicode.MaxASCII }); i >= 0 {
			t.Errorf("%s is sent %.1q", prefix, raw[i:])
		}
		if setsColour.MatchString(raw) != coloured {
			t.Errorf("with %s, colour is not %v", prefix, coloured)
		}
	}
}
