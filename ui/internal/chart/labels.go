package chart

import "riskscope/ui/internal/theme"

// rule draws a line across whatever is there, but for marks and the edges of areas.
func (a area) rule(r Rule) {
	for y := 0; r.Vertical && y < a.H; y++ {
		a.Under(a.column(r.At), y, '┊', r.Style)
	}
	for x := 0; !r.Vertical && x < a.W; x++ {
		a.Under(x, a.row(r.At), '┄', r.Style)
	}
}

// spot is the first cell of a label.
type spot struct{ x, y int }

// labelRule puts a label beside its rule.
func (a area) labelRule(r Rule) {
	if r.Label == "" {
		return
	}
	width := a.Width(r.Label)
	column := a.column(r.At)
	var spots []spot
	for y := 0; r.Vertical && a.x.holds(r.At) && y < a.H; y++ {
		spots = append(spots, spot{x: column + 1, y: y}, spot{x: column - width, y: y})
	}
	for x := 1; !r.Vertical && x+width <= a.W; x += 2 {
		spots = append(spots, spot{x: x, y: a.row(r.At)})
	}
	a.label(Span{Text: r.Label, Style: r.Style}, spots)
}

// labelFlag puts a flag's label above it, on the lowest row.
func (a area) labelFlag(f Flag) {
	width := a.Width(f.Label)
	x := clamp(a.column(f.At)-width/2, 0, max(0, a.W-width))
	a.label(Span{Text: f.Label, Style: f.Style}, []spot{{x: x, y: a.H - 1}})
}

// callOut puts a callout near its point: to the left of it if it is above or below, and else to the right.
func (a area) callOut(c Callout) {
	width := a.Width(c.Text)
	x := a.column(c.X)
	y := clamp(a.row(c.Y), 0, a.H-1)
	left, right := max(0, x+1-width), x+2
	var spots []spot
	lastResort := spot{x: right, y: y + 1} // not above, where it would pass for the higher figure
	switch c.Side {
	case Above:
		spots = []spot{{x: left, y: y - 1}, {x: left - 1, y: y - 1}, {x: left - 3, y: y}, {x: left - 8, y: y}}
		lastResort.y = y - 1
	case Below:
		spots = []spot{{x: left, y: y + 1}, {x: left - 3, y: y}, {x: left - 8, y: y}}
	case Level:
		spots = []spot{{x: right, y: y}, {x: left - 1, y: y}}
	}
	a.label(Span{Text: c.Text, Style: c.Style}, append(spots, spot{x: right, y: y}, lastResort))
}

// What it costs to write over a cell. A label is left out rather than cover other words or leave the plot.
const (
	overRule     = 1
	overFill     = 1
	overCurve    = 3
	overArea     = 4
	unacceptable = 1000
)

// label writes a text at the first of the spots that hide least.
func (a area) label(text Span, spots []spot) {
	best := spot{}
	least := unacceptable
	for _, s := range spots {
		if cost := a.clutter(s, a.Width(text.Text)); cost < least {
			best = s
			least = cost
		}
	}
	if least < unacceptable {
		a.Spans(best.x, best.y, text)
	}
}

func (a area) clutter(from spot, width int) (cost int) {
	for x := from.x; x < from.x+width; x++ {
		switch p := a.at(x, from.y); {
		case p == nil:
			return unacceptable
		case p.char == 0 && p.ground != theme.Plain:
			cost += overFill
		case p.char == 0 || p.char == '┄':
		case p.char == '┊':
			cost += overRule
		case p.area:
			cost += overArea
		case isBraille(p.char) || p.char >= '─' && p.char <= '╿':
			cost += overCurve
		default:
			return unacceptable
		}
	}
	return cost
}
