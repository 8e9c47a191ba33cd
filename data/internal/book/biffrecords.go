package book

import (
	"encoding/binary"
	"errors"
	"math"
	"unicode/utf16"

	"golang.org/x/text/encoding"
)

// The types of the records that are read, as [MS-XLS] 2.3 numbers them.
const (
	recordFormula    = 0x0006
	recordEOF        = 0x000A
	recordDate1904   = 0x0022
	recordFilePass   = 0x002F
	recordContinue   = 0x003C
	recordWindow1    = 0x003D
	recordCodePage   = 0x0042
	recordBoundSheet = 0x0085
	recordMulRK      = 0x00BD
	recordRString    = 0x00D6
	recordXF         = 0x00E0
	recordMergeCells = 0x00E5
	recordSST        = 0x00FC
	recordLabelSST   = 0x00FD
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolErr    = 0x0205
	recordString     = 0x0207
	recordRK         = 0x027E
	recordFormat     = 0x041E
	recordBOF        = 0x0809
)

var (
	errEndsEarly   = errors.New("it ends early")
	errShortRecord = errors.New("a record is too short")
)

// record is read field by field. Reading past its end gives zeros and sets short.
type record struct {
	kind uint16
	data []byte
	// more are the Continue records that carry on a long one.
	more  [][]byte
	short bool
}

// nextRecord cuts a record, with its continuations, from the start of a stream.
func nextRecord(stream []byte) (r record, rest []byte, err error) {
	const headerSize = 4
	for first := true; ; first = false {
		whole := len(stream) >= headerSize
		if !first && (!whole || binary.LittleEndian.Uint16(stream) != recordContinue) {
			return r, stream, nil
		}
		if !whole {
			return r, nil, errEndsEarly
		}
		end := headerSize + int(binary.LittleEndian.Uint16(stream[2:]))
		if end > len(stream) {
			return r, nil, errEndsEarly
		}
		if first {
			r = record{kind: binary.LittleEndian.Uint16(stream), data: stream[headerSize:end]}
		} else {
			r.more = append(r.more, stream[headerSize:end])
		}
		stream = stream[end:]
	}
}

// eachRecord visits the records from a BOF to its EOF. It passes over those of
// an embedded chart, which hold copies of the cells that it shows.
func eachRecord(stream []byte, visit func(*record) error) error {
	var r record
	for depth := 0; ; {
		var err error
		r, stream, err = nextRecord(stream)
		switch {
		case err != nil:
			return err
		case r.kind == recordBOF:
			depth++
		case depth == 0:
			return errors.New("it does not start where it should")
		case r.kind == recordEOF && depth == 1:
			return nil
		case r.kind == recordEOF:
			depth--
		case depth == 1:
			err = visit(&r)
		}
		if r.short {
			return errShortRecord
		}
		if err != nil {
			return err
		}
	}
}

func (r *record) ended() bool { return len(r.data) == 0 && len(r.more) == 0 }

// ready moves on to the next continuation if need be, and reports whether a byte is left.
func (r *record) ready() bool {
	for len(r.data) == 0 && len(r.more) > 0 {
		r.data = r.more[0]
		r.more = r.more[1:]
	}
	r.short = r.short || len(r.data) == 0
	return !r.short
}

// whole reads an unsigned number of so many bytes, the lowest first.
func (r *record) whole(size int) (n uint64) {
	for i := 0; i < size && r.ready(); i++ {
		n |= uint64(r.data[0]) << (8 * i)
		r.data = r.data[1:]
	}
	return n
}

func (r *record) byte() int { return int(r.whole(1)) }

func (r *record) word() int { return int(r.whole(2)) }

func (r *record) long() int { return int(r.whole(4)) }

func (r *record) skip(size int) {
	for size > 0 && r.ready() {
		step := min(size, len(r.data))
		r.data = r.data[step:]
		size -= step
	}
}

// packed reads an RkNumber: 30 bits of an integer or of a float, perhaps in hundredths.
func (r *record) packed() float64 {
	const inHundredths, isInteger = 1, 2
	bits := uint32(r.whole(4))
	value := math.Float64frombits(uint64(bits&^(inHundredths|isInteger)) << 32)
	if bits&isInteger != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&inHundredths != 0 {
		return value / 100
	}
	return value
}

// unicode reads a string of so many characters, from its flags on. Where its
// characters run on into a continuation, that says again how wide they are.
func (r *record) unicode(length int) string {
	const isWide, hasPhonetics, hasRuns, runSize = 1, 4, 8, 4
	if length == 0 && r.ended() { // some programs leave out the flags of an empty string
		return ""
	}
	flags := r.byte()
	trailing := 0
	if flags&hasRuns != 0 {
		trailing += runSize * r.word()
	}
	if flags&hasPhonetics != 0 {
		trailing += r.long()
	}
	var units []uint16
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.byte()
			continue
		}
		units = append(units, uint16(r.whole(1+flags&isWide)))
	}
	r.skip(trailing)
	return string(utf16.Decode(units))
}

// encoded reads a string of so many bytes in a code page, as the formats before BIFF8 have them.
func (r *record) encoded(length int, codePage encoding.Encoding) string {
	var text []byte
	for len(text) < length && !r.short {
		text = append(text, byte(r.byte()))
	}
	text, _ = codePage.NewDecoder().Bytes(text) // what it does not know, it replaces
	return string(text)
}
