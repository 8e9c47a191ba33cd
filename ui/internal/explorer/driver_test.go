package explorer

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

// driver stands in for Bubble Tea. It holds commands until they are asked for,
// so a test chooses the order in which work finishes.
type driver struct {
	*model
	waiting []tea.Cmd
}

func drive(tb testing.TB, set *data.Set, look *theme.Theme, width, height int) *driver {
	tb.Helper()
	m, err := newModel(tb.Context(), Options{
		Loader:   data.Loader{Samples: assets.Files(), KeepFaults: true},
		Set:      set,
		Study:    study.New(set.Panel),
		Scenario: study.Defaults(),
		Theme:    look,
	})
	if err != nil {
		tb.Fatal(err)
	}
	m.ticking = true // no tick is ever delivered, so none is asked for
	m.after = func(_ time.Duration, message tea.Msg) tea.Cmd { return func() tea.Msg { return message } }
	d := &driver{model: m}
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	return d
}

func (d *driver) send(message tea.Msg) {
	if batch, ok := message.(tea.BatchMsg); ok {
		d.waiting = append(d.waiting, batch...)
	} else if _, command := d.Update(message); command != nil {
		d.waiting = append(d.waiting, command)
	}
}

// finish runs the i-th waiting command.
func (d *driver) finish(i int) {
	command := d.waiting[i]
	d.waiting = slices.Delete(d.waiting, i, i+1)
	d.send(command())
}

// settle runs all work, and returns the screen.
func (d *driver) settle() string {
	for done := 0; len(d.waiting) > 0; done++ {
		d.finish(0)
		if done > 2000 && d.task != nil {
			panic(fmt.Sprintf("the explorer never settles: %s (%s) under %+v, with the baseline %+v",
				d.task.title, d.task.id, d.scenario, d.baseline))
		}
	}
	return d.View()
}

// keys presses each of a list of keys, settling after each. A word that names no key is typed.
func (d *driver) keys(list string) (screen string) {
	for name := range strings.FieldsSeq(list) {
		d.send(key(name))
		screen = d.settle()
	}
	return screen
}

var keyTypes = map[string]tea.KeyType{
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight,
	"shift+left": tea.KeyShiftLeft, "shift+right": tea.KeyShiftRight,
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab,
	"pgup": tea.KeyPgUp, "pgdown": tea.KeyPgDown, "backspace": tea.KeyBackspace,
}

func key(name string) tea.KeyMsg {
	if name == "space" {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune(" ")}
	}
	if kind, ok := keyTypes[name]; ok {
		return tea.KeyMsg{Type: kind}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

func sample(tb testing.TB, name string) *data.Set {
	tb.Helper()
	set, err := data.Loader{Samples: assets.Files()}.Load(context.Background(), data.Source{Sample: name})
	if err != nil {
		tb.Fatal(err)
	}
	return set
}

// market returns seeded prices that share one factor.
func market(rows int, names ...string) *data.Set {
	random := rand.New(rand.NewPCG(uint64(rows), uint64(len(names))))
	panel := &series.Panel{Name: "made up"}
	factor := make([]float64, rows)
	for t := range rows {
		panel.Dates = append(panel.Dates, series.Date(12000+t)*series.Day)
		factor[t] = random.NormFloat64()
	}
	for i, name := range names {
		prices := make([]float64, rows)
		price := 100.0
		for t := range prices {
			price *= math.Exp(0.004 * float64(1+i%5) * (factor[t] + random.NormFloat64()*random.ExpFloat64()))
			prices[t] = price
		}
		panel.Series = append(panel.Series, series.Series{Name: name, Kind: series.Prices, Values: prices})
	}
	return &data.Set{
		Panel:  panel,
		Source: data.Source{Paths: []string{"made-up.csv"}},
		Files:  []data.File{{Name: "made-up.csv"}},
	}
}

func numbered(n int) (names []string) {
	for i := range n {
		names = append(names, fmt.Sprintf("S%03d", i))
	}
	return names
}
