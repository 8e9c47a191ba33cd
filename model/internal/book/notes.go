package book

import (
	"fmt"
	"slices"

	"riskscope/model/series"
)

// How many assets a message names before it says "and so many more".
const (
	NamesInNote  = 8
	NamesInError = 6
)

// dataNotes returns the reader's notes on the panel and on the given assets. It is never nil.
func (u *Universe) dataNotes(assets []int) []string {
	const most = 6
	var own []string
	for _, k := range assets {
		own = append(own, u.Series(k).Notes...)
	}
	if more := len(own) - most; more > 0 {
		own = append(own[:most], fmt.Sprintf("The inspect command lists %d more warnings about single series.", more))
	}
	if u.stretch != nil {
		own = append(own, stressNote(u.stretch))
	}
	return append([]string{}, slices.Concat(u.index.Panel.Notes, u.Cautions(assets), own)...)
}

// lostNote says how many dates an alignment lost, and which assets lack most.
func lostNote(aligned series.Aligned, names []string) string {
	const mostNamed = 4
	var lacking []int
	for i, missing := range aligned.Missing {
		if missing > 0 {
			lacking = append(lacking, i)
		}
	}
	slices.SortStableFunc(lacking, func(a, b int) int { return aligned.Missing[b] - aligned.Missing[a] })
	var culprits []string
	for _, i := range lacking {
		culprits = append(culprits, fmt.Sprintf("%s lacks %d", names[i], aligned.Missing[i]))
	}
	return fmt.Sprintf("Dates lost, since not every held asset has a value: %d (%s).",
		aligned.Lost, series.List(culprits, mostNamed))
}

// gapNotes says what became of the returns that the other assets have on the lost dates.
func (u *Universe) gapNotes(aligned series.Aligned, assets []int) (notes []string) {
	if u.index.Panel.Dates == nil || len(u.namesWhere(assets, u.holdsPrices)) == len(assets) {
		return nil
	}
	what, how := "returns", "compounded onto"
	if u.Money {
		what = "amounts"
	}
	if u.Money || u.log {
		how = "added to"
	}
	if aligned.Carried > 0 {
		notes = append(notes, fmt.Sprintf(
			"On %d of the lost dates a market was closed, so the others' %s are %s the next common date.",
			aligned.Carried, what, how))
	}
	if dropped := aligned.Lost - aligned.Carried; dropped > 0 {
		notes = append(notes, fmt.Sprintf(
			"On %d of the lost dates a value is taken as missing, not as a closed market, "+
				"so the others' %s are left out.", dropped, what))
	}
	return notes
}

func stressNote(multipliers []float64) string {
	least, most := slices.Min(multipliers), slices.Max(multipliers)
	if least == most {
		return fmt.Sprintf("A volatility stress of ×%.3g is applied.", most)
	}
	return fmt.Sprintf("A volatility stress of ×%.3g to ×%.3g is applied, by asset.", least, most)
}
