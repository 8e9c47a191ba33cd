package surface

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"testing"
)

// change is the source of a package before and after. The later one can import inner.
type change struct{ before, after, inner string }

var breaking = map[string]change{
	"function removed":    {before: "func F() {}"},
	"parameter changed":   {before: "func F(int) {}", after: "func F(int64) {}"},
	"no longer variadic":  {before: "func F(...int) {}", after: "func F([]int) {}"},
	"result added":        {before: "func F() {}", after: "func F() error { return nil }"},
	"constraint narrowed": {before: "func F[T any](T) {}", after: "func F[T comparable](T) {}"},
	"constant changed":    {before: "const C = 1", after: "const C = 2"},
	"constant to var":     {before: "const C int = 1", after: "var C int = 1"},
	"variable retyped":    {before: "var V []int", after: "var V []string"},
	"underlying changed":  {before: "type T int", after: "type T string"},
	"method removed":      {before: "type T int; func (T) M() {}", after: "type T int"},
	"method to pointer":   {before: "type T int; func (T) M() {}", after: "type T int; func (*T) M() {}"},
	"field removed":       {before: "type T struct{ A int }", after: "type T struct{}"},
	"field retyped":       {before: "type T struct{ A int }", after: "type T struct{ A uint }"},
	"fields reordered":    {before: "type T struct{ A, B int }", after: "type T struct{ B, A int }"},
	"not comparable":      {before: "type T struct{}", after: "type T struct{ a []int }"},
	"interface grown":     {before: "type I interface{ A() }", after: "type I interface{ A(); B() }"},
	"interface sealed":    {before: "type I interface{ A() }", after: "type I interface{ A(); b() }"},
	"interface retyped":   {before: "type I interface{ A() }", after: "type I interface{ A(int) }"},
	"field only promoted, so T{A: 1} fails": {
		before: "type T struct{ A int }",
		after:  "type T struct{ E }; type E struct{ A int }",
	},
	"promoted field removed": {
		before: "type T struct{ e }; type e struct{ A int }",
		after:  "type T struct{ e }; type e struct{}",
	},
	"moved, and changed there": {
		before: "type T struct{ A int }",
		after:  `import "inner"; type T = inner.T`,
		inner:  "type T struct{ B int }",
	},
	"a twin in place of the type": {
		before: "type T int; func F(T) {}",
		after:  `import "inner"; type T int; func F(inner.T) {}`,
		inner:  "type T int",
	},
}

var compatible = map[string]change{
	"name added":        {before: "func F() {}", after: "func F() {}; func G() {}"},
	"parameter renamed": {before: "func F(a func(x int)) {}", after: "func F(b func(y int)) {}"},
	"field added":       {before: "type T struct{ A, B int }", after: "type T struct{ A, C, B int }"},
	"method to value":   {before: "type T int; func (*T) M() {}", after: "type T int; func (T) M() {}"},
	"renamed behind an alias": {
		before: "type T int; func F(T) {}",
		after:  "type New int; type T = New; func F(New) {}",
	},
	"moved behind an alias": {
		before: "type T struct{ A int }; func (T) M(*T) {}; func F([]T) {}",
		after:  `import "inner"; type T = inner.Moved; func F([]inner.Moved) {}`,
		inner:  "type Moved struct{ A int }; func (Moved) M(*Moved) {}",
	},
	"method now promoted": {
		before: "type T struct{}; func (T) M() {}",
		after:  "type T struct{ e }; type e struct{}; func (e) M() {}",
	},
	"promoted field now its own": {
		before: "type T struct{ e }; type e struct{ A int }",
		after:  "type T struct{ A int }",
	},
}

func TestBreakingChangesAreFound(t *testing.T) {
	for name, c := range breaking {
		if len(c.broken(t)) == 0 {
			t.Errorf("%s: passes", name)
		}
	}
}

func TestCompatibleChangesPass(t *testing.T) {
	for name, c := range compatible {
		if broken := c.broken(t); len(broken) > 0 {
			t.Errorf("%s: breaks %q", name, broken)
		}
	}
}

func (c change) broken(t *testing.T) []string {
	inner := check(t, "inner", c.inner, nil)
	promised := List([]*types.Package{check(t, "public", c.before, inner)}, nil)
	return Broken(promised, List([]*types.Package{check(t, "public", c.after, inner)}, promised))
}

// only is an importer that has one package.
type only struct{ imported *types.Package }

func (o only) Import(string) (*types.Package, error) { return o.imported, nil }

func check(t *testing.T, name, source string, imported *types.Package) *types.Package {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, name+".go", "package "+name+"\n"+source, 0)
	if err != nil {
		t.Fatal(err)
	}
	config := types.Config{Importer: only{imported: imported}}
	p, err := config.Check(name, files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}
