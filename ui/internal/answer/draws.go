package answer

import (
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

// Draws is the answer of the simulate command.
type Draws struct {
	Losses study.Named[[]float64] `json:"losses"`
	Notes  []string               `json:"notes"`
}

// DrawsOf returns a query's simulated losses, with a note on each moved or given setting that is not
// among those that make them.
func DrawsOf(q study.Query, making []study.Setting, given []string) Draws {
	d := Draws{Notes: []string{}}
	for _, s := range q.Panel().Series {
		d.Losses.Names = append(d.Losses.Names, s.Name)
		d.Losses.Values = append(d.Losses.Values, s.Values)
	}
	bearing := slices.DeleteFunc(q.SettingsFor(study.AskInspect), func(s study.Setting) bool {
		return !view.Lists(making, s.Name)
	})
	for _, name := range view.IdleAmong(q, bearing, false, given...).Unread {
		d.Notes = append(d.Notes, "--"+name+" has no effect on these draws.")
	}
	return d
}

// WriteJSON writes one object.
func (d Draws) WriteJSON(w io.Writer) error { return json.NewEncoder(w).Encode(d) }

// WriteCSV writes a column for each series, at full precision. No name needs quotes.
func (d Draws) WriteCSV(w io.Writer) error {
	line := []byte(strings.Join(d.Losses.Names, ",") + "\n")
	_, err := w.Write(line)
	for row := 0; row < len(d.Losses.Values[0]) && err == nil; row++ {
		line = line[:0]
		for _, column := range d.Losses.Values {
			line = strconv.AppendFloat(line, column[row], 'g', -1, 64)
			line = append(line, ',')
		}
		line[len(line)-1] = '\n'
		_, err = w.Write(line)
	}
	return err
}
