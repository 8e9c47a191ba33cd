package container

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/parquet-go/parquet-go"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
	"riskscope/model/spelling"
)

// parquetColumn is how one column of a Parquet file becomes one of the grid.
type parquetColumn struct {
	name    string
	source  int // its position in the file
	write   valueWriter
	isIndex bool
	// sample is the text of its first values.
	sample [][]byte
}

// parquetColumns plans the grid's columns from the file's schema and its first rows.
// The index comes first, as pandas shows it.
func parquetColumns(file *parquet.File, top []parquet.Row, told *account.File) ([]parquetColumn, error) {
	hints := hintsOf(file)
	var index, others []parquetColumn
	for i, field := range file.Schema().Fields() {
		if !field.Leaf() || field.Repeated() {
			return nil, fmt.Errorf("the column %q is nested; export a flat table", field.Name())
		}
		h := hints[field.Name()]
		write, err := writerFor(field.Type(), h)
		if err != nil {
			return nil, fmt.Errorf("the column %q %w", field.Name(), err)
		}
		if _, known := zoneNamed(h.zone); !known {
			told.Notef("The time zone %q of the column %q is unknown, so its times are in UTC.", h.zone, field.Name())
		}
		column := parquetColumn{name: field.Name(), source: i, write: write, isIndex: h.isIndex}
		if strings.HasPrefix(column.name, unnamedIndex) {
			column.name = ""
		}
		column.takeSample(top)
		if column.isIndex {
			index = append(index, column)
		} else {
			others = append(others, column)
		}
	}
	columns := slices.Concat(usefulIndex(index, others, told), others)
	markNumericNames(columns)
	return columns, nil
}

func (c *parquetColumn) takeSample(top []parquet.Row) {
	const enoughOfAValue = 3 // of a column that is not the index
	for _, row := range top {
		if value := row[c.source]; !value.IsNull() && (c.isIndex || len(c.sample) < enoughOfAValue) {
			c.sample = append(c.sample, c.write(nil, value))
		}
	}
}

func (c parquetColumn) holds(class cells.Class) bool {
	return len(c.sample) > 0 && cells.Classify(c.sample[0]) == class
}

// usefulIndex keeps the levels of an index that say when a row is, or of which asset.
// One of numbers is never to be read as values.
func usefulIndex(levels, others []parquetColumn, told *account.File) (kept []parquetColumn) {
	holdsDates := func(c parquetColumn) bool { return c.holds(cells.Date) }
	dated := slices.ContainsFunc(levels, holdsDates) || slices.ContainsFunc(others, holdsDates)
	for _, level := range levels {
		role := heading.Of(level.name)
		switch {
		case !level.holds(cells.Number), role.SaysWhen(), role.NamesAsset():
		case !dated && level.spellsDates():
			level.name = "Date"
			dated = true
		case level.repeats() && (level.name != "" || len(levels) > 1):
			level.write = markedAsText(level.write)
		default:
			told.Decide("ignored", cmp.Or(level.name, "the row numbers"), "it is the table's index")
			continue
		}
		kept = append(kept, level)
	}
	return kept
}

// spellsDates reports numbers such as 2024 or 20240311. A serial number could as well count the rows.
func (c parquetColumn) spellsDates() bool {
	return !slices.ContainsFunc(c.sample, func(text []byte) bool {
		_, form := spelling.NumericDate(text)
		return form == "" || strings.Contains(form, "serial")
	})
}

func (c parquetColumn) repeats() bool {
	seen := map[string]bool{}
	for _, text := range c.sample {
		seen[string(text)] = true
	}
	return len(seen) < len(c.sample)
}

func markedAsText(write valueWriter) valueWriter {
	return func(text []byte, v parquet.Value) []byte { return write(append(text, cells.TextMark...), v) }
}

// markNumericNames keeps names such as 7203 from being read as a row of values.
// Years above named rows are left to be read as dates.
func markNumericNames(columns []parquetColumn) {
	const firstYear, lastYear = 1700, 2199
	namedRows := len(columns) > 0 && columns[0].holds(cells.Words)
	var numeric []int
	allYears := true
	for i, column := range columns {
		if value, class := cells.Parse([]byte(column.name), '.'); class == cells.Number {
			numeric = append(numeric, i)
			allYears = allYears && value >= firstYear && value <= lastYear
		}
	}
	if namedRows && allYears {
		return
	}
	for _, i := range numeric {
		columns[i].name = cells.TextMark + columns[i].name
	}
}
