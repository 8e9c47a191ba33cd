package book

import (
	"testing"

	"riskscope/data/internal/limit"
)

// counter is a Writer that keeps nothing.
type counter struct{ rows int }

func (*counter) Add([]byte) {}

func (c *counter) EndRow() { c.rows++ }

// readEverySheet requires that what opens can be chosen from and spelt, with each row on its own line.
func readEverySheet(t *testing.T, opened *Book, err error) {
	if err != nil {
		return
	}
	// Errors are expected of most input, and panics of none.
	_, _ = opened.ChooseSeries(t.Context())
	_, _ = opened.ChooseList(t.Context())
	for _, sheet := range opened.Sheets {
		content, err := sheet.Read(t.Context())
		if err != nil {
			continue
		}
		SideBySide([]*Content{content, content})
		var written counter
		content.Spell(&written)
		misplaced := len(content.rows) > 0 && written.rows != content.last().index+1
		if misplaced || written.rows > limit.Rows+limit.SpareRows {
			t.Errorf("%d rows are written of a sheet of size %+v", written.rows, content.Size())
		}
	}
}

// FuzzXLSX changes the XML, since a change to the archive would only fail its checksum.
func FuzzXLSX(f *testing.F) {
	rows := rowsXML(`<c r="B1" t="s"><v>0</v></c>`, styled(asDate, 45364)+styled(asPercent, 0.1), "<c/><c><f>1</f></c>")
	f.Add(rows+`<mergeCell ref="A2:A3"/>`, "", "")
	f.Add(rows, `<workbook><workbookPr date1904="1"/><calcPr fullCalcOnLoad="1"/><sheet r:id="a"/></workbook>`,
		`<s><numFmts><numFmt numFmtId="1" formatCode="[h]:mm\%;0"/></numFmts><cellXfs><xf numFmtId="1"/></cellXfs></s>`)
	f.Fuzz(func(t *testing.T, sheet, workbook, styles string) {
		parts := map[string]string{"xl/workbook.xml": workbook, "xl/styles.xml": styles}
		opened, err := OpenXLSX(xlsxFile(t, sheet, parts))
		readEverySheet(t, opened, err)
	})
}

func FuzzXLS(f *testing.F) {
	f.Add(everyRecord())
	f.Add(compoundFile("Workbook", everyRecord()))
	f.Fuzz(func(t *testing.T, raw []byte) {
		opened, err := OpenXLS(raw)
		readEverySheet(t, opened, err)
	})
}

func FuzzMarkup(f *testing.F) {
	f.Add([]byte(xmlWorkbook))
	f.Add([]byte(webPage))
	f.Fuzz(func(t *testing.T, text []byte) {
		opened, err := OpenXML2003(t.Context(), text)
		readEverySheet(t, opened, err)
		opened, err = OpenHTML(t.Context(), text)
		readEverySheet(t, opened, err)
	})
}
