package explorer

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

var (
	monkeySeed   = flag.Uint64("monkey.seed", 1, "the monkey test's seed")
	monkeyEvents = flag.Int("monkey.events", 700, "how many events the monkey test sends for each data set")
	notANumber   = regexp.MustCompile(`NaN|Inf\b|%!|\bnil\b`)
)

func awkward() map[string]*data.Set {
	sets := map[string]*data.Set{
		"one asset": market(90, "A"), "ten rows": market(10, "A", "B", "C"),
		"two rows": market(2, "A", "B"), "two assets": market(70, "A", "B"),
		"constant": market(40, "A", "B"), "hedge": market(60, "A", "B", "C"),
		"gaps": market(80, "A", "B", "C"), "undated": market(50, "A", "B"),
		"names": market(60, strings.Repeat("Long name ", 20)+"x", "贵州茅台股份有限公司", "e\u0301👨‍👩‍👧", "=A,B"),
	}
	for t := range 40 {
		sets["constant"].Panel.Series[0].Values[t] = 5
		sets["constant"].Panel.Series[1].Values[t] = 7
		sets["gaps"].Panel.Series[t%2].Values[t+t%2*30] = math.NaN()
	}
	sets["undated"].Panel.Dates = nil
	for _, name := range []string{"undated", "hedge"} {
		for i := range sets[name].Panel.Series {
			sets[name].Panel.Series[i].Kind = series.Losses
		}
	}
	hedge := sets["hedge"].Panel.Series
	for t, v := range hedge[0].Values {
		hedge[1].Values[t] = -v
		hedge[2].Values[t] = 0
	}
	return sets
}

// event returns what a user might do next.
func event(random *rand.Rand, d *driver) []tea.Msg {
	pick := func(list string) string { words := strings.Fields(list); return words[random.IntN(len(words))] }
	switch n := random.IntN(100); {
	case d.prompt != nil && n < 85:
		value := pick(`0 1 2 3 -1 0.5 0.9 99.99% 1e-9 1e9 1e300 -20% 5% x A A,B 1,-1 0,0 A=1,B=-1 A=2 0.9=1% 0,1
			2003 2002-12-01 normal:0,1 lognormal:1,2 var all mix:0.5=1`)
		return []tea.Msg{key(value), key("enter")}
	case d.finder != nil && n < 80:
		query := pick("money days crisis delta weights A B heat zoom pin bands from qq xyzzy 贵")
		return []tea.Msg{key(query), key(pick("enter enter enter down up esc"))}
	case (d.prompt != nil || d.overlay != nil) && n%3 == 0:
		return []tea.Msg{key("esc")}
	case n < 2:
		return []tea.Msg{tea.WindowSizeMsg{Width: 1 + random.IntN(40), Height: 1 + random.IntN(14)}}
	case n < 6:
		return []tea.Msg{tea.WindowSizeMsg{Width: 40 + random.IntN(170), Height: 10 + random.IntN(45)}}
	case n < 18:
		buttons := []tea.MouseButton{
			tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown,
		}
		return []tea.Msg{tea.MouseMsg{
			X:      random.IntN(d.width + 2),
			Y:      random.IntN(d.height + 2),
			Button: buttons[n%4],
			Action: tea.MouseAction(random.IntN(3)),
		}}
	case n < 55:
		return []tea.Msg{key(pick("up down down down down left right right shift+left shift+right enter enter v v"))}
	}
	// Lessons and the file browser lead to other data, and have their own tests.
	return []tea.Msg{key(pick(`1 2 3 4 5 6 7 8 9 9 v v V a A d D s S / space = W x p P b u U n N
		pgup pgdown f i t ? esc esc , . + - [ ] c E r e w m g : : backspace`))}
}

func inspect(t *testing.T, d *driver, screen string) {
	t.Helper()
	lines := strings.Split(screen, "\n")
	misfits := func(line string) bool { return ansi.StringWidth(line) != d.width }
	if len(lines) != d.height || slices.ContainsFunc(lines, misfits) {
		t.Fatalf("the screen is not %d×%d:\n%s", d.width, d.height, ansi.Strip(screen))
	}
	if bad := notANumber.FindString(screen); bad != "" {
		t.Fatalf("the screen shows %s under %+v:\n%s", bad, d.scenario, ansi.Strip(screen))
	}
}

