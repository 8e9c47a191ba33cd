package lesson

import (
	"go/token"
	"math"

	"riskscope/ui/internal/tabular"
)

// quantity is a number that knows how it is written; a constant does not.
type quantity struct {
	value  float64
	format func(float64) string
}

// String writes a number with no format of its own to two decimals.
func (q quantity) String() string {
	switch {
	case math.IsNaN(q.value) || math.IsInf(q.value, 0):
		return "undefined"
	case q.format == nil:
		return tabular.Hundredths(q.value)
	}
	return q.format(q.value)
}

// with returns another value in the same unit.
func (q quantity) with(value float64) quantity { return quantity{value: value, format: q.format} }

// combine applies an operator, if it is one that lessons have.
func combine(op token.Token, a, b quantity) (q quantity, ok bool) {
	if holds, ok := compare(op, a.value, b.value); ok {
		return truth(holds), true
	}
	unit := a
	if unit.format == nil {
		unit = b
	}
	switch op {
	case token.ADD:
		return unit.with(a.value + b.value), true
	case token.SUB:
		return unit.with(a.value - b.value), true
	case token.MUL:
		return unit.with(a.value * b.value), true
	case token.QUO:
		if b.format != nil { // a ratio has no unit
			return quantity{value: a.value / b.value}, true
		}
		return unit.with(a.value / b.value), true
	}
	return quantity{}, false
}

// compare applies an operator whose result is true or false. Any number but 0 is true.
func compare(op token.Token, x, y float64) (holds, ok bool) {
	switch op {
	case token.LSS:
		return x < y, true
	case token.LEQ:
		return x <= y, true
	case token.GTR:
		return x > y, true
	case token.GEQ:
		return x >= y, true
	case token.EQL:
		return x == y, true
	case token.NEQ:
		return x != y, true
	case token.LAND:
		return x != 0 && y != 0, true
	case token.LOR:
		return x != 0 || y != 0, true
	}
	return false, false
}

func truth(holds bool) quantity {
	if holds {
		return quantity{value: 1}
	}
	return quantity{}
}
