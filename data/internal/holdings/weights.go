package holdings

import (
	"errors"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/table"
	"riskscope/model/study"
)

// largestWeight is the most that a scenario file can give back.
const largestWeight = 1e15

// Weights reads names with their weights, percentages or market values. Several
// lots of one asset add up.
func Weights(grid *container.Grid, file *account.File) ([]study.Amount, error) {
	l, err := findList(grid)
	if err != nil {
		return nil, err
	}
	column, err := amountColumn(l)
	if err != nil {
		return nil, err
	}
	decimal, err := table.Decimal(&l.Table, numericColumns(l), file)
	if err != nil {
		return nil, err
	}
	return addUp(l, column, decimal)
}

func addUp(l *list, column int, decimal byte) ([]study.Amount, error) {
	var held []study.Amount
	for _, e := range entries(l) {
		amount, ok := amountOf(l.At(e.row, column), l.Columns[column].Name, decimal)
		if !ok && e.row == l.First && !l.hasHeader {
			continue // a header in words that are not known
		}
		if !ok {
			return nil, l.CellError(e.row, column, "is not a weight; correct it or remove the row")
		}
		i := slices.IndexFunc(held, func(h study.Amount) bool { return h.Asset == e.name })
		if i < 0 {
			i = len(held)
			held = append(held, study.Amount{Asset: e.name})
		}
		held[i].Value += amount
		if math.Abs(held[i].Value) > largestWeight {
			return nil, l.CellError(e.row, column, "is too large for a weight; give it in a larger unit")
		}
	}
	if len(held) == 0 {
		return nil, errors.New("it lists no holding; give rows of a name and a weight")
	}
	return held, nil
}

// amountOf reads a cell, as a percentage if it or its column's name has the sign.
func amountOf(cell []byte, columnName string, decimal byte) (amount float64, ok bool) {
	amount, class := cells.Parse(cell, decimal)
	if class == cells.Percentage || strings.Contains(columnName, "%") {
		amount /= 100
	}
	return amount, class == cells.Number || class == cells.Percentage
}
