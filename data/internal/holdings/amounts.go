package holdings

import (
	"errors"
	"slices"

	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
)

// amountRules are tried in order. Each returns the column that says how much is
// held, or −1.
var amountRules = []func(*list) int{
	namedWeight,
	namedValue,
	loneNumbers,
}

func amountColumn(l *list) (int, error) {
	for _, rule := range amountRules {
		if column := rule(l); column >= 0 {
			return column, nil
		}
	}
	return 0, errors.New("it is not clear which column holds the weights; name one weight or market value")
}

// namedWeight finds a weight or a market value. A "position" may as well be a count of shares.
func namedWeight(l *list) int {
	holdsAmounts := func(c table.Column) bool { return c.Numbers > 0 && !isOneOf(c.Name, "position") }
	return table.Find(l.Columns, holdsAmounts, heading.Weight)
}

// namedValue finds a plain "value", which in a table of prices would be a price.
func namedValue(l *list) int {
	numeric := numericColumns(l)
	i := slices.IndexFunc(numeric, func(column int) bool {
		return isOneOf(l.Columns[column].Name, "value", "wert", "valeur", "valor")
	})
	if i < 0 {
		return -1
	}
	return numeric[i]
}

// loneNumbers takes the only column of numbers, unless it counts shares.
func loneNumbers(l *list) int {
	numeric := numericColumns(l)
	if len(numeric) != 1 || isOneOf(l.Columns[numeric[0]].Name, "shares", "quantity", "qty", "units", "stuck") {
		return -1
	}
	return numeric[0]
}

// numericColumns returns the columns that hold any number, other than the names.
func numericColumns(l *list) []int {
	var numeric []int
	for i, c := range l.Columns {
		if c.Numbers > 0 && i != l.names {
			numeric = append(numeric, i)
		}
	}
	return numeric
}
