package holdings

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// amount is a number as a cell has it.
type amount struct {
	number  float64
	percent bool
}

// bare takes a currency off a number, and makes 0 of a share too small to print, such as <0.01%.
func bare(cell string) string {
	cell = width.Narrow.String(cell)
	if strings.HasPrefix(cell, "<0") {
		return "0"
	}
	if mark := currencyOf(cell); mark != "" {
		return strings.TrimSpace(strings.Replace(cell, mark, "", 1))
	}
	return cell
}

func classify(cell string) cells.Class { return cells.Classify([]byte(bare(cell))) }

func parseAmount(cell string, decimal byte) (amount, bool) {
	number, class := cells.Parse([]byte(bare(cell)), decimal)
	if class != cells.Number && class != cells.Percentage {
		return amount{}, false
	}
	return amount{number: number, percent: class == cells.Percentage}, true
}

// vote gathers the evidence on a decimal mark.
type vote struct {
	// sure counts the cells that only one mark can read, and byCurrency those
	// such as $15,000, since money has no three decimals. Each is points less commas.
	sure, byCurrency int
	// torn is the error about the first cell that both marks can read, with different values.
	torn error
}

func (v *vote) count(s *section, column int) {
	const problem = "has either a decimal mark or a thousands mark; set --decimal to point or comma"
	pointIsUsual := s.grid.Typed() || s.grid.Separator() == ','
	for _, r := range s.rows {
		cell := r.at(column)
		if !strings.ContainsAny(bare(cell), ".,") {
			continue
		}
		_, byPoint := parseAmount(cell, '.')
		_, byComma := parseAmount(cell, ',')
		hasComma := strings.Contains(cell, ",")
		switch {
		case !byPoint || !byComma:
			v.sure += asNumber(byPoint) - asNumber(byComma)
		case currencyOf(cell) != "":
			v.byCurrency += asNumber(hasComma) - asNumber(!hasComma)
		case v.torn == nil && (hasComma || !pointIsUsual):
			v.torn = s.fault(r, column, problem)
		}
	}
}

// settleDecimal goes by the amounts, and by the other numbers only if they leave
// it open: some exports write converted values in another style than the rest.
func (r *reader) settleDecimal() error {
	if r.Decimal != 0 {
		r.file.Decide("decimal", container.MarkName(r.Decimal), "as you chose")
		return nil
	}
	var own, others vote
	for _, s := range r.tables {
		for column := range s.profiles {
			switch {
			case column == s.amounts(s.basis()):
				own.count(s, column)
			case column != s.names && !s.role(column).in(owner, identifier, asOf):
				others.count(s, column)
			}
		}
	}
	lead, why := 1, "no amount reads otherwise"
	switch {
	case own.sure != 0:
		lead, why = own.sure, "some amounts read only so"
	case own.byCurrency != 0:
		lead, why = own.byCurrency, "in money, a mark before three digits is for thousands"
	case others.sure != 0:
		lead, why = others.sure, "some numbers read only so"
	case own.torn != nil:
		return own.torn
	}
	r.Decimal = '.'
	if lead < 0 {
		r.Decimal = ','
	}
	r.file.Decide("decimal", container.MarkName(r.Decimal), why)
	return nil
}

const splitNumber = "is cut in two by a comma; put the number in quotes, or write it without the comma"

var (
	leadingDigits  = regexp.MustCompile(`^[-+(]?\p{Sc}?-?\d{1,3}$`)
	trailingDigits = regexp.MustCompile(`^\d{3}(\.\d+)?\)?$`)
)

// isSplitNumber reports two cells that read as one number with a thousands mark.
func (s *section) isSplitNumber(r row, column int) bool {
	return s.splitsAtCommas() && leadingDigits.MatchString(r.at(column)) && trailingDigits.MatchString(r.at(column+1))
}

func (s *section) splitsAtCommas() bool { return !s.grid.Typed() && s.grid.Separator() == ',' }

// checkWidth refuses a row whose cells have been shifted by a comma without quotes.
func (s *section) checkWidth(r row, column int) error {
	next := r.at(column + 1)
	nextIsSpare := s.header.at(column+1) == "" || strings.HasPrefix(next, "0") && s.role(column+1) == unknown
	if nextIsSpare && s.isSplitNumber(r, column) {
		return s.fault(r, column, splitNumber)
	}
	headed := len(s.header.cells)
	if headed == 0 || len(r.cells) <= headed || !s.splitsAtCommas() {
		return nil
	}
	isNumber := func(cell string) bool { return classify(cell) == cells.Number }
	isRemark := !slices.ContainsFunc(r.cells[headed:], isNumber) && isNumber(r.cells[headed-1])
	if isRemark && column == headed-1 {
		return nil
	}
	const problem = "lies past the last heading, so a comma has split a cell; put that cell in quotes"
	return s.fault(r, len(r.cells)-1, problem)
}
