//go:build unix

package terminal

import (
	"errors"
	"fmt"
	"os"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// HearsReplies says that replies to queries are taken out of the input.
const HearsReplies = true

// readSize keeps what one Read returns under Bubble Tea's 256 bytes, at which it would wait for more.
// That is at most what was held and twice what was read.
const readSize = 64

// Input is the keyboard and the mouse. Bubble Tea uses its descriptor to set the terminal's modes and to wait,
// so Read is called only when the terminal has bytes, and must never keep back anything that is whole.
type Input struct {
	*os.File
	assembler assembler
}

// OpenInput opens the terminal, even if standard input is a pipe. Replies to queries go to send.
func OpenInput(send func(tea.Msg)) (*Input, error) {
	in := &Input{File: os.Stdin}
	in.assembler.report = func(b Background) { send(b) }
	if term.IsTerminal(os.Stdin.Fd()) {
		return in, nil
	}
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return nil, fmt.Errorf("there is no terminal to read keys from: %w", err)
	}
	in.File = tty
	return in, nil
}

// Option makes a program read from the input.
func (in *Input) Option() tea.ProgramOption { return tea.WithInput(in) }

// Read returns whole sequences and characters, and nothing while the only one is partial.
func (in *Input) Read(buffer []byte) (int, error) {
	var arrived [readSize]byte
	n, err := in.File.Read(arrived[:])
	if err != nil {
		return 0, err
	}
	whole := in.assembler.feed(arrived[:n], time.Now())
	if in.assembler.holdsEscape() && !in.readableWithin(escapeWait) {
		whole = append(whole, in.assembler.releaseEscape()...)
	}
	return copy(buffer, whole), nil
}

// readableWithin uses select, since poll does not work on /dev/tty in macOS.
func (in *Input) readableWithin(wait time.Duration) bool {
	descriptor := int(in.Fd())
	for {
		var readable unix.FdSet
		readable.Set(descriptor)
		timeout := unix.NsecToTimeval(wait.Nanoseconds())
		ready, err := unix.Select(descriptor+1, &readable, nil, nil, &timeout)
		if !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}

// Close closes the terminal, unless it is standard input.
func (in *Input) Close() error {
	if in.File == os.Stdin {
		return nil
	}
	return in.File.Close()
}
