package holdings

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
)

// entry is a row that has an amount, or should have one.
type entry struct {
	row
	table  *section
	name   string
	asset  string // as the data names it
	byName int    // which of the spellings found the asset
	cash   bool
	column int // of the amount
	amount float64
	// unvalued says that the amount is not known.
	unvalued bool
	// isShortByPlace says that a title or a total gave it its sign.
	isShortByPlace bool
	// isExposed says that it puts far more at risk than its amount.
	isExposed bool
	// passed says why the row is no holding, if it is none.
	passed string
}

// The reasons to pass over a row.
const (
	asTotal = "totals"
	asLot   = "lots of a position that is given whole"
	asOlder = "earlier dates"
)

func (e *entry) fault(column int, problem string) error { return e.table.fault(e.row, column, problem) }

// held returns the entries that count.
func (r *reader) held() []*entry {
	return slices.DeleteFunc(slices.Clone(r.entries), func(e *entry) bool { return e.passed != "" })
}

// number reads one of an entry's other cells, which may be in another style than the amounts.
func (r *reader) number(e *entry, column int) (float64, bool) {
	for _, decimal := range []byte{r.Decimal, '.', ','} {
		if a, ok := parseAmount(e.at(column), decimal); ok {
			return a.number, true
		}
	}
	return 0, false
}

// readEntries reads every row on the present basis.
func (r *reader) readEntries() error {
	r.entries = nil
	r.blank = nil
	for _, s := range r.tables {
		sides := s.sideColumns()
		for _, line := range s.rows {
			e, err := r.readEntry(s, line)
			if err != nil {
				return err
			}
			if e == nil {
				continue
			}
			if err := r.applySide(e, sides); err != nil {
				return err
			}
			r.entries = append(r.entries, e)
		}
	}
	r.undoDoubtfulMatches()
	r.markCash()
	if err := r.applyShortTitles(); err != nil {
		return err
	}
	r.markLots()
	if err := r.markOlderDates(); err != nil {
		return err
	}
	if err := r.markTotals(); err != nil {
		return err
	}
	r.applyShortSums()
	return nil
}

// readEntry returns nothing for a title, small print or the like.
func (r *reader) readEntry(s *section, line row) (*entry, error) {
	e := &entry{row: line, table: s, column: s.amounts(r.basis)}
	r.identify(e)
	if e.isFraming() {
		return nil, nil
	}
	if marker := markerColumn(s.header); marker != none && isOneOf(e.at(marker), "total", "subtotal", "notes") {
		e.passed = asTotal
	}
	isRemark := e.asset == "" && e.count(cells.Number) == 0
	if !isRemark && e.passed == "" && !isSentence(e.at(0)) {
		if err := s.checkWidth(line, e.column); err != nil {
			return nil, err
		}
	}
	e.column = r.strayCashColumn(e)
	a, ok := parseAmount(e.at(e.column), r.Decimal)
	if !ok {
		return nil, r.withoutAmount(e)
	}
	e.amount = a.number
	if a.percent || r.basis == weight && strings.Contains(s.header.at(e.column), "%") {
		e.amount /= 100
	}
	return e, nil
}

// identify names an entry by its column of names, else by another that names or describes it.
func (r *reader) identify(e *entry) {
	s := e.table
	own := e.at(s.names)
	if s.names < len(e.cells) && r.Assets.Find(e.cells[s.names]) != "" {
		own = e.cells[s.names] // NA is a ticker too
	}
	names := []string{own}
	for _, r := range []role{symbol, description, identifier} {
		for _, column := range s.columns(r) {
			if !s.repeatsOneName(column) {
				names = append(names, e.at(column))
			}
		}
	}
	for _, column := range s.columns(owner) { // where a row of no security may say what it is
		if cmp.Or(names...) == "" && balancingItem.MatchString(fold(e.at(column))) {
			names = append(names, e.at(column))
		}
	}
	if classify(own) != cells.Date { // which heads a lot
		e.name = cmp.Or(names...)
	}
	if e.isOption() && r.Assets.Find(e.name) != "" && !cells.HasDigit([]byte(e.name)) {
		e.name += " option" // it is listed under what it is an option on
		return
	}
	e.asset, e.byName = r.Assets.match(e.name)
}

var optionClass = anyOf(`^(equity|stock|index|equityandindex)?options?$ ^opt$ ^(call|put)s?$ ^warrants?$`)

func (e *entry) isOption() bool {
	return slices.ContainsFunc(e.table.columns(class), func(column int) bool {
		return optionClass.MatchString(fold(e.at(column)))
	})
}

var framingMark = anyOf(`^[BE]O[FAS]$`)

// isFraming reports the line that begins or ends a file, an account or a section of a statement.
func (e *entry) isFraming() bool {
	return e.asset == "" && len(e.cells) < len(e.table.header.cells) && framingMark.MatchString(e.at(0))
}

