package study

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/robustness"
	"riskscope/model/internal/scenario"
	"riskscope/model/transport"
)

// The Questions of Metrics and FarMasses.
var (
	AskMetrics   = Question{reads: pairReads}
	AskFarMasses = Question{reads: scenario.Settings("alpha")}
)

var metricsStep = cache.NewStep("")

// Metrics is how far the pair lie apart by each distance that Kiesel et al. discuss.
type Metrics struct {
	Names    []string `json:"names"`
	KS       float64  `json:"ks"`
	Prohorov float64  `json:"prohorov"`
	// Orders has p = 1 to 4.
	Orders []OrderMetrics `json:"orders"`
}

// OrderMetrics are the distances that have an order p.
type OrderMetrics struct {
	Order float64 `json:"order"`
	// Wasserstein is between the quantile functions, and Lp between the distribution functions.
	Wasserstein float64 `json:"wasserstein"`
	Lp          float64 `json:"lp"`
	// Psi is Prohorov's distance plus the gap between the means of |x|ᵖ/p.
	Psi float64 `json:"psi"`
	// The true values are those of simulated laws. They are nil if the tails are too heavy to integrate.
	TrueWasserstein *float64 `json:"true_wasserstein,omitempty"`
	TrueLp          *float64 `json:"true_lp,omitempty"`
}

// Metrics returns the distances between the pair, each on its own history.
func (q Query) Metrics() (Metrics, error) {
	const highestOrder = 4
	u, assets, err := q.pair()
	if err != nil {
		return Metrics{}, err
	}
	samples := q.samples(u, assets)
	laws := q.lawsOf(u, assets)
	job := cache.Job{Step: metricsStep, On: u, Given: assets, Title: "measuring distances", Heavy: true}
	return kept(q, job, func() (Metrics, error) {
		a, b := samples[0], samples[1]
		m := Metrics{
			Names:    numeric.Pick(u.Names, assets),
			KS:       transport.CDFDistance(a, b, math.Inf(1)),
			Prohorov: robustness.Prohorov(a, b),
		}
		for p := 1.0; p <= highestOrder; p++ {
			m.Orders = append(m.Orders, OrderMetrics{
				Order:       p,
				Wasserstein: transport.Distance(a, b, p),
				Lp:          transport.CDFDistance(a, b, p),
				Psi:         m.Prohorov + robustness.PsiGap(a, b, p),
			})
		}
		m.addTruth(laws)
		return m, nil
	})
}

func (m *Metrics) addTruth(laws []dist.Distribution) {
	if laws == nil {
		return
	}
	truth := robustness.NewLaws(laws[0], laws[1])
	for i, o := range m.Orders {
		m.Orders[i].TrueWasserstein = finite(truth.Wasserstein(o.Order))
		m.Orders[i].TrueLp = finite(truth.Lp(o.Order))
	}
}

// lawsOf returns the true distributions of some assets, or nil unless all are known.
func (q Query) lawsOf(u *universe, assets []int) (laws []dist.Distribution) {
	isReworked := q.Volatility != nil || q.FX != nil
	if q.Simulate == "" || isReworked {
		return nil
	}
	d, _ := q.drawn() // it gave the universe
	for _, asset := range assets {
		place, _ := d.index.Find(u.Names[asset]) // it is selected
		law, known := d.model.Assets[place].Distribution()
		if !known {
			return nil
		}
		laws = append(laws, law)
	}
	return laws
}

// FarMass sets Gₙ beside the uniform on (0, 1), where Gₙ is that uniform with a share 1/N moved to N². It has
// their distances KS, Prohorov, Psi and W1, and Gₙ's VaR and ES.
type FarMass = robustness.FarMass

// FarMasses returns Kiesel's Example 2 for each n, which must be at least 2. It reads no data.
func (q Query) FarMasses(ns []float64) []FarMass {
	masses := make([]FarMass, len(ns))
	for i, n := range ns {
		masses[i] = robustness.NewFarMass(n, q.Alpha)
	}
	return masses
}
