package data

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/series"
)

// layout says which columns of a frame hold what. An index of −1 means none.
type layout struct {
	*frame
	date, time int
	// key tells a long table's assets apart, and caption names them.
	key, caption int
	values       []label
	numbers      []int // every column of numbers, as evidence on the decimal mark
}

// layouts reads the header. There are several layouts only where each asset has
// its own column of dates.
func (r *reading) layouts(f *frame) ([]*layout, error) {
	fields, assets := f.nameColumns()
	l := &layout{frame: f, date: -1, time: -1}
	dates := f.dateColumns()
	if len(dates) > 0 {
		l.date = dates[0]
	}
	var ignored []string
	for i, c := range f.columns {
		switch role := roleOf(c.name); {
		case slices.Contains(dates, i):
		case l.date >= 0 && l.time < 0 && (c.clocks > c.words || role == timeRole && c.numbers > 0):
			l.time = i
		case role == dateRole && c.form == "" && c.numbers > 0 && l.date < 0 && !f.numbered(f.first, i):
			return nil, r.cellError(f, f.first, i, "is not a date; write the dates as YYYY-MM-DD, or remove the column")
		case role >= dateRole && role <= longName && (len(c.name) > 4 || !c.numeric() || f.whole(i)) && len(f.columns) > 1:
		case role == rowNumber && f.numbered(f.first, i), i == 0 && len(f.columns) > 1 && (c.name == "" || c.name == "X" || l.date > 0) && f.numbered(f.first, 0):
			ignored = append(ignored, "the row numbers")
		case c.numeric():
			l.numbers = append(l.numbers, i)
		default:
			ignored = append(ignored, cmp.Or(c.name, f.title(i)))
		}
	}
	l.key, l.caption = l.keys()
	if len(ignored) > 0 {
		r.decide("ignored", series.List(ignored, 6), "they hold no values")
	}
	if err := r.chooseValues(l, f.labels(l.numbers, fields, assets)); err != nil {
		return nil, err
	}
	if err := (size{series: len(l.values)}).check(); err != nil {
		return nil, r.fail(err)
	}
	return l.blocks(dates), nil
}

// whole reports that a column's first cell is a whole number or empty.
func (f *frame) whole(column int) bool {
	cell := f.at(f.first, column)
	return len(cell) > 0 && !slices.ContainsFunc(cell, func(c byte) bool { return !isDigit(c) })
}

// dateColumns returns the columns of dates, the likeliest first.
func (f *frame) dateColumns() []int {
	rank := func(i int) int {
		c, role := f.columns[i], roleOf(f.columns[i].name)
		named := role == dateRole || role == timeRole
		leading := i == 0 || i == 1 && (!f.columns[0].numeric() || f.numbered(f.first, 0))
		switch {
		case len(f.columns) < 2:
		case c.dated() && named:
			return 1
		case c.form == "YYYYMMDD" && named:
			return 2
		case c.dated():
			return 3
		case c.form != "" && named:
			return 4
		case c.form != "" && leading && (c.form == "YYYYMMDD" || (c.name == "" || role == rowNumber) && f.whole(i) && f.ordered(i)):
			return 5
		case strings.HasPrefix(c.form, "YYYYMM") && c.name == "" && f.headers != nil && f.ordered(i):
			return 6
		}
		return 0
	}
	var dates []int
	for i := range f.columns {
		if rank(i) > 0 {
			dates = append(dates, i)
		}
	}
	slices.SortStableFunc(dates, func(a, b int) int { return rank(a) - rank(b) })
	return dates
}

// ordered reports that a column's first numbers only rise or only fall.
func (f *frame) ordered(column int) bool {
	var values []float64
	for row := f.first; row < min(f.end, f.first+20); row++ {
		if v, class := parseNumber(f.at(row, column), '.'); class == number {
			values = append(values, v)
		} else if len(values) > 1 {
			break // a second table may follow
		}
	}
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return rising || slices.IsSorted(values)
}

// keys finds the column that says which asset a row is about: by its name, or
// else as the column of words that tells rows of one date apart.
func (l *layout) keys() (key, caption int) {
	find := func(roles ...role) int {
		for _, want := range roles {
			for i, c := range l.columns {
				if roleOf(c.name) == want && !slices.Contains(l.numbers, i) && c.numbers+c.words > 0 {
					return i
				}
			}
		}
		return -1
	}
	if l.date < 0 {
		return -1, -1
	}
	if key = find(identifier, symbol, longName); key >= 0 && !l.numbered(l.first, key) {
		return key, find(symbol, longName, identifier)
	}
	if key = find(symbol, longName); key >= 0 {
		return key, key
	}
	for i, c := range l.columns {
		if c.numeric() || c.words == 0 {
			continue
		}
		onDate := map[string]string{}
		for row := l.first; row < min(l.end, l.first+50000); row++ {
			date, word := string(l.at(row, l.date)), string(l.at(row, i))
			if before, ok := onDate[date]; ok && before != word && date != "" {
				return i, i
			}
			onDate[date] = word
		}
	}
	return -1, -1
}

