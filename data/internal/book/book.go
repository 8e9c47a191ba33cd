// Package book reads workbooks: .xlsx, .xls, and the XML and HTML that are often
// saved under those names. Each format only finds the cells and their types. Which
// sheet is read, and how a cell is spelt, is the same for all.
//
// Errors do not name the file; the caller does.
package book

import (
	"context"
	"errors"
	"fmt"
	"math"

	"riskscope/data/internal/account"
)

// Book is an open workbook, whose sheets are read on demand.
type Book struct {
	// Sheets are those that can hold cells, in the order of their tabs. There is at least one.
	Sheets []Sheet
}

// Sheet is one tab of a workbook.
type Sheet struct {
	Name   string
	hidden bool
	// active is set on the sheet that was in front when the workbook was saved.
	active bool
	// fill adds the sheet's cells, and passes on the first error of doing so.
	fill func(into *Content) error
}

func newBook(sheets []Sheet) (*Book, error) {
	if len(sheets) == 0 {
		return nil, errors.New("the workbook has no sheet of cells; check the file")
	}
	return &Book{Sheets: sheets}, nil
}

// Names returns the name of each sheet.
func Names(sheets []Sheet) []string {
	names := make([]string, len(sheets))
	for i, sheet := range sheets {
		names[i] = sheet.Name
	}
	return names
}

// Read returns all that a sheet holds.
func (s Sheet) Read(ctx context.Context) (*Content, error) {
	content, err := s.top(ctx, math.MaxInt)
	if err != nil {
		return nil, err
	}
	content.fillMerged()
	content.evenOutFormats()
	content.markNumericNames()
	return content, nil
}

// top returns so many of the first rows that hold something.
func (s Sheet) top(ctx context.Context, rows int) (*Content, error) {
	content := &Content{mostRows: rows, cancelled: ctx.Err}
	err := s.fill(content)
	if err == nil || errors.Is(err, errEnough) {
		return content, nil
	}
	if _, sound := errors.AsType[refusal](err); sound {
		return nil, err
	}
	damage := fmt.Errorf("the sheet %q is damaged (%w); download or save the workbook again", s.Name, err)
	if len(content.rows) == 0 {
		return nil, damage
	}
	line := content.last().index + 1
	return nil, account.At(line, account.WholeLine, fmt.Errorf("from line %d, %w", line, damage))
}

// refusal is an error that is not due to damage, and names its own remedy.
type refusal struct{ error }

func (r refusal) Unwrap() error { return r.error }

// damagedBook is the error of what cannot be read as far as its list of sheets.
func damagedBook(err error) error {
	if _, sound := errors.AsType[refusal](err); sound {
		return err
	}
	return fmt.Errorf("the workbook is damaged (%w); download it again, or save it as .xlsx or CSV", err)
}
