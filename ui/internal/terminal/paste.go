package terminal

import "strings"

// Cells splits a paste from a spreadsheet into rows, and leaves out empty cells and rows.
// A terminal may end the lines with CR, LF or both.
func Cells(paste string) (rows [][]string) {
	endsLine := func(char rune) bool { return char == '\r' || char == '\n' }
	for line := range strings.FieldsFuncSeq(paste, endsLine) {
		var row []string
		for cell := range strings.SplitSeq(line, "\t") {
			cell = strings.TrimSpace(cell)
			if cell != "" {
				row = append(row, cell)
			}
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}
