package study

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/stress"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

var timelineStep = cache.NewStep("")

// timeline is some assets through all the data's dates, each for as long as it existed.
type timeline struct {
	cache.Layer
	names  []string
	rows   []int         // the panel's row of each period
	dates  []series.Date // nil if undated
	tracks []stress.Track
	faults [][]series.Fault
	money  bool
}

// past is today's weights on a timeline.
type past struct {
	*timeline
	stress.Position
}

// past takes the weights from the scenario's dates, and the history from all.
func (q Query) past() (past, error) {
	q.Shock = nil
	h, err := q.holding(1)
	if err != nil {
		return past{}, err
	}
	q.From = nil
	q.To = nil
	q.Assets = q.index().WithBenchmark(q.values())
	u, err := q.universe()
	if err != nil {
		return past{}, err
	}
	job := cache.Job{Step: timelineStep, On: u, Given: h.Assets}
	var stressed *ledger
	if q.Correlation > 0 {
		stressed, err = q.ledger(u, h.Assets, 1)
		if err != nil {
			return past{}, err
		}
		job.On = stressed
	}
	line := sure(q, job, func() *timeline {
		line, columns := newTimeline(u, h.Assets, q.Panel())
		line.follow(u, h.Assets, columns, stressed)
		return line
	})
	return past{timeline: line, Position: stress.Position{Tracks: line.tracks, Weights: h.Weights}}, nil
}

// newTimeline returns one with no tracks yet, and each asset's losses along it, with NaN where it has none.
func newTimeline(u *universe, assets []int, panel *series.Panel) (*timeline, [][]float64) {
	line := &timeline{names: numeric.Pick(u.Names, assets), money: u.Money}
	columns := u.ByDate(assets)
	if len(columns[0]) < panel.Rows() { // all have the same rows, and the others are left out
		line.rows = u.Align(assets[:1]).Rows
	} else {
		line.rows, columns = onTradedRows(columns)
	}
	if panel.Dates != nil {
		line.dates = numeric.Pick(panel.Dates, line.rows)
	}
	for _, asset := range assets {
		line.faults = append(line.faults, u.Series(asset).Faults)
	}
	return line, columns
}

// onTradedRows keeps the rows on which some asset has a loss.
func onTradedRows(columns [][]float64) (rows []int, kept [][]float64) {
	for row := range columns[0] {
		if anyHas(columns, row) {
			rows = append(rows, row)
		}
	}
	for _, losses := range columns {
		kept = append(kept, numeric.Pick(losses, rows))
	}
	return rows, kept
}

// follow makes the tracks. A ledger under a correlation stress, if there is one, stands in on its own dates.
func (line *timeline) follow(u *universe, assets []int, columns [][]float64, stressed *ledger) {
	var periods []int
	if stressed != nil {
		for _, row := range stressed.Rows {
			period, _ := slices.BinarySearch(line.rows, row)
			periods = append(periods, period)
		}
	}
	line.tracks = make([]stress.Track, len(assets))
	parallel.Each(len(assets), func(j int) {
		losses := line.withoutFaults(columns[j], line.faults[j])
		if stressed != nil {
			losses = overlaid(losses, periods, stressed.Columns[j])
		}
		line.tracks[j] = stress.NewTrack(losses, u.growth(assets[j]))
	})
}

// overlaid puts other losses at some periods. Each spans the gap since the one before, so none lies between them.
func overlaid(losses []float64, periods []int, others []float64) []float64 {
	losses = slices.Clone(losses)
	clear(losses[periods[0]:periods[len(periods)-1]])
	for t, period := range periods {
		losses[period] = others[t]
	}
	return losses
}

func anyHas(columns [][]float64, row int) bool {
	return slices.ContainsFunc(columns, func(losses []float64) bool { return !math.IsNaN(losses[row]) })
}

// withoutFaults drops each return that spans an unusable cell. The scenario's dates keep clear of those,
// but a replay may not.
func (line *timeline) withoutFaults(losses []float64, faults []series.Fault) []float64 {
	if faults == nil {
		return losses
	}
	losses = slices.Clone(losses)
	for _, fault := range faults {
		after, _ := slices.BinarySearch(line.rows, fault.End)
		if next := slices.IndexFunc(losses[after:], func(v float64) bool { return !math.IsNaN(v) }); next >= 0 {
			losses[after+next] = math.NaN()
		}
	}
	return losses
}

// lacks reports an asset that has no history for some of the periods first to last.
func (line *timeline) lacks(asset, first, last int) bool {
	spoils := func(f series.Fault) bool { return f.First <= line.rows[last] && line.rows[first] <= f.End }
	track := line.tracks[asset]
	return track.First > first || track.Last < last || slices.ContainsFunc(line.faults[asset], spoils)
}

// periodsOf returns the first and last of all the periods within some dates.
func periodsOf(all []series.Date, dates scenario.Dates) (first, last int, err error) {
	if all == nil {
		return 0, 0, fmt.Errorf("the data has no dates, so %s cannot be found; leave it out", dates)
	}
	end := dates.To
	if end == end.Midnight() {
		end += series.Day - 1 // a date with no time takes in its whole day
	}
	first, _ = slices.BinarySearch(all, dates.From)
	after, _ := slices.BinarySearch(all, end+1)
	if first >= after {
		return 0, 0, fmt.Errorf("no return lies from %s to %s; choose dates from %s to %s",
			dates.From, dates.To, all[0], all[len(all)-1])
	}
	return first, after - 1, nil
}

// covers reports dates that lie wholly within the history, give or take a period and a long weekend.
func (line *timeline) covers(dates scenario.Dates) bool {
	const longWeekend = 3 * series.Day
	slack := series.Spacing(line.dates) + longWeekend
	return dates.From >= line.dates[0]-slack && dates.To <= line.dates[len(line.dates)-1]+slack
}

// periodsInYear is their average number, or 0 if the data is undated.
func (line *timeline) periodsInYear() int {
	const year = 365.25 * float64(series.Day)
	last := len(line.dates) - 1
	if last < 1 {
		return 0
	}
	return int(math.Round(float64(last) * year / float64(line.dates[last]-line.dates[0])))
}
