package study

import (
	"riskscope/model/internal/book"
	"riskscope/model/series"
)

// Converted returns the panel with the scenario's exchange rates applied, as a Query applies them.
// It is for valuing numbers of shares; a Study takes the panel as it was read.
func (s Scenario) Converted(panel *series.Panel) (*series.Panel, error) {
	index, err := book.NewIndex(panel).Converted(s.FX, s.LogReturns)
	if err != nil {
		return nil, err
	}
	return index.Panel, nil
}
