package container

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	schema "github.com/parquet-go/parquet-go/format"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
)

// tokyoSchema is what pyarrow records of the columns At, a timestamp in Asia/Tokyo, and Span, in milliseconds.
const tokyoSchema = "/////7gAAAAQAAAAAAAKAAwABgAFAAgACgAAAAABBAAMAAAACAAIAAAABAAIAAAABAAAAAIAAABEAAAABAAAANT///8A" +
	"AAESEAAAABwAAAAEAAAAAAAAAAQAAABTcGFuAAAAAAQABAAEAAAAEAAUAAgABgAHAAwAAAAQABAAAAAAAAEKEAAAABwA" +
	"AAAEAAAAAAAAAAIAAABBdAAACAAMAAYACAAIAAAAAAABAAQAAAAKAAAAQXNpYS9Ub2t5bwAA"

// eveningUTC is 2024-03-10 15:00, in milliseconds.
const eveningUTC = 1710082800_000

func parquetOf[T any](tb testing.TB, key, metadata string, rows ...T) []byte {
	tb.Helper()
	var out bytes.Buffer
	if err := parquet.Write(&out, rows, parquet.KeyValueMetadata(key, metadata)); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func wantParquet(t *testing.T, raw []byte, want string) *account.File {
	t.Helper()
	file := account.New("t.parquet")
	grid, err := Read(t.Context(), raw, Options{}, file)
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.ReplaceAll(describe(grid), cells.TextMark, "'"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	return file
}

func TestEachParquetColumnHasItsOwnZone(t *testing.T) {
	type row struct {
		A     int64 `parquet:"A,timestamp(millisecond)"`
		B     int64 `parquet:"B,timestamp(millisecond)"`
		Local int64 `parquet:"Local,timestamp(millisecond:local)"`
	}
	zones := map[string]string{
		"Asia/Tokyo": "2024-03-11 00:00:00+09:00",
		"dateutil//usr/share/zoneinfo/Asia/Tokyo": "2024-03-11 00:00:00+09:00",
		"-03:30":                "2024-03-10 11:30:00-03:30",
		"pytz.FixedOffset(330)": "2024-03-10 20:30:00+05:30",
		"Nowhere/Else":          "2024-03-10 15:00:00+00:00",
	}
	for zone, want := range zones {
		in := `"metadata": {"timezone": "` + zone + `"}`
		pandas := `{"columns": [{"name": "A", "metadata": null},
			{"name": "B", ` + in + `}, {"name": "Local", ` + in + `}]}`
		raw := parquetOf(t, "pandas", pandas, row{A: eveningUTC, B: eveningUTC, Local: eveningUTC})
		file := wantParquet(t, raw, "1:A|B|Local 2:2024-03-10 15:00:00+00:00|"+want+"|2024-03-10 15:00:00")
		if noted := len(file.Notes) > 0; noted != (zone == "Nowhere/Else") {
			t.Errorf("%s has the notes %q", zone, file.Notes)
		}
	}
}

type arrowRow struct {
	At   int64 `parquet:"At,timestamp(millisecond)"`
	Span int64
}

func TestArrowsSchemaGivesZonesAndDurations(t *testing.T) {
	raw := parquetOf(t, "ARROW:schema", tokyoSchema, arrowRow{At: eveningUTC, Span: 90_000})
	wantParquet(t, raw, "1:At|Span 2:2024-03-11 00:00:00+09:00|00:01:30")
}

func TestParquetsLogicalTypes(t *testing.T) {
	type row struct {
		Large  uint64
		Medium uint32
		Clock  int32 `parquet:"Clock,time(millisecond)"`
		Early  int64 `parquet:"Early,timestamp(millisecond:local)"`
		Flag   bool
		Code   float64 `parquet:"7203"`
	}
	raw := parquetOf(t, "", "", row{Large: 1 << 63, Medium: 1 << 31, Clock: 34_200_000, Early: -1, Code: 1.5})
	wantParquet(t, raw, "1:Large|Medium|Clock|Early|Flag|'7203 "+
		"2:9223372036854775808|2147483648|09:30:00|1969-12-31 23:59:59|false|1.5")
}

func TestHalfPrecision(t *testing.T) {
	cases := map[string]string{
		"\x00\x3c": "1", "\x00\xc1": "-2.5", "\xff\x7b": "65504", "\x00\x7e": "NaN", "\x00\x00": "0",
	}
	for bits, want := range cases {
		if got := string(writeHalf(nil, parquet.FixedLenByteArrayValue([]byte(bits)))); got != want {
			t.Errorf("%q is %s, want %s", bits, got, want)
		}
	}
}

func TestPandasIndexIsNoAsset(t *testing.T) {
	type unnamed struct {
		A     float64
		Index int64 `parquet:"__index_level_0__"`
	}
	type named struct {
		A float64
		K int64
	}
	const index = `{"index_columns": [{"kind": "range"}, "K"]`
	periods := func(period string) string {
		return index + `, "columns": [{"name": "K", "numpy_type": "period[` + period + `]"}]}`
	}
	cases := map[string][]byte{
		"1:A 2:1 3:2":                   parquetOf(t, "", "", unnamed{A: 1, Index: 7}, unnamed{A: 2, Index: 3}),
		"1:Date|A 2:20240311|1":         parquetOf(t, "", "", unnamed{A: 1, Index: 20240311}),
		"1:A 2:3 3:4":                   parquetOf(t, "pandas", index+"}", named{A: 3, K: 7}, named{A: 4, K: 9}),
		"1:K|A 2:'7|1 3:'7|2":           parquetOf(t, "pandas", index+"}", named{A: 1, K: 7}, named{A: 2, K: 7}),
		"1:K|A 2:2024-03-01 00:00:00|1": parquetOf(t, "pandas", periods("M"), named{A: 1, K: 650}),
		"1:K|A 2:1970-01-09 00:00:00|1": parquetOf(t, "pandas", periods("W-FRI"), named{A: 1, K: 1}),
	}
	for want, raw := range cases {
		wantParquet(t, raw, want)
	}
}

func TestALongParquetCellIsRefused(t *testing.T) {
	type row struct{ Remark string }
	raw := parquetOf(t, "", "", row{Remark: "short"}, row{Remark: strings.Repeat("x", limit.CellBytes+1)})
	_, err := Read(t.Context(), raw, Options{}, account.New("t.parquet"))
	if line, _ := account.PlaceOf(err); !errors.Is(err, limit.ErrLongCell) || line != 3 {
		t.Errorf("the error is %v, on line %d", err, line)
	}
}

// FuzzParquetHints requires that no metadata makes a sound file damaged, or changes its number of rows.
func FuzzParquetHints(f *testing.F) {
	schema, err := base64.StdEncoding.DecodeString(tokyoSchema)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(schema, `{"index_columns": ["Span"], "columns": [{"name": "At", "metadata": {"timezone": "+09:00"}},
		{"field_name": "Span", "numpy_type": "period[M]"}]}`)
	f.Fuzz(func(t *testing.T, schema []byte, pandas string) {
		var out bytes.Buffer
		err := parquet.Write(&out, []arrowRow{{At: eveningUTC, Span: 1}}, parquet.KeyValueMetadata("pandas", pandas),
			parquet.KeyValueMetadata("ARROW:schema", base64.StdEncoding.EncodeToString(schema)))
		if err != nil {
			t.Fatal(err)
		}
		grid, err := Read(t.Context(), out.Bytes(), Options{}, account.New("t.parquet"))
		if err != nil && strings.Contains(err.Error(), "Parquet file is damaged") || err == nil && grid.Rows() != 2 {
			t.Errorf("the error is %v", err)
		}
	})
}

// withFooter returns a Parquet file whose metadata has been changed.
func withFooter(t *testing.T, raw []byte, change func(*schema.FileMetaData)) []byte {
	t.Helper()
	file, err := parquet.OpenFile(bytes.NewReader(raw), int64(len(raw)))
	if err != nil {
		t.Fatal(err)
	}
	change(file.Metadata())
	footer, err := thrift.Marshal(new(thrift.CompactProtocol), file.Metadata())
	if err != nil {
		t.Fatal(err)
	}
	const ending = 8 // the footer's length, and PAR1
	start := len(raw) - ending - int(binary.LittleEndian.Uint32(raw[len(raw)-ending:]))
	length := binary.LittleEndian.AppendUint32(nil, uint32(len(footer)))
	return slices.Concat(raw[:start], footer, length, []byte("PAR1"))
}

func TestAParquetColumnThatEndsEarlyIsRefused(t *testing.T) {
	type row struct {
		A, B  float64
		Index int64 `parquet:"__index_level_0__"`
	}
	const pandas = `{"index_columns": ["__index_level_0__"]}`
	whole := parquetOf(t, "pandas", pandas, row{A: 1, B: 2, Index: 0}, row{A: 3, B: 4, Index: 1})
	for name, damage := range map[string]func(*schema.FileMetaData){
		"one column": func(m *schema.FileMetaData) { m.RowGroups[0].Columns[0].MetaData.TotalCompressedSize = 0 },
		"all":        func(m *schema.FileMetaData) { m.NumRows++ },
	} {
		grid, err := Read(t.Context(), withFooter(t, whole, damage), Options{}, account.New("t.parquet"))
		if err == nil {
			t.Errorf("%s: it is read as %q", name, describe(grid))
		} else if !strings.Contains(err.Error(), "ends early") {
			t.Errorf("%s: %v", name, err)
		}
	}
}