// afresh draws the same scenario and state from a study that has worked nothing out.
func afresh(t *testing.T, d *driver) string {
	t.Helper()
	fresh := drive(t, d.set, d.look, d.width, d.height)
	fresh.waiting = nil
	fresh.building = false
	fresh.workspace = d.workspace
	fresh.study = study.New(d.set.Panel)
	fresh.states = slices.Clone(d.states)
	fresh.tab = d.tab
	fresh.sidebar = d.sidebar
	fresh.full = d.full
	fresh.finder = d.finder
	fresh.announced = d.announced
	fresh.catalogue = d.catalogue
	fresh.overlay = d.overlay
	fresh.prompt = d.prompt
	fresh.message = d.message
	for range 2 { // a plot that first has to wait for slow work loses its axes, so they are handed over again
		fresh.page.axes = d.page.axes // held axes are the one thing that may depend on the way here
		fresh.page.axes.framing.study = fresh.study
		fresh.send(tea.WindowSizeMsg{Width: d.width, Height: d.height})
		fresh.settle()
	}
	return fresh.View()
}

// overlap runs the waiting commands at once, while the screen is drawn, as Bubble Tea would.
func (d *driver) overlap() {
	messages := make([]tea.Msg, len(d.waiting))
	var running sync.WaitGroup
	for i, command := range d.waiting {
		running.Go(func() { messages[i] = command() })
	}
	d.waiting = nil
	d.View()
	running.Wait()
	for _, message := range messages {
		d.send(message)
	}
}

func TestMonkey(t *testing.T) {
	t.Chdir(t.TempDir()) // it saves and exports
	sets := awkward()
	palettes := []theme.Palette{theme.NoColour, theme.ANSI, theme.Dark, theme.Light}
	for i, name := range slices.Sorted(maps.Keys(sets)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(*monkeySeed, uint64(i)))
			d := drive(t, sets[name], theme.For(palettes[i%len(palettes)], i%3 == 1), 80, 24)
			d.scenario.Draws = 9
			for step := range *monkeyEvents {
				d.meddle(random)
				inspect(t, d, d.View())
				if step%50 == 49 {
					wantAsAfresh(t, d)
				}
			}
		})
	}
}

// simulations are awkward in their own ways: no mean, no spread, an atom far out, and series that move as one.
var simulations = []string{
	"pareto:0.5", "point:3", "garch:0.02,0.1,0.85", "0.9*uniform:0,1+0.1*point:10000",
	"A=normal:0,1;B=student-t:0,1,3",
}

func TestMonkeyOnSimulatedData(t *testing.T) {
	t.Chdir(t.TempDir())
	for i, spec := range simulations {
		t.Run(spec, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(*monkeySeed, uint64(i)))
			d := simulating(t, spec, 80, 24)
			d.scenario.Draws = 9
			d.scenario.Size = 60
			d.scenario.Dependence = "normal:1"
			for step := range *monkeyEvents / 2 {
				d.meddle(random)
				inspect(t, d, d.View())
				if step%100 == 99 {
					wantAsAfresh(t, d)
				}
			}
		})
	}
}

func TestEveryPlotOfSimulatedData(t *testing.T) {
	for _, spec := range simulations {
		t.Run(spec, func(t *testing.T) {
			t.Parallel()
			d := simulating(t, spec, 80, 24)
			d.scenario.Draws = 9
			d.scenario.Size = 60
			for tab, v := range d.views {
				d.keys(fmt.Sprint(tab+1, " p n s"))
				for range v.Plots {
					inspect(t, d, d.keys("v"))
				}
			}
		})
	}
}

// meddle sends one random event, and lets some of the waiting work finish.
func (d *driver) meddle(random *rand.Rand) {
	for _, message := range event(random, d) {
		d.send(message)
		d.leave()
		if d.tab == d.learnTab() {
			d.tab = 0
		}
	}
	if d.job != nil {
		d.settle() // a job runs by itself, and would make the run depend on timing
	}
	for random.IntN(3) > 0 {
		d.overlap()
	}
}

// wantAsAfresh checks that nothing on the settled screen is left over from earlier settings.
func wantAsAfresh(t *testing.T, d *driver) {
	t.Helper()
	settled := d.settle()
	inspect(t, d, settled)
	if fresh := afresh(t, d); settled != fresh {
		t.Fatalf("the settled screen\n%s\ndiffers from a fresh one\n%s", ansi.Strip(settled), ansi.Strip(fresh))
	}
}

// TestEveryPlot is the monkey's orderly counterpart: it misses no plot and no measure.
func TestEveryPlot(t *testing.T) {
	for name, set := range awkward() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := drive(t, set, theme.For(theme.Dark, false), 80, 24)
			d.scenario.Draws = 9
			d.keys("p")
			for round := range 7 {
				d.send(tea.WindowSizeMsg{Width: 80 + round%2*80, Height: 24 + round%2*21})
				for tab, v := range d.views {
					d.keys(fmt.Sprint(tab + 1))
					for range v.Plots {
						inspect(t, d, d.keys("v"))
					}
				}
				d.keys("s a D")
			}
		})
	}
}
