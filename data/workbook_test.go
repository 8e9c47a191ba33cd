package data

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/model/series"
)

// tab is a sheet to be written. Its cells are of any type that excelize takes.
type tab struct {
	name           string
	rows           [][]any
	hidden, active bool
	// percent names a column that is shown with a % sign.
	percent string
}

func workbookOf(tb testing.TB, tabs ...tab) string {
	tb.Helper()
	book := excelize.NewFile()
	percent, err := book.NewStyle(&excelize.Style{NumFmt: 10})
	err = cmp.Or(err, book.SetSheetName("Sheet1", tabs[0].name))
	for _, t := range tabs {
		index, errSheet := book.NewSheet(t.name)
		err = cmp.Or(err, errSheet)
		for k, row := range t.rows {
			err = cmp.Or(err, book.SetSheetRow(t.name, fmt.Sprint("A", k+1), &row))
		}
		if t.percent != "" {
			err = cmp.Or(err, book.SetColStyle(t.name, t.percent, percent))
		}
		if t.active {
			book.SetActiveSheet(index)
		}
	}
	for _, t := range tabs {
		err = cmp.Or(err, book.SetSheetVisible(t.name, !t.hidden))
	}
	var out bytes.Buffer
	if err := cmp.Or(err, book.Write(&out)); err != nil {
		tb.Fatal(err)
	}
	return out.String()
}

// history has 40 rows, so many days apart, from the given day of 2024, with a swaying price for each name.
func history(firstDay, step int, names ...string) [][]any {
	rows := [][]any{{"Date"}}
	for _, name := range names {
		rows[0] = append(rows[0], name)
	}
	for k := range 40 {
		row := []any{time.Date(2024, 1, firstDay+step*k, 0, 0, 0, 0, time.UTC)}
		for i := range names {
			row = append(row, 100*float64(i+1)+math.Round(300*math.Sin(float64(k+i)/3))/100)
		}
		rows = append(rows, row)
	}
	return rows
}

var (
	weightsTab  = tab{name: "Weights", rows: [][]any{{"Asset", "Weight"}, {"A", 0.6}, {"B", 0.3}, {"C", 0.1}}}
	contentsTab = tab{name: "Contents", rows: [][]any{{"Sheet", "Series"}, {"Data", 2}, {"As of", time.Unix(1e9, 0)}}}
)

func TestTheSheetOfSeriesIsFound(t *testing.T) {
	daily := func(name string, columns ...string) tab { return tab{name: name, rows: history(1, 1, columns...)} }
	active := func(t tab) tab {
		t.active = true
		return t
	}
	cases := []struct {
		name string
		tabs []tab
		want string
	}{
		{name: "after small tables", tabs: []tab{weightsTab, contentsTab, daily("Data", "A", "B")}, want: "A B"},
		{name: "the active one", tabs: []tab{daily("One", "A", "B"), active(daily("Two", "C", "D"))}, want: "C D"},
		{
			name: "not a hidden one",
			tabs: []tab{{name: "Old", rows: history(1, 1, "X"), hidden: true}, daily("New", "A"), active(weightsTab)},
			want: "A",
		},
		{name: "not the volumes", tabs: []tab{daily("Volume", "X", "Y"), daily("Close", "A", "B")}, want: "A B"},
		{
			name: "a sheet per asset",
			tabs: []tab{contentsTab, daily("BRK.B", "Close", "Volume"), {name: "7203", rows: history(5, 1, "Price")}},
			want: "BRK.B 7203",
		},
		{name: "a named column per sheet", tabs: []tab{daily("A", "A"), daily("B", "B")}, want: "A B"},
		{
			name: "one asset's periods",
			tabs: []tab{daily("Days", "Close"), {name: "Weeks", rows: history(1, 7, "Close")}},
			want: "t",
		},
		{
			name: "one asset's years",
			tabs: []tab{daily("2024", "Close"), {name: "2025", rows: history(367, 1, "Close")}},
			want: "t",
		},
	}
	for _, c := range cases {
		panel, err := readText(t, workbookOf(t, c.tabs...), Options{})
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		notes := strings.Join(panel.Notes, " ")
		if got := strings.Join(panel.Names(), " "); got != c.want || !strings.Contains(notes, "--sheet") {
			t.Errorf("%s gives %s, want %s, with the notes %s", c.name, got, c.want, notes)
		}
	}
}

