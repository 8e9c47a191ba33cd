package book

import (
	"cmp"
	"math"
	"slices"
)

// xlsSheet gathers one sheet's cells, which the format allows in any order.
type xlsSheet struct {
	*xls
	cells    []xlsCell
	merged   []span
	formulas formulaResults
	// awaited is the formula whose text is in the next String record.
	awaited *place
}

type xlsCell struct {
	at    place
	value float64
	text  string
	style
}

func (x *xls) fill(records []byte, into *Content) error {
	into.from1904 = x.from1904
	sheet := &xlsSheet{xls: x}
	if err := eachRecord(records, sheet.read); err != nil {
		return err
	}
	slices.SortStableFunc(sheet.cells, func(a, b xlsCell) int {
		return cmp.Or(a.at.row-b.at.row, a.at.column-b.at.column)
	})
	for i, c := range sheet.cells {
		var err error
		switch {
		case i+1 < len(sheet.cells) && sheet.cells[i+1].at == c.at: // it was written over
		case c.kind == unstored && sheet.formulas.calculated: // so its result is truly an empty text
		case c.kind == unstored:
			err = into.addUnstored(c.at)
		case c.kind == words:
			err = into.addText(c.at, c.text)
		default:
			err = into.addNumber(c.at, c.value, c.style)
		}
		if err != nil {
			return err
		}
	}
	for _, s := range sheet.merged {
		into.merge(s)
	}
	return nil
}

func (x *xlsSheet) read(r *record) error {
	switch r.kind {
	case recordNumber, recordRK, recordLabel, recordRString, recordLabelSST, recordBoolErr, recordFormula:
		return x.readCell(r)
	case recordMulRK:
		const entrySize = 6
		for at := r.place(); len(r.data) >= entrySize; at.column++ {
			shown := x.styles.at(r.word())
			x.addNumber(at, r.packed(), shown)
		}
	case recordString:
		if x.awaited != nil {
			x.addText(*x.awaited, x.text(r, r.word()))
			x.awaited = nil
		}
	case recordMergeCells:
		for count := r.word(); count > 0 && !r.short; count-- {
			var s span
			s.first.row = r.word()
			s.last.row = r.word()
			s.first.column = r.word()
			s.last.column = r.word()
			x.merged = append(x.merged, s)
		}
	}
	return nil
}

func (r *record) place() (at place) {
	at.row = r.word()
	at.column = r.word()
	return at
}

func (x *xlsSheet) readCell(r *record) error {
	at := r.place()
	shown := x.styles.at(r.word())
	switch r.kind {
	case recordNumber:
		x.addNumber(at, math.Float64frombits(r.whole(8)), shown)
	case recordRK:
		x.addNumber(at, r.packed(), shown)
	case recordLabel, recordRString:
		x.addText(at, x.text(r, r.word()))
	case recordLabelSST:
		index := r.long()
		if index >= len(x.shared) {
			return missingText(at)
		}
		x.addText(at, x.shared[index])
	case recordBoolErr:
		value := r.byte()
		if isError := r.byte() != 0; isError {
			x.addText(at, errorValue(value))
		} else {
			x.addText(at, truth(value != 0))
		}
	case recordFormula:
		x.addResult(at, r.whole(8), shown)
	}
	return nil
}

// addResult reads a FormulaValue: a float or, if its top bytes are all ones, a type and a small value.
func (x *xlsSheet) addResult(at place, bits uint64, shown style) {
	const notANumber = 0xFFFF
	const isText, isBoolean, isError = 0, 1, 2
	resultType := bits & 0xFF
	small := int(bits >> 16 & 0xFF)
	empty := false
	switch {
	case bits>>48 != notANumber:
		x.addNumber(at, math.Float64frombits(bits), shown)
	case resultType == isText:
		x.awaited = &at
	case resultType == isBoolean:
		x.addText(at, truth(small != 0))
	case resultType == isError:
		x.addText(at, errorValue(small))
	default:
		empty = true
		x.cells = append(x.cells, xlsCell{at: at, style: style{kind: unstored}})
	}
	x.formulas.see(at, empty)
}

func (x *xlsSheet) addNumber(at place, value float64, shown style) {
	x.cells = append(x.cells, xlsCell{at: at, value: value, style: shown})
}

func (x *xlsSheet) addText(at place, text string) {
	x.cells = append(x.cells, xlsCell{at: at, text: text, style: style{kind: words}})
}

var errorValues = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A",
}

func errorValue(code int) string { return cmp.Or(errorValues[code], "#ERROR!") }
