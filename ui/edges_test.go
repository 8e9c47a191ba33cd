//go:build unix

package ui_test

import (
	"strings"
	"syscall"
	"testing"
	"time"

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
