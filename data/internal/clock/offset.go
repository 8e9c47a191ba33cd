// Package clock puts stamps from different time zones on one clock, and daily stamps on their day.
package clock

import (
	"bytes"
	"fmt"

	"riskscope/data/internal/cells"
	"riskscope/model/series"
)

const (
	minute series.Date = 60
	hour               = 60 * minute
)

// zones are the abbreviations that have one meaning in markets, with their hours
// east of UTC. CST, IST and BST have several.
var zones = map[string]series.Date{
	"Z": 0, "UTC": 0, "GMT": 0,
	"EST": -5, "EDT": -4, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7,
	"WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "EET": 2, "EEST": 3, "MSK": 3,
	"HKT": 8, "SGT": 8, "JST": 9, "KST": 9, "AEST": 10, "AEDT": 11,
}

// Offset reads the zone that ends a time of day, such as Z, +01:00, -0500, UTC+9
// or EST, as seconds east of UTC.
func Offset(cell []byte) (offset series.Date, ok bool) {
	start := bytes.IndexByte(cell, ':')
	if start < 0 {
		start = bytes.IndexByte(cell, 'T') // as in 20240313T093000Z
	}
	if start < 0 {
		return 0, false
	}
	rest := bytes.TrimLeft(cell[start+1:], "0123456789:. ")
	if len(rest) >= 2 && (rest[1] == 'M' || rest[1] == 'm') && bytes.ContainsAny(rest[:1], "AaPp") {
		rest = bytes.TrimSpace(rest[2:])
	}
	sign := bytes.IndexAny(rest, "+-")
	if sign < 0 {
		hours, known := zones[string(rest)]
		return hours * hour, known
	}
	offset, ok = hoursAndMinutes(rest[sign+1:])
	if rest[sign] == '-' {
		offset = -offset
	}
	return offset, ok
}

// hoursAndMinutes reads h, hh, hhmm or hh:mm.
func hoursAndMinutes(text []byte) (series.Date, bool) {
	const furthest = 14 * hour
	var number series.Date
	digits := 0
	for _, c := range text {
		if cells.IsDigit(c) {
			number = 10*number + series.Date(c-'0')
			digits++
		} else if c != ':' {
			break
		}
	}
	if digits <= len("hh") {
		number *= 100
	}
	offset := number/100*hour + number%100*minute
	return offset, digits > 0 && digits <= len("hhmm") && offset <= furthest
}

// Name writes an offset as UTC or UTC+01:00.
func Name(offset series.Date) string {
	if offset == 0 {
		return "UTC"
	}
	sign := "+"
	if offset < 0 {
		sign = "-"
		offset = -offset
	}
	return fmt.Sprintf("UTC%s%02d:%02d", sign, offset/hour, offset%hour/minute)
}
