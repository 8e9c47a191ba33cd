package explorer

import (
	"errors"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// showing returns an explorer whose first view has the given plots, and nothing else to say.
func showing(t *testing.T, width int, plots ...view.Plot) *driver {
	t.Helper()
	d := drive(t, market(400, "A", "B", "C"), &theme.Theme{}, width, 24)
	d.settle()
	d.views[0] = view.View{
		Name:    "Test",
		Leading: []string{"delta"},
		Head:    func(*view.Context) (view.Head, error) { return view.Head{}, nil },
		Plots:   plots,
	}
	d.keys("1")
	return d
}

// prose returns a plot that needs so many rows.
func prose(name string, rows int) view.Plot {
	text := chart.Prose{Paragraphs: slices.Repeat([]chart.Span{{Text: "words"}}, rows)}
	return view.Plot{Name: name, Share: 1, Build: func(*view.Context) (view.Panel, error) {
		return view.Panel{Title: "Title of " + name, Chart: text}, nil
	}}
}

// clickOn clicks at an offset from where a text first stands on the screen.
func (d *driver) clickOn(t *testing.T, text string, right, down int) string {
	t.Helper()
	wantText(t, d.settle(), text)
	lines := strings.Split(d.View(), "\n")
	y := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, text) })
	before, _, _ := strings.Cut(lines[y], text)
	x := ansi.StringWidth(before) + right
	d.send(tea.MouseMsg{X: x, Y: y + down, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	d.send(tea.MouseMsg{X: x, Y: y + down, Action: tea.MouseActionRelease})
	return d.settle()
}

func TestTheStripScrollsToTheCurrentPlotAndCanBeClicked(t *testing.T) {
	names := strings.Fields("dendrogram members boxes hidden distances euclidean heatmap backtest")
	var plots []view.Plot
	for _, name := range names {
		plots = append(plots, prose(name, 50))
	}
	plots[3].Unlisted = true
	d := showing(t, 80, plots...)
	wantText(t, d.View(), "╰ dendrogram members boxes distances euclidean ›")
	wantText(t, d.clickOn(t, "boxes", 0, 0), "Title of boxes")
	wantText(t, d.clickOn(t, "›", 0, 0), "Title of heatmap", "‹ members", "backtest ")
	wantText(t, d.clickOn(t, "‹", 0, 0), "Title of dendrogram")
}

func TestProgressLeavesTheStripAlone(t *testing.T) {
	d := showing(t, 80, prose(strings.Repeat("a", 24), 50), prose(strings.Repeat("b", 24), 50))
	d.task = &activity{title: "fitting"}
	d.ticks = 9
	wantText(t, d.View(), "fitting…", strings.Repeat("a", 24), strings.Repeat("b", 24))
}

func TestAShortPlotSharesItsSpace(t *testing.T) {
	failing := view.Plot{Name: "failing", Share: 1, Build: func(*view.Context) (view.Panel, error) {
		return view.Panel{}, errors.New("not with this data")
	}}
	for name, c := range map[string]struct {
		width int
		plots []view.Plot
		want  []int
	}{
		"short": {
			width: 80, plots: []view.Plot{prose("a", 3), prose("b", 50), prose("c", 3)}, want: []int{0, 1},
		},
		"long":         {width: 80, plots: []view.Plot{prose("a", 12), prose("b", 3)}, want: []int{0}},
		"failing next": {width: 80, plots: []view.Plot{prose("a", 3), failing, prose("c", 50)}, want: []int{0, 2}},
		"short second": {
			width: 160, plots: []view.Plot{prose("a", 50), prose("b", 3), prose("c", 9)}, want: []int{0, 1, 2},
		},
	} {
		d := showing(t, c.width, c.plots...)
		if !slices.Equal(d.page.shown, c.want) || strings.Count(d.View(), "Title of") != len(c.want) {
			t.Errorf("%s: the page has %v, want %v:\n%s", name, d.page.shown, c.want, d.View())
		}
	}
}

func TestAxesHoldStillUntilTheKeyIsLetGo(t *testing.T) {
	var last *chart.Plot
	d := showing(t, 80, view.Plot{Name: "line", Build: func(c *view.Context) (view.Panel, error) {
		last = &chart.Plot{}
		last.Add(chart.Series{X: []float64{0, 1}, Y: []float64{0, c.Delta}})
		return view.Panel{Chart: last}, nil
	}})
	wantTop := func(when string, top float64) {
		t.Helper()
		if last.Y.Max != top {
			t.Fatalf("%s, at δ = %v, the axis ends at %v, want %v", when, d.scenario.Delta, last.Y.Max, top)
		}
	}
	d.keys("d")
	wantTop("after a step that fits", 0.01)
	d.send(key("DDDDDDD"))
	d.finish(0)
	wantTop("under a held key", 0.01)
	d.settle()
	wantTop("once it is let go", 0.1)
	d.keys("d")
	d.send(tea.WindowSizeMsg{Width: 90, Height: 24})
	d.settle()
	wantTop("at a new size", d.scenario.Delta)
}

func TestANoteIsWholeOrLeadsToItself(t *testing.T) {
	c := chart.New(52, 20, &theme.Theme{})
	note := "The history is short, so the window was halved to 375 days."
	if got := noteLines(c, []string{note}); strings.Join(strings.Fields(strings.Join(got, " ")), " ") != "! "+note {
		t.Errorf("one note is shown as %q", got)
	}
	if got := noteLines(c, []string{note, note}); len(got) != 1 || !strings.Contains(got[0], "2 notes") {
		t.Errorf("two notes are shown as %q", got)
	}
}

func TestALongNameLeavesTheDates(t *testing.T) {
	set := market(400, "A", "B")
	set.Panel.Name = "prices_of_everything_that_we_have_ever_held_final_v2"
	for _, width := range []int{44, 80, 100} {
		wantText(t, drive(t, set, &theme.Theme{}, width, 24).settle(), "prices", "…", "_v2", "2002-11-10 to 2003-12-13")
	}
}

func TestTenTabsFitIn80Columns(t *testing.T) {
	names := strings.Fields("Risk Bounds Spectrum Clusters Backtest Fit Direction Portfolio Stress Learn")
	for current := range names {
		row := chart.New(80, 1, &theme.Theme{})
		drawTabs(row, names, current)
		wantText(t, row.Lines()[0], append([]string{tabKey(current) + " " + names[current]}, names...)...)
	}
}

func TestXZoomsATimePlotAndKeepsTheDates(t *testing.T) {
	d := drive(t, sample(t, "sp500"), &theme.Theme{}, 80, 24)
	wantText(t, d.keys("2 x"), "Crisis 1 of")
	v, state, _ := d.shown()
	if !v.Plots[state.Plot].Timed || state.To == 0 || d.scenario.From != nil {
		t.Errorf("x leads to %s in the state %+v, from %v", v.Name, state, d.scenario.From)
	}
	d.keys("esc")
	if state.To != 0 {
		t.Errorf("esc leaves %+v", state)
	}
}
