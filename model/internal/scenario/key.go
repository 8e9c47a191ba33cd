package scenario

import (
	"encoding/binary"
	"math"
	"reflect"
)

// AppendKey appends the exact values of the settings that can be read, so that
// two scenarios have one key just when they agree on those. It ignores conditions.
func (r Reads) AppendKey(key []byte, v *Values) []byte {
	values := reflect.ValueOf(v).Elem()
	for _, t := range r.terms {
		for _, field := range t.fields {
			key = appendValue(key, values.Field(field))
		}
	}
	return key
}

// AppendPlain appends an exact encoding of a plain value: numbers, strings and
// booleans, and structs, lists and pointers of them. It panics at anything else.
func AppendPlain(key []byte, value any) []byte { return appendValue(key, reflect.ValueOf(value)) }

func appendValue(key []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Invalid: // nil, or what a nil pointer points to
		return append(key, 0)
	case reflect.Pointer:
		return appendValue(appendBool(key, v.IsNil()), v.Elem())
	case reflect.Bool:
		return appendBool(key, v.Bool())
	case reflect.String:
		return append(binary.AppendUvarint(key, uint64(v.Len())), v.String()...)
	case reflect.Slice:
		return appendList(appendBool(key, v.IsNil()), v)
	case reflect.Array:
		return appendList(key, v)
	case reflect.Struct:
		for i := range v.NumField() {
			key = appendValue(key, v.Field(i))
		}
		return key
	}
	return appendNumber(key, v)
}

func appendBool(key []byte, b bool) []byte {
	if b {
		return append(key, 1)
	}
	return append(key, 0)
}

func appendList(key []byte, list reflect.Value) []byte {
	key = binary.AppendUvarint(key, uint64(list.Len()))
	for i := range list.Len() {
		key = appendValue(key, list.Index(i))
	}
	return key
}

func appendNumber(key []byte, v reflect.Value) []byte {
	switch {
	case v.CanInt():
		return binary.AppendVarint(key, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(key, v.Uint())
	case v.CanFloat():
		return binary.LittleEndian.AppendUint64(key, math.Float64bits(v.Float()))
	}
	panic(v.Type().String() + " is not a plain value, so it cannot be part of a key")
}
