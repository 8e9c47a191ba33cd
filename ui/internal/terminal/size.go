package terminal

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	usualWidth, usualHeight     = 80, 24
	largestWidth, largestHeight = 1000, 500
)

// Size returns the size to draw at. A serial line, or a container's new terminal, reports 0×0.
func Size(reported tea.WindowSizeMsg) (width, height int) {
	width = min(cmp.Or(reported.Width, usualWidth), largestWidth)
	height = min(cmp.Or(reported.Height, usualHeight), largestHeight)
	return width, height
}

// Repaint asks for the whole screen to be written again, since something else may have written on it.
type Repaint struct{}
