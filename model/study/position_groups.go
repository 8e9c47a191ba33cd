package study

import (
	"fmt"
	"slices"
)

var (
	// AskByGroup is the Question of ByGroup, and AskByCluster that of ByCluster, given the scenario's own Positions.
	AskByGroup   = Question{reads: AskPositions.reads.With("groups")}
	AskByCluster = Question{reads: AskPositions.reads.And(AskCluster.reads)}
)

// Subtotal is some positions taken together. It holds the figures that add up.
type Subtotal struct {
	Members           []string `json:"members"`
	Weight            float64  `json:"weight"`
	Contribution      float64  `json:"contribution"`
	UpperContribution *float64 `json:"upper_contribution"`
}

// ByGroup adds the positions up by the user's groups. It has no names if there are no groups.
func (q Query) ByGroup(p Positions) (groups Named[Subtotal], remarks []string, err error) {
	labels, remarks, err := q.groupsOf(p.Assets.Names)
	return p.subtotals(labels), remarks, err
}

// ByCluster adds the positions up by the clusters of Cluster, under their numbers there.
func (q Query) ByCluster(p Positions) (Named[Subtotal], error) {
	c, err := q.Cluster()
	if err != nil {
		return Named[Subtotal]{}, err
	}
	labels := make([]string, len(p.Assets.Names))
	for i, name := range p.Assets.Names {
		labels[i] = "(no cluster)" // as for a benchmark's asset that is not selected
		if k := slices.Index(c.Labels.Names, name); k >= 0 {
			labels[i] = fmt.Sprint("cluster ", c.Labels.Values[k])
		}
	}
	return p.subtotals(labels), nil
}

func (p Positions) subtotals(labels []string) (groups Named[Subtotal]) {
	for i, label := range labels {
		k := slices.Index(groups.Names, label)
		if k < 0 {
			k = len(groups.Names)
			groups.add(label, Subtotal{})
		}
		groups.Values[k].include(p.Assets.Names[i], p.Assets.Values[i])
	}
	return groups
}

func (s *Subtotal) include(name string, p Position) {
	s.Members = append(s.Members, name)
	s.Weight += p.Weight
	s.Contribution += p.Contribution
	if p.UpperContribution == nil {
		return
	}
	if s.UpperContribution == nil {
		s.UpperContribution = new(0.0)
	}
	*s.UpperContribution += *p.UpperContribution
}
