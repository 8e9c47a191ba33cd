package ui_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"riskscope/data"
	"riskscope/model/measure"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// moves holds a value for every setting that is far from its default.
var moves = map[string]string{
	"assets": "D,B,A,C,G", "from": "2020-01-10", "to": "2020-12-01", "returns": "log", "weights": "B=2,C=-0.5,D=1",
	"raw-weights": "true", "locked": "A", "notional": "2m", "horizon": "5", "volatility": "A=2,B=3",
	"shock": "A=-20%,B=-10%", "seed": "7", "max-weight": "0.3", "alpha": "0.8", "measure": "exp:10",
	"reference": "gamma", "delta": "0.3", "epsilon": "1e-5", "expert": "0.9=2.5%", "coverage": "0.8",
	"concentration": "5", "limit": "3%", "mean-range": "-0.3%,0.3%", "sd-range": "0.5%,3%", "model": "ewma",
	"window": "320", "decay": "0.8", "mean": "zero", "refit": "7", "clusters": "5", "linkage": "single", "order": "8",
	"groups": "A=x,B=x,C=y,D=y,E=x,F=y,G=x", "pair": "D,B", "draws": "9", "split": "2020-03-01", "trust": "1,9",
	"direction": "pc1", "angle": "20", "slack": "0.1", "copula": "frank", "theta": "6", "outliers": "variance",
	"simulate": "A=normal:0,1;B=pareto:4;C=exponential:1;D=student-t:0,2,5", "size": "450", "dependence": "gumbel:2",
	"joint":   "0.004",
	"blend":   "normal=1,sum=3",
	"what-if": "B=-7%", "replay": "2020-02-03..2020-02-20",
	"benchmark": "C=0.7,E=0.3", "correlation": "0.7", "fx": "A=G,B=1/G", "forecast": "B",
}

// quickStart keeps the fits and bootstraps small.
var quickStart = []string{"alpha=0.9", "window=300", "draws=4"}

// needs holds what else must be set for a move to matter anywhere.
var needs = map[string][]string{
	"raw-weights": {"weights=A=4,B=1,C=2,D=3"},
	"forecast":    {"notional=5k"},
	"seed":        {"draws=19"},
	"slack":       {"assets=A,B"},
	"blend":       {"model=blend"},
	"limit":       {"window=90"}, // so that the track plot has a finding of its own
	"window":      {"window=90"}, // short enough for a track record
	"refit":       {"model=garch"},
	"linkage":     {"clusters=2"},
	"order":       {"clusters=4"},
}

func startFor(setting study.Setting) []string { return slices.Concat(quickStart, needs[setting.Name]) }

func idleFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "prices.csv")
	writeFile(t, path, prices(1, "A", "B", "C", "D", "E", "F", "G"))
	return path
}

func moveOf(t *testing.T, setting study.Setting) string {
	t.Helper()
	text, listed := moves[setting.Name]
	if !listed {
		t.Fatalf("give %s a value in moves", setting.Name)
	}
	return setting.Name + "=" + text
}

func TestEverySettingChangesACommandOrGetsANote(t *testing.T) {
	t.Parallel()
	file := idleFile(t)
	for _, q := range answer.Questions() {
		ask := func(flags []string) (figures, notes string) {
			line := fmt.Sprint(q.Name, " --", strings.Join(flags, " --"))
			if !strings.Contains(line, "--simulate") {
				line += " " + file
			}
			var result map[string]json.RawMessage
			if err := json.Unmarshal([]byte(output(t, line+" --format json")), &result); err != nil {
				t.Fatal(err)
			}
			notes = string(result["notes"])
			delete(result, "notes")
			text, _, _ := strings.Cut(output(t, line), "Note:")
			return string(must(json.Marshal(result))) + strings.TrimSpace(text), notes
		}
		usual, _ := ask(quickStart)
		for _, setting := range study.Settings() {
			before := usual
			if needs[setting.Name] != nil {
				before, _ = ask(startFor(setting))
			}
			after, notes := ask(append(startFor(setting), moveOf(t, setting)))
			changed := after != before
			noted := strings.Contains(notes, "--"+setting.Name+" has no effect")
			if changed == noted {
				t.Errorf("%s --%s: changed is %v, and the notes are %s", q.Name, setting.Name, changed, notes)
			}
		}
	}
}

