package terminal

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/charmbracelet/x/vt"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

func TestOnlyChangedCellsAreWritten(t *testing.T) {
	var written bytes.Buffer
	painter := NewPainter(&written)
	frame := chart.New(80, 24, theme.For(theme.Dark, false))
	paint := func(text string) string {
		written.Reset()
		frame.Text(10, 4, text, theme.Plain)
		if err := painter.Paint(frame); err != nil {
			t.Fatal(err)
		}
		return written.String()
	}
	whole := paint("worst 4.41%")
	if got := paint("worst 4.41%"); got != "" {
		t.Errorf("the same frame again sends %q", got)
	}
	if got := paint("worst 5.42%"); got != "\x1b[5;17H5\x1b[2C2" {
		t.Errorf("two changed digits send %q", got)
	}
	painter.Forget()
	if got := paint("worst 4.41%"); got != whole || len(got) < 80*24 {
		t.Errorf("a repaint sends %d bytes, and the first frame %d", len(got), len(whole))
	}
}

// An emulator that gets every change must show the same as one that gets the last frame alone.
func TestChangesAddUpToTheFrame(t *testing.T) {
	const width, height = 24, 4
	random := rand.New(rand.NewPCG(1, 2))
	texts := []string{"a", "word", "贵州", "  ", "▃▅", "x贵"}
	styles := []theme.Style{theme.Plain, theme.Dim, theme.VaR | theme.Bold, theme.Reverse, theme.Grey.On(theme.Worst)}
	frame := chart.New(width, height, theme.For(theme.Dark, false))
	patched := vt.NewEmulator(width, height)
	painter := NewPainter(patched)
	for range 300 {
		frame.Text(random.IntN(width), random.IntN(height), texts[random.IntN(6)], styles[random.IntN(5)])
		fresh := vt.NewEmulator(width, height)
		if painter.Paint(frame) != nil || NewPainter(fresh).Paint(frame) != nil {
			t.Fatal("an emulator refused a frame")
		}
		if patched.String() != fresh.String() {
			t.Fatalf("the screen is\n%s\nwant\n%s", patched, fresh)
		}
		for i := range width * height {
			got, want := patched.CellAt(i%width, i/width), fresh.CellAt(i%width, i/width)
			if got.Style.Bg != want.Style.Bg || want.Content != " " && !got.Style.Equal(&want.Style) {
				t.Fatalf("cell %d is %+v, want %+v", i, got, want)
			}
		}
	}
}
