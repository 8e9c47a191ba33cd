package study

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/transport"
)

// AskCompare is the Question of Compare.
var AskCompare = Question{reads: pairReads.With("order alpha")}

// Comparison sets two assets' loss distributions side by side.
type Comparison struct {
	Names   []string      `json:"names"`
	Samples []dist.Sample `json:"-"`
	Order   float64       `json:"order"`
	// Wasserstein and Lp are of that order, between the quantile functions and
	// between the distribution functions; KS is the largest gap of the latter.
	Wasserstein float64 `json:"wasserstein"`
	Lp          float64 `json:"lp"`
	W1          float64 `json:"w1"`
	KS          float64 `json:"ks"`
	// Riskier names the asset whose losses dominate at every level, if one does.
	Riskier string    `json:"riskier,omitempty"`
	ES      []float64 `json:"es"`
	VaR     []float64 `json:"var"`
}

// Compare returns the distances between the pair, each on its own history.
func (q Query) Compare() (Comparison, error) {
	u, assets, err := q.pair()
	if err != nil {
		return Comparison{}, err
	}
	samples := q.samples(u, assets)
	a, b := samples[0], samples[1]
	c := Comparison{
		Names:       numeric.Pick(u.Names, assets),
		Samples:     samples,
		Order:       q.Order,
		Wasserstein: transport.Distance(a, b, q.Order),
		Lp:          transport.CDFDistance(a, b, q.Order),
		W1:          transport.Distance(a, b, 1),
		KS:          transport.CDFDistance(a, b, math.Inf(1)),
		ES:          []float64{tailOf(a, q.Alpha).ES, tailOf(b, q.Alpha).ES},
		VaR:         []float64{a.Quantile(q.Alpha), b.Quantile(q.Alpha)},
	}
	switch transport.Dominance(a, b) {
	case 1:
		c.Riskier = c.Names[0]
	case -1:
		c.Riskier = c.Names[1]
	}
	return c, nil
}
