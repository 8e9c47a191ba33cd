package container

import (
	"bytes"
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
		if quoted {
			end = rowEnd(text, start, end)
			more = bytes.Count(text[start:end], []byte{'\n'})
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
