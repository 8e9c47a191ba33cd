package terminal

import (
	"io"
	"slices"
	"strconv"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Painter keeps a terminal's screen equal to a canvas, by writing only the cells that changed.
type Painter struct {
	output io.Writer
	// shown is the frame on the screen, and look its theme.
	shown [][]chart.Glyph
	look  *theme.Theme

	row     []chart.Glyph
	changes []byte
	pen     theme.Pen
}

// NewPainter returns a painter that knows nothing of what the screen holds.
func NewPainter(output io.Writer) *Painter { return &Painter{output: output} }

// Forget makes the next frame be written whole, for when something else has drawn on the screen.
func (p *Painter) Forget() { p.shown = nil }

// Paint writes a frame in one piece, and nothing at all if it is the one on the screen.
func (p *Painter) Paint(frame chart.Canvas) error {
	if frame.Theme != p.look || len(p.shown) != frame.H {
		p.look = frame.Theme
		p.shown = make([][]chart.Glyph, frame.H)
	}
	p.changes = p.changes[:0]
	for y, before := range p.shown {
		p.row = frame.Glyphs(p.row[:0], y)
		if !slices.Equal(p.row, before) {
			p.paintRow(y, before)
		}
		p.shown[y], p.row = p.row, before
	}
	if len(p.changes) == 0 {
		return nil
	}
	p.changes = p.pen.Switch(p.changes, theme.Pen{})
	p.pen = theme.Pen{}
	_, err := p.output.Write(p.changes)
	return err
}

// paintRow writes the cells that differ from those before. A wide character
// and its right half always change together, so neither is ever cut.
func (p *Painter) paintRow(y int, before []chart.Glyph) {
	const unknown = -1
	cursor := unknown
	for x, glyph := range p.row {
		if glyph.Covered() || p.stands(before, x) {
			continue
		}
		if cursor == unknown {
			p.changes = sequence(p.changes, 'H', y+1, x+1)
		} else if cursor < x {
			p.changes = sequence(p.changes, 'C', x-cursor)
		}
		p.changes = glyph.Append(p.changes, p.look, &p.pen)
		cursor = x + 1
		if glyph.Cluster != "" {
			cursor = unknown // terminals disagree about such widths
		}
	}
}

// stands reports that a cell need not be written. Many fonts' blocks overhang their cell by a pixel,
// and xterm leaves that behind unless the cells beside a block that goes are written too.
func (p *Painter) stands(before []chart.Glyph, x int) bool {
	if len(before) != len(p.row) {
		return false
	}
	blockGoes := func(x int) bool {
		return x >= 0 && x < len(before) && before[x].Char >= '▀' && before[x].Char <= '▟' && before[x] != p.row[x]
	}
	return before[x] == p.row[x] && !blockGoes(x-1) && !blockGoes(x+1)
}

// sequence appends ESC [, the numbers with semicolons between them, and a final letter.
func sequence(text []byte, final byte, numbers ...int) []byte {
	text = append(text, "\x1b["...)
	for _, n := range numbers {
		text = append(strconv.AppendInt(text, int64(n), 10), ';')
	}
	text[len(text)-1] = final
	return text
}
