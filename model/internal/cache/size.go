package cache

import "reflect"

// entryBytes is about what an entry takes itself, with its places in the map and the list.
const entryBytes = 320

// block identifies a piece of memory. A slice goes by the end of its capacity,
// which the slices that are cut from it share.
type block struct {
	address uintptr
	isSlice bool
}

type blocks map[block]bool

// measure returns the bytes that a value holds, and the blocks that they lie in.
// Memory that it shares with the layers under it is theirs, and is not counted.
func measure(value any, under *entry) (bytes int, counted blocks) {
	m := measurer{under: under, counted: blocks{}}
	return m.beyond(reflect.ValueOf(&value).Elem()), m.counted
}

type measurer struct {
	under   *entry
	counted blocks
}

// isNew reports that a block has not been counted before, and notes that it now is.
func (m measurer) isNew(b block) bool {
	if m.counted[b] {
		return false
	}
	for e := m.under; e != nil; e = e.parent {
		if e.blocks[b] {
			return false
		}
	}
	m.counted[b] = true
	return true
}

// whole returns the size of a value, with all that it points to.
func (m measurer) whole(v reflect.Value) int {
	if !v.IsValid() {
		return 0
	}
	return int(v.Type().Size()) + m.beyond(v)
}

// beyond returns the size of all that a value points to.
func (m measurer) beyond(v reflect.Value) (bytes int) {
	switch v.Kind() {
	case reflect.String:
		return v.Len()
	case reflect.Interface:
		return m.whole(v.Elem())
	case reflect.Pointer:
		if v.Type() != reflect.TypeFor[*entry]() && m.isNew(block{address: v.Pointer()}) {
			return m.whole(v.Elem())
		}
	case reflect.Slice:
		return m.slice(v)
	case reflect.Array:
		return m.elements(v)
	case reflect.Struct:
		for i := range v.NumField() {
			bytes += m.beyond(v.Field(i))
		}
	case reflect.Map:
		for pair := v.MapRange(); pair.Next(); {
			bytes += m.whole(pair.Key()) + m.whole(pair.Value())
		}
	}
	return bytes
}

func (m measurer) slice(v reflect.Value) int {
	bytes := uintptr(v.Cap()) * v.Type().Elem().Size()
	if bytes == 0 || !m.isNew(block{address: v.Pointer() + bytes, isSlice: true}) {
		return 0
	}
	return int(bytes) + m.elements(v)
}

func (m measurer) elements(list reflect.Value) (bytes int) {
	if isNumber := list.Type().Elem().Kind() <= reflect.Complex128; isNumber {
		return 0
	}
	for i := range list.Len() {
		bytes += m.beyond(list.Index(i))
	}
	return bytes
}
