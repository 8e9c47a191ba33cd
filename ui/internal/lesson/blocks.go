package lesson

import (
	"fmt"
	"strings"

	"riskscope/data"
)

// entry is a key and its value, which indented lines continue.
type entry struct {
	key, value string
	line       int
}

// located says where in the file an error is.
func (e entry) located(err error) error { return fmt.Errorf("line %d: %w", e.line, err) }

// blocks splits a lesson at its --- lines. The first block is the heading.
func blocks(text string) (all [][]entry, err error) {
	const byteOrderMark = "\ufeff"
	var block []entry
	for i, raw := range strings.Split(strings.TrimPrefix(text, byteOrderMark), "\n") {
		line := strings.TrimSpace(data.Printable(raw))
		key, value, hasKey := strings.Cut(line, ":")
		switch {
		case line == "" || raw[0] == '#':
		case line == "---":
			all = append(all, block)
			block = nil
		case isIndented(raw) && block != nil:
			block[len(block)-1].value += " " + line
		case hasKey:
			block = append(block, entry{key: key, value: strings.TrimSpace(value), line: i + 1})
		default:
			const remedy = "write KEY: VALUE, or indent it to continue the line before"
			return nil, fmt.Errorf("line %d: %.30q has no key; %s", i+1, line, remedy)
		}
	}
	return append(all, block), nil
}

func isIndented(line string) bool { return line[0] == ' ' || line[0] == '\t' }
