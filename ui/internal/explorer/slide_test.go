package explorer

import (
	"os"
	"strings"
	"testing"

	"riskscope/ui/internal/theme"
)

func TestThePlotIsExportedAsASlide(t *testing.T) {
	t.Chdir(t.TempDir())
	d := drive(t, sample(t, "sp500"), theme.For(theme.NoColour, false), 80, 24)
	wantText(t, d.keys("2 v A e down down down"), "riskscope plot bounds extremes --sample sp500 --alpha")
	wantText(t, d.keys("enter enter"), "Wrote sp500-extremes.svg")
	picture, err := os.ReadFile("sp500-extremes.svg")
	if title := d.page.panels[1].Title; err != nil || !strings.Contains(string(picture), "<title>"+title) {
		t.Errorf("the slide lacks the title %q: %v", title, err)
	}
}
