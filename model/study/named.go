package study

import (
	"encoding/json"
	"math"
	"slices"

	"riskscope/model/internal/numeric"
)

// Named is a list of values with names. In JSON it is an object that keeps their order.
type Named[V any] struct {
	Names  []string
	Values []V
}

// MarshalJSON implements json.Marshaler.
func (n Named[V]) MarshalJSON() ([]byte, error) {
	text := []byte{'{'}
	for i, name := range n.Names {
		key, _ := json.Marshal(name) // a string always encodes
		value, err := json.Marshal(n.Values[i])
		if err != nil {
			return nil, err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, key...)
		text = append(text, ':')
		text = append(text, value...)
	}
	return append(text, '}'), nil
}

func (n *Named[V]) add(name string, value V) {
	n.Names = append(n.Names, name)
	n.Values = append(n.Values, value)
}

// finite returns x, or nil where JSON and the screen have no number for it.
func finite(x float64) *float64 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return &x
}

// ranking returns the indices of the values from the least to the greatest.
func ranking(values []float64) []int {
	order := make([]int, len(values))
	numeric.Order(order, values)
	return order
}

// notes joins lists of notes. The result is never nil, so it is a list in JSON.
func notes(lists ...[]string) []string { return append([]string{}, slices.Concat(lists...)...) }
