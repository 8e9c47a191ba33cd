package explorer

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"riskscope/model/forecast"
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

// frame presses a key and builds the page for it, leaving any slow work waiting.
func (d *driver) frame(name string) {
	d.send(key(name))
	d.View()
	for d.building {
		d.finish(0)
	}
	d.View()
}

// timeKeys walks a setting there and back, over more values than any cache holds.
// The clock runs from the key to the finished frame; background work is not waited for.
func timeKeys(b *testing.B, d *driver, tab int, setting string) {
	b.Helper()
	d.scenario = study.Defaults()
	d.keys(fmt.Sprint(tab+1, " esc"))
	keys := map[string][2]string{"alpha": {"a", "A"}, "delta": {"D", "d"}, "measure": {"s", "S"}, "weight": {"right", "left"}, "angle": {"right", "left"}}[setting]
	if setting == "weight" {
		d.keys("/ " + d.set.Panel.Series[0].Name + " enter")
	}
	d.states[tab].Focus = setting == "angle"
	var times []time.Duration
	for i := 0; b.Loop(); i++ {
		start := time.Now()
		d.frame(keys[i/10%2])
		times = append(times, time.Since(start))
		if d.task != nil {
			d.task.cancel() // as the next key would
			d.waiting, d.task = nil, nil
		}
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, c := range []struct {
		name, views   string
		width, height int
	}{{"dow30", "Risk Bounds Spectrum Clusters", 160, 45}, {"dow30", "", 200, 50}, {"500x5000", "Risk Bounds Clusters", 200, 50}} {
		set := sample(b, "dow30")
		if c.name != "dow30" {
			set = market(5000, numbered(500)...)
		}
		d := drive(b, set, theme.New(true, false), c.width, c.height)
		for tab, v := range d.views {
			for _, setting := range []string{"alpha", "delta", "weight", "measure", "angle"} {
				if (c.views == "" || strings.Contains(c.views, v.Name)) && (setting != "angle" || v.Name == "Direction") && (setting != "measure" || c.name == "dow30") {
					b.Run(fmt.Sprintf("%s/%dx%d/%s/%s", c.name, c.width, c.height, v.Name, setting), func(b *testing.B) { timeKeys(b, d, tab, setting) })
				}
			}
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
			if q.Scenario, err = q.Reweigh("AA", 0.05+nudge); err == nil {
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
