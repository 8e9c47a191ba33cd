package explorer

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/explorer/browser"
)

func (m *model) openPath(path string) {
	if !data.IsScenario(path) {
		m.openFile(path)
		return
	}
	if saved, err := data.ReadScenario(m.ctx, path); !m.fail(err) {
		m.openScenario(saved)
	}
}

// settingsOfTheData mean nothing once other data is open.
var settingsOfTheData = strings.Fields(`assets from to weights raw-weights locked volatility shock expert mean-range
	sd-range limit window clusters groups pair split trust direction horizon max-weight simulate size dependence`)

// generalScenario returns the scenario without the settings that belong to its data.
func (m *model) generalScenario() study.Scenario {
	general, defaults := m.scenario, study.Defaults()
	for _, name := range settingsOfTheData {
		setting, _ := study.Lookup(name)
		general, _ = setting.Apply(general, setting.Text(defaults))
	}
	if general.Radius == study.ByEpsilon {
		general.Radius = study.ByDelta
	}
	if h := m.set.Holdings; h != nil && h.Value == general.Notional { // it came with the weights
		general.Notional = 0
	}
	return general
}

// open reads other data. The scenario stays if it fits, and otherwise loses the
// settings that belonged to the old data.
func (m *model) open(source data.Source, then func()) {
	general := m.generalScenario()
	saved := data.Saved{Source: source, Scenario: general}
	if then != nil { // the same files, read another way
		saved.Scenario = m.scenario
		saved.Holdings = m.set.Holdings
	}
	m.load(saved, &general, then)
}

// load reads data in the background. If that fails, what is open stays in place.
func (m *model) load(saved data.Saved, fallback *study.Scenario, then func()) {
	loader := m.loader
	m.launch("reading", func(ctx context.Context, progress func(float64)) func() {
		loader.Progress = progress
		d, remark, err := read(ctx, loader, saved, fallback)
		return func() {
			if err != nil {
				m.refuse(err, saved.Source, func(source data.Source) {
					saved.Source = source
					m.load(saved, fallback, then)
				})
				return
			}
			m.leave()
			m.history.closeFile(m.document)
			m.document = d
			m.paceCollector()
			m.overlay = nil
			m.finder = nil
			if m.tab == m.learnTab() {
				m.tab = 0
			}
			m.forgetPlace()
			m.say(cmp.Or(remark, d.welcome()))
			if then != nil {
				then()
			}
		}
	})
}

// welcome is said of data that has just been opened.
func (d document) welcome() string {
	if d.scenario.Simulate != "" {
		return "These losses are made up; n draws them again, and u goes back"
	}
	return "Opened " + d.set.Panel.Name + "; i shows how it was read, and u goes back"
}

// read opens a scenario's data. The fallback, unless nil, stands in for a scenario
// that does not fit it. The remark is that of Fit.
func read(
	ctx context.Context, loader data.Loader, saved data.Saved, fallback *study.Scenario,
) (d document, remark string, err error) {
	set, err := loader.Open(ctx, saved)
	if err != nil {
		return document{}, "", err
	}
	d = document{set: set, study: study.New(set.Panel)}
	d.scenario, remark, err = Fit(d.study.Ask(ctx, saved.Scenario))
	if err != nil && fallback != nil {
		d.scenario, remark, err = Fit(d.study.Ask(ctx, *fallback))
	}
	return d.settled(ctx), remark, err
}

// settled turns the scenario's spans, such as 3y, into the counts and dates that keys can move.
func (d document) settled(ctx context.Context) document {
	d.scenario = d.study.Ask(ctx, d.scenario).Scenario
	return d
}

// output is a file to be written.
type output struct {
	title string
	// suffix follows the data's name in the name that is suggested.
	suffix string
	write  func(ctx context.Context, path string, overwrite bool) error
	// warn, unless nil, returns what to say of a name that misleads.
	warn func(path string) string
}

func (o output) receipt(path string) string {
	if o.warn != nil && o.warn(path) != "" {
		return o.warn(path)
	}
	return "Wrote " + path
}

// write asks for a file's name and writes it in the background, asking before it overwrites.
func (m *model) write(o output) {
	var attempt func(path string, overwrite bool)
	attempt = func(path string, overwrite bool) {
		m.launch("writing", func(ctx context.Context, progress func(float64)) func() {
			ctx = study.Reporting(ctx, func(_ string, share float64) { progress(share) })
			err := o.write(ctx, browser.ExpandHome(path), overwrite)
			return func() {
				if errors.Is(err, fs.ErrExist) {
					m.confirm(data.Printable(path)+" exists. Overwrite it?", func() { attempt(path, true) })
				} else if !m.fail(err) {
					m.overlay = nil
					m.say(data.Printable(o.receipt(path)))
				}
			}
		})
	}
	m.ask(o.title, "the file's name", strings.ReplaceAll(m.set.Panel.Name, " ", "-")+o.suffix, func(path string) error {
		if path == "" {
			return errors.New("the name is empty; type one, or press esc")
		}
		attempt(path, false)
		return nil
	})
}

func (m *model) save() {
	if m.course != nil {
		m.say("A lesson has nothing to save; leave it first, with " + tabKey(m.learnTab()) + " and esc")
		return
	}
	saved := m.snapshot()
	m.write(output{
		title:  "Save the scenario",
		suffix: ".scenario.json",
		write:  func(_ context.Context, path string, overwrite bool) error { return saved.Write(path, overwrite) },
	})
}
