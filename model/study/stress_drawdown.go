package study

import (
	"fmt"
	"slices"

	"riskscope/model/internal/stress"
	"riskscope/model/series"
)

// AskDrawdown is the Question of Drawdown.
var AskDrawdown = Question{reads: dailyReads.Without("shock")}

// Drawdown is the fall of Π(1 − loss) from its running peak, with the weights restored each period.
// For amounts it is the fall of their sum.
type Drawdown struct {
	// Max is the deepest fall. It runs from Peak to Trough, and is made good on Recovered.
	// Each is a date, or a row of undated data, or empty if there is none.
	Max       float64 `json:"max"`
	Peak      string  `json:"peak"`
	Trough    string  `json:"trough"`
	Recovered string  `json:"recovered"`
	// Current is the last of the Falls, of which there is one for each period of the Dates.
	Current float64       `json:"current"`
	Falls   []float64     `json:"-"`
	Dates   []series.Date `json:"-"` // nil if undated
	Notes   []string      `json:"-"`
}

// Drawdown follows the portfolio through the scenario's dates.
func (q Query) Drawdown() (Drawdown, error) {
	q.Shock = nil
	h, err := q.holding(1)
	if err != nil {
		return Drawdown{}, err
	}
	u := h.universe
	losses := slices.Clone(h.Losses)
	if u.Logged(h.Assets) {
		for t, loss := range losses {
			losses[t] = u.simpleLoss(h.Assets[0], loss)
		}
	}
	d := Drawdown{Falls: stress.Falls(losses, !u.Money), Dates: h.Dates, Notes: notes(h.Notes)}
	d.Current = d.Falls[len(d.Falls)-1]
	for _, dip := range stress.Dips(d.Falls, 1) {
		d.Max = dip.Depth
		d.Peak = q.peakOf(h, dip)
		d.Trough = when(h.Dates, dip.Trough)
		d.Recovered = when(h.Dates, dip.Recovered)
	}
	if !u.Money && d.Max == 1 {
		d.Notes = append(d.Notes, "The portfolio loses everything on "+d.Trough+", and so never recovers.")
	}
	return d, nil
}

// peakOf dates a peak that is the very start by the row before the first return, if the data has one.
func (q Query) peakOf(h *holding, dip stress.Dip) string {
	switch {
	case dip.Peak >= 0:
		return when(h.Dates, dip.Peak)
	case h.Dates == nil:
		return "the start"
	}
	row, _ := slices.BinarySearch(q.Panel().Dates, h.Dates[0])
	return when(q.Panel().Dates, max(0, row-1))
}

// when names a period by its date, or by its row if there are no dates. One that never comes has no name.
func when(dates []series.Date, period int) string {
	switch {
	case period == stress.Never:
		return ""
	case dates == nil:
		return fmt.Sprint("row ", period+1)
	}
	return dates[period].String()
}
