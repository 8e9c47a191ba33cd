// Package answer holds the questions that are asked by command, and writes their
// answers as text, JSON or CSV. The explorer's export asks the same ones.
package answer

import (
	"encoding/json"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/view"
)

// Questions lists them in the order of the help.
func Questions() []Question {
	return []Question{
		inspect(),
		risk(),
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
	}
}

// Question is one command. Each has a file of its own, and a line in Questions.
type Question struct {
	Name, Short, Example string
	// Settings are those that bear on the answer.
	Settings []string
	Switches []Switch
	// View and Plot name the chart that a terminal gets.
	View, Plot string
	Ask        func(Request) (Answer, error)
}

// Switch is a flag that asks for more output.
type Switch struct{ Name, Usage string }

// Request is what a question is asked of.
type Request struct {
	*view.Context
	Set *data.Set // nil if the reference is typed
	On  []string  // the switches that are set
}

func (r Request) on(name string) bool { return slices.Contains(r.On, name) }

// Answer is a result, ready to be written in any format.
type Answer struct {
	view.Head
	json func() ([]byte, error)
	// parts are built only for text and CSV. The sheet is the first table with keys.
	parts func() []chart.Chart
}

// answer makes an Answer whose JSON is that of the result, a struct with tags.
func answer[Result any](result Result, head view.Head, parts func() []chart.Chart) Answer {
	return Answer{
		Head:  head,
		json:  func() ([]byte, error) { return json.Marshal(result) },
		parts: parts,
	}
}

// The settings that several questions share.
var (
	selecting = strings.Fields("assets from to returns volatility notional")
	holding   = slices.Concat(selecting, strings.Fields("weights raw-weights shock alpha"))
	tolerance = strings.Fields("measure delta epsilon reference expert coverage concentration seed")
	modelling = strings.Fields("model decay mean")
)

// with returns the shared settings, and then a question's own, which are separated by spaces.
func with(own string, shared ...[]string) []string {
	return append(slices.Concat(shared...), strings.Fields(own)...)
}
