package explorer

import (
	"regexp"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

const notesZone = "notes"

// drawFoot writes the finding, the remark on idle settings and the notes at the bottom of the main panel, and
// returns the rows taken.
func drawFoot(c chart.Canvas, finding, idle string, notes []string) int {
	const roomForFoot = 10
	if c.H < roomForFoot {
		return 0
	}
	findings := findingLines(c, finding)
	warnings := noteLines(c, notes)
	var remarks []string
	if idle != "" {
		remarks = atMost(2, c.Wrap(idle))
	}
	foot := c.Below(c.H - len(findings) - len(remarks) - len(warnings))
	for y, line := range findings {
		foot.Text(0, y, line, theme.Plain)
	}
	for y, line := range remarks {
		foot.Text(0, len(findings)+y, line, theme.Accent)
	}
	below := foot.Below(len(findings) + len(remarks))
	below.Listen(chart.Zone{Name: notesZone})
	for y, line := range warnings {
		below.Text(0, y, line, theme.Warning)
	}
	return foot.H
}

// findingLines wraps a finding, less any last sentences that would squeeze the picture. The help has them all.
func findingLines(c chart.Canvas, finding string) []string {
	const roomForOneLine = 110
	usual := 2
	if c.W >= roomForOneLine {
		usual = 1
	}
	lines := c.Wrap(finding)
	for len(lines) > max(usual, c.H/6) && strings.Contains(finding, ". ") {
		finding = finding[:strings.LastIndex(finding, ". ")+1]
		lines = c.Wrap(finding)
	}
	lines = atMost(c.H/4, lines)
	for len(lines) < usual {
		lines = append(lines, "") // a steady height keeps the plot still
	}
	return lines
}

// atMost cuts lines short. The last is then too long for its row, so it is drawn with a mark.
func atMost(most int, lines []string) []string {
	if len(lines) <= most {
		return lines
	}
	lines[most-1] += " " + lines[most]
	return lines[:most]
}

// noteLines returns the notes in full if they leave the picture its room, and otherwise a line that leads to them.
func noteLines(c chart.Canvas, notes []string) (lines []string) {
	const (
		mark, indent = "! ", "  "
		rowsPerLine  = 9 // of the panel, for each that notes may take
	)
	text := c.Sub(len(mark), 0, c.W, 1)
	for _, note := range notes {
		lead := mark
		for _, line := range text.Wrap(note) {
			lines = append(lines, lead+line)
			lead = indent
		}
	}
	if len(lines) <= max(1, c.H/rowsPerLine) {
		return lines
	}
	return []string{mark + leadToNotes(text, notes)}
}

// leadToNotes says where the notes are, after the opening words of as many as fit. The last are about the whole
// portfolio, so they come first.
func leadToNotes(c chart.Canvas, notes []string) string {
	topics := ""
	lead := tabular.Counting(len(notes), "note") + ": press i"
	for _, note := range slices.Backward(notes) {
		topic := note
		if end := clauseEnd.FindStringIndex(note); end != nil {
			topic = note[:end[0]]
		}
		if c.Width(topics+topic+". "+lead) <= c.W && !strings.Contains(topics, topic) {
			topics += topic + ". "
		}
	}
	return topics + lead
}

var clauseEnd = regexp.MustCompile(`[,;:.]( |$)`)
