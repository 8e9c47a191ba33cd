package holdings

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// ErrNoHoldings marks a grid in which no table of names and amounts was found.
var ErrNoHoldings = errors.New("it lists no holding")

// A larger grid is no portfolio, and is refused before it is copied.
const (
	mostCells = 5_000_000
	none      = -1 // as a column
)

// row is one line of the file that is not blank.
type row struct {
	line  int
	cells []string
	// apart says that a blank line stands between it and the last row with a number.
	apart bool
	short shortTitle
}

// at returns a cell, or nothing for one that is absent or marked as missing.
func (r row) at(column int) string {
	if column < 0 || column >= len(r.cells) || cells.IsMissing([]byte(r.cells[column])) {
		return ""
	}
	return r.cells[column]
}

func (r row) count(class cells.Class) (n int) {
	for _, cell := range r.cells {
		if classify(cell) == class {
			n++
		}
	}
	return n
}

// section is a header, if there is one, and the rows down to the next.
type section struct {
	grid   *container.Grid
	title  string // the last line of text above the header
	header row
	roles  []role
	rows   []row
	survey
}

func (s *section) role(column int) role {
	if column < 0 || column >= len(s.roles) {
		return unknown
	}
	return s.roles[column]
}

func (s *section) columns(roles ...role) (found []int) {
	for column, r := range s.roles {
		if r.in(roles...) {
			found = append(found, column)
		}
	}
	return found
}

func (s *section) first(r role) int { return slices.Index(s.roles, r) }

// label names a column for a message.
func (s *section) label(column int) string {
	if name := s.header.at(column); name != "" {
		return fmt.Sprintf("column %d (%s)", column+1, name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// fault names a cell's line, column and text. The problem completes the sentence, and ends with a remedy.
func (s *section) fault(r row, column int, problem string) error {
	cell := ""
	if column < len(r.cells) {
		cell = r.cells[column]
	}
	return account.At(r.line, column, fmt.Errorf("line %d, %s: %.60q %s", r.line, s.label(column), cell, problem))
}

// findTables cuts a grid at each header, and returns the parts that hold a number.
func findTables(grid *container.Grid, assets *Assets) ([]*section, error) {
	rows, err := rowsOf(grid)
	if err != nil {
		return nil, err
	}
	markShortTitles(rows, assets)
	open := &section{grid: grid}
	var tables []*section
	hasNumbers := false
	title := ""
	for _, r := range rows {
		isNumeric := r.count(cells.Number) > 0
		if !isNumeric && isHeader(r, hasNumbers, assets) {
			open = &section{grid: grid, title: title, header: r, roles: rolesOf(r)}
			hasNumbers = false
			title = strings.Join(r.cells, " ")
			continue
		}
		if isNumeric && !hasNumbers {
			tables = append(tables, open)
			hasNumbers = true
		}
		open.rows = append(open.rows, r)
		title = strings.Join(r.cells, " ")
	}
	for _, t := range tables {
		t.surveyColumns(assets)
	}
	return tables, nil
}

func rowsOf(grid *container.Grid) (rows []row, err error) {
	count := 0
	apart := false
	for i := range grid.Rows() {
		r := row{line: grid.LineNumber(i), apart: apart}
		for _, cell := range grid.Cells(i) {
			r.cells = append(r.cells, cells.Name(cell))
		}
		count += len(r.cells)
		if count > mostCells {
			return nil, errors.New("it has over 5 million cells, too many for holdings; check the file")
		}
		if strings.Join(r.cells, "") == "" {
			apart = true
			continue
		}
		rows = append(rows, r)
		apart = apart && r.count(cells.Number) == 0
	}
	return rows, nil
}

func rolesOf(header row) []role {
	roles := make([]role, len(header.cells))
	for i, name := range header.cells {
		roles[i] = roleOf(name)
	}
	return roles
}

// isHeader judges a row with no number. Within a table it takes more, since a
// holding with no value must not cut off those below it.
func isHeader(r row, withinTable bool, assets *Assets) bool {
	if len(r.cells) < leastWidth || r.count(cells.Date) > 0 || r.isTitleWithRemark() {
		return false
	}
	return markerColumn(r) != none || hasHeadings(r, withinTable, assets)
}

func hasHeadings(r row, withinTable bool, assets *Assets) bool {
	const fewestWords, fewestKnown = 3, 3
	roles := rolesOf(r)
	known := len(roles) - countOf(roles, unknown)
	hasName := slices.ContainsFunc(roles, role.isName)
	hasAmount := slices.ContainsFunc(roles, role.isAmount)
	words := r.count(cells.Words)
	isMarkedMissing := func(cell string) bool { return cell != "" && classify(cell) == cells.Missing }
	switch {
	case slices.ContainsFunc(r.cells, isSentence) && known < fewestKnown:
		return false
	case hasName && hasAmount:
		return true
	case slices.ContainsFunc(r.cells, isMarkedMissing), assets.Find(r.cells[0]) != "" && roles[0] == unknown:
		return false
	case !withinTable:
		return hasAmount || hasName || words >= leastWidth
	}
	return known >= fewestKnown && 2*known > words || r.apart && words >= fewestWords
}

// markerColumn finds where a statement of many tables marks each row as a header, data or a total.
func markerColumn(header row) int {
	isMarker := func(cell string) bool { return strings.EqualFold(cell, "header") }
	return slices.IndexFunc(header.cells[:min(len(header.cells), 2)], isMarker)
}

func isSentence(cell string) bool { return strings.Count(cell, " ") >= 8 }

func countOf[T comparable](list []T, item T) (n int) {
	for _, other := range list {
		if other == item {
			n++
		}
	}
	return n
}
