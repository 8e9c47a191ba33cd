package frame

import (
	"bytes"
	"regexp"
	"sync"

	"riskscope/data/internal/limit"
)

// widest returns how many columns a table may have. Where commas separate the
// cells, a row that is longer than the header may hold a number that its thousands
// mark has cut in two, so the header sets the limit. Its empty cells count.
func widest(p pattern, first int, header [][]string) int {
	if p.Separator() != ',' || len(header) == 0 {
		return limit.Columns
	}
	most := 0
	for _, names := range header {
		most = max(most, len(names))
	}
	if hasSplitThousands(p, first) {
		return most
	}
	for row := max(0, first-len(header)); row < first; row++ {
		line := p.Line(row)
		padding := len(line) - len(bytes.TrimRight(line, ","))
		most = max(most, len(p.Cells(row))+padding)
	}
	return most
}

// The two halves of a number such as 1,520.00.
var (
	thousands = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[-$€£]*[1-9]\d{0,2}$`) })
	units     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d{3}(\.\d+)?$`) })
)

func hasSplitThousands(p pattern, first int) bool {
	_, ok := splitThousands(p, first)
	return ok
}

// splitThousands finds a column of small whole numbers that seldom change, each
// followed by exactly three digits, in the first rows from the given one on.
func splitThousands(p pattern, first int) (column int, ok bool) {
	const fewestRows, mostRows, mostColumns = 3, 20, 50
	if p.Separator() != ',' || p.width > mostColumns {
		return 0, false
	}
	var rows [][][]byte
	for _, row := range p.rows {
		if row >= first && len(rows) < mostRows {
			rows = append(rows, p.Cells(row))
		}
	}
	for column := range p.width - 1 {
		if len(rows) >= fewestRows && holdsThousands(rows, column) {
			return column, true
		}
	}
	return 0, false
}

func holdsThousands(rows [][][]byte, column int) bool {
	changes := 0
	for k, row := range rows {
		short := column+1 < len(row) && len(row[column]) <= len("-$999")
		if !short || bytes.ContainsRune(row[column], '.') {
			return false
		}
		if !thousands().Match(row[column]) || !units().Match(row[column+1]) {
			return false
		}
		if k > 0 && !bytes.Equal(row[column], rows[k-1][column]) {
			changes++
		}
	}
	return 2*changes < len(rows)
}
