//go:build unix

package ui_test

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// patience is how long a test waits before it gives up. Nothing is timed by it.
const patience = time.Minute

// binaries is the folder that holds the real program.
var binaries string

func TestMain(m *testing.M) {
	var err error
	binaries, err = os.MkdirTemp("", "riskscope")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(binaries) }()
	out, err := exec.Command("go", "build", "-o", filepath.Join(binaries, "riskscope"), "riskscope").CombinedOutput()
	if err != nil {
		panic(fmt.Sprintf("%v: %s", err, out))
	}
	m.Run()
}

// shell returns a command line to be run in a folder, with the program on its path.
func shell(t *testing.T, folder, line string) *exec.Cmd {
	t.Helper()
	c := exec.CommandContext(t.Context(), "sh", "-c", line)
	c.Dir = folder
	c.Env = []string{"PATH=" + binaries + ":" + os.Getenv("PATH"), "TERM=xterm-256color", "HOME=" + folder}
	return c
}

// terminal is the program on a pseudo-terminal, whose output an emulator draws.
// The emulator's replies are dropped, so it is a terminal that answers no query.
type terminal struct {
	t           *testing.T
	command     *exec.Cmd
	master, tty *os.File
	initial     *term.State
	exited      chan struct{}

	mutex  sync.Mutex
	screen *vt.Emulator
	raw    strings.Builder
}

func start(t *testing.T, folder, line string, width, height int) *terminal {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	u := &terminal{
		t:       t,
		command: shell(t, folder, line),
		master:  master,
		tty:     tty,
		exited:  make(chan struct{}),
		screen:  vt.NewEmulator(width, height),
	}
	u.resize(width, height)
	u.command.Stdin = tty
	u.command.Stdout = tty
	u.command.Stderr = tty
	u.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	u.initial, err = term.GetState(master.Fd())
	if err := cmp.Or(err, u.command.Start()); err != nil {
		t.Fatal(err)
	}
	go func() { _, _ = io.Copy(io.Discard, u.screen) }()
	go func() { _, _ = io.Copy(u, master) }() // it ends when the terminal closes
	go func() {
		_ = u.command.Wait() // its status is read from ProcessState
		close(u.exited)
	}()
	t.Cleanup(func() {
		<-u.exited
		_ = tty.Close()
		_ = master.Close()
	})
	return u
}

func (u *terminal) Write(output []byte) (int, error) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	u.raw.Write(output)
	return u.screen.Write(output)
}

// look returns what is on the screen, and all that has been written to it.
func (u *terminal) look() (screen, raw string) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	return u.screen.String(), u.raw.String()
}

func (u *terminal) resize(width, height int) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	u.screen.Resize(width, height)
	if err := pty.Setsize(u.master, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		u.t.Fatal(err)
	}
}

func (u *terminal) until(what string, holds func(screen, raw string) bool) {
	u.t.Helper()
	for deadline := time.Now().Add(patience); !holds(u.look()); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			screen, _ := u.look()
			u.t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
}

// press types keys, and waits until the screen shows each text, or lacks it if it starts with !.
func (u *terminal) press(keys string, texts ...string) {
	u.t.Helper()
	if _, err := u.master.WriteString(keys); err != nil {
		u.t.Fatal(err)
	}
	u.until(fmt.Sprintf("%q after the keys %q", texts, keys), func(screen, _ string) bool {
		for _, text := range texts {
			if text, absent := strings.CutPrefix(text, "!"); strings.Contains(screen, text) == absent {
				return false
			}
		}
		return true
	})
}

func (u *terminal) signal(s os.Signal) {
	u.t.Helper()
	if err := u.command.Process.Signal(s); err != nil {
		u.t.Fatal(err)
	}
}

// restored waits for the line discipline, the screen, the cursor and the mouse to be as they were.
func (u *terminal) restored() {
	u.t.Helper()
	u.until("the terminal to be restored", func(_, raw string) bool {
		undone := func(do, undo string) bool { return strings.LastIndex(raw, do) <= strings.LastIndex(raw, undo) }
		now, err := term.GetState(u.master.Fd())
		if err != nil || !reflect.DeepEqual(now, u.initial) {
			return false
		}
		return undone(ansi.HideCursor, ansi.ShowCursor) &&
			undone(ansi.SetModeAltScreenSaveCursor, ansi.ResetModeAltScreenSaveCursor) &&
			undone(ansi.SetModeMouseButtonEvent, ansi.ResetModeMouseButtonEvent)
	})
}

// ends waits for the program to exit with a status, leaving the terminal restored.
func (u *terminal) ends(status int) {
	u.t.Helper()
	select {
	case <-u.exited:
	case <-time.After(patience):
		u.t.Fatal("the program did not exit")
	}
	if got := u.command.ProcessState.ExitCode(); got != status {
		screen, _ := u.look()
		u.t.Fatalf("the exit status is %d, want %d:\n%s", got, status, screen)
	}
	u.restored()
}
