package svg

import (
	"fmt"
	"html"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Slide is one chart on a white page of 16:9, with the words that it needs to stand alone.
type Slide struct {
	Title, Sentence string
	Chart           chart.Chart
	// Notes are the small print, a paragraph each.
	Notes []string
}

// String returns a whole SVG file.
func (s Slide) String() string {
	const (
		width, height, margin, gap = 800, 450, 26, 10
		inner                      = width - 2*margin
		opening                    = `<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720" ` +
			`viewBox="0 0 %d %d" font-family="Arial, Helvetica, sans-serif" font-size="%d" role="img">` +
			`<title>%s</title><desc>%s</desc>`
	)
	head := &drawing{width: inner}
	head.paragraph(s.Title, lettering{size: 21, colour: theme.Plain.Ink(), bold: true})
	head.paragraph(s.Sentence, lettering{size: 14, colour: theme.Plain.Ink()})
	foot := &drawing{width: inner}
	for _, note := range s.Notes {
		foot.paragraph(note, lettering{size: 9, colour: theme.Dim.Ink()})
	}
	above := box{left: margin, top: margin - gap/2, width: inner, height: min(head.height, height/3)}
	below := box{left: margin, width: inner, height: min(foot.height, height/8)}
	below.top = height - margin/2 - below.height
	room := box{left: margin, top: above.bottom() + gap, width: inner}
	room.height = below.top - gap/2 - room.top

	page := new(drawing)
	page.rectangle(box{width: width, height: height}, "#fff")
	page.place(head, above)
	page.place(filling(s.Chart, room), room)
	page.place(foot, below)
	title, sentence := html.EscapeString(s.Title), html.EscapeString(s.Sentence)
	return fmt.Sprintf(opening, width, height, fontSize, title, sentence) + page.body.String() + "</svg>\n"
}

// filling draws a chart that is too large for a box again in the box's shape, so that it fills the box once shrunk.
func filling(picture chart.Chart, room box) *drawing {
	d := figure(picture, room.width, room.height)
	excess := max(d.width/room.width, d.height/room.height)
	if excess <= 1 {
		return d
	}
	return figure(picture, excess*room.width, excess*room.height)
}
