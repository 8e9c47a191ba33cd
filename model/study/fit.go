package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
	"riskscope/model/transport"
)

// Fit compares the portfolio's losses with four families, the nearest by W₁ first.
type Fit struct {
	Scope
	Alpha float64 `json:"alpha"`
	VaR   float64 `json:"var"`
	ES    float64 `json:"es"`
	// SCR is the solvency capital: VaR less the mean loss.
	SCR  float64       `json:"scr"`
	Fits Named[Fitted] `json:"fits"`
}

// Fitted is one family's fit. Quality is nil if it failed.
type Fitted struct {
	*Quality
	Error string `json:"error,omitempty"`
}

// Quality says how well a fit matches, and what risk it implies.
type Quality struct {
	W1 float64  `json:"w1"`
	W2 *float64 `json:"w2"` // nil if the fit has no variance
	KS float64  `json:"ks"`
	// P is the bootstrap p-value, or nil while it is pending or if it is not wanted.
	P            *float64           `json:"p"`
	VaR          float64            `json:"var"`
	ES           float64            `json:"es"`
	SCR          float64            `json:"scr"`
	Parameters   map[string]float64 `json:"parameters"`
	Distribution dist.Density       `json:"-"`
}

// fits returns a fit for each of dist.Families, without the figures that depend on α.
func (q Query) fits(h *holding, heavy bool) ([]Fitted, error) {
	return slow(q, cache.Job{Step: fitsStep, On: h, Title: "fitting distributions", Heavy: heavy}, func(q Query, progress func(float64)) ([]Fitted, error) {
		if _, sd := h.Sample.Moments(); sd == 0 {
			return nil, errors.New("the losses do not vary, so there is nothing to fit; choose other weights or dates")
		}
		families := dist.Families()
		fits := make([]Fitted, len(families))
		return fits, parallel.Steps(q.ctx, len(families), progress, func(step int) error {
			i := len(families) - 1 - step // the slowest first
			d, parameters, err := families[i].Fit(h.Sample)
			if err != nil {
				fits[i].Error = err.Error()
				return nil //nolint:nilerr // one family's failure is its own row
			}
			if m := transport.Compare(h.Sample, d); finite(m.W1+m.KS) != nil {
				fits[i].Quality = &Quality{W1: m.W1, W2: finite(m.W2), KS: m.KS, Parameters: parameters, Distribution: d}
			} else {
				fits[i].Error = "the fit is degenerate"
			}
			return nil
		})
	})
}

// Fit returns the fits. While only the p-values are pending, it leaves them out.
func (q Query) Fit() (Fit, error) {
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Fit{}, err
	}
	fits, err := q.fits(h, len(h.Sample) > 4000)
	if err != nil {
		return Fit{}, err
	}
	f := Fit{Scope: q.scope(h), Alpha: q.Alpha}
	f.VaR, f.ES = varAndES(h.Sample, q.Alpha)
	f.SCR = f.VaR - h.Sample.Integral(0, 1)
	draws := min(q.Draws, max(19, 2_000_000/len(h.Sample)))
	if q.Draws != Defaults().Draws {
		draws = q.Draws
	} else if draws < q.Draws {
		f.Notes = append(f.Notes, fmt.Sprintf("The sample is large, so the p-values rest on %d draws; set draws for more.", draws))
	}
	p, err := q.pValues(h, fits, draws)
	if err != nil && !errors.Is(err, ErrPending) {
		return Fit{}, err
	}
	fits, distances := slices.Clone(fits), make([]float64, len(fits))
	var names []string
	for i, fit := range fits {
		names = append(names, dist.Families()[i].Name)
		if fit.Quality == nil {
			distances[i] = math.MaxFloat64
			continue
		}
		quality := *fit.Quality
		quality.VaR, quality.ES = varAndES(fit.Distribution, q.Alpha)
		mean, _ := fit.Distribution.Moments()
		quality.SCR = quality.VaR - mean
		if p != nil {
			quality.P = &p[i]
		}
		fits[i].Quality, distances[i] = &quality, fit.W1
	}
	order := ranking(distances)
	f.Fits = Named[Fitted]{Names: numeric.Pick(names, order), Values: numeric.Pick(fits, order)}
	return f, nil
}

func (q Query) pValues(h *holding, fits []Fitted, draws int) ([]float64, error) {
	if draws == 0 {
		return nil, nil
	}
	return slow(q, cache.Job{Step: pValuesStep, On: h, Title: "bootstrapping p-values", Heavy: true}, func(q Query, progress func(float64)) (p []float64, err error) {
		p = make([]float64, len(fits))
		for i, family := range dist.Families() {
			if fits[i].Quality != nil && err == nil {
				p[i], err = transport.PValue(q.ctx, h.Sample, family, draws, q.Seed, func(share float64) { progress((float64(i) + share) / float64(len(fits))) })
			}
		}
		return p, err
	})
}

// pairNames returns the two assets to compare, or nil if there are not two.
func (q Query) pairNames() []string {
	u, assets, err := q.pair()
	if err != nil {
		return nil
	}
	return numeric.Pick(u.Names, assets)
}

func (q Query) pair() (*universe, []int, error) {
	u, a, err := q.allocation()
	if err != nil {
		return nil, nil, err
	}
	assets, err := u.Pair(q.Pair, a)
	return u, assets, err
}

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
}

// Compare returns the distances between the pair, each on its own history.
func (q Query) Compare() (Comparison, error) {
	u, assets, err := q.pair()
	if err != nil {
		return Comparison{}, err
	}
	c := Comparison{Names: numeric.Pick(u.Names, assets), Samples: q.samples(u, assets), Order: q.Order}
	a, b := c.Samples[0], c.Samples[1]
	c.Wasserstein, c.W1 = transport.Distance(a, b, q.Order), transport.Distance(a, b, 1)
	c.Lp, c.KS = transport.CDFDistance(a, b, q.Order), transport.CDFDistance(a, b, math.Inf(1))
	if sign := transport.Dominance(a, b); sign != 0 {
		c.Riskier = c.Names[(1-sign)/2]
	}
	for _, s := range c.Samples {
		_, es := varAndES(s, q.Alpha)
		c.ES = append(c.ES, es)
	}
	return c, nil
}
