//go:build unix

package ui_test

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestResumeAfterEveryKindOfEnd(t *testing.T) {
	t.Parallel()
	for name, end := range map[string]func(u *terminal, kept string){
		"quitting":          func(u *terminal, _ string) { u.press("q") },
		"a closed terminal": func(u *terminal, _ string) { u.signal(syscall.SIGHUP) },
		"a crash": func(u *terminal, kept string) {
			u.until("the scenario to be kept", func(_, _ string) bool {
				_, err := os.Stat(kept)
				return err == nil
			})
			u.signal(syscall.SIGKILL)
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			home := t.TempDir()
			u := start(t, home, "exec riskscope --sample sp500", 80, 24)
			u.press("2", "within δ = 0.01 ")
			u.press("D", "within δ = 0.015 ")
			end(u, filepath.Join(home, ".local", "state", "riskscope", "latest.scenario.json"))
			<-u.exited

			u = start(t, home, "exec riskscope --resume", 80, 24)
			u.press("", "sp500", "within δ = 0.015 ")
			u.press("q")
			u.ends(0)
		})
	}
}

func TestTheFinderResumesEvenAfterAStrayKey(t *testing.T) {
	t.Parallel()
	home := t.TempDir()
	u := start(t, home, "exec riskscope --sample sp500", 80, 24)
	u.press(":resume", "reopen")
	u.press("\r", "nothing to resume")
	u.press("2D", "within δ = 0.015 ")
	u.press("q")
	u.ends(0)

	u = start(t, home, "exec riskscope", 80, 24)
	u.press("d", "dow30", "0.007")
	u.press(":left off", "reopen")
	u.press("\r", "sp500", "within δ = 0.015 ")
	u.press("q")
	u.ends(0)
}

func TestAStateFolderThatCannotBeWrittenIsReported(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "touch .local; exec riskscope", 120, 24)
	u.press("D", "cannot be kept for next time")
	u.press("q")
	u.ends(0)
}
