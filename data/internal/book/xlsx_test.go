package book

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"strings"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/limit"
)

// lines gathers what is spelt: cells apart by |, and rows by a space.
type lines struct {
	rows []string
	row  []string
}

func (l *lines) Add(cell []byte) { l.row = append(l.row, string(cell)) }

func (l *lines) EndRow() {
	l.rows = append(l.rows, strings.Join(l.row, "|"))
	l.row = nil
}

func spelt(t *testing.T, sheet Sheet) string {
	t.Helper()
	content, err := sheet.Read(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var out lines
	content.Spell(&out)
	return strings.Join(out.rows, " ")
}

// The styles of xlsxFile, by their index.
const (
	asDate = iota + 1
	asPercent
	asClock
	asCode
)

// xlsxFile has one sheet, whose XML is given. Other parts may be replaced.
func xlsxFile(tb testing.TB, sheet string, replaced map[string]string) []byte {
	tb.Helper()
	parts := map[string]string{
		"xl/workbook.xml": `<workbook><sheets><sheet name="One" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships>
			<Relationship Id="a" Type="x/worksheet" Target="One.xml"/></Relationships>`,
		"xl/one.xml": "<worksheet>" + sheet + "</worksheet>",
		"xl/sharedStrings.xml": `<sst><si><r><t>To</t></r><r><t>kyo_x0021_</t></r>
			<rPh><t>guide</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts>
			<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="16"/><xf numFmtId="10"/>
			<xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, text := range parts {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = part.Write([]byte(cmp.Or(replaced[name], text)))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func onlySheet(t *testing.T, sheet string, replaced map[string]string) Sheet {
	t.Helper()
	opened, err := OpenXLSX(xlsxFile(t, sheet, replaced))
	if err != nil {
		t.Fatal(err)
	}
	return opened.Sheets[0]
}

func rowsXML(rows ...string) string {
	return "<sheetData><row>" + strings.Join(rows, "</row><row>") + "</row></sheetData>"
}

func styled(style int, value float64) string {
	return fmt.Sprintf(`<c s="%d"><v>%v</v></c>`, style, value)
}

func plain(value float64) string { return styled(0, value) }

func inline(text string) string { return `<c t="inlineStr"><is><t>` + text + `</t></is></c>` }

func TestCellsAreSpeltByTheirType(t *testing.T) {
	cases := map[string]string{
		plain(1234.5):                                  "1234.5",
		plain(45364):                                   "45364",
		styled(asDate, 45364):                          "2024-03-13",
		styled(asDate, 45364.6875):                     "2024-03-13 16:30:00",
		styled(asDate, 45364.999999999):                "2024-03-14",
		styled(asDate, 1):                              "1900-01-01",
		styled(asDate, 61):                             "1900-03-01",
		styled(asDate, -10590):                         "1871-01-01",
		styled(asDate, 20240313):                       "20240313",
		styled(asClock, 0.6875):                        "16:30:00",
		styled(asClock, 45364.6875):                    "2024-03-13 16:30:00",
		styled(asPercent, 0.07):                        "7%",
		styled(asPercent, -0.00012):                    "-0.012%",
		styled(asCode, 5930):                           "005930",
		styled(99, 2):                                  "2",
		`<c t="s"><v>0</v></c>`:                        "Tokyo!",
		`<c t="b"><v>1</v></c>`:                        "TRUE",
		`<c t="e"><f>1/0</f><v>#N/A</v></c>`:           "#N/A",
		`<c t="d"><v>2024-03-13T00:00:00</v></c>`:      "2024-03-13T00:00:00",
		`<c t="d"><v>1899-12-30T16:30:00</v></c>`:      "16:30:00",
		`<x:c r="C1"><x:f>A9</x:f><x:v>3</x:v></x:c>`:  "||3",
		`<c t="str"><f>""</f><v></v></c>` + plain(1.5): "|1.5",
	}
	for cell, want := range cases {
		if got := spelt(t, onlySheet(t, rowsXML(cell), nil)); got != want {
			t.Errorf("%s gives %q, want %q", cell, got, want)
		}
	}
}

func TestNumberFormats(t *testing.T) {
	cases := map[kind][]string{
		number: {
			"General", "# ??/32", "0.00E+00", `0.0 "days"`, `#,##0.00\ \D\M`, "[Red]0.0", "@", ";;;", "0.00 USD",
			`_("$"* #,##0.00_);_("$"* \(#,##0.00\)`, "[$USD] General", `General" m"`, "0.0_%",
		},
		fraction:  {"0%", "0.00%;[Red]-0.00%", `+0.0%" p.a."`},
		percent:   {`0.00"%"`, `0.0\%`},
		day:       {"m/d", "mmm", "YYYY", `dd\/mm\/yyyy;@`, "[$-409]d-mmm-yy", `yyyy"年"m"月"d"日"`, "[$-411]ge.m.d"},
		moment:    {"yyyy-mm-dd h:mm", "m/d/yy h:mm:ss.000 AM/PM"},
		timeOfDay: {"h:mm AM/PM", "mm:ss.0", "[h]:mm"},
	}
	for want, codes := range cases {
		for _, code := range codes {
			if got := styleOfCode(code).kind; got != want {
				t.Errorf("%s is of kind %d, want %d", code, got, want)
			}
		}
	}
}

func TestDatesFrom1904(t *testing.T) {
	book := `<workbook><workbookPr date1904="1"/><sheets><sheet name="One" r:id="a"/></sheets></workbook>`
	for _, style := range []int{asDate, 0} {
		rows := rowsXML(inline("Date")+inline("A"),
			styled(style, 43902)+plain(43902), styled(style, 43903)+plain(43903))
		got := spelt(t, onlySheet(t, rows, map[string]string{"xl/workbook.xml": book}))
		if want := "Date|A 2024-03-13|43902 2024-03-14|43903"; got != want {
			t.Errorf("style %d gives %q, want %q", style, got, want)
		}
	}
}

func TestUnevenFormatsAreMended(t *testing.T) {
	column := func(cells ...string) string {
		for i := range cells {
			cells[i] = styled(asDate, float64(45364+i)) + cells[i]
		}
		return rowsXML(cells...)
	}
	cases := []struct{ name, rows, want string }{
		{
			name: "a return without the % format",
			rows: column(styled(asPercent, .01), styled(asPercent, .02), styled(asPercent, -.01), plain(.03)),
			want: "2024-03-13|1% 2024-03-14|2% 2024-03-15|-1% 2024-03-16|3%",
		},
		{
			name: "a number too large to be one of the fractions",
			rows: column(styled(asPercent, .01), styled(asPercent, .02), styled(asPercent, -.01), plain(3)),
			want: "2024-03-13|1% 2024-03-14|2% 2024-03-15|-1% 2024-03-16|3",
		},
		{
			name: "one price with the format of a date",
			rows: column(plain(101), styled(asDate, 102), plain(103)),
			want: "2024-03-13|101 2024-03-14|102 2024-03-15|103",
		},
		{
			name: "all prices with the format of a date",
			rows: column(styled(asDate, 101.5), styled(asDate, 102), styled(asDate, 100.25), styled(asDate, 103.5)),
			want: "2024-03-13|101.5 2024-03-14|102 2024-03-15|100.25 2024-03-16|103.5",
		},
		{
			name: "dates that lost their format",
			rows: rowsXML(plain(45363), styled(asDate, 45364), styled(asDate, 45365),
				styled(asDate, 45366), plain(45367)),
			want: "2024-03-12 2024-03-13 2024-03-14 2024-03-15 2024-03-16",
		},
		{
			name: "a date above prices of its size",
			rows: rowsXML(styled(asDate, 45364), plain(45300), plain(45400)),
			want: "2024-03-13 45300 45400",
		},
	}
	for _, c := range cases {
		if got := spelt(t, onlySheet(t, c.rows, nil)); got != c.want {
			t.Errorf("%s gives %q, want %q", c.name, got, c.want)
		}
	}
}

func TestMergedLabelsAreRepeatedAndAmountsAreNot(t *testing.T) {
	rows := rowsXML(
		styled(asDate, 45364)+inline("AAA")+plain(500)+plain(1),
		`<c r="D2"><v>2</v></c>`,
		"",
		`<c r="D4"><v>3</v></c>`,
	)
	merged := `<mergeCells><mergeCell ref="A1:A3"/><mergeCell ref="B1:B2"/><mergeCell ref="C1:C2"/></mergeCells>`
	got := spelt(t, onlySheet(t, rows+merged, nil))
	if want := "2024-03-13|AAA|500|1 2024-03-13|AAA||2  |||3"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFormulasWithNoStoredValueAreCounted(t *testing.T) {
	const toCalculate = `<workbook><sheets><sheet name="One" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`
	formula := func(value string) string { return "<c><f>A1</f>" + value + "</c>" }
	cases := []struct {
		cells, workbook string
		want            int
	}{
		{cells: formula("") + formula("<v/>") + formula("<v>0</v>"), want: 2},
		{cells: formula("<v>0</v>") + formula("<v>0</v>"), workbook: toCalculate, want: 2},
		{cells: formula("<v>0</v>") + formula("<v>5</v>"), workbook: toCalculate, want: 0},
	}
	for _, c := range cases {
		sheet := onlySheet(t, rowsXML(plain(5)+c.cells), map[string]string{"xl/workbook.xml": c.workbook})
		content, err := sheet.Read(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		lack := content.Unstored()
		if lack.Count != c.want || lack.Count > 0 && lack.First != "B1" || lack.Vital {
			t.Errorf("%s gives %+v, want %d", c.cells, lack, c.want)
		}
	}
}

func TestAFigureMustNotLoseItsDate(t *testing.T) {
	const formula = "<c><f>A1+1</f></c>"
	for second, vital := range map[string]bool{formula + plain(2): true, formula + formula: false} {
		content, err := onlySheet(t, rowsXML(styled(asDate, 45364)+plain(1), second), nil).Read(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if lack := content.Unstored(); lack.Vital != vital || lack.First != "A2" {
			t.Errorf("%s gives %+v", second, lack)
		}
	}
}

func TestADamagedOrOversizedSheetIsAnError(t *testing.T) {
	var sparse []string
	for line := 2; line < 7000; line++ {
		sparse = append(sparse, fmt.Sprintf(`<c r="XFD%d"><v>1</v></c>`, line))
	}
	cases := []struct {
		sheet, want string
		line        int
	}{
		{sheet: rowsXML(plain(1), plain(2)+inline("R&D")), want: "damaged", line: 2},
		{sheet: "<sheetData><row>" + plain(1), want: "damaged", line: 1},
		{sheet: rowsXML(plain(1), `<c t="s"><v>1</v></c>`), want: "A2 refers to text", line: 1},
		{sheet: rowsXML(`<c r="A5"><v>1</v></c>`, `<c r="A4"><v>1</v></c>`), want: "A4 comes after A5", line: 5},
		{sheet: rowsXML(plain(1), inline(strings.Repeat("x", limit.CellBytes+1))), want: "1 MB", line: 2},
		{sheet: rowsXML(plain(1), inline(strings.Repeat("x", 8*limit.CellBytes))), want: "1 MB", line: 2},
		{sheet: rowsXML(`<c r="A6000000"><v>1</v></c>`), want: "5 million rows"},
		{sheet: rowsXML(sparse...), want: "100 million cells"},
	}
	for _, c := range cases {
		_, err := onlySheet(t, c.sheet, nil).Read(t.Context())
		if line, _ := account.PlaceOf(err); err == nil || !strings.Contains(err.Error(), c.want) || line != c.line {
			t.Errorf("%.80s gives %v on line %d, want %q on line %d", c.sheet, err, line, c.want, c.line)
		}
	}
}

func TestOneStringCountsInEveryCellThatSharesIt(t *testing.T) {
	shared := "<sst><si><t>" + strings.Repeat("x", limit.CellBytes) + "</t></si></sst>"
	rows := rowsXML(strings.Repeat(`<c t="s"><v>0</v></c>`, 2100))
	_, err := onlySheet(t, rows, map[string]string{"xl/sharedStrings.xml": shared}).Read(t.Context())
	if err == nil || !strings.Contains(err.Error(), "2 GiB") {
		t.Errorf("the error is %v", err)
	}
}

func TestAChangedDigitFailsTheChecksum(t *testing.T) {
	raw := bytes.Replace(xlsxFile(t, rowsXML(plain(101.5)), nil), []byte("101.5"), []byte("701.5"), 1)
	opened, err := OpenXLSX(raw)
	if err == nil {
		_, err = opened.Sheets[0].Read(t.Context())
	}
	if err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("the error is %v", err)
	}
}
