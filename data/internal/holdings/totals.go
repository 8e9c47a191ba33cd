package holdings

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/model/series"
	"riskscope/model/spelling"
)

var (
	totalWord = anyOf(`^(sub|grand)?totals?$ ^sum$ summe$ ^gesamt ^totale$ ^totaa?l[t]?$ ^totaux$ ^razem$ ^suma$
		合计 总计 小计`)
	// besideTotal are the other words that a total's name may have.
	besideTotal = anyOf(`^(sub|grand|overall|accounts?|portfolio|positions?|holdings?|net|assets?|market|value|all|of)$
		^(fund|investments?|securities|general|depot|sous|weights?)$`)
)

func wordsOf(name string) []string {
	isBreak := func(c rune) bool { return strings.ContainsRune(" -/&_,()+:.*", c) }
	words := strings.FieldsFunc(name, isBreak)
	for i, word := range words {
		words[i] = fold(word)
	}
	return words
}

func mentionsTotal(name string) bool {
	return slices.ContainsFunc(wordsOf(name), totalWord.MatchString)
}

// isTotalName reports "Account Total", but not "Total Bond Market".
func isTotalName(name string) bool {
	isOther := func(word string) bool { return !totalWord.MatchString(word) && !besideTotal.MatchString(word) }
	return mentionsTotal(name) && !slices.ContainsFunc(wordsOf(name), isOther)
}

// tally is the sum of some rows.
type tally struct {
	sum  float64
	rows int
}

func (t *tally) add(amount float64) {
	t.sum += amount
	t.rows++
}

// comesTo allows for the rounding of each row.
func (t tally) comesTo(amount float64) bool {
	const perRow, most = 1e-4, 5e-3
	return t.rows > 0 && near(t.sum, amount, min(most, perRow*float64(t.rows))*math.Abs(amount))
}

// tallies are the sums that a total could be: since the last total, of the table, of the file so far and of all of it.
type tallies struct{ run, table, file, whole tally }

func (t *tallies) explain(amount float64, fewestRows int) bool {
	return slices.ContainsFunc([]tally{t.run, t.table, t.file, t.whole}, func(t tally) bool {
		isOfShorts := t.sum < 0 && t.comesTo(-amount) // whose total may have no sign
		return t.rows >= fewestRows && (t.comesTo(amount) || isOfShorts)
	})
}

// markTotals passes over the totals, and refuses any other amount with no name.
func (r *reader) markTotals() error {
	var sums tallies
	held := r.held()
	for _, e := range held {
		if e.name != "" && !mentionsTotal(e.name) {
			sums.whole.add(e.amount)
		}
	}
	for i, e := range held {
		if i > 0 && e.table != held[i-1].table {
			sums.run = tally{}
			sums.table = tally{}
		}
		switch {
		case r.isTotal(e, &sums), r.headsGroup(e, held[i+1:]):
			e.passed = asTotal
			sums.run = tally{}
		case e.name == "":
			return e.fault(e.column, "has no name beside it, and is no total; name it or remove the row")
		default:
			sums.run.add(e.amount)
			sums.table.add(e.amount)
			sums.file.add(e.amount)
		}
	}
	return nil
}

func (r *reader) isTotal(e *entry, sums *tallies) bool {
	_, isCounted := r.number(e, e.table.quantities)
	_, isPriced := r.number(e, e.table.prices)
	lacksCount := e.table.quantities != none && !isCounted
	isBareSum := lacksCount && !e.cash
	switch {
	case e.name == "":
		addsUp := !isPriced && !r.completesWeights(e, sums) && sums.explain(e.amount, 2-asNumber(lacksCount))
		return e.amount == 0 || addsUp || slices.ContainsFunc(e.cells, mentionsTotal)
	case isCounted && isPriced:
		return false
	case isTotalName(e.name):
		return e.isNamedTotal(sums, isCounted)
	case e.asset != "":
		return false
	case isSideTotal(e.name):
		return true
	}
	return e.isUnlabelledSum(sums, isBareSum)
}

// completesWeights reports a row without which the weights fall short of 100%.
func (r *reader) completesWeights(e *entry, sums *tallies) bool {
	return r.basis == weight && !isWhole(sums.whole.sum) && isWhole(sums.whole.sum+e.amount)
}

