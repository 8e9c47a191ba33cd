// Package heading knows what columns are called, in the languages that are read.
package heading

import "slices"

// Role is what a column's name says that it holds.
type Role uint8

// The roles. Their order means nothing.
const (
	Unknown Role = iota
	Adjusted
	Return
	Close
	Last
	Price
	Loss
	Profit
	Open
	High
	Low
	Other // a figure that is never the value: volume, change, previous close
	Date
	Time
	RowNumber
	Identifier // a code that outlives a change of ticker
	Symbol
	Name
	Weight
	Group
)

// values are the roles that a series can be read from, the best first.
var values = []Role{Adjusted, Return, Close, Last, Price, Loss, Profit}

// In reports whether r is one of the given roles.
func (r Role) In(roles ...Role) bool { return slices.Contains(roles, r) }

// IsValue reports whether a series can be read from such a column.
func (r Role) IsValue() bool { return r.In(values...) }

// Outranks reports which of two roles of values is the better to read.
func (r Role) Outranks(other Role) bool { return slices.Index(values, r) < slices.Index(values, other) }

// IsField reports one of the figures of a bar or a quote.
func (r Role) IsField() bool { return r.IsValue() || r.In(Open, High, Low, Other) }

// SaysWhen reports a date or a time.
func (r Role) SaysWhen() bool { return r.In(Date, Time) }

// NamesAsset reports a code, a symbol or a name.
func (r Role) NamesAsset() bool { return r.In(Identifier, Symbol, Name) }

// LabelsRow reports what tells rows apart, and is no figure.
func (r Role) LabelsRow() bool { return r.SaysWhen() || r == RowNumber || r.NamesAsset() }
