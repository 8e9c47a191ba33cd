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

	"riskscope/ui/internal/view"
)

// placeholder matches an {expression} within a text.
var placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{([^{}]*)\}`) })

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
		return e.parse(strings.Trim(match, "{}")).String()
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
		q := e.evaluate(n.X)
		if n.Op == token.SUB {
			return q.with(-q.value)
		}
	case *ast.BinaryExpr:
		if q, ok := combine(n.Op, e.evaluate(n.X), e.evaluate(n.Y)); ok {
			return q
		}
	case *ast.Ident, *ast.SelectorExpr:
		return e.figure(n, "")
	case *ast.CallExpr:
		if q, ok := e.call(n); ok {
			return q
		}
	}
	return e.fail(fmt.Errorf(
		"an expression holds only figures, numbers, + - * /, comparisons, && and ||; see column %d", node.Pos()))
}

// call works out abs(X), or a figure that takes a name.
func (e *evaluator) call(n *ast.CallExpr) (q quantity, ok bool) {
	if len(n.Args) != 1 {
		return quantity{}, false
	}
	if nameOf(n.Fun) == "abs" {
		q = e.evaluate(n.Args[0])
		return q.with(math.Abs(q.value)), true
	}
	argument, ok := n.Args[0].(*ast.BasicLit)
	if !ok {
		return quantity{}, false
	}
	return e.figure(n.Fun, strings.Trim(argument.Value, `"`)), true
}

// figure looks up NAME, or start.NAME for the scenario that the step opened on.
func (e *evaluator) figure(node ast.Expr, argument string) quantity {
	c := e.now
	if selector, ok := node.(*ast.SelectorExpr); ok && nameOf(selector.X) == "start" {
		c = e.start
		node = selector.Sel
	}
	get, ok := figures[nameOf(node)]
	if !ok {
		names := strings.Join(slices.Sorted(maps.Keys(figures)), ", ")
		return e.fail(fmt.Errorf("no figure is named %q; use one of %s", nameOf(node), names))
	}
	if c == nil {
		return quantity{}
	}
	q, err := get(c, argument)
	if err != nil {
		return e.fail(err)
	}
	return q
}

// nameOf returns an identifier's name, or nothing for any other expression.
func nameOf(node ast.Expr) string {
	if identifier, ok := node.(*ast.Ident); ok {
		return identifier.Name
	}
	return ""
}
