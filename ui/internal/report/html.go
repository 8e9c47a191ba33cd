package report

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Pages are built from functions, not from html/template. That package calls methods by name,
// so the linker would have to keep every exported method, which adds about 7 MB to the program.

// drawing is a picture from package svg, which has escaped every text in it.
type drawing string

func (d drawing) node() g.Node { return g.Raw(string(d)) }

// writePage writes a file that needs no other.
func writePage(w io.Writer, title, style string, body ...g.Node) error {
	head := h.Head(
		h.Meta(h.Charset("utf-8")),
		h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
		h.TitleEl(g.Text(title)),
		h.StyleEl(g.Raw(style)),
	)
	page := h.Doctype(h.HTML(h.Lang("en"), line(head), h.Body(g.Map(body, line))))
	return line(page).Render(w)
}

// line ends a part of the page's source with a new line, so that it can be read and compared.
func line(n g.Node) g.Node {
	if n == nil {
		return nil
	}
	return g.Group{n, g.Raw("\n")}
}

func paragraph(text string) g.Node { return g.If(text != "", h.P(g.Text(text))) }

func quiet(children ...g.Node) g.Node { return h.P(h.Class("quiet"), g.Group(children)) }

func bullets(items []string, attributes ...g.Node) g.Node {
	bullet := func(text string) g.Node { return h.Li(g.Text(text)) }
	return g.If(len(items) > 0, h.Ul(g.Group(attributes), g.Map(items, bullet)))
}

func coloured(colour string) g.Node { return g.If(colour != "", h.Style("color:"+colour)) }
