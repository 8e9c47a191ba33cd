package explorer

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/view"
)

// The measures of the main panel, in cells.
const (
	panelMargins    = 4 // the border and a blank, on both sides
	roomForTwoWide  = 112
	roomForTwoHigh  = 38
	narrowestColumn = 42
	columnGap       = 3
	titleRows       = 1
	rowGap          = 1
	// fewestRowsBelow is the least that a plot needs, with its title, to be worth showing below another.
	fewestRowsBelow = 9
)

type size struct{ width, height int }

// slot is the place of one plot within the main panel's padding.
type slot struct{ plot, left, width, share int }

// arrange gives a place to the current plot, and to the next one where there is room for both.
func arrange(v view.View, current int, main size, alone bool) []slot {
	if len(v.Plots) == 0 {
		return nil
	}
	inner := main.width - panelMargins
	first := slot{plot: current, width: inner, share: v.Plots[current].Share}
	next := v.Next(current, 1)
	if v.Plots[next].MadeUp { // it is slow, and with real data empty
		next = v.Next(next, 1)
	}
	second := slot{plot: next, width: inner, share: v.Plots[next].Share}
	switch {
	case alone || next == current:
	case v.Stacked && main.height >= roomForTwoHigh:
		return []slot{first, second}
	case !v.Stacked && inner >= roomForTwoWide:
		room := inner - columnGap
		fair := room * first.share / (first.share + second.share)
		first.width = widget.Clamp(fair, narrowestColumn, room-narrowestColumn)
		second.width = room - first.width
		second.left = first.width + columnGap
		return []slot{first, second}
	}
	return []slot{first}
}

// rowsNeeded returns the rows that a panel takes with its title: all of the area, unless its chart is Sized.
func rowsNeeded(panel view.Panel, area chart.Canvas) int {
	sized, ok := panel.Chart.(chart.Sized)
	if !ok {
		return area.H
	}
	return min(area.H, titleRows+sized.Height(area.Below(titleRows)))
}
