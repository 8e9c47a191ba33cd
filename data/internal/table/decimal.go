package table

import (
	"bytes"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// Decimal decides the decimal mark of the given columns, and records it. It
// looks at a sample of the rows, and at all of them if the sample does not settle
// it. Parsing is strict, so it checks the rest.
func Decimal(t *Table, columns []int, file *account.File) (byte, error) {
	const fewestRows, mostRows, sampleCells = 4, 20, 2000
	var v vote
	v.count(t, columns, max(fewestRows, min(mostRows, sampleCells/max(1, len(columns)))))
	if v.point+v.comma == 0 {
		v.count(t, columns, t.Rows()-t.First)
	}
	mark, why, err := v.result(t)
	if err != nil {
		return 0, err
	}
	file.Decide("decimal", container.MarkName(mark), why)
	return mark, nil
}

// vote gathers the evidence on a decimal mark.
type vote struct {
	point, comma int // the cells that only this mark can read
	// torn is the first cell that both marks can read, with different values.
	torn        []byte
	row, column int
}

func (v *vote) count(t *Table, columns []int, rows int) {
	for _, row := range container.Spread(t.First, t.Rows(), rows) {
		found := t.Cells(row)
		for _, column := range columns {
			if column < len(found) {
				v.add(found[column], row, column)
			}
		}
	}
}

func (v *vote) add(cell []byte, row, column int) {
	if !bytes.ContainsAny(cell, ".,") {
		return
	}
	_, byPoint := cells.Parse(cell, '.')
	_, byComma := cells.Parse(cell, ',')
	switch {
	case byPoint == cells.Missing, byPoint == cells.Words && byComma == cells.Words:
	case byComma == cells.Words:
		v.point++
	case byPoint == cells.Words:
		v.comma++
	case v.torn == nil:
		v.torn = cell
		v.row, v.column = row, column
	}
}

func (v *vote) result(t *Table) (mark byte, why string, err error) {
	pointIsUsual := t.asWritten().Typed() || t.asWritten().Separator() == ','
	switch {
	case v.comma > v.point:
		return ',', "some numbers read only so", nil
	case v.point > 0:
		return '.', "some numbers read only so", nil
	case v.torn == nil:
		return '.', "no number reads otherwise", nil
	case pointIsUsual && bytes.IndexByte(v.torn, ',') < 0:
		return '.', "usual for this kind of file", nil
	}
	const problem = "has either a decimal mark or a thousands mark; set --decimal to point or comma"
	return 0, "", t.CellError(v.row, v.column, problem)
}
