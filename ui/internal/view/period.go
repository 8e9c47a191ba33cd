package view

import (
	"cmp"
	"regexp"
	"strings"
)

// period names the time between two rows of the data, as "day" or "month".
func (c *Context) period() string {
	scope, err := c.Scope()
	if err != nil {
		return "period"
	}
	return scope.Period
}

var (
	dayWords = regexp.MustCompile(`\b(a day|days|day|daily)\b`)

	periodAdjectives = map[string]string{
		"hour": "hourly", "week": "weekly", "month": "monthly", "quarter": "quarterly", "year": "yearly",
	}
)

// InPeriod rewords one of our fixed texts, which are written for daily data, for the data's own period.
func (c *Context) InPeriod(text string) string {
	if !strings.Contains(text, "day") && !strings.Contains(text, "daily") {
		return text // most texts, and on every frame
	}
	period := c.period()
	if period == "day" {
		return text
	}
	return dayWords.ReplaceAllStringFunc(text, func(word string) string {
		switch word {
		case "a day":
			return "one " + period
		case "days":
			return period + "s"
		case "daily":
			return cmp.Or(periodAdjectives[period], "per-"+period)
		}
		return period
	})
}
