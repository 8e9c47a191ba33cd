package spelling

import "bytes"

// Clock reads a time of day, h:mm with optional seconds, AM or PM, and zone, as
// seconds since midnight. The zone is dropped, which keeps the local time.
func Clock(text []byte) (seconds int, ok bool) {
	var parts [3]int // hours, minutes, seconds
	colons := 0
	at := 0
	for ; at < len(text); at++ {
		if text[at] == ':' && colons < 2 {
			colons++
			continue
		}
		if !isDigit(text[at]) {
			break
		}
		parts[colons] = parts[colons]*10 + int(text[at]-'0')
		if parts[colons] > 60 {
			return 0, false
		}
	}
	rest := bytes.TrimSpace(bytes.TrimLeft(text[at:], ".0123456789")) // past any fraction of a second
	hour := hourOfDay(parts[0], rest)
	if colons == 0 || !isDigit(text[0]) || hour >= 24 || !mayEndClock(rest) {
		return 0, false
	}
	return sinceMidnight(hour, parts[1], parts[2]), true
}

// hourOfDay applies the AM or PM that suffix may start with.
func hourOfDay(hour int, suffix []byte) int {
	if len(suffix) < 2 || lower(suffix[1]) != 'm' {
		return hour
	}
	switch lower(suffix[0]) {
	case 'a':
		return hour % 12
	case 'p':
		return hour%12 + 12
	}
	return hour
}

// mayEndClock reports nothing at all, or what looks like AM, PM, a zone or an offset.
func mayEndClock(suffix []byte) bool {
	const longest = 10
	if len(suffix) == 0 {
		return true
	}
	opens := isLetter(suffix[0]) || suffix[0] == '+' || suffix[0] == '-'
	return opens && len(suffix) <= longest && !bytes.ContainsAny(suffix, ",;")
}

// compactClock reads a time of day that is written as the number hhmmss.
func compactClock(hhmmss int) (seconds int, ok bool) {
	hour, minute, second := pairs(hhmmss)
	return sinceMidnight(hour, minute, second), hour < 24 && minute < 60 && second < 60
}

// pairs cuts the last two pairs of digits off a number: 20240313 is 2024, 3 and 13.
func pairs(n int) (head, middle, last int) { return n / 10000, n / 100 % 100, n % 100 }

func sinceMidnight(hour, minute, second int) int { return hour*3600 + minute*60 + second }
