package study

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/cluster"
	"riskscope/model/dist"
	"riskscope/model/measure"
	"riskscope/model/series"
	"riskscope/model/transport"
)

const (
	kMeans = "kmeans"
	// euclidean stands in for an order, to mean distances date by date.
	euclidean = 0
	// mostSuggested is the largest number of clusters that the silhouette chooses.
	mostSuggested = 10
)

// Distances holds the distance between every pair of assets.
type Distances struct {
	Names  []string    `json:"names"`
	Order  float64     `json:"order"`
	Matrix [][]float64 `json:"matrix"`
	Notes  []string    `json:"notes"`
}

// Distances returns the Wasserstein distances, each asset on its own history.
func (q Query) Distances() (Distances, error) { return q.distances(q.Order) }

// Euclidean returns the root mean square differences of returns, date by date.
func (q Query) Euclidean() (Distances, error) { return q.distances(euclidean) }

func (q Query) distances(order float64) (Distances, error) {
	u, err := q.universe()
	if err != nil {
		return Distances{}, err
	}
	assets, remarks := u.priced()
	heavy := len(assets)*len(assets)*(u.span.End-u.span.First) > heavyCells || order != 2 && order != euclidean && len(assets) > 8
	matrix, err := slow(q, &u.distances, order, "measuring distances", heavy, func(q Query, progress func(float64)) ([][]float64, error) {
		if order == euclidean {
			return transport.EuclideanMatrix(q.ctx, u.byDate(assets), progress)
		}
		return transport.Matrix(q.ctx, pick(u.sorted(), assets), order, progress)
	})
	return Distances{pick(u.names, assets), order, matrix, remarks}, err
}

type treeKey struct {
	linkage string
	order   float64
}

// tree is a hierarchy over a matrix. For k-means it is Ward's, which gives the start.
type tree struct {
	cluster.Tree
	matrix    [][]float64
	refine    bool
	suggested int
	cuts      memo[int, partition]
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
	best := 0.0
	for k := 2; k <= min(most, len(matrix)-1); k++ {
		if p := t.cut(k); p.silhouette > best {
			t.suggested, best = k, p.silhouette
		}
	}
	return t
}

func (t *tree) cut(k int) partition {
	p, _ := t.cuts.get(k, func() (partition, error) {
		labels := t.Cut(k)
		if t.refine {
			labels = cluster.KMeans(t.matrix, labels)
		}
		return partition{t, k, labels, cluster.Silhouette(t.matrix, labels)}, nil
	})
	return p
}

func (q Query) tree(order float64) (*tree, error) {
	if (q.Linkage == kMeans || q.Linkage == string(cluster.Ward)) && q.Order != 2 {
		return nil, fmt.Errorf("%s works on barycenters, which need order 2, not %g; set order to 2, or choose another linkage", q.Linkage, q.Order)
	}
	d, err := q.distances(order)
	if err != nil {
		return nil, err
	}
	u, _ := q.universe() // it gave the distances
	return slow(q, &u.trees, treeKey{q.Linkage, order}, "linking", len(d.Names) > 300, func(q Query, _ func(float64)) (*tree, error) {
		if order == euclidean {
			return newTree(d.Matrix, q.Linkage, 1), nil // it is cut wherever the other is
		}
		return newTree(d.Matrix, q.Linkage, mostSuggested), nil
	})
}

func (q Query) partition() (partition, error) {
	t, err := q.tree(q.Order)
	if err != nil {
		return partition{}, err
	}
	if n := len(t.matrix); q.Clusters > n {
		return partition{}, fmt.Errorf("%d clusters were asked of %d assets; set clusters from 1 to %d", q.Clusters, n, n)
	}
	return t.cut(cmp.Or(q.Clusters, t.suggested)), nil
}

// Clusters groups the assets. Clusters are numbered from 1 by rising worst case.
type Clusters struct {
	Alpha      float64        `json:"alpha"`
	Measure    string         `json:"measure"`
	Linkage    string         `json:"linkage"`
	Order      float64        `json:"order"`
	Suggested  int            `json:"suggested"`
	Silhouette float64        `json:"silhouette"`
	Labels     Named[int]     `json:"labels"`
	Risks      Named[float64] `json:"risks"`
	Worst      []float64      `json:"worst"`
	Heights    []float64      `json:"heights"`
	Clusters   []Cluster      `json:"clusters"`
	Notes      []string       `json:"notes"`

	Tree      cluster.Tree  `json:"-"`
	Leaves    []int         `json:"-"` // in drawing order
	Distances [][]float64   `json:"-"`
	Samples   []dist.Sample `json:"-"`
}

