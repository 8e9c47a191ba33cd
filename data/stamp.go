package data

import (
	"bytes"
	"math"
	"slices"
	"time"

	"riskscope/model/series"
)

// stamp is a date as it was written, before the order of its parts is known.
type stamp struct {
	parts   [3]int16
	long    int8 // which part has four digits, from 1, or 0
	named   int8 // which part is a month's name, from 1, or 0
	seconds int32
}

func fixed(year, month, day, seconds int) stamp {
	return stamp{[3]int16{int16(year), int16(month), int16(day)}, 1, 0, int32(seconds)}
}

// parseStamp reads a date with marks or names between its parts, and any time
// of day. An offset from UTC is dropped, which keeps the local date.
func parseStamp(cell []byte) (s stamp, ok bool) {
	if len(cell) > 48 {
		return s, false
	}
	count, quarter := 0, false
	for i := 0; i < len(cell); {
		start := i
		switch c := cell[i]; {
		case isDigit(c):
			value := 0
			for ; i < len(cell) && isDigit(cell[i]); i++ {
				value = value*10 + int(cell[i]-'0')
			}
			switch width := i - start; {
			case count == 3:
				s.seconds, ok = parseClock(cell[start:])
				if !ok && width == 6 {
					s.seconds, ok = compactClock(value)
				}
				return s, ok
			case width == 8 && count == 0 && i < len(cell) && (cell[i] == ' ' || cell[i] == 'T'):
				s, count = fixed(value/10000, value/100%100, value%100, 0), 3
				continue
			case width == 4 && s.long == 0:
				s.long = int8(count + 1)
			case width > 2:
				return s, false
			case quarter:
				value = 3*value - 2
			}
			s.parts[count], count = int16(value), count+1
		case isLetter(c) || c >= 0x80:
			for i < len(cell) && (isLetter(cell[i]) || cell[i] >= 0x80) {
				i++
			}
			word := cell[start:i]
			if quarter = string(word) == "Q"; quarter || len(word) == 1 && (c == 'T' || c == 'Z' || c == 'M') && count > 0 {
				continue
			}
			if month := monthOf(word); month > 0 && count < 3 && s.named == 0 {
				s.parts[count], s.named, count = int16(month), int8(count+1), count+1
			} else if !slices.ContainsFunc(dateFillers, func(filler string) bool { return bytes.EqualFold(word, []byte(filler)) }) {
				return s, false
			}
		case c == '-' || c == '/' || c == '.' || c == ' ' || c == ',' || c == '\'':
			if i++; count == 3 && c == '-' {
				_, ok = parseClock(cell[i:])
				return s, ok
			}
		default:
			return s, count == 3 && c == '+'
		}
	}
	switch {
	case count == 2 && s.long == 1:
		return fixed(int(s.parts[0]), int(s.parts[1]), 1, 0), s.parts[1] <= 12
	case count == 2 && s.long == 2:
		return fixed(int(s.parts[1]), int(s.parts[0]), 1, 0), s.parts[0] <= 12
	case count == 2 && s.named == 1: // Jan-24
		return fixed(century(int(s.parts[1])), int(s.parts[0]), 1, 0), true
	}
	return s, count == 3 && s.long != 2
}

// parseClock reads h:mm, with optional seconds, AM or PM, and zone.
func parseClock(cell []byte) (seconds int32, ok bool) {
	var parts [3]int32
	count, i := 0, 0
	for ; i < len(cell) && (isDigit(cell[i]) || cell[i] == ':' && count < 2); i++ {
		if cell[i] == ':' {
			count++
		} else if parts[count] = parts[count]*10 + int32(cell[i]-'0'); parts[count] > 60 {
			return 0, false
		}
	}
	rest := trim(bytes.TrimLeft(cell[i:], ".0123456789"))
	if len(rest) >= 2 && rest[1]|0x20 == 'm' && (rest[0]|0x20 == 'a' || rest[0]|0x20 == 'p') {
		if parts[0] %= 12; rest[0]|0x20 == 'p' {
			parts[0] += 12
		}
	}
	zoned := len(rest) == 0 || len(rest) <= 10 && (isLetter(rest[0]) || rest[0] == '+' || rest[0] == '-') && !bytes.ContainsAny(rest, ",;")
	return parts[0]*3600 + parts[1]*60 + parts[2], count > 0 && isDigit(cell[0]) && parts[0] < 24 && zoned
}

func compactClock(hhmmss int) (seconds int32, ok bool) {
	h, m, s := hhmmss/10000, hhmmss/100%100, hhmmss%100
	return int32(h*3600 + m*60 + s), hhmmss >= 0 && h < 24 && m < 60 && s < 60
}

// numericStamp reads a date written as one number, and names its form.
func numericStamp(cell []byte) (s stamp, form string) {
	v, class := parseNumber(cell, '.')
	if class != number {
		v, class = parseNumber(cell, ',')
	}
	n := int(min(math.Abs(v), 1e18))
	whole := class == number && float64(n) == v
	plausible := func(ymd int) bool {
		return ymd >= 17000101 && ymd <= 21991231 && ymd/100%100 >= 1 && ymd/100%100 <= 12 && ymd%100 >= 1 && ymd%100 <= 31
	}
	unix := func(seconds float64) stamp {
		t := time.Unix(int64(seconds), 0).UTC()
		return fixed(t.Year(), int(t.Month()), t.Day(), t.Hour()*3600+t.Minute()*60+t.Second())
	}
	switch {
	case class != number:
	case whole && plausible(n):
		return fixed(n/10000, n/100%100, n%100, 0), "YYYYMMDD"
	case whole && plausible(n*100+1):
		return fixed(n/100, n%100, 1, 0), "YYYYMM"
	case whole && plausible(n*10000+101):
		return fixed(n, 1, 1, 0), "years"
	case whole && n > 1e11 && n < 1e14 && (n < 2.2e11 && plausible(n/1e4) || plausible(n/1e6)):
		if n < 1e12 {
			n *= 100
		}
		if seconds, ok := compactClock(n % 1e6); ok {
			return fixed(n/1e10, n/1e8%100, n/1e6%100, int(seconds)), "YYYYMMDDhhmmss"
		}
	case v >= 10000 && v < 80000:
		const unixSerial = 25569
		return unix(math.Round((v - unixSerial) * 86400)), "Excel serial numbers"
	case v >= 1e8 && v < 5e18:
		for v >= 5e9 {
			v /= 1000
		}
		return unix(v + 1e-3), "Unix time, in UTC"
	}
	return s, ""
}

// century completes a two-digit year to the latest that is not past next year.
func century(year int) int {
	if year += 2000; year > thisYear+1 {
		return year - 100
	}
	return year
}

var thisYear = time.Now().Year()

// in returns the date under an order such as "dmy", if it is a real one. A date
// that leads with four digits reads the same under any.
func (s stamp) in(order string) (series.Date, bool) {
	switch {
	case s.long == 1:
		order = "ymd"
	case s.named == 1:
		order = "mdy"
	case s.named == 2 && s.long == 3:
		order = "dmy"
	}
	var year, month, day int
	for i, part := range s.parts {
		switch order[i] {
		case 'y':
			if year = int(part); s.long == 0 {
				year = century(year)
			}
		case 'm':
			month = int(part)
		default:
			day = int(part)
		}
		if s.long == int8(i+1) && order[i] != 'y' || s.named == int8(i+1) && order[i] != 'm' {
			return 0, false
		}
	}
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return series.Date(t.Unix()) + series.Date(s.seconds), year >= 1000 && month >= 1 && month <= 12 && t.Day() == day && day <= 31
}
