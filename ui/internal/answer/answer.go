// Package answer holds the questions that are asked by command, and writes their
// answers as text, JSON or CSV. The explorer's export asks the same ones.
package answer

import (
	"encoding/json"
	"slices"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

// Questions lists them in the order of the help.
func Questions() []Question {
	return []Question{
		inspect(),
		risk(),
		positions(),
		spectrum(),
		bounds(),
		backtest(),
		distance(),
		cluster(),
		fit(),
		barycenter(),
		direction(),
		aggregate(),
		optimize(),
		stress(),
	}
}

// Question is one command. Each has a file of its own, and a line in Questions.
type Question struct {
	Name           command.Name
	Short, Example string
	// Asks are its questions to the study, from which follow the settings that bear on it.
	Asks     view.Asks
	Switches []Switch
	// Aliases maps the flag of a setting that it does not read to the setting that the flag sets here.
	Aliases map[string]string
	// DataOptional says that a typed reference will do in place of data.
	DataOptional bool
	// Ignores names any settings that its questions read, but that change nothing that it gives.
	Ignores []string
	// OneModel says that of a list of models it uses only the first.
	OneModel bool
	// Plot, unless nil, is the chart that a terminal gets.
	Plot *view.Plot
	Ask  func(Request) (Answer, error)
}

// Switch is a flag that asks for more output.
type Switch struct {
	Name  command.Switch
	Usage string
	Asks  view.Asks
	// Plot, unless nil, takes the place of the question's.
	Plot *view.Plot
}

// PlotWith returns the chart that a terminal gets with some switches set, or nil.
func (q Question) PlotWith(on []command.Switch) *view.Plot {
	for _, option := range q.Switches {
		if option.Plot != nil && slices.Contains(on, option.Name) {
			return option.Plot
		}
	}
	return q.Plot
}

// Named returns the question of a name, which must be that of one of Questions.
func Named(name command.Name) Question {
	questions := Questions()
	return questions[slices.IndexFunc(questions, func(q Question) bool { return q.Name == name })]
}

// Settings returns those that can bear on the answer, with any of its switches.
func (q Question) Settings() []study.Setting {
	asks := q.Asks
	for _, option := range q.Switches {
		asks = slices.Concat(asks, option.Asks)
	}
	return asks.Settings()
}

// Request is what a question is asked of.
type Request struct {
	*view.Context
	Set *data.Set        // nil if the reference is typed
	On  []command.Switch // the switches that are set
}

func (r Request) on(name command.Switch) bool { return slices.Contains(r.On, name) }

// Answer is a result, ready to be written in any format.
type Answer struct {
	view.Head
	json func() ([]byte, error)
	// added are notes that the result itself does not hold.
	added []string
	// parts are built only for text and CSV. The sheet is the first table with keys.
	parts func() []chart.Chart
}

// AddNotes adds notes to the answer in every format.
func (a *Answer) AddNotes(notes []string) {
	a.Notes = slices.Concat(a.Notes, notes)
	a.added = slices.Concat(a.added, notes)
}

// answer makes an Answer whose JSON is that of the result, a struct with tags.
func answer[Result any](result Result, head view.Head, parts func() []chart.Chart) Answer {
	return Answer{
		Head:  head,
		json:  func() ([]byte, error) { return json.Marshal(result) },
		parts: parts,
	}
}