// Cluster is one group of assets.
type Cluster struct {
	Members []string `json:"members"`
	Worst   float64  `json:"worst"`
	// Riskiest is the member that sets the worst case.
	Riskiest string `json:"riskiest"`
	// Barycenter is the risk of the centre, and Radius the largest W₂ from it.
	Barycenter float64 `json:"barycenter"`
	Radius     float64 `json:"radius"`
}

// Cluster returns the clusters, with each one's worst case under the chosen measure.
func (q Query) Cluster() (Clusters, error) {
	m, err := q.measure()
	if err != nil {
		return Clusters{}, err
	}
	p, err := q.partition()
	if err != nil {
		return Clusters{}, err
	}
	squared, err := q.distances(2)
	if err != nil {
		return Clusters{}, err
	}
	u, _ := q.universe() // it gave the distances
	assets, _ := u.priced()
	names := squared.Names
	c := Clusters{
		Alpha: q.Alpha, Measure: q.Measure.String(), Linkage: q.Linkage, Order: q.Order, Suggested: p.suggested, Silhouette: p.silhouette,
		Tree: p.Tree, Distances: p.matrix, Samples: pick(u.sorted(), assets), Heights: []float64{},
	}
	shortest := len(slices.MinFunc(c.Samples, func(a, b dist.Sample) int { return len(a) - len(b) }))
	c.Notes = notes(squared.Notes, q.tailNotes(shortest))
	risks, risk := make([]float64, len(names)), measure.Evaluator(m)
	for i, sample := range c.Samples {
		risks[i] = risk(sample)
	}
	var labels []int
	labels, c.Worst = cluster.ByWorst(p.labels, risks)
	for _, members := range cluster.Members(labels) {
		own := pick(risks, members)
		c.Clusters = append(c.Clusters, Cluster{
			Members: pick(names, members), Worst: floats.Max(own), Riskiest: names[members[floats.MaxIdx(own)]],
			Barycenter: floats.Sum(own) / float64(len(own)), // a spectral measure is linear in the quantile function
			Radius:     floats.Max(pick(cluster.ToCentre(squared.Matrix, members), members)),
		})
	}
	for i := range labels {
		labels[i]++
	}
	for _, merge := range p.Tree {
		c.Heights = append(c.Heights, merge.Height)
	}
	if n := len(names); p.count > 1 && c.Heights[n-p.count] == 0 {
		c.Notes = append(c.Notes, "Some assets have identical distributions, so the cut between them is arbitrary; ask for fewer clusters.")
	}
	// Ordering by distance from the calmest asset keeps the leaves still as α moves.
	calmest := slices.MinFunc(ranking(risks), func(a, b int) int {
		return cmp.Or(cmp.Compare(spreadOf(c.Samples[a]), spreadOf(c.Samples[b])), a-b)
	})
	c.Labels, c.Risks, c.Leaves = Named[int]{names, labels}, Named[float64]{names, risks}, p.Leaves(p.matrix[calmest])
	return c, nil
}

func spreadOf(s dist.Sample) float64 { return s.Quantile(0.95) - s.Quantile(0.05) }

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
			g.Risks.add(cmp.Or(title(members[0]), fmt.Sprint(k+1)), pick(risks, members))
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
	add("euclidean", t.cut(len(c.Worst)).labels, numbered)
	return groupings, remarks, err
}

// groupsOf returns each asset's group, or nil if none has one.
func (q Query) groupsOf(names []string) (groups, remarks []string, err error) {
	given := map[int]string{}
	for _, member := range q.Groups {
		if i, err := q.study.find(member.Asset); err == nil {
			given[i] = member.Group
		}
	}
	var missing []string
	for _, name := range names {
		i := q.study.index[name]
		group := given[i]
		if q.Groups == nil {
			group = q.Panel().Series[i].Group
		}
		if groups = append(groups, cmp.Or(group, "(no group)")); group == "" {
			missing = append(missing, name)
		}
	}
	switch {
	case len(missing) == len(names) && q.Groups != nil:
		return nil, nil, fmt.Errorf("the groups name none of the assets (%s); check their names", series.List(names, 6))
	case len(missing) == len(names):
		return nil, nil, nil
	case missing != nil:
		remarks = []string{"Missing from the groups, and so put together in one: " + series.List(missing, 8) + "."}
	}
	return groups, remarks, nil
}