// isNamedTotal judges a row with a total's name, which may yet be an asset: SUM is a ticker too.
func (e *entry) isNamedTotal(sums *tallies, isCounted bool) bool {
	if e.asset != "" {
		return sums.explain(e.amount, 2)
	}
	isDescribed := e.table.role(e.table.names) == symbol && e.description() != "" && !mentionsTotal(e.description())
	return !isDescribed || !isCounted || sums.explain(e.amount, 1)
}

// isUnlabelledSum judges a row such as "Total Energy" or "Equities". A bare sum lacks the count that holdings have.
func (e *entry) isUnlabelledSum(sums *tallies, isBareSum bool) bool {
	if mentionsTotal(e.name) {
		return isBareSum || sums.explain(e.amount, 1)
	}
	return isBareSum && sums.explain(e.amount, 2)
}

// headsGroup reports a row such as "Equities", with the sum of the counted rows below it.
func (r *reader) headsGroup(e *entry, below []*entry) bool {
	isCounted := func(e *entry) bool { return e.at(e.table.quantities) != "" }
	if e.asset != "" || e.table.quantities == none || isCounted(e) {
		return false
	}
	var group tally
	for _, member := range below {
		if !isCounted(member) || e.cash && !member.cash {
			break
		}
		group.add(member.amount)
	}
	return group.comesTo(e.amount)
}

// markLots passes over the lots of a position that has a row of its own. They
// are marked as lots, or follow it with no name and add up to it.
func (r *reader) markLots() {
	says := func(e *entry, word string) bool {
		return slices.ContainsFunc(e.table.columns(unknown), func(column int) bool {
			return column != e.table.names && strings.EqualFold(e.at(column), word)
		})
	}
	hasSummaries := slices.ContainsFunc(r.entries, func(e *entry) bool { return says(e, "summary") })
	for i, e := range r.entries {
		if hasSummaries && says(e, "lot") {
			e.passed = asLot
		}
		if e.name == "" || e.table.quantities == none {
			continue
		}
		var lots tally
		for _, lot := range r.entries[i+1:] {
			if lot.name != "" || lot.count(cells.Date) == 0 {
				break
			}
			lots.add(lot.amount)
		}
		if lots.comesTo(e.amount) {
			for _, lot := range r.entries[i+1:][:lots.rows] {
				lot.passed = asLot
			}
		}
	}
}

// markOlderDates keeps the last of several whole portfolios, each under its own date. Lots
// have dates too, so a plain "Date" counts only if each date's weights sum to 100%.
func (r *reader) markOlderDates() error {
	s := r.tables[0]
	column := s.first(asOf)
	if column == none || len(r.tables) > 1 {
		return nil
	}
	weights := map[string]float64{}
	for _, e := range r.entries {
		if share, _ := r.number(e, s.weights); e.at(column) != "" {
			weights[e.at(column)] += share
		}
	}
	for _, sum := range weights {
		if isOneOf(s.header.at(column), "date", "datum") && !isWhole(sum) {
			return nil
		}
	}
	if len(weights) < 2 {
		return nil
	}
	last := lastDate(slices.Sorted(maps.Keys(weights)))
	if last == "" {
		return fmt.Errorf("%s has several dates, and it is not clear which is the last; keep one", s.label(column))
	}
	for _, e := range r.entries {
		if e.at(column) != "" && e.at(column) != last {
			e.passed = asOlder
		}
	}
	return nil
}

// lastDate returns the latest of some dates, or nothing if that depends on the order of day and month.
func lastDate(texts []string) (last string) {
	for _, order := range []string{"dmy", "mdy"} {
		dates := map[series.Date]string{}
		for _, text := range texts {
			stamp, isDate := spelling.Date([]byte(text))
			if !isDate {
				stamp, _ = spelling.NumericDate([]byte(text))
			}
			if date, ok := stamp.In(order); ok {
				dates[date] = text
			}
		}
		if len(dates) < len(texts) {
			continue
		}
		latest := dates[slices.Max(slices.Collect(maps.Keys(dates)))]
		if last != "" && last != latest {
			return ""
		}
		last = latest
	}
	return last
}
