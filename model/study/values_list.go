package study

import (
	"errors"
	"slices"
	"strings"

	"riskscope/model/internal/typed"
)

// listed is a list that is written with commas between its items, quoted as in CSV where need be.
func listed[V any](field func(*Scenario) *[]V, write func(V) string, read func(string) ([]V, error)) value {
	return value{
		get: func(s Scenario) string { return writeList(*field(&s), write) },
		set: func(s *Scenario, text string) (err error) {
			if unset(text) {
				*field(s) = nil
				return nil
			}
			*field(s), err = read(text)
			return err
		},
	}
}

// readEach reads every entry of a list.
func readEach[V any](entries []typed.Entry, read func(typed.Entry) (V, error)) ([]V, error) {
	var list []V
	for _, entry := range entries {
		v, err := read(entry)
		if err != nil {
			return nil, err
		}
		list = append(list, v)
	}
	return list, nil
}

func writeList[V any](list []V, write func(V) string) string {
	items := make([]string, len(list))
	for i, v := range list {
		items[i] = write(v)
	}
	return joinList(items)
}

// joinList quotes the items that would not read back, such as an asset named "all".
func joinList(items []string) string {
	items = slices.Clone(items)
	for i, item := range items {
		if typed.NeedsQuotes(item) || unset(item) {
			items[i] = typed.Quote(item)
		}
	}
	return strings.Join(items, ",")
}

// names is a list of assets.
func names(field func(*Scenario) *[]string) value {
	write := func(name string) string { return name }
	read := func(text string) ([]string, error) {
		list, err := typed.Names(text)
		if slices.Contains(list, "") {
			return nil, errors.New("the list has an empty name; write it as A,B")
		}
		return list, err
	}
	return listed(field, write, read)
}

// amounts is a list of numbers within limits, each with or without an asset's name.
type amounts struct {
	field       func(*Scenario) *[]Amount
	least, most float64
	shape       typed.Shape
	respell     func([]typed.Entry) // if given, it rewrites the spellings that are this setting's own
	ladder      []float64           // if given, every amount moves along it
	neutral     float64             // the rung that does nothing, where an empty list stands
}

func (a amounts) value() value {
	v := listed(a.field, writeAmount, a.read)
	if a.ladder != nil {
		return v.stepped(a.step)
	}
	return v
}

func writeAmount(a Amount) string {
	if a.Asset == "" {
		return number(a.Value)
	}
	return a.Asset + "=" + number(a.Value)
}

func (a amounts) read(text string) ([]Amount, error) {
	entries, err := typed.Entries(text, a.shape)
	if err != nil {
		return nil, err
	}
	if a.respell != nil {
		a.respell(entries)
	}
	return readEach(entries, func(e typed.Entry) (Amount, error) {
		// The limits are wide, so saying how to write a number helps more than giving them.
		if _, err := typed.Number(e.Text); err != nil {
			return Amount{}, err
		}
		v, err := parseWithin(e.Text, a.least, a.most)
		return Amount{Asset: e.Name, Value: v}, err
	})
}

// step drops an amount for all assets when it becomes neutral, and keeps the named ones.
func (a amounts) step(q Query, by int) string {
	now := *a.field(&q.Scenario)
	if now == nil {
		now = []Amount{{Value: a.neutral}}
	}
	var moved []Amount
	for _, amount := range now {
		amount.Value = climb(a.ladder, amount.Value, by)
		if amount.Asset != "" || amount.Value != a.neutral {
			moved = append(moved, amount)
		}
	}
	return writeList(moved, writeAmount)
}
