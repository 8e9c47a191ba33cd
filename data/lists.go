package data

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"

	"riskscope/model/study"
)

// Apply applies a setting to a scenario. The weights and the groups may be given
// as the name of a file, which goes through the same first stages as prices do.
func Apply(ctx context.Context, setting study.Setting, s study.Scenario, text string) (study.Scenario, error) {
	info, err := os.Stat(text)
	isFile := err == nil && !info.IsDir() || Readable(text) && !strings.Contains(text, "=")
	if !isFile || setting.Name != "weights" && setting.Name != "groups" {
		return setting.Apply(s, text)
	}
	r := newReading(ctx, text, Options{})
	raw, err := r.open(nil)
	switch {
	case err != nil:
	case setting.Name == "weights":
		s.Weights, err = r.holdings(raw)
	default:
		s.Groups, err = r.groups(raw)
	}
	return s, err
}

// list is a small table with a name in each row.
type list struct {
	*frame
	header []string
}

// list finds the header, as the first row with a known heading, and the rows below.
func (r *reading) list(raw []byte) (list, error) {
	t, err := r.tabulate(raw)
	if err != nil {
		return list{}, err
	}
	l := list{frame: &frame{table: t, end: len(t.rows)}}
	_, width := t.profile(slices.DeleteFunc(spread(0, l.end, 30), func(row int) bool { return len(t.cells(row)) < 2 }))
	for l.first < l.end && len(t.cells(l.first)) < max(2, width) {
		l.first++
	}
	for row := l.first; row < min(l.end, l.first+20) && l.header == nil; row++ {
		var names []string
		for _, cell := range t.cells(row) {
			names = append(names, name(cell))
		}
		isHeading := func(name string) bool { return roleOf(name) >= identifier }
		if len(names) >= width && slices.ContainsFunc(names, isHeading) && !slices.ContainsFunc(t.cells(row), func(cell []byte) bool { return classify(cell) == number }) {
			l.header, l.first = names, row+1
		}
	}
	if l.first >= l.end {
		return l, r.fail(errors.New("it needs rows of a name and a value; check the file"))
	}
	l.columns, _ = t.profile(spread(l.first, l.end, 30))
	for i := range min(len(l.columns), len(l.header)) {
		l.columns[i].name = l.header[i]
	}
	return l, nil
}

// find returns the first column with one of the roles, in their order, or −1.
func (l list) find(accept func(column) bool, roles ...role) int {
	for _, want := range roles {
		if i := slices.IndexFunc(l.columns, func(c column) bool { return roleOf(c.name) == want && accept(c) }); i >= 0 {
			return i
		}
	}
	return -1
}

func filled(c column) bool { return c.numbers+c.words > 0 }

func (l list) names() int {
	return max(0, l.find(filled, symbol, longName, identifier))
}

// each visits the rows that have a name, up to a footer or a total.
func (l list) each(nameColumn int, visit func(row int, name string) error) error {
	for row := l.first; row < l.end; row++ {
		name := name(l.at(row, nameColumn))
		total := slices.Contains([]string{"total", "sum", "summe", "gesamt", "totale", "razem", "合计"}, fold(name))
		if footer := len(l.cells(row)) < 2 && strings.Count(name, " ") > 1; name == "" || total || footer {
			continue
		}
		if err := visit(row, name); err != nil {
			return err
		}
	}
	return nil
}

// maxHolding is the largest weight that a scenario file can give back.
const maxHolding = 1e15

// holdings reads names with their weights, percentages or market values.
func (r *reading) holdings(raw []byte) ([]study.Amount, error) {
	l, err := r.list(raw)
	if err != nil {
		return nil, err
	}
	names := l.names()
	var numeric []int
	for i, c := range l.columns {
		if c.numbers > 0 && i != names {
			numeric = append(numeric, i)
		}
	}
	values := l.find(func(c column) bool { return c.numbers > 0 && fold(c.name) != "position" }, weightRole)
	if i := slices.IndexFunc(numeric, func(i int) bool {
		return slices.Contains([]string{"value", "wert", "valeur", "valor"}, fold(l.columns[i].name))
	}); values < 0 && i >= 0 {
		values = numeric[i]
	}
	counted := len(numeric) == 1 && slices.Contains([]string{"shares", "quantity", "qty", "units", "stuck"}, fold(l.columns[numeric[0]].name))
	if values < 0 && (len(numeric) != 1 || counted) {
		return nil, r.fail(errors.New("it is not clear which column holds the weights; name one weight or market value"))
	} else if values < 0 {
		values = numeric[0]
	}
	decimal, err := r.decimal(l.frame, numeric)
	if err != nil {
		return nil, err
	}
	var holdings []study.Amount
	err = l.each(names, func(row int, name string) error {
		value, class := parseNumber(l.at(row, values), decimal)
		switch {
		case class == percentage || class == number && strings.Contains(l.columns[values].name, "%"):
			value /= 100
		case class != number && row == l.first && l.header == nil:
			return nil // a header in words that are not known
		case class != number:
			return r.cellError(l.frame, row, values, "is not a weight; correct it or remove the row")
		}
		i := slices.IndexFunc(holdings, func(h study.Amount) bool { return h.Asset == name })
		if i < 0 {
			i, holdings = len(holdings), append(holdings, study.Amount{Asset: name})
		}
		if value += holdings[i].Value; math.Abs(value) > maxHolding { // several lots of one asset add up
			return r.cellError(l.frame, row, values, "is too large for a weight; give it in a larger unit")
		}
		holdings[i].Value = value
		return nil
	})
	if err == nil && len(holdings) == 0 {
		err = r.fail(errors.New("it lists no holding; give rows of a name and a weight"))
	}
	return holdings, err
}

// groups reads names with their sectors.
func (r *reading) groups(raw []byte) ([]study.Member, error) {
	l, err := r.list(raw)
	if err != nil {
		return nil, err
	}
	names, values := l.names(), l.find(filled, groupRole)
	if values < 0 && len(l.columns) != 2 {
		return nil, r.fail(errors.New("it is not clear which column holds the groups; name one sector or group"))
	} else if values < 0 {
		values = 1 - names
	} else if values == names {
		names = 1
	}
	var members []study.Member
	err = l.each(names, func(row int, asset string) error {
		member := study.Member{Asset: asset, Group: name(l.at(row, values))}
		if i := slices.IndexFunc(members, func(m study.Member) bool { return m.Asset == asset }); i >= 0 && members[i] != member {
			return r.cellError(l.frame, row, values, fmt.Sprintf("is a second group for %s; keep one", asset))
		} else if i < 0 && member.Group != "" {
			members = append(members, member)
		}
		return nil
	})
	return members, err
}
