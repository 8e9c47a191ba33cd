package ui_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui"
	"riskscope/ui/internal/tabular"
)

// The labels tests check that every figure stands under its own label: on the screen, in the report, and in each
// command's text, JSON and CSV. A new figure takes one line in the file of its view, such as
//
//	s.expect(b.loss(want)).after("VaR").inCSV("var").inJSON("var")
//
// Expected values are worked out by hand where that is short, and otherwise come from a study of their own.

// What every book has in common. No two assets are alike in size or weight, and one is short.
var (
	assets  = []string{"AAA", "BBB", "CCC", "DDD", "EEE", "FFF"}
	sizes   = []float64{1.0, 2.3, 1.2, 4.1, 2.7, 4.6}
	weights = []float64{0.45, 0.3, -0.15, 0.22, 0.1, 0.08}
)

const (
	days      = 403 // α is no whole number of them
	alpha     = 0.95
	delta     = 0.03
	power     = 12 // the chosen measure is neither VaR nor ES
	chosen    = "Power 12"
	window    = 150
	splitDay  = 170
	trustLate = 0.7
)

// book is made-up data with settings, under which the figures differ from each other.
type book struct {
	name     string
	pnl      bool    // its values are amounts, not returns
	notional float64 // 0 is none
	horizon  int
	extra    []string // further settings, as NAME=VALUE
	daily    []losses // for each asset
}

var books = []book{
	newBook(book{name: "percentages", horizon: 1}),
	newBook(book{name: "notional", horizon: 1, notional: 2.5e6}),
	newBook(book{name: "P&L", horizon: 1, pnl: true}),
	newBook(book{name: "horizon", horizon: 5, notional: 4e5}),
}

func eachBook(t *testing.T, test func(*testing.T, book)) {
	t.Helper()
	for _, b := range books {
		t.Run(b.name, func(t *testing.T) { test(t, b) })
	}
}

// newBook draws losses that share a market, and whose size comes and goes.
func newBook(b book) book {
	unit := 0.004
	if b.pnl {
		unit = 300
	}
	random := rand.New(rand.NewPCG(7, 1))
	b.daily = make([]losses, len(assets))
	for day := range days {
		market := random.NormFloat64()
		storm := math.Exp(0.4 * math.Sin(float64(day)/23))
		for i, size := range sizes {
			b.daily[i] = append(b.daily[i], unit*size*storm*(market+random.NormFloat64()-0.1))
		}
	}
	return b
}

func dateOf(day int) string {
	return time.Date(2020, 1, 1+day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}

// file holds gains, as files do.
func (b book) file() string {
	var text strings.Builder
	text.WriteString("Date," + strings.Join(assets, ","))
	for day := range days {
		text.WriteString("\n" + dateOf(day))
		for _, column := range b.daily {
			fmt.Fprint(&text, ",", -column[day])
		}
	}
	return text.String()
}

func (b book) input() string {
	if b.pnl {
		return "pnl"
	}
	return "returns"
}

// with returns the book under further settings, which override its own.
func (b book) with(settings ...string) book {
	b.extra = slices.Concat(b.extra, settings)
	return b
}

// limit lies between the portfolio's risk and its moment bound, so that some δ breaches it.
func (b book) limit() float64 { return (b.portfolio().risk() + b.portfolio().momentBound()) / 2 }

// settings are given as NAME=VALUE. With a notional, the limit is typed in money.
func (b book) settings() []string {
	settings := []string{
		"weights=" + strings.ReplaceAll(strings.Trim(fmt.Sprint(weights), "[]"), " ", ","),
		fmt.Sprint("alpha=", alpha),
		fmt.Sprint("delta=", delta),
		fmt.Sprint("measure=power:", power),
		fmt.Sprint("window=", window),
		fmt.Sprint("horizon=", b.horizon),
		fmt.Sprint("limit=", b.limit()*max(1, b.notional)),
		"split=" + dateOf(splitDay),
		fmt.Sprint("trust=", 1-trustLate, ",", trustLate),
		"groups=AAA=x,BBB=x,CCC=y,DDD=x,EEE=y,FFF=y",
		"pair=BBB,EEE",
		"clusters=3",
		"draws=9",
		"direction=6,5,4,3,2,1",
	}
	if b.notional > 0 {
		settings = append(settings, fmt.Sprint("notional=", b.notional))
	}
	return append(settings, b.extra...)
}

// printed keeps what each command line printed, since several tests read most of them.
var printed = map[string]string{}

// run gives the book to a command on its standard input, and returns what that prints.
func (b book) run(t *testing.T, line string) string {
	t.Helper()
	args := append(strings.Fields(line), "-", "--input", b.input())
	for _, setting := range b.settings() {
		args = append(args, "--"+setting)
	}
	key := strings.Join(args, " ")
	if text, ok := printed[key]; ok {
		return text
	}
	var out, errs strings.Builder
	if status := ui.Run(args, strings.NewReader(b.file()), &out, &errs); status != 0 {
		t.Fatalf("%s exits with %d: %s", line, status, &errs)
	}
	printed[key] = out.String()
	return out.String()
}

func (b book) load(t *testing.T) *data.Set {
	t.Helper()
	loader := data.Loader{Stdin: func() ([]byte, error) { return []byte(b.file()), nil }}
	source := data.Source{Paths: []string{"-"}}
	source.Input = b.input()
	return must(loader.Load(t.Context(), source))
}

func (b book) scenario() study.Scenario {
	scenario := study.Defaults()
	for _, text := range b.settings() {
		name, value, _ := strings.Cut(text, "=")
		setting, _ := study.Lookup(name)
		scenario = must(setting.Apply(scenario, value))
	}
	return scenario
}

// ask starts a study that has nothing in its cache.
func (b book) ask(t *testing.T) study.Query {
	t.Helper()
	return study.New(b.load(t).Panel).Ask(t.Context(), b.scenario())
}

func must[Result any](result Result, err error) Result {
	if err != nil {
		panic(err)
	}
	return result
}

// figure is a number as it is exported, and as it is written.
type figure struct {
	value float64
	text  string
}

func (f figure) String() string { return f.text }

func written(format tabular.Format, value float64) figure {
	return figure{value: value, text: format(value)}
}

func count(n int) figure          { return written(tabular.Count, float64(n)) }
func share(value float64) figure  { return written(tabular.Share, value) }
func short(value float64) figure  { return written(tabular.Short, value) }
func score(value float64) figure  { return written(tabular.Hundredths, value) }
func pValue(value float64) figure { return written(tabular.Probability, value) }

// loss is a figure in the book's units.
func (b book) loss(value float64) figure { return written(b.units().Amount, value) }

func (b book) units() tabular.Units {
	if b.notional > 0 {
		return tabular.Money(b.notional)
	}
	return b.dataUnits()
}

// dataUnits are those of the file, whatever the notional.
func (b book) dataUnits() tabular.Units {
	if b.pnl {
		return tabular.Money(1)
	}
	return tabular.Percentages()
}

// title names the chosen measure in a sentence.
func (b book) title() string { return b.span() + chosen }

// span is the horizon as it stands before a measure's name.
func (b book) span() string {
	if b.horizon > 1 {
		return fmt.Sprintf("%d-day ", b.horizon)
	}
	return ""
}