// pageOf returns all that a view shows with one plot, but for its notes.
func pageOf(v view.View, plot int, c view.Context) string {
	const width, height = 200, 60
	c.Width = width
	c = c.For(v.Asks)
	canvas := chart.New(width, height, theme.For(theme.Dark, false))
	head, headErr := v.Headline(c)
	panel, panelErr := v.Plots[plot].Panel(c)
	if panelErr == nil {
		panel.Chart.Draw(canvas.Below(head.Draw(canvas)))
	}
	name, detail := view.Subject(&c, v.Unweighted())
	return fmt.Sprint(name, detail, headErr, panelErr, panel.Title, cmp.Or(panel.Finding, head.Finding), canvas.Lines())
}

func applied(t *testing.T, s study.Scenario, assignments ...string) study.Scenario {
	t.Helper()
	for _, assignment := range assignments {
		name, text, _ := strings.Cut(assignment, "=")
		setting, _ := study.Lookup(name)
		s = must(setting.Apply(s, text))
	}
	return s
}

func TestEverySettingChangesAPlotOrGetsARemark(t *testing.T) {
	t.Parallel()
	set := must(data.Loader{}.Load(t.Context(), data.Source{Paths: []string{idleFile(t)}}))
	q := study.New(set.Panel).Ask(t.Context(), study.Defaults())
	for _, setting := range answer.EverySetting() {
		start := view.Context{Query: q.With(applied(t, q.Scenario, startFor(setting)...))}
		moved := view.Context{Query: q.With(applied(t, start.Scenario, moveOf(t, setting)))}
		named := regexp.MustCompile(`[:,] ` + setting.Name + `[,. ]`)
		if setting.Name == "seed" { // under ES the rearrangement's start moves its best case too little to see
			start.Measure = measure.Spec{Name: "var"}
			moved.Measure = start.Measure
		}
		for _, v := range view.All() {
			for _, plot := range v.Listed() {
				if v.Plots[plot].MadeUp { // real data gives it nothing to draw
					continue
				}
				changed := pageOf(v, plot, moved) != pageOf(v, plot, start)
				remark := v.IdleRemark(moved, []int{plot})
				if changed == named.MatchString(remark) {
					t.Errorf("%s %s, %s: changed is %v, and the remark is %q; mend its Asks or Ignores",
						v.Name, v.Plots[plot].Name, setting.Name, changed, remark)
				}
			}
		}
	}
}

func TestNotesOnSettingsThatLoseToOthers(t *testing.T) {
	t.Parallel()
	for line, want := range map[string]string{
		"risk --reference student-t":                  "--reference has no effect on risk; bounds is the command",
		"bounds --coverage 0.9 --delta 0.05":          "--coverage has no effect on the radius, since δ is set too",
		"bounds --expert 0.99=3% --epsilon 1e-6":      "--expert has no effect on the radius, since ε is set too",
		"risk --model ewma,garch":                     "risk uses only the first model, ewma, and not garch",
		"risk --input pnl --notional 1m":              "--notional has no effect on risk; the data holds amounts",
		"risk --decay 0.9":                            "--decay has no effect on risk with these other settings",
		"cluster --horizon 10":                        "its figures are for one period",
		"bounds --reference normal:0,1 --notional 1m": "--notional has no effect on bounds with a typed reference",
	} {
		for _, format := range []string{"text", "json"} {
			if got := oneLine(output(t, line+" --format "+format)); !strings.Contains(got, want) {
				t.Errorf("%s as %s lacks %q:\n%s", line, format, want, got)
			}
		}
	}
}

func TestAReportUnderAnotherExtensionSaysThatItIsHTML(t *testing.T) {
	t.Parallel()
	for name, warns := range map[string]bool{"out.pdf": true, "out.HTM": false} {
		path := filepath.Join(t.TempDir(), name)
		_, stderr, status := run("report " + idleFile(t) + " --window 370 --draws 1 --output " + path)
		if status != 0 || strings.Contains(stderr, "This is HTML, not PDF") != warns {
			t.Errorf("%s: the status is %d, with %q", name, status, stderr)
		}
	}
}
