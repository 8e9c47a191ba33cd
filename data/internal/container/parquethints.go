package container

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows and slim containers have no zone database

	"github.com/parquet-go/parquet-go"
)

// hint is what the program that wrote a Parquet file noted of a column, where Parquet has no type for it.
type hint struct {
	// zone is where the instants are to be shown. Parquet keeps them in UTC, in which
	// a Tokyo midnight falls on the day before.
	zone string
	// unit is set if the integers are lengths of time.
	unit time.Duration
	// period is set if the integers count pandas' periods, such as M for months.
	period string
	// isIndex is set if the column labels the rows.
	isIndex bool
}

// pandasMetadata is the part that is read of pandas' own record of a table.
type pandasMetadata struct {
	// IndexColumns has a name, or else an object for an index that is not stored.
	IndexColumns []json.RawMessage `json:"index_columns"`
	Columns      []struct {
		Name      string `json:"name"`
		FieldName string `json:"field_name"`
		NumpyType string `json:"numpy_type"`
		Metadata  struct {
			Timezone string `json:"timezone"`
		} `json:"metadata"`
	} `json:"columns"`
}

// unnamedIndex starts what pandas calls an index that has no name.
const unnamedIndex = "__index_level_"

// hintsOf returns the hints by the name of the column.
func hintsOf(file *parquet.File) map[string]hint {
	hints := map[string]hint{}
	schema, _ := file.Lookup("ARROW:schema")
	for name, field := range arrowFields(schema) {
		hints[name] = hint{zone: field.zone, unit: field.unit}
	}
	var pandas pandasMetadata
	text, _ := file.Lookup("pandas")
	_ = json.Unmarshal([]byte(text), &pandas) // what has another form is left out, and the rest is kept
	for _, column := range pandas.Columns {
		name := cmp.Or(column.FieldName, column.Name)
		h := hints[name]
		h.zone = cmp.Or(h.zone, column.Metadata.Timezone)
		if period, ok := strings.CutPrefix(column.NumpyType, "period["); ok {
			h.period = strings.TrimSuffix(period, "]")
		}
		hints[name] = h
	}
	var indexes []string
	for _, entry := range pandas.IndexColumns {
		var name string
		if json.Unmarshal(entry, &name) == nil {
			indexes = append(indexes, name)
		}
	}
	for _, field := range file.Schema().Fields() {
		h := hints[field.Name()]
		h.isIndex = strings.HasPrefix(field.Name(), unnamedIndex) || slices.Contains(indexes, field.Name())
		hints[field.Name()] = h
	}
	return hints
}

var (
	hoursAndMinutes = regexp.MustCompile(`^(?:UTC)?([+-]\d\d):?(\d\d)?$`)
	fixedMinutes    = regexp.MustCompile(`^pytz\.FixedOffset\((-?\d{1,4})\)$`)
)

// zoneNamed reads a zone's name or a fixed offset, in the ways that Arrow and pandas write them.
func zoneNamed(name string) (zone *time.Location, ok bool) {
	if match := hoursAndMinutes.FindStringSubmatch(name); match != nil {
		offset, err := time.ParseDuration(match[1] + "h" + cmp.Or(match[2], "0") + "m")
		return time.FixedZone(name, int(offset.Seconds())), err == nil
	}
	if match := fixedMinutes.FindStringSubmatch(name); match != nil {
		minutes, err := strconv.Atoi(match[1])
		return time.FixedZone(name, 60*minutes), err == nil
	}
	if _, within, isPath := strings.Cut(name, "zoneinfo/"); isPath {
		name = within
	}
	zone, err := time.LoadLocation(strings.TrimPrefix(name, "dateutil/"))
	if err != nil || zone == time.Local {
		return time.UTC, false
	}
	return zone, true
}
