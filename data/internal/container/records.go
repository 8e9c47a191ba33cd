package container

import (
	"bytes"
	"strings"
)

// record is one row of text. A quoted cell may make it span lines.
type record struct{ start, end, line uint32 }

// records cuts text with so many line breaks into rows.
func records(text []byte, lines int) []record {
	quoted := bytes.IndexByte(text, '"') >= 0
	rows := make([]record, 0, lines+1)
	line := 1
	for start := 0; start < len(text); {
		end := lineEnd(text, start)
		more := 0
		if quoted && unclosed(text[start:end]) {
			end, more = closingLine(text, start, end)
		}
		length := len(bytes.TrimRight(text[start:end], "\r"))
		rows = append(rows, record{start: uint32(start), end: uint32(start + length), line: uint32(line)})
		start = end + 1
		line += 1 + more
	}
	return rows
}

func lineEnd(text []byte, from int) int {
	if n := bytes.IndexByte(text[from:], '\n'); n >= 0 {
		return from + n
	}
	return len(text)
}

// closingLine extends a row to the line on which its open quote closes, and says
// how many more lines that takes. A stray quote never closes, and must not
// swallow the rows below, so it looks only a few lines ahead.
func closingLine(text []byte, start, end int) (newEnd, more int) {
	const reach = 8
	newEnd = end
	for more = 1; more <= reach && newEnd < len(text); more++ {
		newEnd = lineEnd(text, newEnd+1)
		if !unclosed(text[start:newEnd]) {
			return newEnd, more
		}
	}
	return end, 0
}

// unclosed reports whether a quote that opens a cell is still open at the end.
func unclosed(row []byte) bool {
	const beforeOpening = ",;\t|\""
	if bytes.Count(row, []byte{'"'})%2 == 0 {
		return false
	}
	inside := false
	for i, c := range row {
		if c == '"' && (inside || i == 0 || strings.IndexByte(beforeOpening, row[i-1]) >= 0) {
			inside = !inside
		}
	}
	return inside
}

// quotes finds the quotes around the cell that starts at the given offset.
func quotes(line []byte, at int) (opening, closing int, ok bool) {
	if at < len(line) && line[at] == '=' { // ="007" is a spreadsheet's way to keep a cell as text
		at++
	}
	if at >= len(line) || line[at] != '"' {
		return 0, 0, false
	}
	for i := at + 1; i < len(line); i++ {
		if line[i] != '"' {
			continue
		}
		if i+1 == len(line) || line[i+1] != '"' {
			return at, i, true
		}
		i++ // two quotes stand for one
	}
	return 0, 0, false
}
