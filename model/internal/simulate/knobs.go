package simulate

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Knob is one number of a specification or a dependence, which a slider can move.
type Knob struct {
	// Name says which series and which part of a mixture it belongs to, if there are several, as in "A 2 sd".
	Name   string
	About  string
	Value  float64
	Ladder []float64

	parameter parameter
	rewrite   func(value float64) string
}

// Turn returns the whole text with a typed number in the knob's place. Parsing that checks it against the others.
func (k Knob) Turn(text string) (string, error) {
	value, err := k.parameter.read(text)
	if err != nil {
		return "", err
	}
	return k.rewrite(value), nil
}

func (p parameter) knob(prefix string, value float64, rewrite func(float64) string) Knob {
	name := strings.TrimSpace(prefix + " " + p.name)
	return Knob{Name: name, About: p.about, Value: value, Ladder: p.ladder, parameter: p, rewrite: rewrite}
}

// Knobs returns the copula's parameters.
func (d Dependence) Knobs() (knobs []Knob) {
	for i, p := range d.copula().parameters {
		rewrite := func(value float64) string { return call(d.Family, replaced(d.Values, i, value)) }
		knobs = append(knobs, p.knob("", d.Values[i], rewrite))
	}
	return knobs
}

// Knobs returns the weights and parameters of the first few series.
func (s Spec) Knobs() (knobs []Knob) {
	const mostSeries = 10
	for i, a := range s.Assets[:min(len(s.Assets), mostSeries)] {
		name := ""
		if len(s.Assets) > 1 {
			name = a.Name
		}
		write := func(parts []Part) string {
			return Spec{Assets: replaced(s.Assets, i, Asset{Name: a.Name, Parts: parts})}.String()
		}
		for k := range a.Parts {
			knobs = append(knobs, a.partKnobs(k, name, write)...)
		}
	}
	return knobs
}

// partKnobs leaves out the first part's weight, which is what the others leave.
func (a Asset) partKnobs(k int, prefix string, write func([]Part) string) (knobs []Knob) {
	part := a.Parts[k]
	if len(a.Parts) > 1 {
		prefix += " " + strconv.Itoa(k+1)
	}
	if k > 0 {
		reweigh := func(weight float64) string { return write(reweighed(a.Parts, k, weight)) }
		knobs = append(knobs, weightParameter.knob(prefix, part.Weight, reweigh))
	}
	for i, p := range part.family().parameters {
		rewrite := func(value float64) string {
			turned := part
			turned.Values = replaced(part.Values, i, value)
			return write(replaced(a.Parts, k, turned))
		}
		if p.isLocation {
			p.ladder = scaledBy(p.ladder, part)
		}
		knobs = append(knobs, p.knob(prefix, part.Values[i], rewrite))
	}
	return knobs
}

// scaledBy puts a ladder in the decade of a part's sd, so that a step of its mean shows, and is no leap.
func scaledBy(ladder []float64, part Part) []float64 {
	_, sd := part.family().member(part.Values).Moments()
	unit := math.Pow10(int(math.Round(math.Log10(sd))))
	scaled := make([]float64, len(ladder))
	for i, rung := range ladder {
		scaled[i], _ = strconv.ParseFloat(number(rung*unit), 64) // exact in decimal
	}
	return scaled
}

// reweighed gives one part a weight, and scales the others to make up the rest. If they have none, the first gets it.
func reweighed(parts []Part, k int, weight float64) []Part {
	parts = slices.Clone(parts)
	parts[k].Weight = 0
	others := 0.0
	for _, p := range parts {
		others += p.Weight
	}
	if others == 0 {
		parts[0].Weight = 1
		others = 1
	}
	for i := range parts {
		parts[i].Weight *= (1 - weight) / others
	}
	parts[k].Weight = weight
	return parts
}

func replaced[V any](list []V, i int, item V) []V {
	list = slices.Clone(list)
	list[i] = item
	return list
}
