package explorer

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/theme"
)

var update = flag.Bool("update", false, "rewrite the golden frames in testdata")

// wantGolden compares frames, with their colours, to a file that cat shows as they are.
func wantGolden(t *testing.T, name string, frames []string) {
	t.Helper()
	path := filepath.Join("testdata", name+".ans")
	got := strings.Join(frames, "\n\n") + "\n"
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if got == string(want) {
		return
	}
	t.Errorf("%s differs; if that is meant, run this test with -update and look at the file", path)
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(string(want), "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Logf("line %d, in its text or its colours:\n got %s\nwant %s",
				i+1, ansi.Strip(gotLines[i]), ansi.Strip(wantLines[i]))
			return
		}
	}
}

// Each file holds every plot of a view at 80×24, or the view as it opens at 160×45.
func TestGoldenFrames(t *testing.T) {
	t.Parallel()
	dow30 := sample(t, "dow30")
	small := drive(t, dow30, theme.For(theme.Dark, false), 80, 24)
	large := drive(t, dow30, theme.For(theme.Light, false), 160, 45)
	large.study = small.study
	for tab, v := range small.views {
		name := strings.ToLower(v.Name)
		digit := fmt.Sprint(tab + 1)
		frames := []string{small.keys(digit)}
		for range v.Listed()[1:] {
			frames = append(frames, small.keys("v"))
		}
		wantGolden(t, name+"-80x24", frames)
		wantGolden(t, name+"-160x45", []string{large.keys(digit)})
	}
}

func TestGoldenFramesWithoutFills(t *testing.T) {
	t.Parallel()
	for name, look := range map[string]*theme.Theme{
		"sixteen-colours": theme.For(theme.ANSI, false),
		"no-colour":       theme.For(theme.NoColour, false),
		"ascii":           theme.For(theme.NoColour, true),
	} {
		d := drive(t, sample(t, "dow30"), look, 80, 24)
		wantGolden(t, name, []string{d.keys("1"), d.keys("2")})
	}
}
