package surface

import (
	"fmt"
	"go/types"
	"iter"
	"strings"
)

// qualified returns an object's name behind its package's path within the module.
func qualified(object types.Object) string {
	if object.Pkg() == nil {
		return object.Name() // error, comparable
	}
	return strings.TrimPrefix(object.Pkg().Path(), "riskscope/") + "." + object.Name()
}

// exported yields the packages' exported objects by their qualified names.
func exported(packages []*types.Package) iter.Seq2[string, types.Object] {
	return func(yield func(string, types.Object) bool) {
		for _, p := range packages {
			for _, name := range p.Scope().Names() {
				object := p.Scope().Lookup(name)
				if object.Exported() && !yield(qualified(object), object) {
					return
				}
			}
		}
	}
}

// typeNames holds the name by which callers know a type, wherever it is defined.
type typeNames map[*types.TypeName]string

// publicNames prefers a type's promised name to a newer one, and its own to an alias.
func publicNames(packages []*types.Package, promised []string) typeNames {
	isPromised := map[string]bool{}
	for _, line := range promised {
		isPromised[parse(line).name] = true
	}
	names := typeNames{}
	for name, object := range exported(packages) {
		_, isType := object.(*types.TypeName)
		named, isNamed := types.Unalias(object.Type()).(*types.Named)
		if !isType || !isNamed || named.TypeArgs().Len() > 0 {
			continue
		}
		before, known := names[named.Obj()]
		better := named.Obj() == object
		if isPromised[name] != isPromised[before] {
			better = isPromised[name]
		}
		if !known || better {
			names[named.Obj()] = name
		}
	}
	return names
}

// spell writes a type with no aliases and no names of parameters, which types.TypeString keeps.
func (names typeNames) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return names.named(t)
	case *types.Pointer:
		return "*" + names.spell(t.Elem())
	case *types.Slice:
		return "[]" + names.spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), names.spell(t.Elem()))
	case *types.Map:
		return fmt.Sprintf("map[%s]%s", names.spell(t.Key()), names.spell(t.Elem()))
	case *types.Signature:
		return "func" + names.signature(t)
	case *types.TypeParam:
		return fmt.Sprintf("T%d", t.Index())
	case *types.Basic:
		return types.Typ[t.Kind()].Name() // byte is uint8
	default:
		return t.String()
	}
}

func (names typeNames) named(t *types.Named) string {
	name, ok := names[t.Obj()]
	if !ok {
		name = qualified(t.Obj())
	}
	var arguments []string
	for argument := range t.TypeArgs().Types() {
		arguments = append(arguments, names.spell(argument))
	}
	return name + bracketed(arguments)
}

func (names typeNames) signature(s *types.Signature) string {
	var constraints []string
	for parameter := range s.TypeParams().TypeParams() {
		constraints = append(constraints, names.spell(parameter.Constraint()))
	}
	parameters := names.tuple(s.Params())
	if s.Variadic() {
		parameters += "..."
	}
	return fmt.Sprintf("%s(%s) (%s)", bracketed(constraints), parameters, names.tuple(s.Results()))
}

func (names typeNames) tuple(tuple *types.Tuple) string {
	var spelled []string
	for v := range tuple.Variables() {
		spelled = append(spelled, names.spell(v.Type()))
	}
	return strings.Join(spelled, ", ")
}

func bracketed(items []string) string {
	if len(items) == 0 {
		return ""
	}
	return "[" + strings.Join(items, ", ") + "]"
}
