package study

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"

	"riskscope/model/bounds"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/stress"
	"riskscope/model/internal/typed"
)

// stressSettings state the cases of a stress test. They change no other figure.
var stressSettings = []Setting{
	{
		Name:  "what-if",
		Label: "what if",
		Usage: "a shock that spreads to the other assets, as A=-20% or A=-20%,B=5%",
		Help: "The named assets, held or not, have these returns, " +
			"and the others move as they have tended to with them. " +
			"Unlike shock, it adds no day to the history.",
		Formula: "others' returns = Σ_ba Σ_aa⁻¹ s",
		value: amounts{
			field: func(s *Scenario) *[]Amount { return &s.WhatIf },
			least: -mostAmount,
			most:  mostAmount,
			shape: typed.AllThenNamed,
		}.value().stepped(stepWhatIf),
		show: showWhatIf,
	},
	{
		Name:  "replay",
		Label: "replay",
		Usage: "dates to replay on the present weights, as 2008-09-15..2008-10-10, 2008, or a crisis such as Lehman",
		Help: "The present weights are bought before the first of these dates, and held to the last. " +
			"Left empty, it is the worst crisis in the data.",
		Formula: "loss = Σ wᵢ·(1 − Π(1 + rᵢ))",
		value: optional(func(s *Scenario) **scenario.Dates { return &s.Replay }, scenario.Dates.String, parseReplay).
			stepped(stepReplay),
		show: showReplay,
	},
}

// shocksInForce returns the scenario's, or else the default if the scenario fits the data.
func (q Query) shocksInForce() []Amount {
	if h, err := q.ofHistory().holding(q.Horizon); err == nil {
		return q.whatIf(h)
	}
	return q.WhatIf
}

// stepWhatIf moves the first shock by a point, or an amount by a round figure. The others keep their proportion to it.
func stepWhatIf(q Query, by int) string {
	shocks := slices.Clone(q.shocksInForce())
	if len(shocks) == 0 {
		return ""
	}
	from := shocks[0].Value
	to := steppedShock(from, by, q.Money())
	if len(shocks) > 1 && to == 0 { // at which the proportions would be lost
		to = -from
	}
	for i := range shocks[1:] {
		if from != 0 {
			scaled := strconv.FormatFloat(shocks[i+1].Value*to/from, 'g', 10, 64)
			shocks[i+1].Value, _ = strconv.ParseFloat(scaled, 64) // it reads what was written
		}
	}
	shocks[0].Value = to
	return writeList(shocks, writeAmount)
}

func steppedShock(from float64, by int, money bool) float64 {
	const leastPoints, mostPoints = -99, 1000
	switch {
	case !money:
		return max(leastPoints, min(mostPoints, math.Round(100*from)+float64(by)))/100 + 0
	case from < 0:
		return -climb(figureLadder, -from, -by)
	}
	return climb(figureLadder, from, by)
}

func showWhatIf(q Query) string {
	shocks := q.shocksInForce()
	if len(shocks) == 0 {
		return "none"
	}
	text := fmt.Sprintf("%+.3g%%", 100*shocks[0].Value)
	if q.Money() {
		text = number(shocks[0].Value)
	}
	if shocks[0].Asset != "" {
		text = shocks[0].Asset + " " + text
	}
	if len(shocks) > 1 {
		text += " …"
	}
	return text
}

var betweenDates = regexp.MustCompile(`\s*(\.{2,}|…|–)\s*|\s+(to|-)\s+`)

// parseReplay reads FROM..TO, one date, month or year, or the name of a crisis.
func parseReplay(text string) (scenario.Dates, error) {
	ends := betweenDates.Split(text, 2)
	from, err := parseFirstDay(ends[0])
	isDate := err == nil // as 2018 is, although a crisis has it in its name
	if known, found := stress.Find(text); found && !isDate {
		return scenario.Dates{From: known.From, To: known.To}, nil
	}
	to, lastErr := parseLastDay(ends[len(ends)-1])
	if err == nil {
		err = lastErr
	}
	switch {
	case err != nil:
		return scenario.Dates{}, fmt.Errorf("%w; give FROM..TO, or a crisis such as Lehman or COVID%s",
			err, stress.Hint(text))
	case to < from:
		return scenario.Dates{}, fmt.Errorf("%s comes after %s; give the earlier date first", from, to)
	}
	return scenario.Dates{From: from, To: to}, nil
}

// stepReplay goes through the crises, from the worst down.
func stepReplay(q Query, by int) string {
	p, err := q.past()
	if err != nil || p.dates == nil || len(q.crises(p)) == 0 {
		return ""
	}
	crises := q.crises(p)
	now, _ := q.chosenCrisis(p) // from dates that are in no list, a step goes to the worst
	place := 0
	if i := slices.IndexFunc(crises, now.coincides); i >= 0 {
		place = max(0, min(len(crises)-1, i+by))
	}
	return scenario.Dates{From: p.dates[crises[place].first], To: p.dates[crises[place].last]}.String()
}

func showReplay(q Query) string {
	if q.Replay == nil {
		return "worst"
	}
	for _, known := range stress.Crises {
		if known.From == q.Replay.From && known.To == q.Replay.To {
			return known.Name
		}
	}
	return q.Replay.From.String() + "…"
}

// stepLimit moves the limit through round figures, starting from the default of a reverse stress.
// A fraction stops at 1, above which it would be read as money.
func stepLimit(q Query, by int) string {
	if q.Limit != nil {
		to := climb(figureLadder, *q.Limit, by)
		if !q.Money() && *q.Limit <= 1 {
			to = min(to, 1)
		}
		return number(to)
	}
	h, err := q.ofHistory().holding(q.Horizon)
	if err != nil {
		return ""
	}
	return number(climb(figureLadder, defaultLimit(h), by))
}

func showLimit(q Query) string {
	if q.Limit == nil {
		return "none"
	}
	return q.showLoss(*q.Limit)
}

func (q Query) showRange(r *bounds.Interval) string {
	if r == nil {
		return "none"
	}
	return q.showLoss(r.Low) + "," + q.showLoss(r.High)
}

// showLoss writes a typed loss as a percentage if it is a share of the portfolio.
func (q Query) showLoss(loss float64) string {
	if math.Abs(loss) > 1 || q.Money() || !q.NeedsData() {
		return number(loss)
	}
	return percent(loss)
}

// checkStresses reports a shock or a replay that does not fit the data.
func (q Query) checkStresses(h *holding) error {
	if len(q.WhatIf) > 0 {
		if _, _, err := q.shocks(h); err != nil {
			return fmt.Errorf("what-if: %w", err)
		}
	}
	if q.Replay != nil {
		if _, _, err := periodsOf(q.Panel().Dates, *q.Replay); err != nil {
			return fmt.Errorf("replay: %w", err)
		}
	}
	return nil
}
