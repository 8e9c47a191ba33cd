package book

import (
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"riskscope/data/internal/limit"
)

// xml2003 is a workbook in SpreadsheetML, the single XML file of Excel 2003, while it is read.
type xml2003 struct {
	*scanner
	cancelled func() error
	styles    map[string]style
	sheets    []Sheet
	activeTab int
	held      limit.Size // by the sheets before

	styleID string // of the style that is being declared
	content *Content
	at      place
	// columnStyles and rowStyle apply to the cells that name no style.
	columnStyles map[int]string
	rowStyle     string
}

// OpenXML2003 opens a workbook of Excel 2003's XML, which has been decoded to UTF-8.
func OpenXML2003(ctx context.Context, text []byte) (*Book, error) {
	x := &xml2003{scanner: newScanner(bytes.NewReader(text)), cancelled: ctx.Err, styles: map[string]style{}}
	x.decoder.Strict = false // many writers leave a bare & in a name
	x.decoder.Entity = xml.HTMLEntity
	x.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	if err := x.document(x.visit); err != nil {
		return nil, damagedBook(err)
	}
	if x.activeTab >= 0 && x.activeTab < len(x.sheets) {
		x.sheets[x.activeTab].active = true
	}
	return newBook(x.sheets)
}

func (x *xml2003) visit(e element) error {
	switch e.name() {
	case "ActiveSheet":
		text, err := x.appendText(nil)
		x.activeTab, _ = strconv.Atoi(string(text)) // or else the first
		return err
	case "Style":
		x.styleID = e.attribute("ID")
		x.styles[x.styleID] = x.styles[e.attribute("Parent")]
	case "NumberFormat":
		x.styles[x.styleID] = styleOfName(e.attribute("Format"))
	case "Worksheet":
		x.content = &Content{mostRows: math.MaxInt, cancelled: x.cancelled, size: x.held}
		x.at = place{row: -1, column: -1}
		x.columnStyles = map[int]string{}
		x.sheets = append(x.sheets, kept(e.attribute("Name"), x.content))
		err := x.inside(x.visitSheet)
		before := x.held
		x.held = x.content.size
		x.content.size.Cells -= before.Cells
		x.content.size.Bytes -= before.Bytes
		return err
	}
	return checkCount(len(x.sheets) + len(x.styles))
}

// styleOfName reads a number format, which here may have a name in place of a code.
func styleOfName(format string) style {
	switch {
	case format == "Percent":
		return style{kind: fraction}
	case strings.HasSuffix(format, " Date"):
		return style{kind: moment}
	case strings.HasSuffix(format, " Time"):
		return style{kind: timeOfDay}
	case !strings.ContainsAny(format, "0#/-:.") || format == "Yes/No" || format == "True/False":
		return style{kind: number}
	}
	return styleOfCode(format)
}

func (x *xml2003) visitSheet(e element) error {
	switch e.name() {
	case "Visible":
		text, err := x.appendText(nil)
		sheet := &x.sheets[len(x.sheets)-1]
		sheet.hidden = sheet.hidden || bytes.HasSuffix(text, []byte("Hidden"))
		return err
	case "Column":
		first := max(x.at.column+1, e.whole("Index", 0)-1)
		x.at.column = first + max(0, e.whole("Span", 0))
		for column := max(0, first); column <= min(x.at.column, limit.Columns); column++ {
			x.columnStyles[column] = e.attribute("StyleID")
		}
	case "Row":
		x.at = place{row: e.whole("Index", x.at.row+2) - 1 + e.whole("Span", 0), column: -1}
		x.rowStyle = e.attribute("StyleID")
	case "Cell":
		x.at.column = e.whole("Index", x.at.column+2) - 1
		last := place{row: x.at.row + e.whole("MergeDown", 0), column: x.at.column + e.whole("MergeAcross", 0)}
		err := x.readCell(e)
		if errors.Is(err, errLongCell) {
			return cellTooLong(x.at)
		}
		x.content.merge(span{first: x.at, last: last})
		x.at.column = last.column
		return err
	}
	return nil
}

func (x *xml2003) readCell(c element) error {
	var text []byte
	dataType := ""
	err := x.inside(func(e element) (err error) {
		switch e.name() {
		case "Comment":
			err = x.skip()
		case "Data":
			dataType = e.attribute("Type")
			text, err = x.appendText(nil)
		}
		return err
	})
	if err != nil {
		return err
	}
	value := strings.TrimSpace(string(text))
	n, notNumber := strconv.ParseFloat(value, 64)
	switch {
	case value == "" && dataType != "String" && c.attribute("Formula") != "":
		return x.content.addUnstored(x.at)
	case dataType == "Number" && notNumber == nil:
		id := cmp.Or(c.attribute("StyleID"), x.rowStyle, x.columnStyles[x.at.column])
		return x.content.addNumber(x.at, n, x.styles[id])
	case dataType == "Boolean":
		return x.content.addText(x.at, truth(value != "0"))
	case dataType == "DateTime":
		return x.content.addText(x.at, isoClock(value))
	}
	return x.content.addText(x.at, value)
}
