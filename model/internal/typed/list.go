package typed

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"riskscope/model/spelling"
)

// Shape reports whether a list is of the kind that its reader wants.
// That is what tells the two numbers of 1,5 from one and a half.
type Shape func([]Entry) bool

func isNamed(e Entry) bool   { return e.Name != "" }
func isUnnamed(e Entry) bool { return e.Name == "" }

// Named is the Shape in which every number has a name.
func Named(list []Entry) bool { return !slices.ContainsFunc(list, isUnnamed) }

// Unnamed is the Shape of a vector.
func Unnamed(list []Entry) bool { return !slices.ContainsFunc(list, isNamed) }

// Alike is the Shape in which all numbers have names, or none has.
func Alike(list []Entry) bool { return Named(list) || Unnamed(list) }

// AllThenNamed is the Shape in which only the first number may lack a name.
func AllThenNamed(list []Entry) bool { return Named(list[1:]) }

// wrapped is a list that was typed over several lines, and not pasted from cells.
var wrapped = regexp.MustCompile(`[,=] *[\t\r\n]|[\t\r\n] *[,=]`)

// Entries reads a list of numbers, each with or without a name. It takes the first way to cut
// the text that gives the wanted shape. If none does, it returns the items between the commas,
// which need be neither numbers nor of that shape, so that the caller can name the fault.
func Entries(text string, wanted Shape) ([]Entry, error) {
	if IsPasted(text) && !wrapped.MatchString(text) {
		return pastedEntries(cells(text))
	}
	line := oneLine(text)
	for _, items := range cuts(line) {
		list, ok := readEntries(items)
		if ok && wanted(list) {
			return withOneDecimalMark(list), nil
		}
	}
	if isDigits(line) && wanted([]Entry{{Text: line}}) {
		return []Entry{{Text: line}}, nil
	}
	if lone, ok := readEntry(line); ok && wanted([]Entry{lone}) {
		return []Entry{lone}, nil
	}
	return betweenCommas(line)
}

func readEntries(items []string) (list []Entry, ok bool) {
	for _, item := range items {
		entry, ok := readEntry(item)
		if !ok {
			return nil, false
		}
		list = append(list, entry)
	}
	return list, true
}

func betweenCommas(line string) (list []Entry, err error) {
	for _, item := range split(line, atComma) {
		entry, ok := readEntry(item)
		if !ok {
			entry, ok = cutPair(item)
		}
		if !ok {
			return nil, strayQuote(line)
		}
		list = append(list, entry)
	}
	return list, nil
}

// pastedEntries reads rows of a name and a number, or of a number alone, or one row of numbers.
// A heading, a total and names with no number are left out.
func pastedEntries(rows [][]string) (list []Entry, err error) {
	if len(rows) == 1 && !slices.ContainsFunc(rows[0], func(cell string) bool { return !isNumber(cell) }) {
		rows = slices.Collect(slices.Chunk(rows[0], 1))
	}
	inColumns := slices.ContainsFunc(rows, func(row []string) bool { return len(row) > 1 })
	for i, row := range rows {
		if len(row) > 2 {
			return nil, fmt.Errorf("that is %d columns; paste two, the names and the numbers", len(row))
		}
		entry, ok := rowEntry(row, inColumns)
		isHeading := i == 0 && !ok && !strings.ContainsAny(entry.Text, "0123456789")
		isTotal := i == len(rows)-1 && strings.EqualFold(entry.Name, "total")
		isBlank := inColumns && len(row) == 1 && !ok
		if len(rows) == 1 || !isHeading && !isTotal && !isBlank {
			list = append(list, entry)
		}
	}
	if list == nil {
		return nil, fmt.Errorf("%q has no number; paste the names with their numbers", rows[0][0])
	}
	return withOneDecimalMark(list), nil
}

// rowEntry reports whether the row holds a number. Among columns a lone cell is a name, even S&P 500.
func rowEntry(row []string, inColumns bool) (Entry, bool) {
	last := row[len(row)-1]
	_, _, commaFits := spelling.Number([]byte(last), ',')
	isAmount := commaFits || isNumber(last)
	if len(row) == 2 {
		return Entry{Name: row[0], Text: last}, isAmount
	}
	if entry, ok := readEntry(last); ok && !inColumns && !isDigits(last) {
		return entry, true
	}
	return Entry{Text: last}, isAmount
}

// isDigits reports a number that no currency leads, so that no part of it can be a name.
func isDigits(text string) bool {
	return digitAt(strings.TrimLeft(text, "-−+("), 0) && isNumber(text)
}

// withOneDecimalMark lets one number such as 12,5 settle the 1,250 and 1.250 of the same list.
func withOneDecimalMark(list []Entry) []Entry {
	needsComma := func(e Entry) bool {
		_, _, pointFits := spelling.Number([]byte(e.Text), '.')
		_, _, commaFits := spelling.Number([]byte(e.Text), ',')
		return commaFits && !pointFits
	}
	if !slices.ContainsFunc(list, needsComma) {
		return list
	}
	for i, e := range list {
		value, percent, ok := spelling.Number([]byte(e.Text), ',')
		if !ok {
			continue
		}
		list[i].Text = strconv.FormatFloat(value, 'f', -1, 64)
		if strings.HasPrefix(e.Text, "+") {
			list[i].Text = "+" + list[i].Text
		}
		if percent {
			list[i].Text += "%"
		}
	}
	return list
}

// Numbers reads a list of numbers with no names. If any counts are given, it prefers to find one of them.
func Numbers(text string, counts ...int) (numbers []float64, err error) {
	list, err := Entries(text, func(list []Entry) bool {
		return Unnamed(list) && (counts == nil || slices.Contains(counts, len(list)))
	})
	if err != nil {
		return nil, err
	}
	if !Unnamed(list) {
		return nil, fmt.Errorf("%q is not a list of numbers; write it as 1,2", text)
	}
	for _, e := range list {
		v, err := Number(e.Text)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, v)
	}
	return numbers, nil
}
