package container

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"time"
)

// arrowField is what Arrow records of a column beyond its Parquet type.
type arrowField struct {
	zone string
	// unit is set if the integers are lengths of time.
	unit time.Duration
}

// arrowFields reads the schema that Arrow's writers leave in a Parquet file: a FlatBuffer
// in base 64, laid out by Message.fbs and Schema.fbs. What is missing or damaged is left out.
func arrowFields(encoded string) map[string]arrowField {
	const (
		messageHeader, schemaFields         = 2, 1
		fieldName, fieldTypeTag, fieldType  = 0, 2, 3
		timestampTag, durationTag           = 10, 18
		timestampZone, durationUnit, millis = 1, 0, 1
	)
	units := []time.Duration{time.Second, time.Millisecond, time.Microsecond, time.Nanosecond}
	raw, _ := base64.StdEncoding.DecodeString(encoded) // the file reads without it
	raw = bytes.TrimPrefix(raw, []byte("\xff\xff\xff\xff"))
	buffer := flatBuffer(raw[min(len(raw), flatWord):]) // after its length
	list := buffer.child(buffer.child(buffer.number(0, flatWord), messageHeader), schemaFields)
	fields := map[string]arrowField{}
	if list == 0 {
		return fields
	}
	for i := range min(buffer.number(list, flatWord), len(buffer)/flatWord) {
		field := buffer.follow(list + flatWord*(i+1))
		details := buffer.child(field, fieldType)
		switch buffer.small(field, fieldTypeTag, 0) {
		case timestampTag:
			fields[buffer.text(field, fieldName)] = arrowField{zone: buffer.text(details, timestampZone)}
		case durationTag:
			unit := units[buffer.small(details, durationUnit, millis)%len(units)]
			fields[buffer.text(field, fieldName)] = arrowField{unit: unit}
		}
	}
	return fields
}

// flatBuffer is read by position. The position 0 stands for what is absent, and so does any outside it.
type flatBuffer []byte

const flatWord = 4

func (b flatBuffer) number(at, size int) int {
	if at < 0 || at+size > len(b) {
		return 0
	}
	var word [flatWord]byte
	copy(word[:], b[at:at+size])
	return int(int32(binary.LittleEndian.Uint32(word[:])))
}

func (b flatBuffer) follow(at int) int {
	if at == 0 {
		return 0
	}
	return at + b.number(at, flatWord)
}

// slot finds a table's field through its vtable, which has its own size, the table's, and an offset a field.
func (b flatBuffer) slot(table, field int) int {
	const entrySize = 2
	vtable := table - b.number(table, flatWord)
	entry := entrySize * (2 + field)
	offset := b.number(vtable+entry, entrySize)
	if table == 0 || entry >= b.number(vtable, entrySize) || offset == 0 {
		return 0
	}
	return table + offset
}

func (b flatBuffer) child(table, field int) int { return b.follow(b.slot(table, field)) }

// small reads a field that is an enumeration.
func (b flatBuffer) small(table, field, otherwise int) int {
	at := b.slot(table, field)
	if at == 0 {
		return otherwise
	}
	return b.number(at, 1)
}

func (b flatBuffer) text(table, field int) string {
	const longest = 1000
	at := b.child(table, field)
	length := b.number(at, flatWord)
	if at <= 0 || length < 0 || length > longest || at+flatWord+length > len(b) {
		return ""
	}
	return string(b[at+flatWord:][:length])
}
