package study

import (
	"strings"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/simulate"
	"riskscope/model/series"
)

var drawingStep = &cache.Step{Reads: scenario.Settings("simulate").And(
	scenario.Settings("size seed").When(isSimulated),
	scenario.Settings("dependence").When(simulatesSeveral),
)}

func isSimulated(v *scenario.Values) bool { return v.Simulate != "" }

func simulatesSeveral(v *scenario.Values) bool { return strings.Contains(v.Simulate, ";") }

// drawn is made-up data. It is the layer under a universe, in place of the study's own panel.
type drawn struct {
	cache.Layer
	index *book.Index
	model simulate.Model
}

// CheckSimulation reports a simulation whose series, dependence and size do not go together. It draws nothing.
func (s Scenario) CheckSimulation() error {
	if s.Simulate == "" {
		return nil
	}
	_, err := s.simulation()
	return err
}

func (s Scenario) simulation() (simulate.Model, error) {
	model, err := simulate.New(s.Simulate, s.Dependence)
	if err != nil {
		return model, err
	}
	return model, model.CheckSize(s.Size)
}

func (q Query) drawn() (*drawn, error) {
	return kept(q, cache.Job{Step: drawingStep}, func() (*drawn, error) {
		model, err := q.simulation()
		if err != nil {
			return nil, err
		}
		return &drawn{index: book.NewIndex(q.panelOf(model)), model: model}, nil
	})
}

func (q Query) panelOf(model simulate.Model) *series.Panel {
	panel := &series.Panel{Name: "simulated"}
	for i, losses := range model.Draw(q.Size, q.Seed) {
		made := series.Series{Name: model.Assets[i].Label(), Kind: series.Losses, Values: losses}
		panel.Series = append(panel.Series, made)
	}
	return panel
}

// index returns the data in force. A simulation that cannot be drawn, which universe reports, has one empty series.
func (q Query) index() *book.Index {
	if q.Simulate == "" {
		return q.study.index
	}
	d, err := q.drawn()
	if err != nil {
		return book.NewIndex(&series.Panel{Name: "simulated", Series: []series.Series{{Kind: series.Losses}}})
	}
	return d.index
}
