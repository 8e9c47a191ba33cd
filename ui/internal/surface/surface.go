// Package surface lists the exported names of Go packages, one fact a line, and
// says which facts of an earlier list no longer hold. Its test holds the module
// to the names that it has released.
//
// A line is a name, what it is, and its type:
//
//	model/dist.Phi func (float64) (float64)
//	model/dist.Normal.SD field float64
//
// Only what a caller can depend on is listed, so parameters may be renamed, and
// a type may move to another package if an alias stays behind.
package surface

import (
	"go/types"
	"slices"
	"strings"
)

// The kinds of fact that a different one can satisfy.
const (
	field         = "field"          // may be read, and named in a keyed literal
	promotedField = "promoted-field" // of an embedded struct: may only be read
	method        = "method"
	pointerMethod = "pointer-method"
	fieldOrder    = "field-order"
)

// List returns the sorted facts about the exported names of the packages. A
// type with several names goes by the one that it has in the promised lines.
func List(packages []*types.Package, promised []string) []string {
	l := lister{names: publicNames(packages, promised)}
	for name, object := range exported(packages) {
		l.object(name, object)
	}
	slices.Sort(l.lines)
	return l.lines
}

type lister struct {
	names typeNames
	lines []string
}

func (l *lister) add(words ...string) { l.lines = append(l.lines, strings.Join(words, " ")) }

func (l *lister) object(name string, object types.Object) {
	switch object := object.(type) {
	case *types.Const:
		l.add(name, "const", l.names.spell(object.Type()), "=", object.Val().ExactString())
	case *types.Var:
		l.add(name, "var", l.names.spell(object.Type()))
	case *types.Func:
		l.add(name, "func", l.names.signature(object.Signature()))
	case *types.TypeName:
		l.definition(name, object.Type())
		l.methods(name, object.Type())
	}
}

func (l *lister) definition(name string, t types.Type) {
	switch underlying := t.Underlying().(type) {
	case *types.Struct:
		l.add(name, "type struct")
		l.fields(name, t, underlying)
	case *types.Interface:
		// One line names all the methods, since one more breaks every implementation.
		words := []string{name, "type interface"}
		for m := range underlying.Methods() {
			words = append(words, m.Name())
		}
		l.add(words...)
	default:
		l.add(name, "type", l.names.spell(underlying))
	}
	if _, isStruct := t.Underlying().(*types.Struct); isStruct && types.Comparable(t) {
		l.add(name, "comparable")
	}
}

func (l *lister) fields(name string, t types.Type, s *types.Struct) {
	var order []string
	for _, candidate := range exportedFields(s, map[*types.Struct]bool{}) {
		selection, ok := types.LookupSelection(t, true, nil, candidate)
		if !ok || selection.Kind() != types.FieldVal {
			continue // ambiguous, or hidden by a method
		}
		kind := promotedField
		if len(selection.Index()) == 1 {
			kind = field
		}
		l.add(name+"."+candidate, kind, l.names.spell(selection.Type()))
	}
	for f := range s.Fields() {
		if f.Exported() {
			order = append(order, f.Name())
		}
	}
	if len(order) > 1 {
		l.add(name, fieldOrder, strings.Join(order, " "))
	}
}

// exportedFields names, once each, the fields of a struct and of those that it embeds.
func exportedFields(s *types.Struct, seen map[*types.Struct]bool) []string {
	if seen[s] {
		return nil
	}
	seen[s] = true
	var names []string
	for f := range s.Fields() {
		if f.Exported() {
			names = append(names, f.Name())
		}
		t := f.Type()
		if pointer, ok := t.(*types.Pointer); ok {
			t = pointer.Elem()
		}
		if inner, ok := t.Underlying().(*types.Struct); ok && f.Embedded() {
			names = append(names, exportedFields(inner, seen)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (l *lister) methods(name string, t types.Type) {
	onValue := types.NewMethodSet(t)
	all := onValue
	if !types.IsInterface(t) {
		all = types.NewMethodSet(types.NewPointer(t))
	}
	for selection := range all.Methods() {
		m := selection.Obj()
		if !m.Exported() {
			continue
		}
		kind := pointerMethod
		if onValue.Lookup(nil, m.Name()) != nil {
			kind = method
		}
		l.add(name+"."+m.Name(), kind, l.names.signature(selection.Type().(*types.Signature)))
	}
}
