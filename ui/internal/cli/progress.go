package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// When the bar is drawn, and its size in cells.
const (
	firstDrawAfter = 200 * time.Millisecond
	redrawAfter    = 80 * time.Millisecond
	longestSilence = 800 * time.Millisecond
	meterWidth     = 20
	widestProgress = 70
)

// progress draws a bar on a terminal, once work has taken long enough to notice.
type progress struct {
	mutex sync.Mutex
	out   io.Writer
	look  *theme.Theme
	// width returns that of the terminal, if out is one.
	width       func() (int, bool)
	began, next time.Time
	shown       bool
	// silence, unless nil, fires when the work has long reported nothing.
	silence *time.Timer
}

func newProgress(out io.Writer, look *theme.Theme) *progress {
	now := time.Now()
	return &progress{
		out:   out,
		look:  look,
		width: func() (int, bool) { return terminalWidth(out) },
		began: now,
		next:  now.Add(firstDrawAfter),
	}
}

// watch counts the seconds, until clear, whenever the work cannot say how far it is.
func (p *progress) watch() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.silence = time.AfterFunc(longestSilence, p.countSeconds)
}

func (p *progress) countSeconds() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if _, ok := p.width(); !ok || p.silence == nil {
		return
	}
	p.write(fmt.Sprintf("working, %.0f s so far", time.Since(p.began).Seconds()))
	p.shown = true
	p.silence.Reset(longestSilence)
}

func (p *progress) report(title string, share float64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if time.Now().Before(p.next) {
		return
	}
	p.next = time.Now().Add(redrawAfter)
	width, ok := p.width()
	if !ok {
		return
	}
	line := chart.New(min(width-1, widestProgress), 1, p.look)
	meter := line.Sub(0, 0, meterWidth, 1)
	meter.Fill('·', theme.Dim)
	meter.Meter(share, theme.Accent)
	line.Text(meterWidth+1, 0, fmt.Sprintf("%3.0f%% %s", 100*share, title), theme.Plain)
	p.write(strings.TrimRight(line.Lines()[0], " "))
	p.shown = true
	if p.silence != nil {
		p.silence.Reset(longestSilence)
	}
}

func (p *progress) clear() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.silence != nil {
		p.silence.Stop()
		p.silence = nil
	}
	if p.shown {
		p.write("")
		p.shown = false
	}
}

// write replaces the line that the cursor is on.
func (p *progress) write(line string) {
	const eraseRest = "\x1b[K"
	_, _ = io.WriteString(p.out, "\r"+line+eraseRest) // progress is a courtesy
}
