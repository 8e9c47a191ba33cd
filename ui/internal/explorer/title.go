package explorer

import (
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// title fits the data's name and its detail into a border. The detail ends in the dates, which always stay:
// the name is shortened first, and then the counts go.
func title(c chart.Canvas, name, detail string) []chart.Span {
	const (
		separator    = " · "
		shortestName = 12
	)
	room := func() int { return c.W - panelMargins - c.Width(separator+detail) }
	for room() < min(shortestName, c.Width(name)) && strings.Contains(detail, separator) {
		_, detail, _ = strings.Cut(detail, separator)
	}
	if room() < min(shortestName/2, c.Width(name)) {
		return []chart.Span{{Text: detail, Style: theme.Dim}}
	}
	return []chart.Span{
		{Text: shorten(c, name, room()), Style: theme.Bold},
		{Text: separator + detail, Style: theme.Dim},
	}
}

// titleWith puts a stance first if the detail opens with it, since it matters more than the name or the dates.
func titleWith(c chart.Canvas, stance, name, detail string) []chart.Span {
	detail, opens := strings.CutPrefix(detail, stance)
	if stance == "" || !opens {
		return title(c, name, detail)
	}
	spans := []chart.Span{{Text: stance, Style: theme.Accent | theme.Bold}}
	spans = append(spans, title(c.Sub(0, 0, c.W-c.Width(stance), c.H), name, detail)...)
	if c.SpansWidth(spans...) > c.W-panelMargins {
		spans[0].Text = strings.TrimSuffix(stance, " · ")
		return spans[:1]
	}
	return spans
}

// shorten cuts the middle out of a name, since files that belong together differ at either end.
func shorten(c chart.Canvas, name string, width int) string {
	chars := []rune(name)
	for kept := min(len(chars), width); kept >= 0 && c.Width(name) > width; kept-- {
		name = string(chars[:(kept+1)/2]) + "…" + string(chars[len(chars)-kept/2:])
	}
	return name
}
