package study

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/cluster"
	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// AskCluster is the Question of Cluster.
var AskCluster = Question{reads: partitionReads.And(measureReads)}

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
	// Lopsided says that one of several clusters holds at least 90% of the assets.
	Lopsided bool `json:"-"`
	// NextCut is the number of clusters with the next best silhouette among those up to 10 that are not
	// lopsided. After the last comes the best again. It is 0 if there is no other.
	NextCut int `json:"-"`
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
	assets, _ := u.Priced()
	samples := q.samples(u, assets)
	c := Clusters{
		Alpha:      q.Alpha,
		Measure:    q.Measure.String(),
		Linkage:    q.Linkage,
		Order:      q.Order,
		Suggested:  p.suggested,
		Silhouette: p.silhouette,
		Risks:      Named[float64]{Names: squared.Names, Values: risksOf(m, samples)},
		Heights:    p.heights(),
		Notes:      notes(squared.Notes, q.tailNotes(shortestOf(samples))),
		Tree:       p.Tree,
		Distances:  p.matrix,
		Samples:    samples,
		Lopsided:   p.lopsided(),
		NextCut:    p.nextGood(),
	}
	c.group(p.labels, squared.Matrix)
	// Ordering by distance from the calmest asset keeps the leaves still as α moves.
	c.Leaves = p.Leaves(p.matrix[calmestOf(samples)])
	if p.count > 1 && c.Heights[len(samples)-p.count] == 0 {
		c.Notes = append(c.Notes,
			"Some assets have identical distributions, so the cut between them is arbitrary; ask for fewer clusters.")
	}
	return c, nil
}

// group numbers the clusters and describes each, given the W₂ distances.
func (c *Clusters) group(labels []int, distances [][]float64) {
	names := c.Risks.Names
	risks := c.Risks.Values
	labels, c.Worst = cluster.ByWorst(labels, risks)
	for _, members := range cluster.Members(labels) {
		own := numeric.Pick(risks, members)
		c.Clusters = append(c.Clusters, Cluster{
			Members:    numeric.Pick(names, members),
			Worst:      floats.Max(own),
			Riskiest:   names[members[floats.MaxIdx(own)]],
			Barycenter: floats.Sum(own) / float64(len(own)), // a spectral measure is linear in the quantile function
			Radius:     floats.Max(numeric.Pick(cluster.ToCentre(distances, members), members)),
		})
	}
	for i, label := range labels {
		c.Labels.add(names[i], label+1)
	}
}

// Buffer returns how far the worst case of an asset's cluster lies above its own risk.
func (c Clusters) Buffer(asset int) float64 {
	return c.Worst[c.Labels.Values[asset]-1] - c.Risks.Values[asset]
}

// Quantiles returns, at one level, the least and the greatest quantile among the members of the
// cluster with a label, and their mean, which is the quantile of its barycenter.
func (c Clusters) Quantiles(label int, level float64) (least, centre, greatest float64) {
	quantiles := make([]float64, 0, len(c.Clusters[label-1].Members))
	for i, own := range c.Labels.Values {
		if own == label {
			quantiles = append(quantiles, c.Samples[i].Quantile(level))
		}
	}
	return floats.Min(quantiles), floats.Sum(quantiles) / float64(len(quantiles)), floats.Max(quantiles)
}

func (t *tree) heights() []float64 {
	heights := make([]float64, len(t.Tree))
	for k, merge := range t.Tree {
		heights[k] = merge.Height
	}
	return heights
}

func risksOf(m measure.Measure, samples []dist.Sample) []float64 {
	risk := measure.Evaluator(m)
	risks := make([]float64, len(samples))
	for i, sample := range samples {
		risks[i] = risk(sample)
	}
	return risks
}

func shortestOf(samples []dist.Sample) int {
	return len(slices.MinFunc(samples, func(a, b dist.Sample) int { return cmp.Compare(len(a), len(b)) }))
}

// calmestOf returns the place of the first sample whose middle 90% is narrowest.
func calmestOf(samples []dist.Sample) int {
	spreads := make([]float64, len(samples))
	for i, s := range samples {
		spreads[i] = s.Quantile(0.95) - s.Quantile(0.05)
	}
	return floats.MinIdx(spreads)
}
