package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/stress"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// The Questions of Crises and Replayed.
var (
	AskCrises   = Question{reads: dailyReads.Without("shock")}
	AskReplayed = Question{reads: AskCrises.reads.With("replay")}
)

var crisesStep = cache.NewStep("")

// Crisis is what buying at today's weights and holding would have lost over some periods of the past.
// The loss is a simple one, even under log returns.
type Crisis struct {
	// Name is a well-known crisis's, or else has the year in which one of the portfolio's own worst falls ended.
	Name  string `json:"name"`
	Known bool   `json:"known"`
	// From and To are the first and last of its Periods: dates, or rows of undated data.
	From    string  `json:"from"`
	To      string  `json:"to"`
	Periods int     `json:"periods"`
	Loss    float64 `json:"loss"`
	// Recovered is when the loss was made good, Recovery periods after To. It is empty and
	// Recovery is nil if the data ends first. With no loss, Recovery is 0.
	Recovered string `json:"recovered"`
	Recovery  *int   `json:"recovery"`
	// Missing names the held assets that lack some or all of the periods, in which they count as flat.
	// MissingShare is their part of the gross weight.
	Missing      []string `json:"missing"`
	MissingShare float64  `json:"missing_share"`
	// Outside says that it reaches beyond the scenario's From or To, which do not limit a replay.
	Outside bool `json:"-"`

	first, last int
}

// Crises returns the portfolio's own worst falls and the well-known crises that the data covers, the worst first.
func (q Query) Crises() ([]Crisis, error) {
	p, err := q.past()
	if err != nil {
		return nil, err
	}
	crises := append([]Crisis{}, q.crises(p)...)
	for i := range crises {
		crises[i].Outside = q.isOutside(p, crises[i])
	}
	return crises, nil
}

func (q Query) isOutside(p past, c Crisis) bool {
	return q.From != nil && p.dates[c.first] < *q.From || q.To != nil && p.dates[c.last].Midnight() > *q.To
}

func (q Query) crises(p past) []Crisis {
	return sure(q, cache.Job{Step: crisesStep, On: p.timeline, Given: p.Weights}, func() []Crisis {
		crises := p.knownCrises()
		crises = append(crises, p.ownCrises(crises)...)
		parallel.Each(len(crises), func(i int) { crises[i] = p.replay(crises[i]) })
		slices.SortStableFunc(crises, func(a, b Crisis) int { return cmp.Compare(b.Loss, a.Loss) })
		return crises
	})
}

// knownCrises leaves out any that is shorter than the data's period.
func (p past) knownCrises() (crises []Crisis) {
	spacing := series.Spacing(p.dates)
	for _, known := range stress.Crises {
		dates := scenario.Dates{From: known.From, To: known.To}
		first, last, err := periodsOf(p.dates, dates)
		if err == nil && known.To-known.From >= spacing && p.covers(dates) {
			crises = append(crises, Crisis{Name: known.Name, Known: true, first: first, last: last})
		}
	}
	return crises
}

// ownCrises returns the deepest drawdowns from peak to trough, but for any that is a known crisis to the day.
func (p past) ownCrises(known []Crisis) (crises []Crisis) {
	const most = 5
	falls := stress.Falls(p.Runs(1)[0], !p.money)
	for rank, dip := range stress.Dips(falls, most) {
		own := Crisis{Name: fmt.Sprint("Drawdown ", rank+1)}
		own.first, own.last = dip.Steepest(falls, p.periodsInYear())
		if p.dates != nil {
			own.Name = fmt.Sprint("Drawdown ", p.dates[own.last].Time().Year())
		}
		if !slices.ContainsFunc(known, own.coincides) {
			crises = append(crises, own)
		}
	}
	return crises
}

func (c Crisis) coincides(other Crisis) bool { return c.first == other.first && c.last == other.last }

