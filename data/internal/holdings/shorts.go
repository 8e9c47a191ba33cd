package holdings

import (
	"fmt"
	"math"
	"slices"
)

// isSecurity reports a row that is neither cash nor, by its looks, a sum of others.
func (e *entry) isSecurity() bool {
	if e.asset != "" {
		return true
	}
	isCounted := e.table.quantities == none || e.at(e.table.quantities) != ""
	return isCounted && !e.cash && e.name != "" && !isTotalName(e.name) && !isSideTotal(e.name)
}

// applyShortTitles makes the securities below such a title negative. Where
// the file has given those a sign itself, a doubtful one without it is long.
func (r *reader) applyShortTitles() error {
	isSigned := map[int]bool{}
	for _, e := range r.entries {
		if e.short.line == 0 || e.passed != "" || !e.isSecurity() {
			continue
		}
		isSigned[e.short.line] = isSigned[e.short.line] || e.amount < 0
		switch {
		case e.amount <= 0, e.short.isDoubtful && isSigned[e.short.line]:
		case e.short.isDoubtful:
			const problem = "may or may not be among the short positions that start at line %d; " +
				"add a column headed Side, with long or short in each row, and remove that title"
			return e.fault(e.column, fmt.Sprintf(problem, e.short.line))
		default:
			e.makeShort()
		}
	}
	return nil
}

// applyShortSums makes short the securities that add up to a row such as "Total Short", above them or below.
func (r *reader) applyShortSums() {
	for i, sum := range r.entries {
		if sum.passed != asTotal || !namesShorts(sum.name) {
			continue
		}
		above := slices.Clone(r.entries[:i])
		slices.Reverse(above)
		sides := [][]*entry{r.entries[i+1:], above}
		if mentionsTotal(sum.name) {
			slices.Reverse(sides)
		}
		for _, side := range sides {
			if members := runThatComesTo(side, math.Abs(sum.amount)); members != nil {
				for _, e := range members {
					e.makeShort()
				}
				break
			}
		}
	}
}

// runThatComesTo returns the securities before the first other row, if their sizes add up to an amount.
func runThatComesTo(entries []*entry, amount float64) []*entry {
	var run tally
	for _, e := range entries {
		if e.passed != "" || !e.isSecurity() {
			break
		}
		run.add(math.Abs(e.amount))
	}
	if !run.comesTo(amount) {
		return nil
	}
	return entries[:run.rows]
}

func (e *entry) makeShort() {
	if e.amount > 0 {
		e.amount = -e.amount
		e.isShortByPlace = true
	}
}

// tellOfShorts names the positions whose sign is not in their own row.
func (r *reader) tellOfShorts() {
	if names := r.namesWhere(func(e *entry) bool { return e.isShortByPlace }); names != "" {
		r.file.Notef("Read as short, since the file lists them among its short positions: %s.", names)
	}
}

// followsShort reports a row below a short one, in a column that names each side only where its rows begin.
func (r *reader) followsShort(e *entry, column int) bool {
	if len(r.entries) == 0 || e.amount <= 0 {
		return false
	}
	above := r.entries[len(r.entries)-1]
	if above.table != e.table || !namesShorts(above.at(column)) || mentionsTotal(above.at(column)) {
		return false
	}
	for cell := range e.table.profiles[column].distinct {
		if namesLongs(cell) {
			return true
		}
	}
	return false
}
