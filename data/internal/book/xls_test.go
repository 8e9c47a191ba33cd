package book

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

func words16(values ...int) (out []byte) {
	for _, v := range values {
		out = binary.LittleEndian.AppendUint16(out, uint16(v))
	}
	return out
}

func long32(value int) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(value)) }

func double(value float64) []byte {
	return binary.LittleEndian.AppendUint64(nil, math.Float64bits(value))
}

func wide(text string) (out []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		out = append(out, words16(int(unit))...)
	}
	return out
}

// narrow is a BIFF8 string of one byte a character.
func narrow(text string) []byte { return slices.Concat(words16(len(text)), []byte{0}, []byte(text)) }

func biff(kind int, fields ...[]byte) []byte {
	data := slices.Concat(fields...)
	return append(words16(kind, len(data)), data...)
}

const biff5, biff8 = 0x0500, 0x0600

func substream(version, kind int, records ...[]byte) []byte {
	return slices.Concat(biff(recordBOF, words16(version, kind, 0, 0)), slices.Concat(records...), biff(recordEOF))
}

type testTab struct {
	name    string
	hidden  byte
	records [][]byte
}

// workbookStream has the styles asDate and asPercent.
func workbookStream(version int, globals [][]byte, tabs ...testTab) []byte {
	counted := func(text string) []byte { return append([]byte{byte(len(text))}, text...) }
	format := counted("m/d")
	flags := []byte{}
	if version == biff8 {
		format = narrow("m/d")
		flags = []byte{0}
	}
	globals = append(globals, biff(recordFormat, words16(164), format),
		biff(recordXF, words16(0, 0)), biff(recordXF, words16(0, 164)), biff(recordXF, words16(0, 10)))
	head := func(start int) (all, sheets []byte) {
		records := slices.Clone(globals)
		for _, t := range tabs {
			state := []byte{t.hidden, 0, byte(len(t.name))}
			records = append(records, biff(recordBoundSheet, long32(start+len(sheets)), state, flags, []byte(t.name)))
			sheets = append(sheets, substream(version, 0x10, t.records...)...)
		}
		return substream(version, 5, records...), sheets
	}
	measured, _ := head(0)
	start, sheets := head(len(measured))
	return append(start, sheets...)
}

// compoundFile wraps one stream of under 60 KB: a header, a sector of the allocation table, and one of the directory.
func compoundFile(name string, stream []byte) []byte {
	const sector, shortestStream, end, free, tableMark = 512, 4096, -2, -1, -3
	padded := func(data []byte, size int, with byte) []byte {
		return append(data, bytes.Repeat([]byte{with}, size-len(data))...)
	}
	sectors := (max(len(stream), shortestStream) + sector - 1) / sector
	header := slices.Concat(padded([]byte(compoundMagic+"\xa1\xb1\x1a\xe1"), 24, 0),
		words16(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0))
	for _, field := range []int{0, 1, 1, 0, shortestStream, end, 0, end, 0, 0} {
		header = append(header, long32(field)...)
	}
	table := slices.Concat(long32(tableMark), long32(end))
	for i := 1; i < sectors; i++ {
		table = append(table, long32(2+i)...)
	}
	entry := func(name string, kind byte, child, start, size int) []byte {
		links := slices.Concat(words16(2*len(name)+2), []byte{kind, 1}, long32(free), long32(free), long32(child))
		return slices.Concat(padded(wide(name), 64, 0), padded(links, 52, 0), long32(start), long32(size), long32(0))
	}
	directory := slices.Concat(entry("Root Entry", 5, 1, end, 0), entry(name, 2, free, 2, sectors*sector))
	return slices.Concat(padded(header, sector, 0xff), padded(append(table, long32(end)...), sector, 0xff),
		padded(directory, sector, 0), padded(slices.Clone(stream), sectors*sector, 0))
}

func cellAt(kind, row, column, style int, value ...[]byte) []byte {
	return biff(kind, words16(row, column, style), slices.Concat(value...))
}

func formulaAt(row, column int, result []byte) []byte {
	return cellAt(recordFormula, row, column, 0, result, make([]byte, 8))
}

