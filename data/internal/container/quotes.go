package container

import (
	"bytes"
	"strings"

	"riskscope/data/internal/cells"
)

// cellMarks may stand between cells, while it is not known which of them does.
const cellMarks = ",;\t|"

func isCellMark(c byte) bool { return strings.IndexByte(cellMarks, c) >= 0 }

// quotes finds the quotes around the cell that starts at the given offset.
func quotes(line []byte, at int) (opening, closing int, ok bool) {
	if at < len(line) && line[at] == '=' { // ="007" is a spreadsheet's way to keep a cell as text
		at++
	}
	if at >= len(line) || line[at] != '"' {
		return 0, 0, false
	}
	closing, ok = closingQuote(line, at)
	return at, closing, ok
}

// closingQuote finds the partner of the quote at the given offset.
func closingQuote(text []byte, opening int) (closing int, ok bool) {
	for i := opening + 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i, true
		}
		i++ // two quotes stand for one
	}
	return 0, false
}

// nextOpening finds the first quote that starts a cell, in a line or in what follows a cell of one.
func nextOpening(line []byte, from int) (opening int, ok bool) {
	for i := from; i < len(line); i++ {
		if line[i] != '"' {
			continue
		}
		before := bytes.TrimRight(line[:i], " ")
		if len(before) == 0 || isCellMark(before[len(before)-1]) {
			return i, true
		}
	}
	return 0, false
}

// rowEnd extends the line from start to end over the line breaks in its quoted cells.
// A stray quote must not swallow the rows below it.
func rowEnd(text []byte, start, end int) int {
	if bytes.Count(text[start:end], []byte{'"'})%2 == 0 {
		return end
	}
	for at := start; ; {
		opening, found := nextOpening(text[start:end], at-start)
		if !found {
			return end
		}
		closing, closed := closingQuote(text, start+opening)
		if !closed {
			return end
		}
		if closing > end {
			last := lineEnd(text, closing)
			if !endsCell(text[closing+1:last]) || areRows(text, start, last) {
				return end
			}
			end = last
		}
		at = closing + 1
	}
}

// endsCell reports that the rest of a line can follow a cell.
func endsCell(rest []byte) bool {
	rest = bytes.TrimLeft(rest, " \r")
	return len(rest) == 0 || isCellMark(rest[0])
}

// areRows reports lines that are each a row like the one above them, as when a quote means "ditto".
func areRows(text []byte, start, end int) bool {
	if start == 0 {
		return false
	}
	above := text[bytes.LastIndexByte(text[:start-1], '\n')+1 : start]
	mark := bytes.IndexAny(above, cellMarks)
	if mark < 0 {
		return false
	}
	separator := above[mark : mark+1]
	width := bytes.Count(above, separator)
	leads := cells.Classify(above[:mark])
	for line := range bytes.Lines(text[start:end]) {
		first, _, _ := bytes.Cut(line, separator)
		if bytes.Count(line, separator) != width || cells.Classify(first) != leads {
			return false
		}
	}
	return true
}

// occursUnquoted reports that a line holds a mark outside its quoted cells.
func occursUnquoted(line []byte, mark byte) bool {
	at := 0
	for {
		opening, found := nextOpening(line, at)
		if !found {
			break
		}
		closing, closed := closingQuote(line, opening)
		if !closed {
			break
		}
		if bytes.IndexByte(line[at:opening], mark) >= 0 {
			return true
		}
		at = closing + 1
	}
	return bytes.IndexByte(line[at:], mark) >= 0
}
