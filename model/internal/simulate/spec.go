// Package simulate makes up losses whose true distribution is known.
//
// Every draw is the quantile of a seeded uniform, and each asset has a stream of
// uniforms to itself. So the draws hold still while a parameter moves, and a
// larger sample begins with the smaller one.
package simulate

import (
	"strconv"
	"strings"
)

// Spec is the assets to make up.
type Spec struct{ Assets []Asset }

// Asset is one series of losses. With several parts it is their mixture.
type Asset struct {
	Name  string // empty if it is the only asset, and was given no name
	Parts []Part
}

// Part is a member of a family, with its share of a mixture.
type Part struct {
	Weight float64
	Family string
	Values []float64 // of the family's parameters
}

// Label returns the name of the asset's series.
func (a Asset) Label() string {
	if a.Name == "" {
		return "loss"
	}
	return a.Name
}

// String writes it as Parse reads it.
func (s Spec) String() string {
	texts := make([]string, len(s.Assets))
	for i, a := range s.Assets {
		texts[i] = a.Law()
		if a.Name != "" {
			texts[i] = a.Name + "=" + texts[i]
		}
	}
	return strings.Join(texts, ";")
}

// Law writes the asset without its name.
func (a Asset) Law() string {
	texts := make([]string, len(a.Parts))
	for i, p := range a.Parts {
		texts[i] = call(p.Family, p.Values)
		if len(a.Parts) > 1 {
			texts[i] = number(p.Weight) + "*" + texts[i]
		}
	}
	return strings.Join(texts, "+")
}

// call writes NAME:VALUE,VALUE.
func call(name string, values []float64) string {
	if len(values) == 0 {
		return name
	}
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = number(v)
	}
	return name + ":" + strings.Join(texts, ",")
}

func number(v float64) string {
	return strings.Replace(strconv.FormatFloat(v+0, 'g', 12, 64), "e+", "e", 1) // + 0 turns −0 into 0
}
