package explorer

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/spelling"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/tabular"
)

// weightStep is finer where there are more assets, and so smaller weights.
func (m *model) weightStep() float64 {
	const several, many = 8, 100
	weights, _ := m.query().Allocation() // the scenario has been checked
	held := 0
	for _, weight := range weights.Values {
		if weight != 0 {
			held++
		}
	}
	switch {
	case held > many:
		return 0.001
	case len(weights.Names) > several:
		return 0.01
	}
	return 0.05
}

// stepWeight moves a weight to a whole number of steps.
func (m *model) stepWeight(r sidebar.Row, by int) {
	const roundingError = 1e-6
	size := m.weightStep()
	steps := math.Floor(r.Weight/size + roundingError)
	if by < 0 {
		steps = math.Ceil(r.Weight/size - roundingError)
	}
	m.moveWeight(r, (steps+float64(by))*size, fmt.Sprint(r.ID, by))
}

// moveWeight sets a weight while every row stays where it is.
func (m *model) moveWeight(r sidebar.Row, weight float64, gesture string) {
	m.sidebar.Select(r.ID)
	m.sidebar.Freeze(m.controls())
	m.fail(m.reweigh(r.Label, weight, gesture))
}

func (m *model) reweigh(asset string, weight float64, gesture string) error {
	s, err := m.query().Reweigh(asset, weight)
	if err != nil {
		return err
	}
	return m.change(s, gesture)
}

func (m *model) askWeight(r sidebar.Row) {
	const usage = "in percent, such as 25 or -10 for a short position"
	m.ask("Weight of "+r.Label, usage, tabular.Tenths(100*r.Weight), func(text string) error {
		const largest = 1e7
		weight, ok := spelling.Typed(strings.TrimSuffix(text, "%") + "%")
		if !ok || math.Abs(weight) > largest {
			return fmt.Errorf("%q is not a percentage; type a number such as 25", text)
		}
		m.sidebar.Reorder()
		return m.reweigh(r.Label, weight, "")
	})
}

func (m *model) lock() {
	r := m.selected()
	s := m.scenario
	switch {
	case r.Kind != sidebar.Asset:
		m.say("Select an asset's weight to lock it")
	case slices.Contains(s.Locked, r.Label):
		s.Locked = slices.DeleteFunc(slices.Clone(s.Locked), func(name string) bool { return name == r.Label })
	default:
		s.Locked = append(slices.Clip(s.Locked), r.Label)
	}
	m.fail(m.change(s, ""))
}

func (m *model) equalise() {
	s, err := m.query().Equalise()
	if !m.fail(err) {
		m.sidebar.Reorder()
		m.fail(m.change(s, ""))
	}
}

// assetRows returns a row for each asset, folded or not, or none where a lesson keeps the weights out.
func (m *model) assetRows() (rows []sidebar.Row) {
	if !m.controls().Weights {
		return nil
	}
	weights, _ := m.query().Allocation() // the scenario has been checked
	for i, name := range weights.Names {
		rows = append(rows, sidebar.AssetRow(name, weights.Values[i]))
	}
	return rows
}

// findAsset selects an asset as its name is typed.
func (m *model) findAsset() {
	m.ask("Find an asset", "type part of its name", "", m.selectAsset)
	m.prompt.live = true
}

func (m *model) selectAsset(text string) error {
	rows := m.assetRows()
	for _, matches := range []func(name, text string) bool{strings.EqualFold, strings.HasPrefix, strings.Contains} {
		for _, r := range rows {
			if matches(strings.ToLower(r.Label), strings.ToLower(text)) {
				m.selectRow(r)
				return nil
			}
		}
	}
	return fmt.Errorf("no asset's name holds %q", text)
}
