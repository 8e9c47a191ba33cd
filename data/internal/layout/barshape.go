package layout

import (
	"math"
	"slices"

	"riskscope/data/internal/frame"
)

// bar is the four columns of a bar.
type bar struct {
	open, high, low, close frame.Label
	// gap is the mean distance from a close to the next open.
	gap float64
	// sure says that the open and the close could not be the other way round.
	sure bool
}

func (b bar) holds(label frame.Label) bool {
	return slices.Contains([]int{b.open.Column, b.high.Column, b.low.Column, b.close.Column}, label.Column)
}

// findBar tries each pair of columns as the low and the high, and each pair between
// those as the open and the close. Of those that move as bars do, it takes the one
// whose opens lie nearest the closes before them.
func findBar(s *survey) (best bar, ok bool) {
	const mostColumns = 40
	if len(s.labels) < 4 || len(s.labels) > mostColumns {
		return bar{}, false
	}
	for _, low := range s.labels {
		for _, high := range s.labels {
			inner := between(s, low, high)
			for i, open := range inner {
				for _, closing := range slices.Concat(inner[:i], inner[i+1:]) {
					found, fits := judgeBar(s, bar{open: open, high: high, low: low, close: closing})
					if fits && (!ok || found.beats(best, s)) {
						best, ok = found, true
					}
				}
			}
		}
	}
	return best, ok
}

// beats prefers the nearer opens and, of two ranges about the same prices, the narrower.
func (b bar) beats(other bar, s *survey) bool {
	if b.gap != other.gap {
		return b.gap < other.gap
	}
	return movesOf(s, b).span < movesOf(s, other).span
}

// between returns the columns that lie from low to high, if the range is narrow
// enough to be that of one period's prices.
func between(s *survey, low, high frame.Label) (inner []frame.Label) {
	const most, widest = 0.8, 2 // a share of the rows, and a ratio
	lows, highs := s.valuesOf(low), s.valuesOf(high)
	var narrow votes
	for k := range lows {
		if lows[k] > 0 && highs[k] > 0 {
			narrow.add(lows[k] <= highs[k] && highs[k] < widest*lows[k])
		}
	}
	if low.Column == high.Column || narrow.share() < most {
		return nil
	}
	for _, label := range s.labels {
		isBound := label.Column == low.Column || label.Column == high.Column
		if !isBound && liesBetween(s.valuesOf(label), lows, highs) {
			inner = append(inner, label)
		}
	}
	return inner
}

// liesBetween allows for the odd misprint, and for zeros on days with no trade.
func liesBetween(values, lows, highs []float64) bool {
	const nearlyAll = 0.95
	var inside votes
	for k, v := range values {
		if lows[k] > 0 && v > 0 {
			inside.add(lows[k] <= v && v <= highs[k])
		}
		if float64(inside.all-inside.yes) > (1-nearlyAll)*float64(len(values)) {
			return false
		}
	}
	return inside.share() >= nearlyAll
}

// judgeBar tells bars from assets that merely keep their order. A bar's range is
// about twice its body and twice the move from close to close, and it closes now
// above its open, now below. Between assets the distances are many times the moves.
func judgeBar(s *survey, b bar) (bar, bool) {
	const (
		fewestUnnamed, fewestNamed = 4, 8 // pairs of rows
		leastShare                 = 0.2  // of the range
		fewestTurns                = 0.15 // of the rows
		standardErrors             = 1.5
	)
	m := movesOf(s, b)
	fewest := fewestNamed
	if b.close.Field == "" {
		fewest = fewestUnnamed
	}
	lively := m.span > 0 && m.step > leastShare*m.span && m.body > leastShare*m.span
	b.gap = m.gap / float64(m.rows)
	lead := float64(2*m.nearer.yes - m.nearer.all)
	b.sure = lead > standardErrors*math.Sqrt(float64(m.nearer.all))
	return b, m.rows >= fewest && lively && m.turns.share() > fewestTurns
}

// moves sums distances over the pairs of neighbouring rows.
type moves struct {
	rows int
	// They are from low to high, from open to close, from close to close, and from close to open.
	span, body, step, gap float64
	// turns are for a rise after a fall, or the reverse.
	turns votes
	// nearer are for an open that is nearer the last close than the close is to the last open.
	nearer votes
}

func movesOf(s *survey, b bar) (m moves) {
	opens, closes := s.valuesOf(b.open), s.valuesOf(b.close)
	lows, highs := s.valuesOf(b.low), s.valuesOf(b.high)
	for k := 1; k < len(closes); k++ {
		if traded := min(opens[k], closes[k], lows[k], highs[k], opens[k-1], closes[k-1]) > 0; !traded {
			continue
		}
		body, bodyBefore := closes[k]-opens[k], closes[k-1]-opens[k-1]
		gap, reversed := math.Abs(opens[k]-closes[k-1]), math.Abs(closes[k]-opens[k-1])
		m.rows++
		m.span += highs[k] - lows[k]
		m.body += math.Abs(body)
		m.step += math.Abs(closes[k] - closes[k-1])
		m.gap += gap
		if body*bodyBefore != 0 {
			m.turns.add(body*bodyBefore < 0)
		}
		if gap != reversed {
			m.nearer.add(gap < reversed)
		}
	}
	return m
}
