package container

import (
	"bytes"
	"cmp"
	"context"
	"errors"
)

var textFormat = format{
	extensions: []string{".csv", ".tsv", ".tab", ".txt", ".dat", ".prn", ".psv"},
	recognises: func([]byte) bool { return true },
	plain:      true,
	read:       readText,
}

func readText(_ context.Context, in input) (*Grid, error) {
	text, err := decode(in)
	if err != nil {
		return nil, err
	}
	const headSize = 1 << 16
	head := bytes.TrimSpace(text[:min(len(text), headSize)])
	if err := refuseOtherContent(head); err != nil {
		return nil, err
	}
	if hasLoneReturns(head) {
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
		text = bytes.ReplaceAll(text, []byte("\r"), []byte("\n"))
	}
	grid, err := newGrid(text)
	if err != nil {
		return nil, err
	}
	if err := checkCells(grid); err != nil {
		return nil, err
	}
	separator, why, err := chooseSeparator(grid, in.options.Separator)
	if err != nil {
		return nil, err
	}
	grid.separator = separator
	in.file.Decide("separator", cmp.Or(MarkName(separator), string(separator)), why)
	return grid, nil
}

// refuseOtherContent names what is often saved in place of a table.
func refuseOtherContent(head []byte) error {
	start := bytes.ToLower(head[:min(len(head), len("<!doctype html"))])
	switch {
	case bytes.IndexByte(head, 0) >= 0:
		return errors.New("it is not text; give CSV, .xlsx or Parquet, or set --encoding")
	case bytes.HasPrefix(start, []byte("<!doctype")), bytes.HasPrefix(start, []byte("<html")):
		return errors.New("it is a web page, not data; download it again as CSV")
	case bytes.HasPrefix(start, []byte("{")):
		return errors.New("it is neither a table nor JSON, whose keys stand in double quotes; save it as one of them")
	}
	return nil
}

// hasLoneReturns reports that some lines end in \r alone.
func hasLoneReturns(text []byte) bool {
	beforeNewline := bytes.Count(text, []byte("\r\n")) + bytes.Count(text, []byte("\r\r\n"))
	return bytes.Count(text, []byte("\r")) > beforeNewline
}

// chooseSeparator takes the given separator, else that of Excel's sep= line, else
// the one that fits. A sep= line is taken out of the grid.
func chooseSeparator(grid *Grid, given byte) (separator byte, why string, err error) {
	declared, found := bytes.CutPrefix(bytes.Trim(grid.Line(0), `"`), []byte("sep="))
	if found && len(declared) > 0 {
		grid.rows = grid.rows[1:]
		separator = declared[0]
	}
	switch {
	case given != 0:
		return given, "--separator", nil
	case separator != 0:
		return separator, "the sep= line", nil
	}
	return detectSeparator(*grid)
}
