package data

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows and slim containers have no zone database

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"
)

// parquet writes a flat Parquet file as tab-separated text.
func (r *reading) parquet(raw []byte) ([]byte, error) {
	damaged := func(err error) error { return fmt.Errorf("the Parquet file is damaged (%w); export it again", err) }
	file, err := parquet.OpenFile(bytes.NewReader(raw), int64(len(raw)), parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true))
	if err != nil {
		return nil, damaged(err)
	}
	fields := file.Schema().Fields()
	rows := int(min(file.NumRows(), 2*maxRows))
	claimed := size{rows: rows, cells: rows * len(fields)}
	for _, group := range file.Metadata().RowGroups {
		claimed.bytes += min(group.TotalByteSize, maxBytes+1)
	}
	if err := claimed.check(); err != nil {
		return nil, err
	}
	r.decide("container", "Parquet", "")
	zone := pandasZone(file)
	var text []byte
	writers := make([]func([]byte, parquet.Value) []byte, len(fields))
	for i, field := range fields {
		if !field.Leaf() || field.Repeated() {
			return nil, fmt.Errorf("the column %q is nested; export a flat table", field.Name())
		}
		name := field.Name()
		if strings.HasPrefix(name, "__index_level_") {
			name = ""
		}
		text, writers[i] = appendCell(text, i, name), parquetWriter(field.Type(), zone)
	}
	text = append(text, '\n')
	reader, batch := parquet.NewReader(file), make([]parquet.Row, 256)
	for done := 0; ; {
		n, err := reader.ReadRows(batch)
		for _, row := range batch[:n] {
			for i, value := range row {
				if text = appendCell(text, i, ""); !value.IsNull() {
					text = writers[i](text, value)
				}
			}
			text = append(text, '\n')
		}
		done += n
		if err := errors.Join(size{rows: done, bytes: int64(len(text))}.check(), r.ctx.Err()); err != nil {
			return nil, err
		}
		if errors.Is(err, io.EOF) || n == 0 && err == nil {
			return text, nil
		} else if err != nil {
			return nil, damaged(err)
		}
	}
}

// pandasZone returns the time zone that pandas recorded, since Parquet itself
// keeps UTC and a Tokyo midnight would fall on the day before.
func pandasZone(file *parquet.File) *time.Location {
	metadata, _ := file.Lookup("pandas")
	if match := regexp.MustCompile(`"timezone": ?"([\w/+-]+)"`).FindStringSubmatch(metadata); match != nil {
		if zone, err := time.LoadLocation(match[1]); err == nil {
			return zone
		}
	}
	return time.UTC
}

func parquetWriter(t parquet.Type, zone *time.Location) func([]byte, parquet.Value) []byte {
	stamp := func(at func(parquet.Value) time.Time) func([]byte, parquet.Value) []byte {
		return func(text []byte, v parquet.Value) []byte { return at(v).AppendFormat(text, time.DateTime) }
	}
	if t.Kind() == parquet.Int96 {
		return stamp(func(v parquet.Value) time.Time {
			const unixJulianDay = 2440588
			parts := v.Int96()
			return time.Unix((int64(parts[2])-unixJulianDay)*86400, int64(parts[1])<<32|int64(parts[0])).In(zone)
		})
	}
	switch logical := cmp.Or(t.LogicalType(), new(format.LogicalType)).Value.(type) {
	case *format.DateType:
		return stamp(func(v parquet.Value) time.Time { return time.Unix(int64(v.Int32())*86400, 0).UTC() })
	case *format.TimestampType:
		perSecond := int64(time.Second / logical.Unit.Value.Duration())
		return stamp(func(v parquet.Value) time.Time { return time.Unix(v.Int64()/perSecond, 0).In(zone) })
	case *format.DecimalType:
		return func(text []byte, v parquet.Value) []byte {
			return fmt.Appendf(text, "%se%d", unscaled(v), -logical.Scale)
		}
	}
	return func(text []byte, v parquet.Value) []byte {
		switch v.Kind() {
		case parquet.Double:
			return strconv.AppendFloat(text, v.Double(), 'g', -1, 64)
		case parquet.Float:
			return strconv.AppendFloat(text, float64(v.Float()), 'g', -1, 32)
		default:
			return appendCell(text, 0, v.String())
		}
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
		digits := v.ByteArray()
		n := new(big.Int).SetBytes(digits)
		if len(digits) > 0 && digits[0] >= 0x80 {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(digits))))
		}
		return n
	}
}
