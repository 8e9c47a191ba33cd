package data

import (
	"archive/zip"
	"bytes"
	"cmp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/xuri/excelize/v2"
)

var fourRows = [][2]float64{{1101.5, 52.1}, {1102.25, 51.8}, {1099.75, 52.6}, {1100.5, 52.9}}

// workbookFile has a cover sheet, and then a table that starts at B3 and shows rounded numbers.
func workbookFile(tb testing.TB) []byte {
	tb.Helper()
	book := excelize.NewFile()
	_, err := book.NewSheet("Prices")
	rounded, errStyle := book.NewStyle(&excelize.Style{NumFmt: 3})
	err = cmp.Or(err, errStyle,
		book.SetCellStr("Sheet1", "A1", "Cover"),
		book.SetSheetRow("Prices", "B3", &[]string{"When", "AAA", "BBB"}),
		book.SetColStyle("Prices", "C:D", rounded))
	for k, row := range fourRows {
		line := strconv.Itoa(4 + k)
		err = cmp.Or(err,
			book.SetCellValue("Prices", "B"+line, time.Date(2024, 3, 11+k, 0, 0, 0, 0, time.UTC)),
			book.SetSheetRow("Prices", "C"+line, new(row[:])))
	}
	var out bytes.Buffer
	if err := cmp.Or(err, book.Write(&out)); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

// parquetFile stamps each row at midnight in Tokyo, which is the day before in UTC.
func parquetFile(tb testing.TB) []byte {
	tb.Helper()
	type row struct {
		AAA  int64 `parquet:"AAA,decimal(2:18)"`
		BBB  float32
		Date time.Time `parquet:"Date,timestamp(microsecond)"`
	}
	var rows []row
	for k, r := range fourRows {
		stamp := time.Date(2024, 3, 10+k, 15, 0, 0, 0, time.UTC)
		rows = append(rows, row{AAA: int64(100 * r[0]), BBB: float32(r[1]), Date: stamp})
	}
	var out bytes.Buffer
	zone := parquet.KeyValueMetadata("pandas",
		`{"columns": [{"name": "Date", "metadata": {"timezone": "Asia/Tokyo"}}]}`)
	if err := parquet.Write(&out, rows, zone); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func TestContainers(t *testing.T) {
	files := map[string][]byte{
		"workbook":           workbookFile(t),
		"parquet":            parquetFile(t),
		"compressed parquet": compressed(parquetFile(t), 1),
	}
	for name, raw := range files {
		if panel, err := readText(t, string(raw), Options{}); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := describe(panel); got != twoWide {
			t.Errorf("%s gives %s", name, got)
		}
	}
	_, err := readText(t, string(workbookFile(t)), Options{Sheet: "Rates"})
	wantError(t, err, `"Rates"`, "--sheet", "Prices")
}

func TestLimits(t *testing.T) {
	var claims bytes.Buffer
	archive := zip.NewWriter(&claims)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", UncompressedSize64: 3 << 30})
	if err := cmp.Or(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	for limit, text := range map[string]string{
		"5,000":             strings.Repeat(strings.Repeat("1.5,", 5000)+"1.5\n", 3),
		"5 million rows":    strings.Repeat("1\n", 5_002_000),
		"100 million cells": string(compressed(bytes.Repeat([]byte(strings.Repeat("1,", 999)+"1\n"), 1000), 102)),
		"2 GiB":             claims.String(),
	} {
		_, err := readText(t, text, Options{})
		wantError(t, err, "t.csv", "limit", limit)
	}
}
