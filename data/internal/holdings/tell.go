package holdings

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"riskscope/model/series"
)

// mostListed is how many lines or names one decision gives.
const mostListed = 8

// tellOfRows records which columns were read, and which rows were not.
func (r *reader) tellOfRows() {
	s := r.tables[0]
	why := "by its heading or its place"
	if slices.ContainsFunc(r.entries, func(e *entry) bool { return e.asset != "" }) {
		why = "it matches the data best"
	}
	r.tellOfShorts()
	r.tellOfExposures()
	r.file.Decide("names", s.label(s.names), why)
	meaning := map[role]string{value: "market values", weight: "weights", quantity: "quantity × the data's last price"}
	r.file.Decide("amounts", s.label(s.amounts(r.basis)), meaning[r.basis])
	for _, column := range s.sideColumns() {
		r.file.Decide("sides", s.label(column), "short positions are negative")
	}
	if len(r.tables) > 1 {
		r.file.Decide("tables", "added up those at "+headerLines(r.tables), "")
	}
	for _, reason := range []string{asTotal, asLot, asOlder} {
		var lines []int
		for _, e := range r.entries {
			if e.passed == reason {
				lines = append(lines, e.line)
			}
		}
		if lines == nil {
			continue
		}
		r.file.Decide("passed over", listLines(lines), reason)
		if reason == asOlder {
			r.file.Notef("The holdings are given for several dates, and the last is read.")
		}
	}
	if r.blank != nil {
		r.file.Notef("Left out, since the file gives no amount: %s.", series.List(r.blank, mostListed/2))
	}
	var loose []string
	for _, e := range r.held() {
		if pair := e.name + " as " + e.asset; e.asset != "" && e.byName == byVenue && !slices.Contains(loose, pair) {
			loose = append(loose, pair)
		}
	}
	if loose != nil {
		r.file.Notef("Matched by the ticker alone: %s.", series.List(loose, mostListed/2))
	}
}

// namesWhere lists the holdings of a kind for a note, each once.
func (r *reader) namesWhere(is func(*entry) bool) string {
	var names []string
	seen := map[string]bool{}
	for _, e := range r.held() {
		if is(e) && !seen[e.name] {
			seen[e.name] = true
			names = append(names, e.name)
		}
	}
	if names == nil {
		return ""
	}
	return series.List(names, mostListed/2)
}

// tellOfOtherTables records the tables that were not read, with a note if one may hold what the portfolio lacks.
func (r *reader) tellOfOtherTables(all []*section, positions []Position) {
	isUntold := func(s *section) bool {
		isPreamble := s.header.cells == nil || len(s.header.cells) <= leastWidth && len(s.assets()) == 0
		return isPreamble || slices.Contains(r.tables, s)
	}
	others := slices.DeleteFunc(slices.Clone(all), isUntold)
	if len(others) == 0 {
		return
	}
	r.file.Decide("passed over", headerLines(others), "where other tables start")
	hasCash := slices.ContainsFunc(positions, func(p Position) bool { return p.Cash })
	for _, s := range others {
		if s.listsTrades() || s.names == none {
			continue
		}
		if s.mayAddTo(positions) {
			r.file.Notef("The table at line %d may hold positions too, but has other columns, and is not read.",
				s.header.line)
		}
		isCash := func(line row) bool { return slices.ContainsFunc(line.cells, isCashBalance) }
		if !hasCash && len(s.header.cells) > leastWidth && slices.ContainsFunc(s.rows, isCash) {
			r.file.Notef("Cash is given apart from the positions (line %d), and is not counted.", s.header.line)
			hasCash = true
		}
	}
}

// mayAddTo reports valued positions in the data's assets, or amounts of an asset that the portfolio lacks.
func (s *section) mayAddTo(positions []Position) bool {
	unread := maps.Clone(s.assets())
	for _, p := range positions {
		delete(unread, p.Asset)
	}
	isValued := s.role(s.values) == value && s.quantities != none && len(s.assets()) > 0
	return isValued || len(unread) > 0 && s.basis() != quantity
}

func isCashBalance(cell string) bool { return isOneOf(cell, "cash", "endingcash", "cashbalance") }

func headerLines(tables []*section) string {
	var lines []int
	for _, s := range tables {
		lines = append(lines, s.header.line)
	}
	return listLines(lines)
}

func listLines(lines []int) string {
	if len(lines) == 1 {
		return fmt.Sprint("line ", lines[0])
	}
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = strconv.Itoa(line)
	}
	return "lines " + series.List(texts, mostListed)
}
