package holdings

import (
	"slices"
	"strings"

	"riskscope/data/internal/cells"
)

// entry is one row of a list.
type entry struct {
	row   int
	name  string
	width int // in cells
}

// passedOver tells the rows that are about no asset.
var passedOver = []func(entry) bool{
	isUnnamed,
	isTotal,
	isSmallPrint,
}

func isUnnamed(e entry) bool { return e.name == "" }

func isTotal(e entry) bool {
	return isOneOf(e.name, "total", "sum", "summe", "gesamt", "totale", "razem", "合计")
}

// isSmallPrint reports a sentence that stands alone in its row.
func isSmallPrint(e entry) bool { return e.width < leastWidth && strings.Count(e.name, " ") > 1 }

// entries returns the rows that are about an asset.
func entries(l *list) []entry {
	var kept []entry
	for row := l.First; row < l.Rows(); row++ {
		e := entry{row: row, name: cells.Name(l.At(row, l.names)), width: len(l.Cells(row))}
		if !slices.ContainsFunc(passedOver, func(applies func(entry) bool) bool { return applies(e) }) {
			kept = append(kept, e)
		}
	}
	return kept
}
