package report

import "riskscope/ui/internal/view"

// section is one view.
type section struct {
	Title, Finding string
	// Idle says which settings do nothing to it.
	Idle     string
	Lines    [][]figure
	Exhibits []exhibit

	notes []string
}

// figure is one item of a headline. After holds its unit, and its change from the baseline.
type figure struct{ Label, Value, After, Colour string }

// exhibit is one plot: drawings, tables or the reason that it has none.
type exhibit struct {
	Title, Finding string
	Parts          []part
}

func newSection(v view.View, c view.Context) section {
	head, err := v.Headline(c)
	if err != nil {
		return section{Title: v.Name, Finding: notAvailable(err)}
	}
	s := section{Title: v.Name, Finding: head.Finding, notes: head.Notes}
	for _, line := range head.Lines {
		s.Lines = append(s.Lines, newFigures(line))
	}
	var shown []int
	for i, p := range v.Plots {
		if !p.Aside && !p.Unlisted && (!p.MadeUp || c.Simulate != "") {
			s.Exhibits = append(s.Exhibits, newExhibit(p, c))
			shown = append(shown, i)
		}
	}
	s.Idle = v.IdleRemark(c, shown)
	return s
}

// newFigures leaves out a gauge, which is drawn in a terminal's cells.
func newFigures(line []view.Figure) (figures []figure) {
	for _, f := range line {
		if f.Gauge == nil {
			figures = append(figures, newFigure(f))
		}
	}
	return figures
}

func newFigure(f view.Figure) figure {
	written := figure{Colour: f.Style.Ink()}
	for i, span := range f.Spans(0) {
		switch i {
		case 0:
			written.Label = span.Text
		case 1:
			written.Value = span.Text
		default:
			written.After += span.Text
		}
	}
	return written
}

func newExhibit(p view.Plot, c view.Context) exhibit {
	panel, err := p.Panel(c)
	if err != nil {
		return exhibit{Title: p.Name, Finding: notAvailable(err)}
	}
	return exhibit{Title: panel.Title, Finding: panel.Finding, Parts: parts(panel.Chart, pageWidth)}
}

func notAvailable(err error) string { return "Not available: " + err.Error() + "." }
