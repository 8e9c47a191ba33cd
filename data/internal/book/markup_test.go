package book

import (
	"strings"
	"testing"
)

const xmlWorkbook = `<?xml version="1.0" encoding="UTF-16"?>
<ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<ss:Styles>
 <ss:Style ss:ID="p"><ss:NumberFormat ss:Format="Percent"/></ss:Style>
 <ss:Style ss:ID="q" ss:Parent="p"/>
 <ss:Style ss:ID="f"><ss:NumberFormat ss:Format="Fixed"/></ss:Style>
</ss:Styles>
<ss:Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></ss:Worksheet>
<ss:Worksheet ss:Name="New"><ss:Table><ss:Column ss:Index="3" ss:StyleID="q"/>
 <ss:Row>
  <ss:Cell ss:MergeAcross="1"><ss:Data ss:Type="String">S&P <B>500</B></ss:Data></ss:Cell>
  <ss:Cell><Comment><ss:Data>aside</ss:Data></Comment><ss:Data ss:Type="Boolean">1</ss:Data></ss:Cell>
 </ss:Row>
 <ss:Row ss:Index="3">
  <ss:Cell ss:MergeDown="1"><ss:Data ss:Type="DateTime">2024-03-13T00:00:00.000</ss:Data></ss:Cell>
  <ss:Cell ss:StyleID="f"><ss:Data ss:Type="Number">1.5</ss:Data></ss:Cell>
  <ss:Cell><ss:Data ss:Type="Number">0.015</ss:Data></ss:Cell>
 </ss:Row>
 <ss:Row><ss:Cell ss:Index="2"><ss:Data ss:Type="Number">2.5</ss:Data></ss:Cell></ss:Row>
</ss:Table></ss:Worksheet>
</ss:Workbook>`

const webPage = `<html><style>td { color: red }</style><body><p>Prices
<table><tr><th>Date<th>Name<th>Adj<br>Close</tr>
<tr><td rowspan=2>2024-03-13</td><td><a href="x">A&amp;B</a></td><td>1,234.5&nbsp;</td></tr>
<tr><td>C<script>1</script></td><td>6.5</td></tr>
<tr><td colspan="2">Total</td><td>1,241</td></tr></table>
<table><tr><td>Small print</table>`

func TestXML2003(t *testing.T) {
	opened, err := OpenXML2003(t.Context(), []byte(xmlWorkbook))
	if err != nil {
		t.Fatal(err)
	}
	const want = "S&P 500||TRUE  2024-03-13T00:00:00.000|1.5|1.5% 2024-03-13T00:00:00.000|2.5|"
	if got := spelt(t, opened.Sheets[1]); got != want || !opened.Sheets[0].hidden {
		t.Errorf("got %q, want %q; the first sheet is hidden: %v", got, want, opened.Sheets[0].hidden)
	}
	_, err = OpenXML2003(t.Context(), []byte(xmlWorkbook[:len(xmlWorkbook)-50]))
	if err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("cut short, the error is %v", err)
	}
}

func TestHTML(t *testing.T) {
	opened, err := OpenHTML(t.Context(), []byte(webPage))
	if err != nil {
		t.Fatal(err)
	}
	const want = "Date|Name|Adj Close 2024-03-13|A&B|1,234.5 2024-03-13|C|6.5 Total||1,241  Small print||"
	if got := spelt(t, opened.Sheets[0]); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	refused := map[string]string{
		"web page":   "<html><table><tr><td>Error<td>404</table>",
		"ends early": webPage[:strings.Index(webPage, "Total")],
	}
	for want, text := range refused {
		if _, err := OpenHTML(t.Context(), []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}

func TestMarkupIsToldFromText(t *testing.T) {
	cases := map[string]bool{
		"\ufeff\ufeff" + xmlWorkbook:         true,
		"\xff\xfe" + string(wide("<TABLE>")): true,
		"\r\n" + webPage:                     true,
		"<TICKER>,<DATE>,<CLOSE>":            false,
		"Date,<table>":                       false,
	}
	for text, want := range cases {
		if IsMarkup([]byte(text)) != want {
			t.Errorf("%.30q is markup: %v", text, !want)
		}
	}
}
