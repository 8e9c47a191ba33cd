package book

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// xlsxSheet is one sheet while it is read. A row or a cell that does not say where it is follows the last.
type xlsxSheet struct {
	*xlsx
	into     *Content
	at       place
	formulas formulaResults
	value    []byte // reused for each cell
}

func (x *xlsx) fill(part string, into *Content) error {
	into.from1904 = x.from1904
	sheet := &xlsxSheet{xlsx: x, into: into, at: place{row: -1}}
	if err := x.scan(part, sheet.visit); err != nil {
		return err
	}
	if x.uncalculated {
		sheet.formulas.dropPlaceholders(into)
	}
	return nil
}

func (x *xlsxSheet) visit(s *scanner, e element) error {
	switch e.name() {
	case "sheetData":
		return s.inside(func(e element) error { return x.visitData(s, e) })
	case "mergeCell":
		from, to, _ := strings.Cut(e.attribute("ref"), ":")
		first, firstOK := parsePlace(from)
		last, lastOK := parsePlace(to)
		if firstOK && lastOK {
			x.into.merge(span{first: first, last: last})
		}
	}
	return nil
}

func (x *xlsxSheet) visitData(s *scanner, e element) error {
	switch e.name() {
	case "row":
		x.at = place{row: e.whole("r", x.at.row+2) - 1, column: -1}
	case "c":
		x.at.column++
		if reference := e.attribute("r"); reference != "" {
			at, ok := parsePlace(reference)
			if !ok {
				return fmt.Errorf("%.20q is not the name of a cell", reference)
			}
			x.at = at
		}
		err := x.readCell(s, e)
		if errors.Is(err, errLongCell) {
			return cellTooLong(x.at)
		}
		return err
	}
	return nil
}

// parsePlace reads a name such as B7.
func parsePlace(name string) (at place, ok bool) {
	const mostLetters = 4
	letters := 0
	for ; letters < min(len(name), mostLetters) && name[letters] >= 'A' && name[letters] <= 'Z'; letters++ {
		at.column = at.column*alphabet + int(name[letters]-'A') + 1
	}
	line, err := strconv.ParseInt(name[letters:], 10, 32)
	return place{row: int(line) - 1, column: at.column - 1}, err == nil && letters > 0 && line > 0
}

func (x *xlsxSheet) readCell(s *scanner, c element) error {
	var inline string
	var hasFormula, hasValue bool
	x.value = x.value[:0]
	err := s.inside(func(e element) (err error) {
		switch e.name() {
		case "f":
			hasFormula = true
		case "v":
			hasValue = true
			x.value, err = s.appendText(x.value)
		case "is":
			inline, err = s.richText()
		}
		return err
	})
	cellType := c.attribute("t")
	value := bytes.TrimSpace(x.value)
	emptyText := hasValue && cellType == "str" // a formula's result of ""
	switch {
	case err != nil:
		return err
	case inline != "":
		return x.into.addText(x.at, inline)
	case len(value) == 0 && hasFormula && !emptyText:
		return x.into.addUnstored(x.at)
	case len(value) == 0:
		return nil
	case hasFormula:
		x.formulas.see(x.at, string(value) == "0")
	}
	return x.addValue(cellType, value, x.styles.at(c.whole("s", 0)))
}

func (x *xlsxSheet) addValue(cellType string, value []byte, shown style) error {
	switch cellType {
	case "s":
		index, err := strconv.Atoi(string(value))
		if err != nil || index < 0 || index >= len(x.shared) {
			return missingText(x.at)
		}
		return x.into.addText(x.at, x.shared[index])
	case "b":
		return x.into.addText(x.at, truth(string(value) != "0" && string(value) != "false"))
	case "d":
		return x.into.addText(x.at, isoClock(string(value)))
	case "", "n":
		if n, err := strconv.ParseFloat(string(value), 64); err == nil {
			return x.into.addNumber(x.at, n, shown)
		}
	}
	return x.into.addText(x.at, unescape(string(value)))
}

func missingText(at place) error {
	return fmt.Errorf("the cell %s refers to text that is not there", at)
}

func truth(holds bool) string {
	if holds {
		return "TRUE"
	}
	return "FALSE"
}

// dayZero is the date that is put before a time of day, where a date is stored as text.
var dayZero = regexp.MustCompile(`^(1899-12-3[01])?T`)

// isoClock leaves an ISO date as it is, but makes a time of day of one that has no real date.
func isoClock(text string) string {
	if !strings.HasPrefix(text, "1899") && !strings.HasPrefix(text, "T") {
		return text
	}
	return dayZero.ReplaceAllString(text, "")
}
