package explorer

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"riskscope/model/forecast"
	"riskscope/model/study"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// byteCounter is a terminal that only counts what it is sent.
type byteCounter int

func (c *byteCounter) Write(sent []byte) (int, error) {
	*c += byteCounter(len(sent))
	return len(sent), nil
}

// respond presses a key and paints the page for it, leaving any slow work waiting. The page is for a
// value a hair from the one that the key gives, so that its answers are never found in the cache.
func (d *driver) respond(name string, nudge func(*study.Scenario), painter *terminal.Painter) {
	d.press(key(name))
	exact := d.scenario
	nudge(&d.scenario)
	d.dirty = true
	d.send(nil)
	for d.building {
		d.finish(0)
	}
	_ = painter.Paint(d.frame()) // a byteCounter cannot fail
	d.scenario = exact
}

// gesture is a pair of keys that move one thing there and back.
type gesture struct {
	name, there, back string
	// value is a number that the gesture's answers depend on. Anything shared is copied first.
	value func(*study.Scenario) *float64
}

var gestures = []gesture{
	{name: "alpha", there: "a", back: "A", value: func(s *study.Scenario) *float64 { return &s.Alpha }},
	{name: "delta", there: "D", back: "d", value: func(s *study.Scenario) *float64 { return &s.Delta }},
	{name: "measure", there: "s", back: "S", value: func(s *study.Scenario) *float64 {
		return &s.Measure.Parameter
	}},
	{name: "weight", there: "right", back: "left", value: func(s *study.Scenario) *float64 {
		s.Weights = slices.Clone(s.Weights)
		return &s.Weights[0].Value
	}},
	{name: "what-if", there: "left", back: "right", value: func(s *study.Scenario) *float64 {
		s.WhatIf = slices.Clone(s.WhatIf)
		return &s.WhatIf[0].Value
	}},
	{name: "angle", there: "right", back: "left", value: func(s *study.Scenario) *float64 {
		s.Angle = new(*s.Angle)
		return s.Angle
	}},
}

// timeKeys walks a setting there and back. The clock runs from the key to the painted frame; background work
// is not waited for.
func timeKeys(b *testing.B, d *driver, tab, plot int, g gesture) {
	b.Helper()
	d.scenario = study.Defaults()
	d.states[tab].Plot = plot
	d.keys(fmt.Sprint(tab+1, " esc"))
	if g.name == "weight" {
		d.keys("/ " + d.set.Panel.Series[0].Name + " enter")
	}
	if g.name == "what-if" {
		d.keys(": what-if enter " + d.set.Panel.Series[0].Name + "=-10% enter")
	}
	d.states[tab].Focus = g.name == "angle"
	var sent byteCounter
	painter := terminal.NewPainter(&sent)
	_ = painter.Paint(d.frame())
	sent = 0
	var times []time.Duration
	nudge := func(s *study.Scenario) { *g.value(s) *= 1 - 1e-9*rand.Float64() }
	for i := 0; b.Loop(); i++ {
		const stepsEachWay = 10
		name := g.there
		if i%(2*stepsEachWay) >= stepsEachWay {
			name = g.back
		}
		start := time.Now()
		d.respond(name, nudge, painter)
		times = append(times, time.Since(start))
		if d.task != nil {
			d.task.cancel() // as the next key would
		}
		d.waiting = nil
		d.task = nil
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
	b.ReportMetric(float64(sent)/float64(len(times)), "bytes/key")
}

// onlyIn names the view of each gesture that has just one.
var onlyIn = map[string]string{"angle": "Direction", "what-if": "Stress"}

// timePlot times every gesture that bears on a plot.
func timePlot(b *testing.B, d *driver, tab, plot int) {
	b.Helper()
	v := d.views[tab]
	for _, g := range gestures {
		if only, isLimited := onlyIn[g.name]; !isLimited || v.Name == only {
			b.Run(v.Name+"/"+v.Plots[plot].Name+"/"+g.name, func(b *testing.B) { timeKeys(b, d, tab, plot, g) })
		}
	}
}

// BenchmarkKeyToFrame times every plot of dow30 at 200×50.
func BenchmarkKeyToFrame(b *testing.B) {
	d := drive(b, sample(b, "dow30"), theme.For(theme.Dark, false), 200, 50)
	for tab, v := range d.views {
		for plot, p := range v.Plots {
			if !p.MadeUp {
				timePlot(b, d, tab, plot)
			}
		}
	}
}

// BenchmarkLargeData times the first plot of three views, and the positions, on 500 assets and 5,000 days.
func BenchmarkLargeData(b *testing.B) {
	d := drive(b, market(5000, numbered(500)...), theme.For(theme.Dark, false), 200, 50)
	for _, name := range []string{"Risk", "Bounds", "Clusters"} {
		timePlot(b, d, view.Find(name), 0)
	}
	stress := view.Find("Stress")
	for _, plot := range d.views[stress].Listed() {
		timePlot(b, d, stress, plot)
	}
	timePositions(b, d)
}

// timePositions times the plots about positions, which follow the bands.
func timePositions(b *testing.B, d *driver) {
	b.Helper()
	tab := view.Find("Risk")
	for plot, p := range d.views[tab].Plots {
		if p.Command.Name == command.Positions {
			timePlot(b, d, tab, plot)
		}
	}
}

// BenchmarkQuestion times questions on dow30 that a new setting forces to be worked out again.
func BenchmarkQuestion(b *testing.B) {
	panel := sample(b, "dow30").Panel
	var closedForm []string
	for _, m := range forecast.Models() {
		if !m.Fitted {
			closedForm = append(closedForm, m.Name)
		}
	}
	s := study.New(panel)
	for name, ask := range map[string]func(q study.Query, nudge float64) error{
		"rescore-alpha": func(q study.Query, nudge float64) error {
			q.Alpha -= nudge
			_, err := q.Backtest(closedForm)
			return err
		},
		"rescore-weight": func(q study.Query, nudge float64) (err error) {
			q.Scenario, err = q.Reweigh("AA", 0.05+nudge)
			if err == nil {
				_, err = q.Backtest(closedForm)
			}
			return err
		},
		"curve": func(q study.Query, _ float64) error {
			_, err := q.Sweep(study.Tolerances(100))
			return err
		},
		"robust-weights": func(q study.Query, nudge float64) error {
			q.Alpha -= nudge
			_, err := q.Optimize()
			return err
		},
	} {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				if err := ask(s.Ask(b.Context(), study.Defaults()), 1e-7*float64(i)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
