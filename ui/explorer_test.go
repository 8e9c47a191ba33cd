//go:build unix

package ui_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

const (
	up     = "\x1b[A"
	down   = "\x1b[B"
	right  = "\x1b[C"
	left   = "\x1b[D"
	ctrlC  = "\x03"
	ctrlZ  = "\x1a"
	escape = "\x1b"
)

// setsColour matches an escape sequence that chooses an ink or a background.
var setsColour = regexp.MustCompile(`\x1b\[([0-9]+;)*[349][0-8][;m]`)

// percentOf returns one of a command's JSON numbers, as the explorer writes it.
func percentOf(t *testing.T, folder, line, key string) string {
	t.Helper()
	var fields map[string]json.RawMessage
	var value float64
	out, err := shell(t, folder, "riskscope "+line+" --format json").Output()
	if err != nil || json.Unmarshal(out, &fields) != nil || json.Unmarshal(fields[key], &value) != nil {
		t.Fatalf("%s gives no %s: %v\n%s", line, key, err, out)
	}
	return fmt.Sprintf("%.2f%%", 100*value)
}

func TestEveryViewAnswersItsKeys(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	ask := func(line, key string) string { return percentOf(t, folder, line, key) }
	u := start(t, folder, "exec riskscope", 80, 24)
	u.press("", "dow30", "VaR "+ask("risk", "var"), "1,777 days")
	u.press(left+left, "VaR "+ask("risk --alpha 98.5", "var"))
	u.press("AA2", "against δ", "worst "+ask("bounds", "upper"))
	u.press("DDDDDD", "worst "+ask("bounds --delta 0.1", "upper"))
	u.press("3ss", ask("risk --measure exp:25", "risk"))
	u.press("SS4", "complete linkage", "Of 5 clusters")
	u.press("+", "Of 6 clusters")
	u.press("5", "filtered ●", "garch-t", "too many")
	u.press("6", "SCR "+ask("fit", "scr"), "student-t is nearest")
	u.press("7", "At 45°")
	u.press(right, "At 40°")
	u.press("8", "in step", ask("aggregate", "worst"))
	u.press("9", "AA −10.0% (example)", "once it spreads")
	u.press("\x1b[D\x1b[D", "AA −12.0%", "!(example) loses")
	u.press(".", "AXP −12.0%")
	u.press("v", "Past crises", "Russia, LTCM (example)")
	u.press(".", "Drawdown 2000, 2000-01-18")
	u.press("0", "Value at Risk")
	u.press("?", "pin a baseline")
	u.press(escape, "!pin a baseline")
	u.resize(160, 45)
	u.press("1", "Positions in", "DIS")
	u.press("\x1b[<0;27;1M\x1b[<0;27;1m", "against δ") // a click on the second tab
	u.press("q")
	u.ends(0)
}

func TestAnAnalystsHalfHour(t *testing.T) {
	t.Parallel()
	folder := workspace(t)
	ask := func(line string) string { return "VaR " + percentOf(t, folder, line, "var") }
	equal := ask("risk prices.csv")
	tilted := ask("risk prices.csv --weights 0.8,0.1,0.1")
	u := start(t, folder, "exec riskscope", 120, 36)
	u.press("o", "holdings.csv")
	u.press("prices.csv\r", "prices · 3 assets", equal)
	u.press("p/AAPL\r\r80%\r", tilted, "80.0%")
	u.until("the change from the baseline", func(screen, _ string) bool {
		return regexp.MustCompile(tilted + ` [▲▼]`).MatchString(screen)
	})
	u.press("u", equal, "!▲", "!▼")
	u.press("Uwwhat-if.json\r", "Wrote what-if.json", tilted)
	u.press("uwwhat-if.json\r", "Overwrite it?")
	u.press("nq")
	u.ends(0)

	u = start(t, folder, "exec riskscope --scenario what-if.json", 120, 36)
	u.press("", tilted)
	u.press("2e"+down, "riskscope bounds prices.csv", "--format json")
	screen, _ := u.look()
	command := regexp.MustCompile(`riskscope bounds.*--format json`).FindString(screen)
	u.press("\rout.json\r", "Wrote out.json")
	u.press("e"+down+down+up+down+"\rout.html\r", "Wrote out.html")
	u.press(ctrlC)
	u.ends(0)
	out, err := shell(t, folder, command+" | cmp - out.json && grep -q '<svg' out.html").CombinedOutput()
	if err != nil {
		t.Errorf("%q does not give the export: %s", command, out)
	}
}

