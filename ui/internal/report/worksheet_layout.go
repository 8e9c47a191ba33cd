package report

import (
	_ "embed"
	"io"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

//go:embed worksheet.css
var worksheetStyle string

func (s worksheet) write(w io.Writer) error {
	return writePage(w, "Worksheet: "+s.Title, worksheetStyle,
		h.H1(g.Text(s.Title)),
		quiet(
			g.If(s.About != "", g.Text("A worksheet: "+s.About+". ")),
			g.Text("Answer each step before you read the next. To follow along, run "),
			h.Code(g.Text(s.Command)),
			g.Text("."),
		),
		quiet(g.Text("Name "), blank()),
		g.Map(s.Steps, exercise.question),
		h.Div(h.ID("answers"), h.H1(g.Text("Answers")), quiet(g.Text(s.Title)), g.Map(s.Steps, exercise.answer)),
	)
}

// blank is a line to write on.
func blank() g.Node { return h.Span(h.Class("blank")) }

func (e exercise) question() g.Node {
	return e.numbered(e.Picture,
		paragraph(e.Say),
		g.If(e.Ask != "", h.P(h.Class("ask"), g.Text(e.Ask))),
		bullets(e.Choices),
		g.If(e.Blank, h.P(blank(), g.Text(" "+e.Unit))),
		g.If(e.AtTheKeys, quiet(g.Text("Guess the setting that does it, or try it in riskscope: "), blank())),
	)
}

func (e exercise) answer() g.Node {
	return g.If(e.Solution != "", e.numbered(e.Outcome, paragraph(e.Solution)))
}

// numbered sets some words after the step's number, with any picture beside them.
func (e exercise) numbered(p *picture, words ...g.Node) g.Node {
	content := g.Group{
		h.Div(h.Class("number"), g.Text(strconv.Itoa(e.Number))),
		h.Div(h.Class("words"), g.Map(words, line)),
	}
	if p != nil {
		content = append(content, h.Figure(h.FigCaption(g.Text(p.Title)), p.Drawing.node()))
	}
	return line(h.Section(content))
}
