package scenario

import (
	"reflect"
	"slices"
	"strings"
)

// Reads states which settings a piece of work reads. The zero value reads none.
type Reads struct{ terms []term }

// term is one setting, which is read when all its conditions hold.
type term struct {
	name       string
	fields     []int // of Values
	conditions []Condition
}

// Condition says whether some settings are read under a scenario.
type Condition func(*Values) bool

// Settings states that the settings with these names, separated by spaces, are
// read. It panics at a name that no field of Values is tagged with.
func Settings(names string) (r Reads) {
	for name := range strings.FieldsSeq(names) {
		r.terms = append(r.terms, term{name: name, fields: fieldsOf(name)})
	}
	return r
}

func fieldsOf(setting string) []int {
	fields, tagged := fieldsBySetting[setting]
	if !tagged {
		panic("no field of scenario.Values is tagged with the setting " + setting)
	}
	return fields
}

// fieldsBySetting holds the places in Values of each setting's fields.
var fieldsBySetting = func() map[string][]int {
	fields := map[string][]int{}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[Values]()) {
		for setting := range strings.FieldsSeq(field.Tag.Get("setting")) {
			fields[setting] = append(fields[setting], field.Index[0])
		}
	}
	return fields
}()

// And adds what other work reads, but for the settings that are always read already.
func (r Reads) And(others ...Reads) Reads {
	most := len(r.terms)
	for _, other := range others {
		most += len(other.terms)
	}
	terms := append(make([]term, 0, most), r.terms...) // hundreds are made as the program starts
	for _, other := range others {
		for _, added := range other.terms {
			covers := func(t term) bool { return t.name == added.name && t.conditions == nil }
			if !slices.ContainsFunc(terms, covers) {
				terms = append(terms, added)
			}
		}
	}
	return Reads{terms: terms}
}

// With adds the named settings.
func (r Reads) With(names string) Reads { return r.And(Settings(names)) }

// Without leaves out the named settings.
func (r Reads) Without(names string) Reads {
	dropped := Settings(names)
	isDropped := func(t term) bool { return dropped.Ever(t.name) }
	return Reads{terms: slices.DeleteFunc(slices.Clone(r.terms), isDropped)}
}

// When states that the settings are read only under a condition.
func (r Reads) When(holds Condition) Reads {
	terms := slices.Clone(r.terms)
	for i := range terms {
		terms[i].conditions = append(slices.Clip(terms[i].conditions), holds)
	}
	return Reads{terms: terms}
}

// Ever reports whether a setting is read under some scenario.
func (r Reads) Ever(setting string) bool {
	return slices.ContainsFunc(r.terms, func(t term) bool { return t.name == setting })
}

// Under reports whether a setting is read under this scenario.
func (r Reads) Under(v *Values, setting string) bool {
	fails := func(holds Condition) bool { return !holds(v) }
	for i := range r.terms {
		if t := &r.terms[i]; t.name == setting && !slices.ContainsFunc(t.conditions, fails) {
			return true
		}
	}
	return false
}