// replay fills in a crisis that has its periods.
func (p past) replay(c Crisis) Crisis {
	c.From = when(p.dates, c.first)
	c.To = when(p.dates, c.last)
	c.Periods = c.last - c.first + 1
	c.Missing = []string{}
	gross := floats.Norm(p.Weights, 1)
	for i, track := range p.Tracks {
		c.Loss += p.Weights[i] * track.Loss(c.first, c.last)
		if p.Weights[i] != 0 && p.lacks(i, c.first, c.last) {
			c.Missing = append(c.Missing, p.names[i])
			c.MissingShare += math.Abs(p.Weights[i]) / gross
		}
	}
	if c.Loss <= 0 {
		c.Recovery = new(0)
	} else if period := p.Recovery(c.first, c.last); period != stress.Never {
		c.Recovered = when(p.dates, period)
		c.Recovery = new(period - c.last)
	}
	return c
}

// Replayed is one stretch of the past in detail.
type Replayed struct {
	Crisis
	// Default says that no dates were set, so that this is the worst of the Crises.
	Default bool `json:"default"`
	// Returns and Parts of the Loss, wᵢ(1 − Π(1 + rᵢ)), are those of the held assets.
	Returns Named[float64] `json:"returns"`
	Parts   Named[float64] `json:"parts"`
	// Path is the loss so far after each period of the Dates. It runs on past To, toward the recovery.
	Path  []float64     `json:"-"`
	Dates []series.Date `json:"-"` // nil if undated
	Notes []string      `json:"-"`
}

// Replayed replays the scenario's Replay on today's weights, or else the worst of the Crises.
func (q Query) Replayed() (Replayed, error) {
	p, err := q.past()
	if err != nil {
		return Replayed{}, err
	}
	c, err := q.chosenCrisis(p)
	if err != nil {
		return Replayed{}, fmt.Errorf("replay: %w", err)
	}
	c.Outside = q.isOutside(p, c)
	r := Replayed{Crisis: c, Default: q.Replay == nil, Notes: q.replayNotes(p, c)}
	for i, track := range p.Tracks {
		loss := track.Loss(c.first, c.last)
		r.Returns.add(p.names[i], 0-loss)
		r.Parts.add(p.names[i], p.Weights[i]*loss+0) // + 0 turns −0 into 0
	}
	end := min(p.Periods(), c.last+1+c.aftermath())
	r.Path = p.Path(c.first, c.first, end)
	if p.dates != nil {
		r.Dates = p.dates[c.first:end]
	}
	return r, nil
}

// aftermath is how many periods to show after the crisis: up to the recovery, unless that would dwarf it.
func (c Crisis) aftermath() int {
	const fewest, mostLengths = 5, 4
	most := max(fewest, mostLengths*c.Periods)
	if c.Recovery == nil {
		return most
	}
	return min(most, *c.Recovery+fewest)
}

func (q Query) chosenCrisis(p past) (Crisis, error) {
	crises := q.crises(p)
	if q.Replay == nil && len(crises) == 0 {
		return Crisis{}, errors.New("the portfolio never fell, so it has no worst stretch; give dates as FROM..TO")
	}
	if q.Replay == nil {
		return crises[0], nil
	}
	first, last, err := periodsOf(p.dates, *q.Replay)
	if err != nil {
		return Crisis{}, err
	}
	chosen := Crisis{first: first, last: last}
	if i := slices.IndexFunc(crises, chosen.coincides); i >= 0 {
		return crises[i], nil
	}
	return p.replay(chosen), nil
}

func (q Query) replayNotes(p past, c Crisis) []string {
	remarks := notes()
	if q.Replay != nil && !p.covers(*q.Replay) {
		remarks = append(remarks, fmt.Sprintf("Of %s, the data has only %s to %s.", q.Replay, c.From, c.To))
	}
	if c.Outside {
		remarks = append(remarks, "A replay draws on all the data, whatever from and to are.")
	}
	if len(c.Missing) > 0 {
		remarks = append(remarks, fmt.Sprintf(
			"Counted as flat where they have no history from %s to %s: %s (%.0f%% of the gross weight).",
			c.From, c.To, series.List(c.Missing, book.NamesInNote), 100*c.MissingShare))
	}
	return remarks
}
