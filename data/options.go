package data

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

// Options override what the reader would decide. Empty means detect.
type Options struct {
	Input     string `json:"input,omitempty"`
	Column    string `json:"column,omitempty"`
	Dates     string `json:"dates,omitempty"`
	Decimal   string `json:"decimal,omitempty"`
	Separator string `json:"separator,omitempty"`
	Encoding  string `json:"encoding,omitempty"`
	Sheet     string `json:"sheet,omitempty"`
}

// Option describes one field of Options.
type Option struct {
	Name, Help string
	Choices    []string // the usual values, if there is a list
	Value      *string
}

// Fields lists the options, each pointing into o.
func (o *Options) Fields() []Option {
	return []Option{
		{"input", "what the values are", []string{"prices", "returns", "percent", "pnl", "losses"}, &o.Input},
		{"column", "the value column to read, by name", nil, &o.Column},
		{"dates", "the order of day, month and year", []string{"dmy", "mdy", "ymd"}, &o.Dates},
		{"decimal", "the decimal mark", []string{"point", "comma"}, &o.Decimal},
		{"separator", "what separates the cells", []string{"comma", "semicolon", "tab", "pipe", "space", "none"}, &o.Separator},
		{"encoding", "the text encoding, such as utf-8, utf-16, windows-1252 or gbk", nil, &o.Encoding},
		{"sheet", "the sheet of a workbook, by name or number", nil, &o.Sheet},
	}
}

// noSeparator reads each line as one cell.
const noSeparator = '\n'

var markNames = map[byte]string{',': "comma", '.': "point", ';': "semicolon", '\t': "tab", '|': "pipe", ' ': "space", noSeparator: "none"}

// mark returns the character that an option gives by name or as itself, or 0.
func mark(option string) byte {
	option = strings.NewReplacer(`\t`, "tab", "spaces", "space", "dot", "point").Replace(strings.ToLower(option))
	for character, name := range markNames {
		if option == name || option == string(character) {
			return character
		}
	}
	return 0
}

// Check reports the first option that has no meaning.
func (o Options) Check() error {
	for _, f := range o.Fields() {
		value := *f.Value
		if value == "" || f.Choices == nil || slices.Contains(f.Choices, value) || slices.Contains(f.Choices, markNames[mark(value)]) {
			continue
		}
		return fmt.Errorf("--%s is %q; use %s", f.Name, value, strings.Join(f.Choices, ", "))
	}
	if _, err := htmlindex.Get(o.Encoding); o.Encoding != "" && err != nil {
		return fmt.Errorf("--encoding is %q; use a name such as utf-8, utf-16, windows-1252 or gbk", o.Encoding)
	}
	return nil
}
