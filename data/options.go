package data

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
	"riskscope/data/internal/layout"
	"riskscope/model/spelling"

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
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (o *Options) Fields() []Option {
	return []Option{
		{
			Name:    "input",
			Help:    "what the values are",
			Choices: []string{"prices", "returns", "percent", "pnl", "losses", "levels"},
			Value:   &o.Input,
		},
		{Name: "column", Help: "the value column to read, by name", Value: &o.Column},
		{
			Name:    "dates",
			Help:    "the order of day, month and year",
			Choices: []string{"dmy", "mdy", "ymd"},
			Value:   &o.Dates,
		},
		{Name: "decimal", Help: "the decimal mark", Choices: []string{"point", "comma"}, Value: &o.Decimal},
		{
			Name:    "separator",
			Help:    "what separates the cells",
			Choices: []string{"comma", "semicolon", "tab", "pipe", "space", "none"},
			Value:   &o.Separator,
		},
		{Name: "encoding", Help: "the text encoding, such as utf-8, utf-16, windows-1252 or gbk", Value: &o.Encoding},
		{Name: "sheet", Help: "the sheet of a workbook, by name or number", Value: &o.Sheet},
	}
}

// Check reports the first option that has no meaning.
func (o Options) Check() error {
	for _, f := range o.Fields() {
		if !f.valid() {
			return fmt.Errorf("--%s is %q%s; use %s",
				f.Name, *f.Value, spelling.Hint(*f.Value, f.Choices), strings.Join(f.Choices, ", "))
		}
	}
	if _, err := htmlindex.Get(o.Encoding); o.Encoding != "" && err != nil {
		return fmt.Errorf("--encoding is %q; use a name such as utf-8, utf-16, windows-1252 or gbk", o.Encoding)
	}
	return nil
}

// valid reports that the value is one of the choices, if there are any. A mark
// may be given as itself.
func (f Option) valid() bool {
	if *f.Value == "" || f.Choices == nil {
		return true
	}
	asMark := container.MarkName(container.Mark(*f.Value))
	return slices.Contains(f.Choices, *f.Value) || slices.Contains(f.Choices, asMark)
}

func (o Options) forContainer() container.Options {
	return container.Options{Separator: container.Mark(o.Separator), Encoding: o.Encoding, Sheet: o.Sheet}
}

func (o Options) forLayout() layout.Options {
	return layout.Options{
		Options: extract.Options{Input: o.Input, Dates: o.Dates, Decimal: container.Mark(o.Decimal)},
		Column:  o.Column,
	}
}
