package theme

// Pen is what a terminal has been told to draw with. The zero value is its default.
type Pen struct {
	front, back          string
	bold, faint, reverse bool
}

// Pen returns how a style is drawn.
func (t *Theme) Pen(s Style) Pen {
	if !t.styled {
		return Pen{}
	}
	p := Pen{front: t.inks[s.Colour()][s.Fill()], back: t.fills[s.Fill()], bold: s&Bold != 0, reverse: s&Reverse != 0}
	switch {
	case s&Solid != 0 && !t.ASCII: // a letter in an area's tone would be too faint
		p.front = t.areas[s.Colour()]
	case s&Dim == 0 || p.front != "":
	case t.dim != "":
		p.front = t.dim
	default:
		p.faint = true
	}
	return p
}

// Blanks reports whether a space looks the same from both pens.
func (p Pen) Blanks(other Pen) bool { return !p.reverse && !other.reverse && p.back == other.back }

// Switch appends the shortest sequence that turns one pen into another.
func (p Pen) Switch(line []byte, to Pen) []byte {
	if p == to {
		return line
	}
	line = append(line, "\x1b["...)
	add := func(needed bool, parameter string) {
		if needed {
			line = append(append(line, parameter...), ';')
		}
	}
	if p.outlasts(to) {
		add(true, "0")
		p = Pen{}
	}
	add(to.bold && !p.bold, "1")
	add(to.faint && !p.faint, "2")
	add(to.reverse && !p.reverse, "7")
	add(to.front != p.front, to.front)
	add(to.back != p.back, to.back)
	line[len(line)-1] = 'm'
	return line
}

// outlasts reports that the pen has something which the next lacks, so that it must be reset.
func (p Pen) outlasts(next Pen) bool {
	lostAttribute := p.bold && !next.bold || p.faint && !next.faint || p.reverse && !next.reverse
	lostColour := p.front != "" && next.front == "" || p.back != "" && next.back == ""
	return lostAttribute || lostColour
}
