//go:build unix

package ui_test

import (
	"fmt"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

const (
	ctrlL     = "\x0c"
	wheelDown = "\x1b[<65;5;5M" // over the sidebar
)

// trickle types each piece only once the program has read the one before.
func (u *terminal) trickle(pieces ...string) {
	u.t.Helper()
	for _, piece := range pieces {
		u.press(piece)
		time.Sleep(5 * time.Millisecond) // a pseudo-terminal passes bytes on a moment after they are written
		u.until("the program to read its input", func(_, _ string) bool {
			waiting, err := unix.Poll([]unix.PollFd{{Fd: int32(u.tty.Fd()), Events: unix.POLLIN}}, 0)
			return err == nil && waiting == 0
		})
	}
}

// unchanged checks that no key has reached the settings.
func (u *terminal) unchanged() {
	u.t.Helper()
	u.press("u", "Nothing to undo")
}

func TestQueuedWheelEventsStayWheelEvents(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", "exceptions in")
	u.press(strings.Repeat(wheelDown, 200), "▸DIS", "exceptions in")
	u.unchanged()
}

func TestAnArrowCutAnywhereIsAnArrow(t *testing.T) {
	t.Parallel()
	for _, line := range []string{"exec riskscope prices.csv", "cat prices.csv | riskscope"} {
		u := start(t, workspace(t), line, 80, 24)
		u.press("", "▸α")
		for cut := 1; cut < len(up); cut++ {
			u.press(down, "▸δ")
			u.trickle(up[:cut], up[cut:])
			u.press("", "▸α")
		}
		u.unchanged()
		u.press("q")
		u.ends(0)
	}
}

func TestTheBackgroundsReplyIsNotTyped(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", "dow30")
	u.press("/", "Find an asset")
	u.trickle("K\x1b]11;rgb:ffff/", "dddd/aaaa\x1b", "\\\x1b]1", "1;rgb:0/0/0\a", "\xce", "\xb4")
	u.press("", "› Kδ ")
}

func TestSuspendWithoutJobControlCarriesOn(t *testing.T) {
	t.Parallel()
	for _, line := range []string{"exec riskscope", "riskscope; exit"} {
		u := start(t, t.TempDir(), line, 80, 24)
		u.press("", "dow30")
		u.press(ctrlZ, "no shell to suspend to", "dow30")
		u.press("q")
		u.ends(0)
	}
}

func TestATerminalWithNoSizeIsTakenAs80By24(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "stty rows 0 cols 0; exec riskscope", 80, 24)
	u.press("", "dow30", "q quit")
	if err := pty.Setsize(u.master, &pty.Winsize{Cols: 60, Rows: 24}); err != nil {
		t.Fatal(err)
	}
	u.signal(syscall.SIGWINCH)
	u.press("", "!Settings")
}

func TestCtrlLRepaints(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", "exceptions in")
	if _, err := u.tty.WriteString("\x1b[1;1HBroadcast message"); err != nil {
		t.Fatal(err)
	}
	u.press("", "Broadcast")
	u.press(ctrlL, "!Broadcast", "Risk")
}

// click presses the mouse on the last place where a text stands.
func (u *terminal) click(text string) {
	u.t.Helper()
	u.press("", text)
	screen, _ := u.look()
	before := screen[:strings.LastIndex(screen, text)]
	x := 1 + ansi.StringWidth(before[strings.LastIndex(before, "\n")+1:])
	y := 1 + strings.Count(before, "\n")
	u.press(fmt.Sprintf("\x1b[<0;%d;%dM\x1b[<0;%[1]d;%[2]dm", x, y))
}

func TestTwoPastedColumnsAreWeights(t *testing.T) {
	t.Parallel()
	for _, end := range []string{"\r", "\n", "\r\n"} {
		u := start(t, t.TempDir(), "exec riskscope", 80, 24)
		u.press("", "dow30")
		cells := strings.Join([]string{"Ticker\tWeight", "KO\t40%", "GE\t60%", ""}, end)
		u.press("W"+ansi.BracketedPasteStart+cells+ansi.BracketedPasteEnd, "› KO=0.4,GE=0.6")
		u.press("\r", "60.0%", "40.0%", "28 not held")
	}
}

func TestAltKeysEditWordsAndMoveNoSetting(t *testing.T) {
	t.Parallel()
	const (
		altLeft      = "\x1b[1;3D"
		altRight     = "\x1b[1;3C"
		altBackspace = "\x1b\x7f"
	)
	for _, opening := range []string{"W", ":", "o"} {
		u := start(t, t.TempDir(), "exec riskscope", 80, 24)
		u.press("", "dow30")
		u.press(opening+"one,two=three four", "› one,two=three four")
		u.press(altLeft+"\x1bb\x1bd", "› one,two= four")
		u.press(altBackspace+"\x1bf!", "› one, four!")
		u.press("\x1b"+left+altLeft+altRight+"\x1ba\x1bD?", "› one?, four!")
		u.press(escape, "!one?")
		u.unchanged()
	}
}

func TestAShortcutShowsAValueThatHasNoRow(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", "dow30")
	u.press("D", "0.015", "!is now")
	u.press("7d", "δ is now 0.01")
	u.press("9a", "α is now 9")
	u.press("s", "measure is now")
}

func TestTheFinderTeachesAKeyAndPressesIt(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", ": find")
	u.press(":next crisis", "▸ action   next crisis", " x │")
	u.press("\r", "Crisis 1 of")
	u.press(":ten days", "▸ setting  horizon")
	u.click("horizon")
	u.press("10\r", "horizon is now 10")
}

func TestAClickOnTheStripShowsThatPlot(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.press("", "dow30", "!Positions in")
	u.click("positions")
	u.press("", "Positions in")
}

func TestAssetsThatAreNotHeldAreFolded(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope --weights KO=1,GE=3", 80, 24)
	u.press("", "28 not held…", "75.0%", "!AXP")
	u.click("28 not held")
	u.press("", "AXP")
	u.press(left, "!AXP")
	u.press("/intc\r", "▸INTC")
}
