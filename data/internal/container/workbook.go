package container

import (
	"context"
	"fmt"

	"riskscope/data/internal/book"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

var workbookFormat = format{
	extensions: []string{".xlsx", ".xlsm"},
	recognises: startsWith("PK\x03\x04"),
	readAll:    guarded("workbook", readWorkbook),
}

// oldExcelFormat also takes an encrypted .xlsx, which comes in the same wrapping.
var oldExcelFormat = format{
	extensions: []string{".xls"},
	recognises: book.IsXLS,
	readAll:    guarded("workbook", readOldExcel),
}

// markupFormat is the XML or HTML that many sites hand out under the name of a workbook.
var markupFormat = format{
	recognises: book.IsMarkup,
	readAll:    readMarkup,
}

func readWorkbook(ctx context.Context, in input) ([]Table, error) {
	opened, err := book.OpenXLSX(in.raw)
	if err != nil {
		return nil, err
	}
	return readSheets(ctx, opened, in)
}

func readOldExcel(ctx context.Context, in input) ([]Table, error) {
	opened, err := book.OpenXLS(in.raw)
	if err != nil {
		return nil, err
	}
	return readSheets(ctx, opened, in)
}

func readMarkup(ctx context.Context, in input) ([]Table, error) {
	text, err := decode(in)
	if err != nil {
		return nil, err
	}
	if book.IsXML2003(text) {
		opened, err := book.OpenXML2003(ctx, text)
		if err != nil {
			return nil, err
		}
		return readSheets(ctx, opened, in)
	}
	opened, err := book.OpenHTML(ctx, text)
	if err != nil {
		return nil, err
	}
	in.file.Decide("container", "HTML table", "")
	tables, err := readSheet(ctx, opened.Sheets[0], in)
	if err != nil {
		return nil, err
	}
	tables[0].typed = false // its numbers are as someone spelt them
	return tables, nil
}

// readSheets reads the sheet that is wanted or, if there is a sheet per asset, all of those.
func readSheets(ctx context.Context, opened *book.Book, in input) ([]Table, error) {
	choice, err := chooseSheet(ctx, opened, in)
	if err != nil {
		return nil, err
	}
	if len(choice.Alike) > 0 {
		tables, err := readSheetPerAsset(ctx, choice.Alike, in)
		if err != nil || len(tables) > 0 {
			return tables, err
		}
	}
	in.file.Decide("container", "workbook, sheet "+choice.Name, choice.Why)
	tables, err := readSheet(ctx, choice.Sheet, in)
	if err != nil || len(opened.Sheets) == 1 || in.options.Sheet != "" {
		return tables, err
	}
	tables[0].Chosen = fmt.Sprintf("the sheet %q of %d", choice.Name, len(opened.Sheets))
	if in.series { // a list has a flag of its own
		tables[0].Chosen += "; --sheet chooses another"
	}
	in.file.Notef("Read %s.", tables[0].Chosen)
	return tables, nil
}

func chooseSheet(ctx context.Context, opened *book.Book, in input) (book.Choice, error) {
	want := in.options.Sheet
	switch {
	case want == "" && in.series:
		return opened.ChooseSeries(ctx)
	case want == "":
		return opened.ChooseList(ctx)
	}
	sheet, found := opened.Find(want)
	if !found {
		names := book.Names(opened.Sheets)
		return book.Choice{}, fmt.Errorf("no sheet is named %q; set --sheet to one of %q", want, names)
	}
	return book.Choice{Sheet: sheet, Why: "--sheet"}, nil
}

func readSheet(ctx context.Context, sheet book.Sheet, in input) ([]Table, error) {
	content, err := sheet.Read(ctx)
	if err != nil {
		return nil, err
	}
	table, err := sheetTable(sheet.Name, content, in)
	return []Table{table}, err
}

// readSheetPerAsset returns no table if the sheets turn out to be of one asset.
func readSheetPerAsset(ctx context.Context, sheets []book.Sheet, in input) ([]Table, error) {
	contents := make([]*book.Content, len(sheets))
	held := limit.Size{Series: len(sheets)}
	for i, sheet := range sheets {
		if err := limit.Check(held); err != nil {
			return nil, err
		}
		content, err := sheet.Read(ctx)
		if err != nil {
			return nil, err
		}
		contents[i] = content
		held.Cells += content.Size().Cells
		held.Bytes += content.Size().Bytes
	}
	if !book.SideBySide(contents) {
		return nil, nil
	}
	names := series.List(book.Names(sheets), 6)
	in.file.Decide("container", "workbook, sheets "+names, "each has one asset")
	in.file.Notef("Read an asset from each of the sheets %s; --sheet chooses one.", names)
	tables := make([]Table, len(sheets))
	for i, sheet := range sheets {
		table, err := sheetTable(sheet.Name, contents[i], in)
		if err != nil {
			return nil, err
		}
		tables[i] = table
		tables[i].Chosen = "a sheet per asset; --sheet chooses one"
		contents[i] = nil // its memory is wanted for the next
	}
	return tables, nil
}

func sheetTable(name string, content *book.Content, in input) (Table, error) {
	const remedy = "open the workbook in a spreadsheet and save it again"
	if err := limit.Check(content.Size()); err != nil {
		return Table{}, err
	}
	if content.Size().Cells == 0 {
		return Table{}, fmt.Errorf("the sheet %q is empty; check the file, or set --sheet", name)
	}
	switch lack := content.Unstored(); {
	case lack.Count == 0:
	case lack.Vital:
		return Table{}, fmt.Errorf("formulas on the sheet %q, from %s, have no stored value; %s",
			name, lack.First, remedy)
	default:
		in.file.Notef("Formulas with no stored value count as missing: %d on the sheet %q, from %s; %s.",
			lack.Count, name, lack.First, remedy)
	}
	var built Builder
	content.Spell(&built)
	grid, err := built.Grid()
	return Table{Name: name, Grid: grid}, err
}
