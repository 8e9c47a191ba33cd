package lesson

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

var placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{([^{}]*)\}`) })

// quantity is a number that knows how it is written; a constant does not.
type quantity struct {
	value  float64
	format func(float64) string
}

// evaluator works out expressions, which have Go's syntax, and keeps the first
// error. With no contexts it only checks them.
type evaluator struct {
	now, start *view.Context
	err        error
}

func check(expression string) error {
	var e evaluator
	e.parse(expression)
	return e.err
}

func (e *evaluator) holds(expression string) bool { return e.parse(expression).value != 0 }

// fill replaces each {expression} by its value.
func (e *evaluator) fill(text string) string {
	return placeholder().ReplaceAllStringFunc(text, func(match string) string {
		q := e.parse(match[1 : len(match)-1])
		if math.IsNaN(q.value) || math.IsInf(q.value, 0) {
			return "undefined"
		} else if q.format == nil {
			return tabular.Hundredths(q.value)
		}
		return q.format(q.value)
	})
}

func (e *evaluator) parse(expression string) quantity {
	tree, err := parser.ParseExpr(expression)
	if err != nil {
		return e.fail(fmt.Errorf("%q is not an expression; write it as worst >= 2 * start.risk", expression))
	}
	return e.evaluate(tree)
}

func (e *evaluator) fail(err error) quantity {
	e.err = cmp.Or(e.err, err)
	return quantity{}
}

func (e *evaluator) evaluate(node ast.Expr) quantity {
	switch n := node.(type) {
	case *ast.ParenExpr:
		return e.evaluate(n.X)
	case *ast.BasicLit:
		if v, err := strconv.ParseFloat(n.Value, 64); err == nil {
			return quantity{value: v}
		}
	case *ast.UnaryExpr:
		if q := e.evaluate(n.X); n.Op == token.SUB {
			return quantity{-q.value, q.format}
		}
	case *ast.BinaryExpr:
		if q, ok := combine(n.Op, e.evaluate(n.X), e.evaluate(n.Y)); ok {
			return q
		}
	case *ast.Ident, *ast.SelectorExpr:
		return e.figure(n, "")
	case *ast.CallExpr:
		if len(n.Args) != 1 {
			break
		}
		if name, ok := n.Fun.(*ast.Ident); ok && name.Name == "abs" {
			q := e.evaluate(n.Args[0])
			return quantity{math.Abs(q.value), q.format}
		}
		if argument, ok := n.Args[0].(*ast.BasicLit); ok {
			return e.figure(n.Fun, strings.Trim(argument.Value, `"`))
		}
	}
	return e.fail(fmt.Errorf("an expression holds only figures, numbers, + - * /, comparisons, && and ||; see column %d", node.Pos()))
}

func combine(op token.Token, a, b quantity) (quantity, bool) {
	x, y := a.value, b.value
	if truth, ok := map[token.Token]bool{
		token.LSS: x < y, token.LEQ: x <= y, token.GTR: x > y, token.GEQ: x >= y, token.EQL: x == y, token.NEQ: x != y,
		token.LAND: x != 0 && y != 0, token.LOR: x != 0 || y != 0,
	}[op]; ok {
		return quantity{value: map[bool]float64{true: 1}[truth]}, true
	}
	value, ok := map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[op]
	switch {
	case op == token.QUO && b.format != nil: // a ratio has no unit
		return quantity{value: value}, ok
	case a.format == nil:
		return quantity{value, b.format}, ok
	}
	return quantity{value, a.format}, ok
}

// figure looks up NAME, or start.NAME for the scenario that the step opened on.
func (e *evaluator) figure(node ast.Expr, argument string) quantity {
	c, name := e.now, ""
	if selector, ok := node.(*ast.SelectorExpr); ok && fmt.Sprint(selector.X) == "start" {
		c, node = e.start, selector.Sel
	}
	if identifier, ok := node.(*ast.Ident); ok {
		name = identifier.Name
	}
	get, ok := figures[name]
	if !ok {
		return e.fail(fmt.Errorf("no figure is named %q; use one of %s", name, strings.Join(slices.Sorted(maps.Keys(figures)), ", ")))
	} else if c == nil {
		return quantity{}
	}
	q, err := get(c, argument)
	if err != nil {
		return e.fail(err)
	}
	return q
}
