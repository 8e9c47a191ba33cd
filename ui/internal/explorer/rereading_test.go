package explorer

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/ui/internal/theme"

	"github.com/charmbracelet/x/ansi"
)

// opening writes a file, and opens it in a small explorer.
func opening(t *testing.T, text string) (d *driver, path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "mine.csv")
	rewrite(t, path, text)
	d = small(t)
	d.openPath(path)
	d.send(nil)
	return d, path
}

func rewrite(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func (d *driver) plain(keys string) string {
	d.keys(keys)
	return ansi.Strip(d.settle())
}

func TestARefusedFileOffersTheChoicesThatSettleIt(t *testing.T) {
	d, _ := opening(t, "Date,Acme\n03/04/2020,100\n04/05/2020,101\n06/07/2020,103\n07/09/2020,102\n")
	screen := d.plain("")
	wantText(t, screen, "03/04/2020  100", "dmy", "day first", "mdy")
	if strings.Contains(screen, "--") || strings.Contains(screen, "ymd") {
		t.Errorf("the screen names a flag, or a choice that does not fit:\n%s", screen)
	}
	wantText(t, d.plain("down enter"), "Opened mine", "2020-07-09")
}

func TestTheCellAtFaultIsMarkedHoweverFarItLies(t *testing.T) {
	text := "Date," + strings.Join(numbered(30), ",") + "\n"
	for day := 1; day <= 28; day++ {
		text += fmt.Sprintf("2020-01-%02d%s,%d.25\n", day, strings.Repeat(fmt.Sprintf(",%d.50", 100+day), 29), 200+day)
	}
	d, path := opening(t, strings.Replace(text, "220.25", "oops", 1))
	wantText(t, d.plain(""), "▸ 21  2020-01-20…", "120.50  oops", "No choice settles this")
	d.look = theme.For(theme.NoColour, false)
	wantText(t, d.View(), "7moops") // in reverse
	rewrite(t, path, text)
	wantText(t, d.plain("enter"), "Opened mine")
}

func TestOpenDataCanBeReadAnotherWay(t *testing.T) {
	d, _ := opening(t, "Date,Acme\n2020-01-01,100\n2020-01-02,101\n2020-01-03,103\n2020-01-06,102\n")
	d.settle()
	wantText(t, d.plain("R"), "Read mine another way", "levels")
	d.keys("down down down enter")
	if got := d.set.Source.Input; got != "pnl" {
		t.Errorf("the data is read as %q", got)
	}
	wantText(t, d.plain("R"), "detect", "in place of pnl")
}

func TestMessagesNameKeysAndNotFlags(t *testing.T) {
	for message, want := range map[string]string{
		"Read as prices; --input overrides this.": "Read as prices; input overrides this (press R).",
		"use --raw-weights to take them":          "use raw-weights to take them (press : and type raw-weights)",
		"choose with --assets or --weights":       "choose with assets or weights (press : and type assets, or W)",
		"Wrote my--input --file.csv":              "Wrote my--input --file.csv",
	} {
		if got := inKeys(message); got != want {
			t.Errorf("%q becomes %q, want %q", message, got, want)
		}
	}
}
