package view

import (
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

// TrackingLines returns the headline's line on the tracking error, if there is a benchmark.
func TrackingLines(c *Context, r study.Risk) [][]Figure {
	if r.TrackingError == nil {
		return nil
	}
	figure := figureIn(c.Units().Spreads(), "tracking", "tracking error", *r.TrackingError, theme.Accent)
	return [][]Figure{{c.basis("active", 1), figure}}
}
