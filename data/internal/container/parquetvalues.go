package container

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"riskscope/data/internal/limit"

	"github.com/parquet-go/parquet-go"
	schema "github.com/parquet-go/parquet-go/format"
)

const (
	secondsPerDay = 86400
	withOffset    = time.DateTime + "-07:00"
)

// valueWriter appends a value as the text of a cell.
type valueWriter func(text []byte, v parquet.Value) []byte

// writerFor goes by a column's logical type. Its error completes a sentence about the column.
func writerFor(t parquet.Type, h hint) (valueWriter, error) {
	zone, _ := zoneNamed(h.zone) // an unknown one is UTC, with a note
	switch {
	case t.Kind() == parquet.Int96 && h.zone == "":
		return timeWriter(time.UTC, time.DateTime, int96Time), nil
	case t.Kind() == parquet.Int96:
		return timeWriter(zone, withOffset, int96Time), nil
	case t.Kind() == parquet.Int64 && h.period != "":
		return periodWriter(h.period)
	case t.Kind() == parquet.Int64 && h.unit != 0:
		return clockWriter(h.unit), nil
	}
	return logicalWriter(cmp.Or(t.LogicalType(), new(schema.LogicalType)), zone), nil
}

func logicalWriter(t *schema.LogicalType, zone *time.Location) valueWriter {
	switch logical := t.Value.(type) {
	case *schema.DateType:
		return timeWriter(time.UTC, time.DateTime, func(v parquet.Value) time.Time { return unixDay(integer(v)) })
	case *schema.TimestampType:
		unit := logical.Unit.Value.Duration()
		instant := func(v parquet.Value) time.Time { return sinceEpoch(v.Int64(), unit) }
		if !logical.IsAdjustedToUTC { // a clock reading, in no zone
			return timeWriter(time.UTC, time.DateTime, instant)
		}
		return timeWriter(zone, withOffset, instant)
	case *schema.TimeType:
		return clockWriter(logical.Unit.Value.Duration())
	case *schema.DecimalType:
		return func(text []byte, v parquet.Value) []byte {
			return fmt.Appendf(text, "%se%d", unscaled(v), -logical.Scale)
		}
	case *schema.Float16Type:
		return writeHalf
	case *schema.IntType:
		if !logical.IsSigned {
			return writeUnsigned
		}
	}
	return writePlain
}

func timeWriter(zone *time.Location, layout string, instant func(parquet.Value) time.Time) valueWriter {
	return func(text []byte, v parquet.Value) []byte {
		return instant(v).In(zone).AppendFormat(text, layout)
	}
}

// clockWriter writes a time since midnight. A longer one is spelt so that it is taken for no number.
func clockWriter(unit time.Duration) valueWriter {
	return func(text []byte, v parquet.Value) []byte {
		clock := sinceEpoch(integer(v), unit).UTC()
		if clock.Unix() < 0 || clock.Unix() >= secondsPerDay {
			return fmt.Appendf(text, "a span of %d seconds", clock.Unix())
		}
		return clock.AppendFormat(text, time.TimeOnly)
	}
}

// periodWriter writes pandas' periods, which count from the one that holds 1 January 1970.
// A week stands for its last day, and a longer period for its first.
func periodWriter(period string) (valueWriter, error) {
	const epochYear, epochWeekday = 1970, 4 // a Thursday, counted from Sunday
	months := map[string]int{"M": 1, "Q-DEC": 3, "A-DEC": 12, "Y-DEC": 12}[period]
	lastDay := slices.Index(strings.Fields("W-SUN W-MON W-TUE W-WED W-THU W-FRI W-SAT"), period)
	var date func(n int64) time.Time
	switch {
	case months > 0:
		date = func(n int64) time.Time {
			return time.Date(epochYear, time.Month(1+int(n)*months), 1, 0, 0, 0, 0, time.UTC)
		}
	case lastDay >= 0: // the week that ends in the seven days from Sunday, 4 January 1970, is the first
		date = func(n int64) time.Time { return unixDay(7*n + int64(lastDay) - epochWeekday) }
	case period == "D":
		date = unixDay
	default:
		return nil, fmt.Errorf("counts periods of %q; turn them into timestamps, and export it again", period)
	}
	return timeWriter(time.UTC, time.DateTime, func(v parquet.Value) time.Time { return date(v.Int64()) }), nil
}

func unixDay(day int64) time.Time { return time.Unix(day*secondsPerDay, 0) }

func sinceEpoch(count int64, unit time.Duration) time.Time {
	perSecond := int64(time.Second / unit)
	return time.Unix(count/perSecond, count%perSecond*int64(unit))
}

func integer(v parquet.Value) int64 {
	if v.Kind() == parquet.Int32 {
		return int64(v.Int32())
	}
	return v.Int64()
}

func writeUnsigned(text []byte, v parquet.Value) []byte {
	if v.Kind() == parquet.Int32 {
		return strconv.AppendUint(text, uint64(v.Uint32()), 10)
	}
	return strconv.AppendUint(text, v.Uint64(), 10)
}

// writeHalf reads IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction.
func writeHalf(text []byte, v parquet.Value) []byte {
	const fractionBits, bias, notFinite = 10, 15, 31
	bits := int(binary.LittleEndian.Uint16(v.ByteArray()))
	exponent := bits >> fractionBits & notFinite
	fraction := bits & (1<<fractionBits - 1)
	value := math.Ldexp(float64(fraction+min(exponent, 1)<<fractionBits), max(exponent, 1)-bias-fractionBits)
	switch {
	case exponent == notFinite && fraction != 0:
		value = math.NaN()
	case exponent == notFinite:
		value = math.Inf(1)
	}
	return strconv.AppendFloat(text, math.Copysign(value, float64(int16(bits))), 'g', -1, 64)
}

// int96Time reads the older timestamp: nanoseconds since midnight, then a Julian day.
func int96Time(v parquet.Value) time.Time {
	const unixJulianDay = 2440588
	words := v.Int96()
	nanoseconds := int64(words[1])<<32 | int64(words[0])
	return time.Unix((int64(words[2])-unixJulianDay)*secondsPerDay, nanoseconds)
}

func writePlain(text []byte, v parquet.Value) []byte {
	switch v.Kind() {
	case parquet.Double:
		return strconv.AppendFloat(text, v.Double(), 'g', -1, 64)
	case parquet.Float:
		return strconv.AppendFloat(text, float64(v.Float()), 'g', -1, 32)
	case parquet.ByteArray:
		return append(text, v.ByteArray()[:min(len(v.ByteArray()), limit.CellBytes+1)]...)
	default:
		return append(text, v.String()...)
	}
}

// unscaled returns a decimal's digits; in bytes they are two's complement.
func unscaled(v parquet.Value) *big.Int {
	switch v.Kind() {
	case parquet.Int32:
		return big.NewInt(int64(v.Int32()))
	case parquet.Int64:
		return big.NewInt(v.Int64())
	default:
		const signBit = 0x80
		digits := v.ByteArray()
		n := new(big.Int).SetBytes(digits)
		if len(digits) > 0 && digits[0]&signBit != 0 {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(digits))))
		}
		return n
	}
}
