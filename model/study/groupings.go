package study

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"riskscope/model/cluster"
	"riskscope/model/internal/book"
	"riskscope/model/internal/numeric"
	"riskscope/model/series"
)

// AskGroupings is the Question of Groupings, given the scenario's own clusters.
var AskGroupings = Question{reads: AskCluster.reads.With("groups")}

// Grouping is one way to group the assets, with the spread of risk that it leaves.
type Grouping struct {
	// Name is groups, euclidean or wasserstein.
	Name   string
	Spread float64
	Risks  Named[[]float64]
}

// Groupings compares the clusters with the user's groups, if there are any, and
// with as many Euclidean clusters.
func (q Query) Groupings(c Clusters) (groupings []Grouping, remarks []string, err error) {
	t, err := q.tree(euclidean)
	if err != nil {
		return nil, nil, err
	}
	risks := c.Risks.Values
	add := func(name string, labels []int, title func(member int) string) {
		labels, _ = cluster.ByWorst(labels, risks)
		g := Grouping{Name: name, Spread: cluster.Spread(labels, risks)}
		for k, members := range cluster.Members(labels) {
			g.Risks.add(cmp.Or(title(members[0]), fmt.Sprint(k+1)), numeric.Pick(risks, members))
		}
		groupings = append(groupings, g)
	}
	numbered := func(int) string { return "" }
	add("wasserstein", c.Labels.Values, numbered)
	groups, remarks, err := q.groupsOf(c.Labels.Names)
	if groups != nil {
		labels := make([]int, len(groups))
		for i, group := range groups {
			labels[i] = slices.Index(groups, group)
		}
		add("groups", labels, func(member int) string { return groups[member] })
	}
	add("euclidean", q.cut(t, len(c.Worst)).labels, numbered)
	return groupings, remarks, err
}

// groupsOf returns each asset's group, or nil if none has one.
func (q Query) groupsOf(names []string) (groups, remarks []string, err error) {
	given := map[int]string{}
	for _, member := range q.Groups {
		if i, err := q.index().Find(member.Asset); err == nil {
			given[i] = member.Group
		}
	}
	var missing []string
	for _, name := range names {
		i, _ := q.index().Find(name) // it is a selected asset
		group := given[i]
		if q.Groups == nil {
			group = q.Panel().Series[i].Group
		}
		groups = append(groups, cmp.Or(group, "(no group)"))
		if group == "" {
			missing = append(missing, name)
		}
	}
	merged := mergeSpellings(groups)
	switch {
	case len(missing) == len(names) && q.Groups != nil:
		return nil, nil, fmt.Errorf("the groups name none of the assets (%s); check their names",
			series.List(names, book.NamesInError))
	case len(missing) == len(names):
		return nil, nil, nil
	case missing != nil:
		list := series.List(missing, book.NamesInNote)
		remarks = []string{"Missing from the groups, and so put together in one: " + list + "."}
	}
	if merged != nil {
		remarks = append(remarks, "Taken as one group: "+strings.Join(merged, "; ")+".")
	}
	return groups, remarks, nil
}

// mergeSpellings gives every group the first of its spellings, and lists those that had several.
func mergeSpellings(groups []string) (merged []string) {
	var keys []string
	spellings := map[string][]string{}
	for i, group := range groups {
		key := groupKey(group)
		if spellings[key] == nil {
			keys = append(keys, key)
		}
		if !slices.Contains(spellings[key], group) {
			spellings[key] = append(spellings[key], group)
		}
		groups[i] = spellings[key][0]
	}
	for _, key := range keys {
		if len(spellings[key]) > 1 {
			merged = append(merged, `"`+strings.Join(spellings[key], `" and "`)+`"`)
		}
	}
	return merged
}

var (
	decimalPoint = regexp.MustCompile(`(\d)\.(\d)`)
	groupMarks   = strings.NewReplacer(" ", "", ".", "", "。", "", "−", "-", "–", "-", "‐", "-")
)

// groupKey drops case, spacing, full stops and Unicode form. Signs stay, since A+,
// A and A- are three ratings, and so does the point in 1.5.
func groupKey(name string) string {
	name = cases.Fold().String(norm.NFKC.String(name))
	name = strings.Join(strings.Fields(name), " ")
	return groupMarks.Replace(decimalPoint.ReplaceAllString(name, "$1,$2"))
}
