package cli

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
)

// terminalWidth returns the width of a stream that is a terminal; any other has no limit.
func terminalWidth(stream io.Writer) (width int, ok bool) {
	if file, ok := stream.(*os.File); ok && term.IsTerminal(file.Fd()) && os.Getenv("TERM") != "dumb" {
		width, _, _ = term.GetSize(file.Fd()) // an unknown size is taken as 80
		return cmp.Or(width, 80), true
	}
	return math.MaxInt32, false
}

// detect settles what the terminal can show, from the environment and the flags.
func (in *invocation) detect() (err error) {
	in.capabilities, err = terminal.Detect(os.Getenv, in.theme)
	in.capabilities.ASCII = in.capabilities.ASCII || in.ascii
	return err
}

// look returns the theme for a stream.
func (in *invocation) look(stream io.Writer) *theme.Theme {
	if _, ok := terminalWidth(stream); !ok {
		return &theme.Theme{ASCII: in.ascii}
	}
	// Windows consoles need escape sequences switched on; elsewhere this does nothing.
	_, _ = termenv.EnableVirtualTerminalProcessing(termenv.NewOutput(stream))
	return in.capabilities.Theme()
}

// progress draws a bar on a terminal, once work has taken long enough to notice.
type progress struct {
	mutex sync.Mutex
	out   io.Writer
	look  *theme.Theme
	next  time.Time
	shown bool
}

func newProgress(out io.Writer, look *theme.Theme) *progress {
	return &progress{out: out, look: look, next: time.Now().Add(200 * time.Millisecond)}
}

func (p *progress) report(title string, share float64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if time.Now().Before(p.next) {
		return
	}
	p.next = time.Now().Add(80 * time.Millisecond)
	if width, ok := terminalWidth(p.out); ok {
		line := chart.New(min(width-1, 70), 1, p.look)
		line.Sub(0, 0, 20, 1).Fill('·', theme.Dim)
		line.Sub(0, 0, 20, 1).Meter(share, theme.Accent)
		line.Text(21, 0, fmt.Sprintf("%3.0f%% %s", 100*share, title), theme.Plain)
		p.write(strings.TrimRight(line.Lines()[0], " "))
		p.shown = true
	}
}

func (p *progress) clear() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown {
		p.write("")
		p.shown = false
	}
}

func (p *progress) write(line string) { _, _ = io.WriteString(p.out, "\r"+line+"\x1b[K") } // progress is a courtesy