func TestAWholeLesson(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	u := start(t, folder, "exec riskscope learn worst-case", 80, 24)
	u.press("", "1/4", "enter next")
	u.press("\r", "2/4", "Raise δ")
	u.press(strings.Repeat(right, 12), "worst "+percentOf(t, folder, "bounds --delta 0.007", "upper"), "!Done.")
	u.press(strings.Repeat(right, 9), "Done.", "enter next")
	u.press("\r", "3/4", "y n answer")
	u.press("y", "Not so", percentOf(t, folder, "bounds", "moment_upper"))
	u.press("\r", "4/4")
	u.press("g", "Done.")
	u.press("\r", "That was the last step", "Choosing δ", "✓")
	u.press("q")
	u.ends(0)
}

func TestPipedDataLeavesTheKeysToTheTerminal(t *testing.T) {
	t.Parallel()
	folder := workspace(t)
	u := start(t, folder, "cat prices.csv | riskscope", 80, 24)
	u.press("", "stdin · 3 assets")
	u.press("2", "worst "+percentOf(t, folder, "bounds prices.csv", "upper"))
	u.press("q")
	u.ends(0)
}

func TestColourCanBeTurnedOff(t *testing.T) {
	t.Parallel()
	for prefix, want := range map[string]bool{"": true, "NO_COLOR=1": false} {
		u := start(t, t.TempDir(), prefix+" exec riskscope", 80, 24)
		u.press("", "exceptions in")
		if _, raw := u.look(); setsColour.MatchString(raw) != want {
			t.Errorf("with %q, colour is not %v", prefix, want)
		}
	}
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for _, s := range []os.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP} {
		folder := t.TempDir()
		u := start(t, folder, "exec riskscope --draws 100000", 80, 24)
		u.press("", "dow30")
		u.press("e"+down+down+"\r\r", "writing") // a report that would take minutes
		u.signal(s)
		u.ends(130)
		if left, _ := os.ReadDir(folder); len(left) > 0 {
			t.Errorf("%v left %v behind", s, left)
		}
	}
}

func TestSuspendAndResume(t *testing.T) {
	t.Parallel()
	// With -m the shell controls jobs, as it does at a prompt.
	u := start(t, t.TempDir(), "set -m; riskscope; echo back in the shell; read line; fg", 80, 24)
	u.press("", "dow30")
	u.press(ctrlZ, "back in the shell")
	u.restored()
	u.press("\r", "dow30")
	u.until("the mouse to return", func(_, raw string) bool {
		return strings.Count(raw, ansi.SetModeMouseButtonEvent) == 2
	})
	u.trickle(down[:2], down[2:])
	u.press("", "▸δ")
	u.press("q")
	u.ends(0)
}

func TestBubbleTeasRendererLeavesTheFrameAlone(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope", 80, 24)
	u.until("the renderer's first tick", func(_, raw string) bool { return strings.Contains(raw, ansi.EraseLineRight) })
	u.press("", "1 Risk", "exceptions in", "q quit")
}

func TestAFullDiskKeepsTheOldFile(t *testing.T) {
	t.Parallel()
	folder := workspace(t)
	before, _ := filepath.Glob(folder + "/*")
	u := start(t, folder, "ulimit -f 0; exec riskscope prices.csv", 80, 24)
	u.press("", "3 assets")
	u.press("wholdings.csv\r", "Overwrite it?")
	u.press("y", "cannot write holdings.csv")
	u.press("q")
	u.ends(0)
	after, _ := filepath.Glob(folder + "/*")
	if text := readFile(t, folder+"/holdings.csv"); text != holdings || len(after) != len(before) {
		t.Errorf("the file holds %q, and the folder %v", text, after)
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	t.Parallel()
	line := "riskscope backtest --series --model historical --format csv | head -n 1"
	out, err := shell(t, t.TempDir(), line).CombinedOutput()
	if err != nil || !strings.HasPrefix(string(out), "model,date,") || strings.Count(string(out), "\n") != 1 {
		t.Errorf("%v: %s", err, out)
	}
}

func TestCommandsDrawOnATerminal(t *testing.T) {
	t.Parallel()
	u := start(t, t.TempDir(), "exec riskscope cluster --assets AA,KO,INTC", 80, 40)
	u.press("", "▼ cut", "INTC", "buffer")
	u.ends(0)
}
