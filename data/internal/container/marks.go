package container

import "strings"

// noSeparator reads each line as one cell.
const noSeparator = '\n'

var markNames = map[byte]string{
	',':         "comma",
	'.':         "point",
	';':         "semicolon",
	'\t':        "tab",
	'|':         "pipe",
	' ':         "space",
	noSeparator: "none",
}

var markSynonyms = strings.NewReplacer(`\t`, "tab", "spaces", "space", "dot", "point")

// MarkName returns the name of a separator or a decimal mark, or "".
func MarkName(mark byte) string { return markNames[mark] }

// Mark returns the character that an option gives by name or as itself, or 0.
func Mark(option string) byte {
	if option == "" {
		return 0
	}
	option = markSynonyms.Replace(strings.ToLower(option))
	for mark, name := range markNames {
		if option == name || option == string(mark) {
			return mark
		}
	}
	return 0
}
