package study

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/cluster"
	"riskscope/model/internal/cache"
)

var (
	treeStep = cache.NewStep("linkage")
	cutStep  = cache.NewStep("")

	partitionReads = AskDistances.reads.And(treeStep.Reads).With("clusters")
)

const (
	kMeans = "kmeans"
	// mostSuggested is the largest number of clusters that the silhouette chooses.
	mostSuggested = 10
	// lopsidedPercent is the share of the assets in one cluster from which a cut only sets outliers apart.
	lopsidedPercent = 90
)

// tree is a hierarchy over a matrix. For k-means it is Ward's, which gives the start.
type tree struct {
	cache.Layer
	cluster.Tree
	matrix    [][]float64
	refine    bool
	suggested int
	// good lists the numbers of clusters that are not lopsided, from the best silhouette down.
	good []int
}

// partition is a tree cut into clusters, labelled from 0 in no particular order.
type partition struct {
	*tree
	count      int
	labels     []int
	silhouette float64
}

// newTree links a matrix, and suggests at most so many clusters.
func newTree(matrix [][]float64, linkage string, most int) *tree {
	t := &tree{matrix: matrix, refine: linkage == kMeans, suggested: 1}
	if t.refine {
		linkage = string(cluster.Ward)
	}
	t.Tree = cluster.Link(matrix, cluster.Linkage(linkage))
	ranked := t.bySilhouette(most)
	if ranked != nil {
		t.suggested = ranked[0].count
	}
	for _, p := range ranked {
		if !p.lopsided() {
			t.good = append(t.good, p.count)
		}
	}
	return t
}

// bySilhouette returns the cuts into at most so many clusters that are better than none, from the best down.
func (t *tree) bySilhouette(most int) (ranked []partition) {
	for k := 2; k <= min(most, len(t.matrix)-1); k++ {
		if p := t.cut(k); p.silhouette > 0 {
			ranked = append(ranked, p)
		}
	}
	slices.SortStableFunc(ranked, func(a, b partition) int { return cmp.Compare(b.silhouette, a.silhouette) })
	return ranked
}

func (t *tree) cut(count int) partition {
	labels := t.Cut(count)
	if t.refine {
		labels = cluster.KMeans(t.matrix, labels)
	}
	return partition{tree: t, count: count, labels: labels, silhouette: cluster.Silhouette(t.matrix, labels)}
}

func (q Query) cut(t *tree, count int) partition {
	return sure(q, cache.Job{Step: cutStep, On: t, Given: count}, func() partition { return t.cut(count) })
}

func (p partition) lopsided() bool {
	holdsNearlyAll := func(members []int) bool { return 100*len(members) >= lopsidedPercent*len(p.labels) }
	return p.count > 1 && slices.ContainsFunc(cluster.Members(p.labels), holdsNearlyAll)
}

// nextGood returns the good cut that ranks after this one, going round to the best, or 0 if there is no other.
func (p partition) nextGood() int {
	if len(p.good) == 0 {
		return 0
	}
	next := p.good[(slices.Index(p.good, p.count)+1)%len(p.good)]
	if next == p.count {
		return 0
	}
	return next
}

func (q Query) tree(order float64) (*tree, error) {
	const mostAtOnce = 300 // assets
	usesBarycenters := q.Linkage == kMeans || q.Linkage == string(cluster.Ward)
	if usesBarycenters && q.Order != 2 {
		return nil, fmt.Errorf(
			"%s works on barycenters, which need order 2, not %g; set order to 2, or choose another linkage",
			q.Linkage, q.Order)
	}
	m, err := q.matrix(order)
	if err != nil {
		return nil, err
	}
	most := mostSuggested
	if order == euclidean {
		most = 1 // it is cut wherever the other is
	}
	job := cache.Job{Step: treeStep, On: m, Title: "linking", Heavy: len(m.distances) > mostAtOnce}
	return kept(q, job, func() (*tree, error) { return newTree(m.distances, q.Linkage, most), nil })
}

func (q Query) partition() (partition, error) {
	t, err := q.tree(q.Order)
	if err != nil {
		return partition{}, err
	}
	if n := len(t.matrix); q.Clusters > n {
		return partition{}, fmt.Errorf("%d clusters were asked of %d assets; set clusters from 1 to %d",
			q.Clusters, n, n)
	}
	return q.cut(t, cmp.Or(q.Clusters, t.suggested)), nil
}