// everyRecord has each kind of cell, out of order, and strings that are cut between records.
func everyRecord() []byte {
	const integer, hundredths = 2, 1
	special := func(resultType, value byte) []byte { return []byte{resultType, 0, value, 0, 0, 0, 0xff, 0xff} }
	shared := [][]byte{
		biff(recordSST, make([]byte, 8), narrow("Date"), words16(5), []byte{8}, words16(1), []byte("Oil")),
		biff(recordContinue, []byte{1}, wide("₽€"), []byte{0, 0}), // wider from here on, then half a run
		biff(recordContinue, []byte{0, 0}, narrow("Gas")),
		biff(recordWindow1, words16(0, 0, 0, 0, 0, 1)),
	}
	cells := [][]byte{
		cellAt(recordNumber, 1, 1, 0, double(101.25)),
		cellAt(recordLabelSST, 0, 0, 0, long32(0)),
		cellAt(recordLabelSST, 0, 1, 0, long32(1)),
		cellAt(recordLabelSST, 0, 2, 0, long32(2)),
		cellAt(recordLabel, 0, 3, 0, narrow("Caf\xe9")),
		cellAt(recordRK, 1, 0, asDate, long32(45364<<2|integer)),
		biff(recordMulRK, words16(1, 2, 0), long32(-1234<<2|integer|hundredths),
			words16(asPercent), double(0.125)[4:], words16(3)),
		cellAt(recordBoolErr, 2, 1, 0, []byte{1, 0}),
		cellAt(recordBoolErr, 2, 2, 0, []byte{0x2A, 1}),
		formulaAt(2, 3, double(7.5)),
		formulaAt(3, 0, special(0, 0)), biff(recordString, narrow("Sum")),
		formulaAt(3, 1, special(1, 0)),
		formulaAt(3, 2, special(3, 0)),
		formulaAt(3, 3, special(2, 7)),
		substream(biff8, 0x20, cellAt(recordNumber, 0, 0, 0, double(999))), // a chart
		biff(recordMergeCells, words16(1, 1, 2, 0, 0)),
	}
	return workbookStream(biff8, shared, testTab{name: "Old", hidden: 1}, testTab{name: "New", records: cells})
}

func TestXLS(t *testing.T) {
	opened, err := OpenXLS(compoundFile("Workbook", everyRecord()))
	if err != nil {
		t.Fatal(err)
	}
	old, sheet := opened.Sheets[0], opened.Sheets[1]
	if !old.hidden || old.active || sheet.hidden || !sheet.active || sheet.Name != "New" {
		t.Errorf("the sheets are %+v", opened.Sheets)
	}
	const want = "Date|Oil₽€|Gas|Café 2024-03-13|101.25|-12.34|12.5% 2024-03-13|TRUE|#N/A|7.5 Sum|FALSE||#DIV/0!"
	if got := spelt(t, sheet); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOlderXLS(t *testing.T) {
	cells := [][]byte{
		cellAt(recordLabel, 0, 0, 0, words16(4), []byte("\xc4\xe0\xf2\xe0")),
		cellAt(recordNumber, 1, 0, asDate, double(43902)),
	}
	globals := [][]byte{biff(recordCodePage, words16(1251)), biff(recordDate1904, words16(1))}
	files := map[string][]byte{
		"Дата 2024-03-13": compoundFile("Book", workbookStream(biff5, globals, testTab{name: "A", records: cells})),
		"Äàòà 43902":      substream(0, 0x10, cells...),
	}
	for want, raw := range files {
		opened, err := OpenXLS(raw)
		if err != nil || !IsXLS(raw) {
			t.Fatalf("%s: recognised: %v, with the error %v", want, IsXLS(raw), err)
		}
		if got := spelt(t, opened.Sheets[0]); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestXLSRefusals(t *testing.T) {
	whole := everyRecord()
	sheetOf := func(record []byte) []byte {
		return workbookStream(biff8, nil, testTab{name: "A", records: [][]byte{record}})
	}
	cases := []struct {
		raw  []byte
		want string
	}{
		{raw: compoundFile("EncryptedPackage", nil), want: "password"},
		{raw: workbookStream(biff8, [][]byte{biff(recordFilePass, words16(1))}), want: "password"},
		{raw: compoundFile("WordDocument", nil), want: "not a workbook"},
		{raw: []byte("\x09\x04\x06\x00\x00\x00\x10\x00\x00\x00"), want: "older than Excel 5"},
		{raw: compoundFile("Workbook", whole)[:2000], want: "damaged"},
		{raw: whole[:len(whole)-40], want: "damaged"},
		{raw: sheetOf(cellAt(recordLabelSST, 4, 1, 0, long32(0))), want: "B5 refers to text"},
		{raw: sheetOf(cellAt(recordNumber, 4, 1, 0, long32(0))), want: "too short"},
	}
	for _, c := range cases {
		opened, err := OpenXLS(c.raw)
		if err == nil {
			_, err = opened.Sheets[len(opened.Sheets)-1].Read(t.Context())
		}
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("the error is %v, want %q", err, c.want)
		}
	}
}

func TestTextIsNotTakenForXLS(t *testing.T) {
	for _, text := range []string{"\tA\tB\n", string(wide("\t\tA")), string(wide("\t\n"))} {
		if IsXLS([]byte(text)) {
			t.Errorf("%q is taken for a workbook", text)
		}
	}
}
