package chart

// Sized is a chart that needs only so many rows, however many it is given.
type Sized interface {
	Chart
	Height(c Canvas) int
}

// Stack puts one chart above another. A Sized one gets the rows that it needs,
// if the other can spare them. Otherwise the top one gets the Share, or half.
type Stack struct {
	Top, Bottom Chart
	Share       float64
}

// fewestPlotRows is the least height at which a plot can be read.
const fewestPlotRows = 7

// Draw implements Chart. On a short canvas the top chart stands alone.
func (s Stack) Draw(c Canvas) {
	const roomForGap = 22
	gap := min(1, c.H/roomForGap)
	top := s.topRows(c, gap)
	if c.H-gap-top <= headingRows { // a table would show its heading and no row
		s.Top.Draw(c)
		return
	}
	s.Top.Draw(c.Sub(0, 0, c.W, top))
	s.Bottom.Draw(c.Below(top + gap))
}

func (s Stack) topRows(c Canvas, gap int) int {
	top, topSized := s.Top.(Sized)
	bottom, bottomSized := s.Bottom.(Sized)
	wanted := c.H / 2
	switch {
	case topSized && bottomSized && top.Height(c)+bottom.Height(c)+gap <= c.H:
		return top.Height(c)
	case topSized:
		wanted = top.Height(c.Sub(0, 0, c.W, c.H/2))
	case bottomSized:
		return max(fewestPlotRows, c.H/2, c.H-gap-bottom.Height(c.Sub(0, 0, c.W, c.H/3)))
	case s.Share > 0:
		wanted = int(s.Share * float64(c.H))
	}
	if c.H-gap-wanted < fewestPlotRows {
		return c.H
	}
	return wanted
}

// Beside puts two charts side by side, in equal halves.
type Beside struct{ Left, Right Chart }

// Draw implements Chart.
func (b Beside) Draw(c Canvas) {
	const gap = 2
	width := (c.W - gap) / 2
	b.Left.Draw(c.Sub(0, 0, width, c.H))
	b.Right.Draw(c.Sub(c.W-width, 0, width, c.H))
}