// strayCashColumn finds the amount of a row of cash that has its one sum of money under another heading.
func (r *reader) strayCashColumn(e *entry) int {
	isStray := e.at(e.column) == "" && r.basis != weight && e.asset == "" && !e.apart && isCashName(e.name)
	if !isStray {
		return e.column
	}
	var sums []int
	for column, cell := range e.cells {
		isSum := classify(cell) == cells.Number && !strings.Contains(cell, "%")
		if isSum && !e.table.role(column).in(owner, identifier, weight, rate) {
			sums = append(sums, column)
		}
	}
	if len(sums) != 1 {
		return e.column
	}
	return sums[0]
}

// withoutAmount decides on a row whose amount is no number. It is passed over, with a note if
// it looks like a holding, unless it is surely one that should have an amount.
func (r *reader) withoutAmount(e *entry) error {
	const problem = "is not a weight; correct it or remove the row"
	cell := e.at(e.column)
	_, isCounted := r.number(e, e.table.quantities)
	switch {
	case e.passed != "", e.isTitle():
		return nil
	case cell == "" && r.basis == quantity && e.asset != "": // watched, and not held
		r.blank = append(r.blank, e.name)
		return nil
	case r.mayBeAsset(e), classify(cell) == cells.Number:
		return e.fault(e.column, problem)
	case cell != "" && !e.isSmallPrint(isCounted):
		return e.fault(e.column, problem)
	}
	if cell == "" && e.looksHeld(isCounted) {
		r.blank = append(r.blank, e.name)
	}
	return nil
}

// mayBeAsset reports one of the data's assets or, with no data, a name that could be one.
func (r *reader) mayBeAsset(e *entry) bool {
	return e.asset != "" || r.Assets == nil && !e.isProse() && e.name != "" && !isCashName(e.name)
}

func (e *entry) isTitle() bool {
	return len(e.cells) < leastWidth && e.table.header.cells == nil && e.line == e.table.rows[0].line
}

func (e *entry) isProse() bool {
	return strings.Count(e.name, " ") > 1 || e.apart || strings.HasSuffix(e.name, ":") || isTotalName(e.name)
}

// isSmallPrint judges a row that has text where its amount should be.
func (e *entry) isSmallPrint(isCounted bool) bool {
	isBare := e.name == "" && e.count(cells.Number) == 0
	return isBare || classify(e.at(e.column)) == cells.Date || e.isProse() && !isCounted
}

func (e *entry) looksHeld(isCounted bool) bool {
	return e.name != "" && (isCounted || !e.isProse() && e.count(cells.Number) > 0)
}

// undoDoubtfulMatches keeps T.TO from counting as T where the file has another name for that asset too.
func (r *reader) undoDoubtfulMatches() {
	first := map[string]string{}
	contested := map[string]bool{}
	for _, e := range r.entries {
		name := fold(e.name)
		first[e.asset] = cmp.Or(first[e.asset], name)
		contested[e.asset] = contested[e.asset] || first[e.asset] != name
	}
	for _, e := range r.entries {
		if e.byName == byVenue && contested[e.asset] {
			e.asset = ""
		}
	}
}

var (
	shortSide = anyOf(`^(short|s|sell|sold|shrt|shortposition|leerverkauf|verkauf|vente|courte?|corto|空头?)$`)
	longSide  = anyOf(`^(long|l|b|buy|bought|longposition|kauf|achat|longue|largo|多头?)$`)
)

// sideColumns returns those that can mark a position as short: by their heading, or since they say nothing else.
func (s *section) sideColumns() (found []int) {
	for column, p := range s.profiles {
		sides := 0
		for cell := range p.distinct {
			sides += asNumber(isOneOf(cell, "long", "short", "longpositions", "shortpositions"))
		}
		saysSides := sides > 0 && (s.role(column) == class || s.role(column) == unknown && sides+1 >= len(p.distinct))
		if column != s.names && (s.role(column) == side || saysSides) {
			found = append(found, column)
		}
	}
	return found
}

// applySide makes a short position negative, whether a side or a negative quantity marks it.
func (r *reader) applySide(e *entry, sides []int) error {
	count, _ := r.number(e, e.table.quantities)
	isShort := count < 0
	for _, column := range sides {
		word := fold(e.at(column))
		isHeaded := e.table.role(column) == side
		switch {
		case word == "short", word == "shortpositions", isHeaded && shortSide.MatchString(word):
			isShort = true
		case word == "" && e.asset != "" && r.followsShort(e, column):
			return e.fault(column, "may mean short, as the row above does; write long or short in each row")
		case isHeaded && e.asset != "" && e.amount != 0 && word != "" && !longSide.MatchString(word):
			return e.fault(column, "is not a side; write long or short")
		}
	}
	if isShort {
		e.amount = -math.Abs(e.amount)
	}
	return nil
}
