package spelling

import "bytes"

// era is a count of years that starts anew, as Japan's does with each reign.
type era struct {
	letter, name string
	yearZero     int
	years        int
}

var japaneseEras = []era{
	{letter: "R", name: "令和", yearZero: 2018, years: 99},
	{letter: "H", name: "平成", yearZero: 1988, years: 31},
	{letter: "S", name: "昭和", yearZero: 1925, years: 64},
}

// minguoYearZero is the year before the first of Taiwan's calendar.
const minguoYearZero = 1911

// eraYear reads the year that leads R6.1.2, 令和6年1月2日 or 113/06/19, as a common year.
func eraYear(text []byte) (year int, rest []byte, ok bool) {
	if len(text) < len("R6.1.2") {
		return 0, nil, false
	}
	if isDigit(text[0]) {
		return minguoYear(text)
	}
	for _, e := range japaneseEras {
		after, found := bytes.CutPrefix(text, []byte(e.letter))
		if !found {
			after, found = bytes.CutPrefix(text, []byte(e.name))
		}
		if found {
			return e.year(after)
		}
	}
	return 0, nil, false
}

func (e era) year(text []byte) (year int, rest []byte, ok bool) {
	if rest, isFirst := bytes.CutPrefix(text, []byte("元")); isFirst {
		return e.yearZero + 1, rest, true
	}
	scan := dateScanner{rest: text}
	value, width := scan.digits()
	return e.yearZero + value, scan.rest, width <= 2 && value >= 1 && value <= e.years
}

// minguoYear takes three digits only. Fewer cannot be told from a common year's last two.
func minguoYear(text []byte) (year int, rest []byte, ok bool) {
	scan := dateScanner{rest: text}
	value, width := scan.digits()
	year = minguoYearZero + value
	return year, scan.rest, width == 3 && value >= 100 && year <= latestYear
}

// eraDate reads the month and the day after an era's year. Both must be there,
// since H1 24 is a half-year and 101.5 a number.
func eraDate(year int, rest []byte) (Stamp, bool) {
	scan := dateScanner{rest: rest}
	scan.add(year)
	scan.stamp.fullYear = first
	stamp, ok := scan.run()
	return stamp, ok && scan.last == third && stamp.monthName == nowhere && stamp.part(second) <= 12
}
