package study

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/direction"
	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/typed"
	"riskscope/model/series"
	"riskscope/model/spelling"
)

var (
	principalStep = cache.NewStep("")
	lineStep      = cache.NewStep("")
	totalsStep    = cache.NewStep("")

	angleReads = dailyReads.And(pairReads).With("angle direction")
)

func typedDirection(text string) ([]float64, error) {
	vector, err := typed.Numbers(text)
	if err != nil {
		return nil, fmt.Errorf(
			"%q is not a direction%s; use losses, portfolio, pc1, or a number for each held asset, as 1,2",
			text, spelling.Hint(text, []string{"losses", "portfolio", "pc1"}))
	}
	if floats.Norm(vector, 1) == 0 {
		return nil, direction.ErrZero
	}
	return vector, nil
}

// heading returns the direction over the held assets, before any angle turns it.
func (q Query) heading(h *holding) ([]float64, error) {
	n := len(h.Names)
	switch q.Direction {
	case "losses":
		return slices.Repeat([]float64{1}, n), nil
	case "portfolio":
		return h.Weights, nil
	case "pc1":
		return q.principal(h.ledger)
	}
	vector, err := typedDirection(q.Direction)
	if err == nil && len(vector) != n {
		return nil, fmt.Errorf("the direction has %d components, but %d assets are held (%s); give one for each",
			len(vector), n, series.List(h.Names, book.NamesInError))
	}
	return vector, err
}

func (q Query) principal(l *ledger) ([]float64, error) {
	const mostAtOnce = 60 // assets
	heavy := len(l.Names) > mostAtOnce
	job := cache.Job{Step: principalStep, On: l, Title: "finding the principal component", Heavy: heavy}
	return kept(q, job, func() ([]float64, error) { return momentsOf(l.Columns, 0, len(l.Columns[0])).principal() })
}

// angle returns the direction within the plane of the pair, in degrees.
func (q Query) angle() float64 {
	const bothLose = 45
	if q.Angle != nil {
		return *q.Angle
	}
	h, err := q.holding(1)
	if err != nil {
		return bothLose
	}
	vector, err := q.heading(h)
	first, second, held := q.pairPlaces(h)
	if err != nil || !held {
		return bothLose
	}
	x, y := vector[first], vector[second]
	if x == 0 && y == 0 {
		return bothLose
	}
	return math.Mod(math.Atan2(y, x)*180/math.Pi+360, 360)
}

// pairPlaces returns where the pair stands among the held assets, if both are held.
func (q Query) pairPlaces(h *holding) (first, second int, held bool) {
	names := q.pairNames()
	if names == nil {
		return 0, 0, false
	}
	first, second = slices.Index(h.Names, names[0]), slices.Index(h.Names, names[1])
	return first, second, first >= 0 && second >= 0
}

// line projects a ledger's days on a direction.
func (q Query) line(l *ledger, vector []float64) (*direction.Line, error) {
	project := func() (*direction.Line, error) { return direction.NewLine(l.Columns, vector) }
	return kept(q, cache.Job{Step: lineStep, On: l, Given: vector}, project)
}

// totals are the distributions of each day's unweighted sum of losses, and of its greatest.
type totals struct{ sum, maximum dist.Sample }

func (q Query) totals(l *ledger) totals {
	return sure(q, cache.Job{Step: totalsStep, On: l}, func() totals {
		sum := slices.Clone(l.Columns[0])
		maximum := slices.Clone(l.Columns[0])
		for _, column := range l.Columns[1:] {
			for t, loss := range column {
				sum[t] += loss
				maximum[t] = max(maximum[t], loss)
			}
		}
		return totals{sum: dist.NewSample(sum), maximum: dist.NewSample(maximum)}
	})
}
