package extract

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/model/spelling"
)

// readDates returns the date of each row, if there are any. The order of
// day and month is decided on the whole column.
func readDates(b body, givenOrder string, file *account.File) (timing, error) {
	if b.Date == None {
		return timing{}, nil
	}
	stamps, form, err := readStamps(b)
	if err != nil {
		return timing{}, err
	}
	if form == "YYYY.MM" {
		if err := checkDecimalMonths(b); err != nil {
			return timing{}, err
		}
	}
	if err := checkCalendar(b, stamps, file); err != nil {
		return timing{}, err
	}
	orders, why := ordersToTry(stamps, givenOrder)
	readings, furthest := readInOrders(stamps, orders)
	switch {
	case len(readings) == 0:
		const problem = "is not a date in the order of the rows before it; correct it, or set --dates"
		return timing{}, b.errorAt(furthest, b.Date, problem)
	case len(readings) > 1:
		return timing{}, ambiguity(b, readings[0], readings[1])
	}
	file.Decide("dates", fmt.Sprintf("%s, in %s", cmp.Or(form, readings[0].order), b.Title(b.Date)), why)
	if latest, short := stamps[0].ShortYear(); short {
		file.Decide("century", fmt.Sprintf("years up to %d", latest), "the years have two digits")
	}
	return timing{dates: readings[0].dates, form: form, asWritten: givenOrder != ""}, nil
}

func ordersToTry(stamps []spelling.Stamp, given string) (orders []string, why string) {
	switch {
	case !slices.ContainsFunc(stamps, func(s spelling.Stamp) bool { return !s.Settled() }):
		return []string{"ymd"}, ""
	case given != "":
		return []string{given}, "--dates"
	}
	return []string{"dmy", "mdy", "ymd"}, "the only order that fits every row"
}

// ambiguity points at the first row on which two readings differ.
func ambiguity(b body, one, other dateReading) error {
	k := 0
	for one.dates[k] == other.dates[k] {
		k++
	}
	problem := fmt.Sprintf("is either %s or %s; set --dates to %s or %s",
		one.dates[k], other.dates[k], one.order, other.order)
	return b.errorAt(k, b.Date, problem)
}

// readStamps also names the form of the dates that are numbers, which must all have the same.
func readStamps(b body) (stamps []spelling.Stamp, form string, err error) {
	stamps = make([]spelling.Stamp, len(b.rows))
	for k := range b.rows {
		cell := b.at(k, b.Date)
		ok := false
		if b.Parts != nil {
			stamps[k], ok = spelling.Date(b.wholeDate(k))
			if !ok {
				return nil, "", b.errorAt(k, b.Parts[0], "makes no date with its year; correct it or remove the row")
			}
		} else if b.Columns[b.Date].Dates > 0 {
			stamps[k], ok = spelling.Date(cell)
		}
		if !ok {
			before := form
			stamps[k], form = spelling.NumericDate(cell)
			if form == "" || before != "" && form != before {
				return nil, "", b.errorAt(k, b.Date, "is not a date like the others; correct it or remove the row")
			}
		}
		if b.Time == None {
			continue
		}
		seconds, ok := timeOfDay(b.at(k, b.Time), b.Columns[b.Time].Wide)
		if !ok {
			return nil, "", b.errorAt(k, b.Time, "is not a time of day; correct it or remove the row")
		}
		stamps[k] = stamps[k].At(seconds)
	}
	return stamps, form, nil
}

// timeOfDay reads a cell of a column of times: h:mm, or the number hhmm, or in a
// wide column hhmmss. An empty cell is midnight.
func timeOfDay(cell []byte, wide bool) (seconds int, ok bool) {
	if seconds, ok := spelling.Clock(cell); ok || len(cell) == 0 {
		return seconds, true
	}
	v, class := cells.Parse(cell, '.')
	if len(cell) <= len("hhmm") && !wide {
		v *= 100
	}
	if class != cells.Number || v <= -1 || v >= 24_00_00 {
		return 0, false
	}
	hhmmss := int(v)
	minute, second := hhmmss/100%100, hhmmss%100
	return hhmmss/10000*3600 + minute*60 + second, minute < 60 && second < 60
}

// checkDecimalMonths requires that 2019.1 is surely October. Beside 2019.10 it would be January.
func checkDecimalMonths(b body) error {
	short, long := None, false
	for k := range b.rows {
		cell := b.at(k, b.Date)
		if len(cell) == len("YYYY.1") {
			short = k
		}
		long = long || len(cell) == len("YYYY.10") && bytes.HasSuffix(cell, []byte("10"))
	}
	if short != None && long {
		return b.errorAt(short, b.Date, "is either January or October; write the months as YYYY-MM")
	}
	return nil
}
