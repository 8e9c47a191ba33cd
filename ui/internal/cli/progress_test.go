package cli

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"riskscope/ui/internal/theme"
)

func TestSilentWorkCountsSecondsUntilItEnds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		bar := newProgress(&screen, &theme.Theme{})
		bar.width = func() (int, bool) { return 80, true }
		lineAfter := func(wait time.Duration) string {
			time.Sleep(wait)
			synctest.Wait()
			drawn := screen.String()
			return strings.TrimSuffix(drawn[strings.LastIndex(drawn, "\r")+1:], "\x1b[K")
		}
		bar.watch()
		if line := lineAfter(time.Second / 2); line != "" {
			t.Errorf("quick work shows %q", line)
		}
		if line := lineAfter(2 * time.Second); line != "working, 2 s so far" {
			t.Errorf("silent work shows %q", line)
		}
		bar.report("fitting", 0.25)
		if line := lineAfter(time.Second / 2); !strings.HasSuffix(line, " 25% fitting") {
			t.Errorf("reported work shows %q", line)
		}
		bar.clear()
		if line := lineAfter(time.Minute); line != "" {
			t.Errorf("finished work shows %q", line)
		}
	})
}
