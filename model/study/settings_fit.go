package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/internal/numeric"
	"riskscope/model/internal/typed"
	"riskscope/model/series"
)

// fitSettings say which distributions are compared: two assets, fits, or periods.
var fitSettings = []Setting{
	{
		Name:  "pair",
		Label: "pair",
		Usage: "the two assets to compare, as A,B (default: the first two held)",
		Help: "These two assets are drawn against each other. " +
			"The arrows change the second; type A,B to choose both.",
		value: names(func(s *Scenario) *[]string { return &s.Pair }).then(checkPair).stepped(stepPair),
		show:  func(q Query) string { return cmp.Or(strings.Join(q.pairNames(), ","), "none") },
	},
	{
		Name:  "draws",
		Label: "draws",
		Usage: "bootstrap samples behind each fit's p-value; 0 skips them",
		Help: "Each p-value refits the family to this many samples drawn from it. " +
			"A small p means that the family is unlikely to have produced your data.",
		Formula: "p = share of draws with W₁ at least the data's",
		value: whole[int]{
			field:  func(s *Scenario) *int { return &s.Draws },
			least:  0,
			most:   100_000,
			ladder: []float64{0, 49, 99, 199, 499, 999},
		}.value(),
	},
	{
		Name:  "split",
		Label: "split",
		Usage: "dates that open a new period, as 2008-09-15 (default: halves)",
		Help: "The history is cut into periods, such as calm and crisis, and each date opens a later one. " +
			"Their barycenter is a compromise between their means and covariances.",
		Formula:    "S = Σ λᵢ (S^½ Sᵢ S^½)^½",
		Repeatable: true,
		value: listed(func(s *Scenario) *[]series.Date { return &s.Splits }, series.Date.String, parseFirstDays).
			then(sortSplits).
			stepped(stepSplits),
		show: showSplits,
	},
	{
		Name:  "trust",
		Label: "trust",
		Usage: "a weight for each period, as 0.3,0.7 (default: equal)",
		Help: "The trust weights say how much each period counts in the barycenter. " +
			"The arrows shift trust toward the last period.",
		Formula: "λᵢ ≥ 0,  Σ λᵢ = 1",
		value: listed(func(s *Scenario) *[]float64 { return &s.Trust }, number, parseTrust).
			stepped(stepTrust),
		show: showTrust,
	},
}

func checkPair(s *Scenario) error {
	if s.Pair != nil && (len(s.Pair) != 2 || s.Pair[0] == s.Pair[1]) {
		return errors.New("give two different assets, as A,B")
	}
	return nil
}

// stepPair keeps the first asset, and moves the second through the others.
func stepPair(q Query, by int) string {
	pair := q.pairNames()
	if pair == nil {
		return ""
	}
	others := slices.DeleteFunc(slices.Clone(q.Names()), func(name string) bool { return name == pair[0] })
	return joinList([]string{pair[0], cycle(others, pair[1], by)})
}

func sortSplits(s *Scenario) error {
	slices.Sort(s.Splits)
	return nil
}

func stepSplits(q Query, by int) string { return writeList(q.movedSplits(by), series.Date.String) }

func showSplits(q Query) string {
	switch len(q.Splits) {
	case 0:
		return "halves"
	case 1:
		return q.Splits[0].String()
	}
	return q.Splits[0].String() + "+"
}

func parseTrust(text string) ([]float64, error) {
	const most = 1e9
	trust, err := typed.Numbers(text)
	if slices.ContainsFunc(trust, func(weight float64) bool { return weight < 0 || weight > most }) {
		return nil, fmt.Errorf("%q has a weight that is not from 0 to %g", text, float64(most))
	}
	return trust, err
}

// stepTrust moves the last period's share in twentieths, and gives the others equal shares of the rest.
func stepTrust(q Query, by int) string {
	const parts = 20
	earlier := max(1, len(q.Splits)) // periods; with no split there are two halves
	last := 0.0
	if trust, err := q.trust(earlier + 1); err == nil {
		last = trust[earlier]
	}
	lastParts := numeric.Clamp(math.Round(parts*last)+float64(by), 0, parts)
	each := fmt.Sprintf("%.4g", (parts-lastParts)/parts/float64(earlier))
	return joinList(append(slices.Repeat([]string{each}, earlier), number(lastParts/parts)))
}

func showTrust(q Query) string {
	if q.Trust == nil {
		return "equal"
	}
	return writeList(q.Trust, func(weight float64) string { return fmt.Sprint(weight) })
}
