package cli

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"riskscope/model/spelling"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
)

const usualWidth = 80

// terminalWidth returns the width of a stream that is a terminal; any other has no limit.
func terminalWidth(stream io.Writer) (width int, ok bool) {
	file, isFile := stream.(*os.File)
	if !isFile || !term.IsTerminal(file.Fd()) || os.Getenv("TERM") == "dumb" {
		return math.MaxInt32, false
	}
	width, _, _ = term.GetSize(file.Fd()) // an unknown size is 0
	return cmp.Or(width, usualWidth), true
}

func isTerminal(stream io.Writer) bool {
	_, ok := terminalWidth(stream)
	return ok
}

// detect settles what the terminal can show, from the environment and the flags.
func (in *invocation) detect() (err error) {
	in.capabilities, err = terminal.Detect(os.Getenv, in.theme)
	if err != nil {
		return fmt.Errorf("%w%s", err, spelling.Hint(in.theme, terminal.Themes))
	}
	in.capabilities.ASCII = in.capabilities.ASCII || in.ascii
	return nil
}

// look returns the theme for a stream.
func (in *invocation) look(stream io.Writer) *theme.Theme {
	if !isTerminal(stream) {
		return &theme.Theme{ASCII: in.ascii}
	}
	enableEscapes(stream)
	return in.capabilities.Theme()
}

// enableEscapes switches escape sequences on, as Windows consoles need. Elsewhere it does nothing.
func enableEscapes(terminal io.Writer) {
	_, _ = termenv.EnableVirtualTerminalProcessing(termenv.NewOutput(terminal))
}
