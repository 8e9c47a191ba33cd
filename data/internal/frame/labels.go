package frame

import (
	"slices"

	"riskscope/data/internal/heading"
)

// Label is what the header says of a column of numbers.
type Label struct {
	Column int
	// Asset is empty unless the header names one beside the field.
	Asset string
	Field string
	Role  heading.Role // of the field
}

func newLabel(column int, asset, field string) Label {
	return Label{Column: column, Asset: asset, Field: field, Role: heading.Of(field)}
}

// Labels splits the headings of the given columns into asset and field.
func Labels(f *Frame, columns []int) []Label {
	if labels, ok := stackedLabels(f.Header, columns); ok {
		return labels
	}
	plain := make([]Label, len(columns))
	for k, column := range columns {
		plain[k] = newLabel(column, "", f.Columns[column].Name)
	}
	if labels, ok := joinedLabels(plain); ok {
		return labels
	}
	return plain
}

// joinedLabels reads headings such as AAPL.Close, if most are of that kind. A few
// names may just happen to end in a field's.
func joinedLabels(plain []Label) (labels []Label, ok bool) {
	has := func(role heading.Role) bool {
		return slices.ContainsFunc(plain, func(l Label) bool { return l.Role == role })
	}
	if has(heading.High) && has(heading.Low) && has(heading.Open) { // low_price is no price of an asset "low"
		return nil, false
	}
	labels = slices.Clone(plain)
	split := 0
	for k, whole := range plain {
		if asset, field := heading.Split(whole.Field); asset != "" && !whole.Role.IsValue() {
			labels[k] = newLabel(whole.Column, asset, field)
			split++
		}
	}
	return labels, 2*split > len(labels)
}

// stackedLabels reads a row of assets with a row of fields. The former is just a
// title unless some field comes twice, or it says the same above every column.
func stackedLabels(h Header, columns []int) (labels []Label, ok bool) {
	if h.fields < 0 || h.assets < 0 || len(columns) == 0 {
		return nil, false
	}
	fields := map[string]bool{}
	oneAsset := true
	for _, column := range columns {
		label := newLabel(column, spanning(h, h.assets, column), spanning(h, h.fields, column))
		labels = append(labels, label)
		fields[label.Field] = true
		oneAsset = oneAsset && h.at(h.assets, column) == labels[0].Asset
	}
	return labels, oneAsset || len(fields) < len(columns)
}

// spanning returns a name, or the nearest on its left, since a merged cell names
// the columns to its right as well.
func spanning(h Header, row, column int) string {
	for column > 0 && h.at(row, column) == "" {
		column--
	}
	return h.at(row, column)
}
