package sidebar

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"riskscope/model/study"
)

// fewestFolded is the least number of assets that a fold is worth its own row for.
const fewestFolded = 3

// order is the assets' places among their names: the held ones by falling size, then any cash,
// and the rest as the data has them.
type order struct {
	names      []string
	held, rest []int
}

func (s *Sidebar) order(q study.Query, weights study.Named[float64]) order {
	if s.frozen != nil && slices.Equal(s.frozen.names, weights.Names) {
		return *s.frozen
	}
	o := order{names: weights.Names}
	assets := len(q.Names())
	for i, weight := range weights.Values[:assets] {
		if weight == 0 {
			o.rest = append(o.rest, i)
		} else {
			o.held = append(o.held, i)
		}
	}
	slices.SortStableFunc(o.held, func(a, b int) int {
		return cmp.Compare(math.Abs(weights.Values[b]), math.Abs(weights.Values[a]))
	})
	if listsCash := len(weights.Names) > assets; listsCash {
		o.held = append(o.held, assets)
	}
	return o
}

// weightRows returns the held assets, and then the fold. An asset behind a closed fold shows below it while it is
// selected, or once it has been given a weight.
func (s *Sidebar) weightRows(c Content) []Row {
	weights, err := c.Query.Allocation()
	if err != nil || !c.Weights {
		return nil
	}
	o := s.order(c.Query, weights)
	rows := make([]Row, 0, len(o.held)+1)
	for _, i := range o.held {
		rows = append(rows, AssetRow(weights.Names[i], weights.Values[i]))
	}
	folds := len(o.rest) >= fewestFolded
	var rest []Row
	notHeld := 0
	for _, i := range o.rest {
		row := AssetRow(weights.Names[i], weights.Values[i])
		if row.Weight == 0 {
			notHeld++
		}
		if !folds || s.showsNotHeld || row.Weight != 0 || row.ID == s.selection {
			rest = append(rest, row)
		}
	}
	if folds {
		rows = append(rows, s.notHeldRow(notHeld))
	}
	return append(rows, rest...)
}

func (s *Sidebar) notHeldRow(count int) Row {
	end := "…"
	if s.showsNotHeld {
		end = ":"
	}
	return Row{Kind: Fold, ID: notHeldID, Label: fmt.Sprintf("%d not held%s", count, end), Open: s.showsNotHeld}
}

// weightScale is the weight that fills a bar. It moves in coarse steps, so the bars hold still.
func weightScale(rows []Row) float64 {
	const roomToGrow = 1.5
	largest := 0.0
	for _, r := range rows {
		largest = max(largest, math.Abs(r.Weight))
	}
	scale := 1.0
	for scale < largest {
		scale *= 2
	}
	for largest > 0 && scale/4 > roomToGrow*largest {
		scale /= 4
	}
	return scale
}
