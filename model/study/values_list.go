package study

import (
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// listed is a list with commas between its items, quoted as in CSV where need be.
func listed[V any](field func(*Scenario) *[]V, write func(V) string, read func(string) (V, error)) value {
	return value{
		get: func(s Scenario) string { return writeList(*field(&s), write) },
		set: func(s *Scenario, text string) (err error) {
			*field(s), err = readList(text, read)
			return err
		},
	}
}

func readList[V any](text string, read func(string) (V, error)) ([]V, error) {
	if unset(text) {
		return nil, nil
	}
	oneLine := strings.Join(strings.Fields(text), " ")
	reader := csv.NewReader(strings.NewReader(oneLine))
	reader.TrimLeadingSpace = true
	items, err := reader.Read()
	if err != nil {
		return nil, fmt.Errorf("%q has a stray quote; put quotes around a whole item", text)
	}
	var list []V
	for _, item := range items {
		v, err := read(strings.TrimSpace(item))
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
		if strings.ContainsAny(item, `,"`) || unset(item) {
			items[i] = `"` + strings.ReplaceAll(item, `"`, `""`) + `"`
		}
	}
	return strings.Join(items, ",")
}

// names is a list of assets.
func names(field func(*Scenario) *[]string) value {
	write := func(name string) string { return name }
	read := func(name string) (string, error) {
		if name == "" {
			return "", errors.New("the list has an empty name; write it as A,B")
		}
		return name, nil
	}
	return listed(field, write, read)
}

// cutPair splits NAME=VALUE at the last sign, since names such as GC=F hold one.
// With no sign, the name is empty.
func cutPair(item string) (name, text string) {
	i := strings.LastIndexByte(item, '=')
	return strings.TrimSpace(item[:max(i, 0)]), strings.TrimSpace(item[i+1:])
}

// amounts is a list of numbers within limits, each with or without an asset's name.
type amounts struct {
	field       func(*Scenario) *[]Amount
	least, most float64
	ladder      []float64 // if given, every amount moves along it
	neutral     float64   // the rung that does nothing, where an empty list stands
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

func (a amounts) read(item string) (Amount, error) {
	name, text := cutPair(item)
	// The limits are wide, so saying how to write a number helps more than giving them.
	if _, err := parseNumber(text); err != nil {
		return Amount{}, err
	}
	v, err := parseWithin(text, a.least, a.most)
	return Amount{Asset: name, Value: v}, err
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
