package svg

import (
	"fmt"
	"strings"

	"riskscope/ui/internal/chart"
)

// Figure draws any chart as one picture, of about the height given.
func Figure(picture chart.Chart, width, height float64) string {
	return figure(picture, width, height).String()
}

// figure makes a plot fill the size. Rows cannot shrink, so a table or a tree may come out larger.
func figure(picture chart.Chart, width, height float64) *drawing {
	switch c := picture.(type) {
	case chart.Stack:
		return stacked(c, width, height)
	case chart.Beside:
		d := &drawing{width: width}
		d.place(figure(c.Left, width/2, height), box{width: width / 2, height: height})
		d.place(figure(c.Right, width/2, height), box{left: width / 2, width: width / 2, height: height})
		return d
	case chart.Prose:
		d := &drawing{width: width}
		for _, paragraph := range c.Paragraphs {
			d.paragraph(paragraph.Text, lettering{size: fontSize, colour: paragraph.Style.Ink()})
		}
		return d
	case *chart.Table:
		return table(c, width, height)
	case *chart.Plot:
		return plot(c, width, height)
	case *chart.Dendrogram:
		return dendrogram(c, width, mostRows)
	case *chart.Heat:
		return heat(c, width)
	}
	return &drawing{width: width}
}

// stacked gives a plot the height that a table above or below it leaves.
func stacked(s chart.Stack, width, height float64) *drawing {
	const gap = 8
	wanted := height / 2
	if s.Share > 0 {
		wanted = height * s.Share
	}
	if _, sized := s.Bottom.(chart.Sized); sized {
		wanted = height - gap - figure(s.Bottom, width, height/3).height
	}
	top := figure(s.Top, width, max(1, wanted))
	if height-top.height < lowestPlot {
		return top // as on a short terminal
	}
	bottom := figure(s.Bottom, width, max(1, height-gap-top.height))
	d := &drawing{width: width}
	d.place(top, box{width: width, height: top.height})
	d.place(bottom, box{top: d.height + gap, width: width, height: bottom.height})
	return d
}

// place puts another drawing at the top of a box, shrunk if it is too large, and grows to hold it.
func (d *drawing) place(part *drawing, b box) {
	scale := min(1, b.width/part.width, b.height/max(1, part.height))
	left := b.left + (b.width-scale*part.width)/2
	fmt.Fprintf(&d.body, `<g transform="translate(%.1f %.1f) scale(%.3f)">%s</g>`, left, b.top, scale, &part.body)
	d.height = max(d.height, b.top+scale*part.height)
}

// lettering is how a paragraph is written.
type lettering struct {
	size   float64
	colour string
	bold   bool
}

// paragraph wraps a text below all that is drawn.
func (d *drawing) paragraph(text string, l lettering) {
	const leading = 1.3
	weight := "normal"
	if l.bold {
		weight = "bold"
	}
	fmt.Fprintf(&d.body, `<g font-size="%g" font-weight="%s">`, l.size, weight)
	for _, line := range wrap(text, d.width*fontSize/l.size) {
		d.text(point{y: d.height + l.size - fontSize/3}, start, line, l.colour)
		d.height += leading * l.size
	}
	d.body.WriteString("</g>")
}

// wrap breaks a text into lines that fit a width at the usual size.
func wrap(text string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, chart.Gap, " ")) {
		last := len(lines) - 1
		if last >= 0 && textWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
