package container

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"time"
	_ "time/tzdata" // Windows and slim containers have no zone database

	"github.com/parquet-go/parquet-go"
	schema "github.com/parquet-go/parquet-go/format"
)

const secondsPerDay = 86400

// pandasZone returns the time zone that pandas recorded, since Parquet itself
// keeps UTC and a Tokyo midnight would fall on the day before.
func pandasZone(file *parquet.File) *time.Location {
	metadata, _ := file.Lookup("pandas")
	match := regexp.MustCompile(`"timezone": ?"([\w/+-]+)"`).FindStringSubmatch(metadata)
	if match == nil {
		return time.UTC
	}
	zone, err := time.LoadLocation(match[1])
	if err != nil {
		return time.UTC
	}
	return zone
}

// valueWriter appends a value as the text of a cell.
type valueWriter func(text []byte, v parquet.Value) []byte

func writerFor(t parquet.Type, zone *time.Location) valueWriter {
	if t.Kind() == parquet.Int96 {
		return timeWriter(zone, time.DateTime, int96Time)
	}
	switch logical := cmp.Or(t.LogicalType(), new(schema.LogicalType)).Value.(type) {
	case *schema.DateType:
		return timeWriter(time.UTC, time.DateTime, func(v parquet.Value) time.Time {
			return time.Unix(int64(v.Int32())*secondsPerDay, 0)
		})
	case *schema.TimestampType:
		perSecond := int64(time.Second / logical.Unit.Value.Duration())
		instant := func(v parquet.Value) time.Time { return time.Unix(v.Int64()/perSecond, 0) }
		if !logical.IsAdjustedToUTC { // a clock reading, in no zone
			return timeWriter(time.UTC, time.DateTime, instant)
		}
		return timeWriter(zone, time.DateTime+"-07:00", instant)
	case *schema.DecimalType:
		return func(text []byte, v parquet.Value) []byte {
			return fmt.Appendf(text, "%se%d", unscaled(v), -logical.Scale)
		}
	}
	return writePlain
}

func timeWriter(zone *time.Location, layout string, instant func(parquet.Value) time.Time) valueWriter {
	return func(text []byte, v parquet.Value) []byte {
		return instant(v).In(zone).AppendFormat(text, layout)
	}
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
