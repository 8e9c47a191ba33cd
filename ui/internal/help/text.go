package help

import (
	"strings"
	"unicode/utf8"
)

const (
	indent = "  "
	// widest keeps lines short enough to read on a wide terminal.
	widest = 110
	// A term that needs more room than it is given has a line to itself.
	roomForFlag = 22
	roomForName = 10
	// narrowestMeaning is the least room beside the terms. With less, meanings go under them.
	narrowestMeaning = 30
)

// Screen is where a page is shown.
type Screen struct {
	Width int
	// Bold tells whether titles may be.
	Bold bool
}

// Text returns a page in lines that fit a screen.
func (s Screen) Text(p Page) string {
	s.Width = min(s.Width, widest)
	lines := wrap(p.About, s.Width)
	lines = append(lines, "", s.title("Usage")+" "+p.Command+" "+p.Arguments)
	if len(p.Examples) > 0 {
		lines = append(lines, "", s.title("Examples"))
	}
	for _, example := range p.Examples {
		lines = append(lines, s.example(example)...)
	}
	for _, section := range p.Sections {
		lines = append(lines, "")
		lines = append(lines, s.section(section)...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func (s Screen) title(text string) string {
	if s.Bold {
		return "\x1b[1m" + text + ":\x1b[m"
	}
	return text + ":"
}

// example continues a long command as a shell does, so that it can still be pasted.
func (s Screen) example(line string) []string {
	const continued = ` \`
	if width(indent+line) <= s.Width {
		return []string{indent + line}
	}
	command, _, _ := strings.Cut(line, "  #")
	command = strings.ReplaceAll(strings.TrimSpace(command), " --", "\n--") // a flag keeps its value
	words := strings.Split(command, "\n")
	lines := fill(words, s.Width-2*len(indent)-len(continued))
	for i := range lines {
		lines[i] = strings.Repeat(indent, min(i+1, 2)) + lines[i]
		if i < len(lines)-1 {
			lines[i] += continued
		}
	}
	return lines
}

func (s Screen) section(section Section) (lines []string) {
	if section.Title != "" {
		lines = append(lines, s.title(section.Title))
	}
	for _, line := range section.Sample {
		lines = append(lines, indent+line)
	}
	for _, entry := range section.Entries {
		lines = append(lines, s.entry(entry)...)
	}
	return append(lines, wrap(section.Prose, s.Width)...)
}

// margin returns the column at which the meanings start. It is the same for all flags, and for all other terms.
func (s Screen) margin(e Entry) int {
	room := roomForName
	if strings.HasPrefix(e.Term, "-") {
		room = roomForFlag
	}
	if beside := room + 2*len(indent); s.Width-beside >= narrowestMeaning {
		return beside
	}
	return 3 * len(indent)
}

func (s Screen) entry(e Entry) (lines []string) {
	margin := s.margin(e)
	start := indent + e.Term
	if width(start+indent) > margin {
		lines = append(lines, start)
		start = ""
	}
	for _, line := range wrap(e.Meaning, s.Width-margin) {
		lines = append(lines, start+strings.Repeat(" ", margin-width(start))+line)
		start = ""
	}
	return lines
}

// wrap breaks text at spaces only, since a name such as student-t must stay whole.
func wrap(text string, room int) (lines []string) {
	for paragraph := range strings.Lines(text) {
		lines = append(lines, fill(strings.Fields(paragraph), room)...)
	}
	return lines
}

func fill(words []string, room int) (lines []string) {
	for _, word := range words {
		last := len(lines) - 1
		if last >= 0 && width(lines[last]+" "+word) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func width(text string) int { return utf8.RuneCountInString(text) }
