package holdings

import (
	"maps"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
)

// survey is what a table's columns were found to hold. A column that it lacks is none.
type survey struct {
	profiles []profile
	names    int
	// values, weights and quantities are the columns of amounts. One that has no
	// telling heading counts as weights.
	values, weights, quantities int
	prices                      int
}

// profile sums up one column.
type profile struct {
	numbers, words, dates int
	sentences             int // among the distinct cells
	// hasAmounts says that some number is not 0, and hasMoney that some has a currency.
	hasAmounts, hasMoney bool
	distinct             map[string]bool
	assets               map[string]bool // of the data, that it names
}

func (p *profile) add(cell string, mayName bool, assets *Assets) {
	switch classify(cell) {
	case cells.Missing:
		return
	case cells.Number:
		p.numbers++
		p.hasAmounts = p.hasAmounts || strings.ContainsAny(cell, "123456789")
		p.hasMoney = p.hasMoney || currencyOf(cell) != ""
	case cells.Date:
		p.dates++
	default:
		p.words++
	}
	if p.distinct[cell] || !mayName {
		return
	}
	p.distinct[cell] = true
	p.sentences += asNumber(isSentence(cell))
	if asset := assets.Find(cell); asset != "" {
		p.assets[asset] = true
	}
}

func (s *section) surveyColumns(assets *Assets) {
	for _, r := range s.rows {
		if s.header.cells == nil && len(r.cells) < leastWidth {
			continue // a title
		}
		for len(s.profiles) < max(len(r.cells), len(s.roles)) {
			s.profiles = append(s.profiles, profile{distinct: map[string]bool{}, assets: map[string]bool{}})
		}
		for column, cell := range r.cells {
			s.profiles[column].add(cell, !s.role(column).in(value, weight, quantity, price, rate), assets)
		}
	}
	s.names = s.nameColumn()
	if s.names == none && assets == nil && len(s.profiles) == leastWidth { // codes, which only the data could tell
		s.names = 0
	}
	s.values = s.best(value, func(column int) int { return valueRank(s.header.at(column)) })
	s.weights = s.best(weight, s.weightRank)
	s.quantities = s.best(quantity, func(int) int { return 0 })
	s.prices = s.best(price, func(int) int { return 0 })
	s.takeUnnamedAmounts()
	s.takeUnnamedCurrencies()
}

// takeUnnamedCurrencies knows a column of currencies by its codes, where no heading marks one.
func (s *section) takeUnnamedCurrencies() {
	if s.first(currency) != none {
		return
	}
	for _, column := range s.columns(unknown) {
		if column == s.names || column >= len(s.profiles) {
			continue
		}
		codes := slices.Collect(maps.Keys(s.profiles[column].distinct))
		if len(codes) > 1 && !slices.ContainsFunc(codes, func(code string) bool { return !isCurrencyCode(code) }) {
			s.roles[column] = currency
		}
	}
}

// nameColumn takes the column that names most of the data's assets, and among equals goes by the heading.
func (s *section) nameColumn() int {
	best := none
	var bestScore []int
	for column, p := range s.profiles {
		r := s.role(column)
		isCandidate := p.words > 0 && p.words >= p.numbers || len(p.assets) > 0 || r.isName() && p.numbers > 0
		if !isCandidate || len(p.distinct) == 0 {
			continue
		}
		score := []int{
			asNumber(!s.repeatsOneName(column)),
			asNumber(r.isName() || r == unknown || 2*len(p.assets) > len(s.rows)),
			len(p.assets),
			slices.Index([]role{identifier, description, symbol}, r),
		}
		if slices.Compare(score, bestScore) > 0 {
			best = column
			bestScore = score
		}
	}
	return best
}

// repeatsOneName reports a column such as the fund's own ticker, beside another that tells the rows apart.
func (s *section) repeatsOneName(column int) bool {
	const fewestRows = 3
	if column >= len(s.profiles) {
		return false
	}
	p := s.profiles[column]
	tellsApart := func(other int) bool { return len(s.profiles[other].distinct) >= p.words }
	filledRows := p.words + p.numbers
	isConstant := filledRows >= fewestRows && len(p.distinct) == 1+p.sentences
	return isConstant && slices.ContainsFunc(s.columns(symbol, description), tellsApart)
}

// best returns the first column of the highest rank among those with a role and with amounts.
func (s *section) best(r role, rank func(column int) int) int {
	best := none
	for _, column := range s.columns(r) {
		if column >= len(s.profiles) || !s.profiles[column].hasAmounts {
			continue
		}
		if best == none || rank(column) > rank(best) {
			best = column
		}
	}
	return best
}

var notHeldWeight = anyOf(`target model bench index active ziel soll`)

// weightRank puts the weights that are held before those that are aimed at or compared with.
func (s *section) weightRank(column int) int {
	return asNumber(!notHeldWeight.MatchString(fold(s.header.at(column))))
}

var (
	amountHeading = anyOf(`^amount ^betrag ^montant ^importe ^importo`)
	countHeading  = anyOf(`^positions?$ ^pos$ ^amount$ ^holdings?$ ^size$`)
)

// takeUnnamedAmounts settles the headings that mean a count beside a price or a value, and else an amount.
func (s *section) takeUnnamedAmounts() {
	var numeric []int
	for column, p := range s.profiles {
		if p.numbers == 0 || column == s.names || column == s.quantities {
			continue
		}
		name := fold(s.header.at(column))
		isCount := countHeading.MatchString(name) && !p.hasMoney && (s.prices != none || s.values != none)
		switch {
		case isCount && s.quantities == none:
			s.quantities = column
		case amountHeading.MatchString(name) && s.values == none && s.weights == none:
			s.values = column
		case s.mayBeWeights(column):
			numeric = append(numeric, column)
		}
	}
	if s.basis() == unknown {
		s.takeLoneNumbers(numeric)
	}
}

func (s *section) mayBeWeights(column int) bool {
	isBesideName := len(s.profiles) == leastWidth && s.prices == none
	return isBesideName || !s.role(column).in(price, identifier, owner, rate)
}

// takeLoneNumbers takes the only one of some columns of numbers, row numbers aside, as the weights.
func (s *section) takeLoneNumbers(numeric []int) {
	if len(numeric) > 1 {
		numeric = slices.DeleteFunc(numeric, s.countsRows)
	}
	if len(numeric) == 1 {
		s.weights = numeric[0]
	}
}

// countsRows reports row numbers, which stand before the names.
func (s *section) countsRows(column int) bool {
	return column == 0 && s.names > 0 && s.header.cells != nil && s.role(column).in(unknown, other)
}

// basis says which of a table's amounts comes first.
func (s *section) basis() role {
	switch {
	case s.values != none:
		return value
	case s.weights != none:
		return weight
	case s.quantities != none:
		return quantity
	}
	return unknown
}

func (s *section) amounts(basis role) int {
	switch basis {
	case value:
		return s.values
	case weight:
		return s.weights
	}
	return s.quantities
}

// assets returns those of the data's that the table names.
func (s *section) assets() map[string]bool {
	if s.names == none || s.names >= len(s.profiles) {
		return nil
	}
	return s.profiles[s.names].assets
}

func asNumber(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
