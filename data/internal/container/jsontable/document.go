package jsontable

import (
	"bytes"
	"encoding/json"
	"iter"
)

// document is valid JSON. It is walked in place, since encoding/json would lose the
// order of keys, and take some twenty times the memory.
type document []byte

// value is a stretch of a document. The zero value is a missing one.
type value struct{ start, end uint32 }

func between(start, end int) value { return value{start: uint32(start), end: uint32(end)} }

// member is one entry of an object, or with no key one of an array.
type member struct{ key, value value }

func (d document) root() value {
	start := d.skipMarks(0)
	return between(start, d.endOf(start))
}

func (d document) startsWith(v value, c byte) bool { return v.end > v.start && d[v.start] == c }

func (d document) isObject(v value) bool { return d.startsWith(v, '{') }

func (d document) isArray(v value) bool { return d.startsWith(v, '[') }

func (d document) isString(v value) bool { return v.end-v.start >= 2 && d.startsWith(v, '"') }

func (d document) isScalar(v value) bool { return !d.isObject(v) && !d.isArray(v) }

// holdsBrackets reports that a value may have objects or arrays inside it.
func (d document) holdsBrackets(v value) bool {
	return !d.isScalar(v) && bytes.ContainsAny(d[v.start+1:v.end], "{[")
}

// text returns a scalar as a cell would hold it. Anything else, and null, is empty.
func (d document) text(v value) []byte {
	raw := d[v.start:v.end]
	switch {
	case !d.isScalar(v), string(raw) == "null":
		return nil
	case !d.isString(v):
		return raw
	case bytes.IndexByte(raw, '\\') < 0:
		return withoutDateCall(bytes.TrimSpace(raw[1 : len(raw)-1]))
	}
	var unescaped string
	_ = json.Unmarshal(raw, &unescaped) // the document is valid
	return withoutDateCall(bytes.TrimSpace([]byte(unescaped)))
}

func (d document) key(m member) string { return string(d.text(m.key)) }

// members yields what an object or an array holds, in order.
func (d document) members(v value) iter.Seq[member] {
	return func(yield func(member) bool) {
		if d.isScalar(v) {
			return
		}
		at := d.skipMarks(int(v.start) + 1)
		next := func() value {
			found := between(at, d.endOf(at))
			at = d.skipMarks(int(found.end))
			return found
		}
		for at < int(v.end)-1 {
			var m member
			if d.isObject(v) {
				m.key = next()
			}
			m.value = next()
			if !yield(m) {
				return
			}
		}
	}
}

// first returns the first thing in an object or an array.
func (d document) first(v value) member {
	for m := range d.members(v) {
		return m
	}
	return member{}
}

// isMark reports what stands between values.
func isMark(c byte) bool { return c <= ' ' || c == ',' || c == ':' }

func (d document) skipMarks(at int) int {
	for at < len(d) && isMark(d[at]) {
		at++
	}
	return at
}

// endOf returns the end of the value that starts at the given offset.
func (d document) endOf(at int) int {
	switch d[at] {
	case '"':
		return endOfString(d, at)
	case '{', '[':
		return d.endOfBrackets(at)
	}
	for at < len(d) && !isMark(d[at]) && d[at] != '}' && d[at] != ']' {
		at++
	}
	return at
}

func (d document) endOfBrackets(at int) int {
	for depth := 0; ; at++ {
		switch d[at] {
		case '"':
			at = endOfString(d, at) - 1
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		}
		if depth == 0 {
			return at + 1
		}
	}
}

func endOfString(text []byte, at int) int {
	for at++; at < len(text); at++ {
		switch text[at] {
		case '\\':
			at++
		case '"':
			return at + 1
		}
	}
	return len(text)
}