// chooseValues picks each asset's value column.
func (r *reading) chooseValues(l *layout, labels []label) error {
	known, kinds := 0, map[role]bool{}
	for _, label := range labels {
		if label.role.field() {
			known, kinds[label.role] = known+1, true
		}
		if label.field != "" && !slices.Contains(r.Columns, label.field) {
			r.Columns = append(r.Columns, label.field)
		}
	}
	if len(labels) == 0 {
		return r.fail(errors.New("it has no column of values; check the file, or set --separator"))
	}
	if !slices.ContainsFunc(labels, func(label label) bool { return classify([]byte(label.field)) != date }) {
		return r.fail(errors.New("its dates run across the top; transpose it, so that each row is one date"))
	}
	hasValue := slices.ContainsFunc(labels, func(label label) bool { return label.role.value() })
	money := kinds[lossAmount] || kinds[profitAmount]
	// Tickers such as LOW or NAV do not turn a wide table into bars.
	bars := hasValue && 2*known >= len(labels) && (!money || known == len(labels) && len(kinds) > 1 || labels[0].asset != "") ||
		kinds[opening] && kinds[high] && kinds[low] || known == len(labels) && len(labels) > 1
	var why string
	switch want := r.options.Column; {
	case want != "":
		l.values, why = slices.DeleteFunc(slices.Clone(labels), func(label label) bool {
			whole := l.columns[label.column].name
			return fold(label.field) != fold(want) && fold(whole) != fold(want) && want != fmt.Sprint(label.column+1)
		}), "--column"
		if exact := slices.DeleteFunc(slices.Clone(l.values), func(label label) bool { return !strings.EqualFold(label.field, want) }); len(exact) > 0 {
			l.values = exact
		}
		if len(l.values) == 0 {
			return r.fail(fmt.Errorf("no column is named %q; set --column to one of %s", want, series.List(r.Columns, 12)))
		}
	case bars:
		l.values, why = bestPerAsset(labels), "adjusted close, else return, else close, last or price"
	default:
		l.values = labels
	}
	long := l.key >= 0 && l.varies(l.key)
	if len(l.values) == 0 || long && len(l.values) > 1 {
		return r.fail(fmt.Errorf("it is not clear which column holds the values; set --column to one of %s", series.List(r.Columns, 12)))
	}
	if len(l.values) > 1 {
		l.key = -1
	}
	for k, label := range l.values {
		if lone := len(l.values) == 1; label.asset == "" && (label.field == "" && lone || label.role.field() && (bars || lone && label.role.value())) {
			l.values[k].asset = stem(r.Name)
		} else if label.asset == "" {
			l.values[k].asset = cmp.Or(label.field, fmt.Sprintf("%s %d", stem(r.Name), k+1))
		}
	}
	r.describe(l, labels, bars, long, why)
	return nil
}

func (r *reading) describe(l *layout, labels []label, bars, long bool, why string) {
	switch {
	case l.date < 0:
		r.decide("layout", "undated scenarios", "no column holds dates")
	case long:
		r.decide("layout", "long, a row for each date and asset", l.title(l.key)+" names the assets")
	case bars:
		r.decide("layout", "bars", "the columns are the fields of a quote")
	default:
		r.decide("layout", "wide, a column for each asset", "")
	}
	if why == "" {
		return
	}
	r.decide("column", l.values[0].field, why)
	var strangers []string
	for _, label := range labels {
		if label.role == unknown && label.field != "" && r.options.Column == "" {
			strangers = append(strangers, label.field)
		}
	}
	if len(strangers) > 0 {
		r.note(fmt.Sprintf("Read %s and left out %s; --column chooses another.", l.values[0].field, series.List(strangers, 4)))
	}
}

// varies reports whether a column holds more than one value.
func (l *layout) varies(column int) bool {
	first := string(l.at(l.first, column))
	return slices.ContainsFunc(slices.Concat(spread(l.first, l.end, 50), spread(l.first, min(l.end, l.first+3), 3)), func(row int) bool {
		cell := l.at(row, column)
		return len(cell) > 0 && string(cell) != first && slices.ContainsFunc(l.at(row, l.date), isDigit)
	})
}

// bestPerAsset keeps each asset's preferred value. Columns of one name are
// different assets, set side by side.
func bestPerAsset(labels []label) (best []label) {
	top := map[string]label{}
	for _, l := range labels {
		if before, ok := top[l.asset]; l.role.value() && (!ok || l.role < before.role) {
			top[l.asset] = l
		}
	}
	for _, l := range labels {
		if l.role.value() && l.field == top[l.asset].field {
			best = append(best, l)
		}
	}
	return best
}

// blocks gives each value the nearest column of dates on its left, if values
// stand between the columns of dates.
func (l *layout) blocks(dates []int) []*layout {
	slices.Sort(dates)
	var blocks []*layout
	for _, value := range l.values {
		i, _ := slices.BinarySearch(dates, value.column)
		if i == 0 {
			return []*layout{l}
		}
		if n := len(blocks); n == 0 || blocks[n-1].date != dates[i-1] {
			block := *l
			block.date, block.time, block.values = dates[i-1], -1, nil
			blocks = append(blocks, &block)
		}
		blocks[len(blocks)-1].values = append(blocks[len(blocks)-1].values, value)
	}
	if len(blocks) == 1 {
		return []*layout{l}
	}
	return blocks
}