func TestAnErrorNamesTheSheetThatWasChosen(t *testing.T) {
	rows := history(1, 1, "Close")
	rows[20][0] = "2024-02-31"
	faulty := tab{name: "B", rows: rows}
	_, err := readText(t, workbookOf(t, weightsTab, faulty), Options{})
	wantError(t, err, "line 21", `sheet "B"`, "--sheet")
	_, err = readText(t, workbookOf(t, tab{name: "A", rows: history(1, 1, "Close")}, faulty), Options{})
	wantError(t, err, "B: line 21", "--sheet")
}

func TestTheSheetOfHoldingsIsFound(t *testing.T) {
	prices := tab{name: "Prices", rows: history(1, 1, "A", "B"), active: true}
	trades := tab{name: "Trades", rows: history(1, 1, "Price")}
	for k := range trades.rows {
		trades.rows[k] = append(trades.rows[k], "A")
	}
	trades.rows[0][2] = "Symbol"
	raw := []byte(workbookOf(t, contentsTab, prices, trades, weightsTab))
	grid, err := container.Read(t.Context(), raw, container.Options{}, account.New("t.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	if got := string(grid.Line(1)); got != "A\t0.6" {
		t.Errorf("the first entry is %q", got)
	}
}

func TestAPercentFormatScalesOnce(t *testing.T) {
	for _, names := range [][]string{{"Return %"}, {"A", "B"}} {
		rows := history(1, 1, names...)
		for k, row := range rows[1:] {
			for i := range names {
				row[i+1] = []float64{0.012, -0.02, 0.004}[k%3]
			}
		}
		panel, err := readText(t, workbookOf(t, tab{name: "R", rows: rows, percent: "B"}), Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range panel.Series {
			if s.Kind != series.Percent || s.Values[0] != 1.2 {
				t.Errorf("%s starts with %v as %s", s.Name, s.Values[0], s.Kind)
			}
		}
	}
}

func TestCodesAndBooleansAreNoValues(t *testing.T) {
	flagged := history(1, 1, "A", "Checked")
	for _, row := range flagged[1:] {
		row[2] = true
	}
	cases := map[string][][]any{
		"A":         flagged,
		"7203 6758": {{"7203", "6758"}, {0.01, -0.02}, {-0.01, 0.03}, {0.02, 0.01}},
	}
	for want, rows := range cases {
		panel, err := readText(t, workbookOf(t, tab{name: "S", rows: rows}), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(panel.Names(), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFormulasWithNoStoredValueAreNamed(t *testing.T) {
	withFormulas := func(from int) string {
		book, err := excelize.OpenReader(strings.NewReader(workbookOf(t, tab{name: "S", rows: history(1, 1, "A")})))
		if err != nil {
			t.Fatal(err)
		}
		for line := from; line <= 41; line++ {
			cell := fmt.Sprint("B", line)
			err = cmp.Or(err, book.SetCellValue("S", cell, nil), book.SetCellFormula("S", cell, "100+1"))
		}
		var out bytes.Buffer
		if err := cmp.Or(err, book.Write(&out)); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	panel, err := readText(t, withFormulas(40), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if notes := strings.Join(panel.Notes, " "); !strings.Contains(notes, `2 on the sheet "S", from B40`) {
		t.Errorf("the notes are %s", notes)
	}
	_, err = readText(t, withFormulas(2), Options{})
	wantError(t, err, "formulas", "B2", "save it again")
}

func TestATableOnAWebPageOpens(t *testing.T) {
	page := "<table><tr><th>Date<th>AAA<th>BBB"
	for k, row := range fourRows {
		page += fmt.Sprintf("<tr><td>2024-03-%d<td>%v<td>%v", 11+k, row[0], row[1])
	}
	panel, err := readText(t, page+"</table>", Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := describe(panel); got != twoWide {
		t.Errorf("got %s", got)
	}
}
