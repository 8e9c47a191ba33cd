package study

import (
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// AskMisfits is the Question of Misfits.
var AskMisfits = Question{reads: universeReads}

var misfitsStep = cache.NewStep("")

// Misfits holds W₁ from each asset's losses to each family fitted to them.
type Misfits struct {
	Names    []string `json:"names"`
	Families []string `json:"families"`
	// W1 has a row for each asset, with nil for a fit that failed.
	W1 [][]*float64 `json:"w1"`
	// Nearest is each asset's nearest family, or empty if none fits.
	Nearest []string `json:"nearest"`
}

// Misfits fits every family to every asset, each on its own history.
func (q Query) Misfits() (Misfits, error) {
	u, err := q.universe()
	if err != nil {
		return Misfits{}, err
	}
	assets, _ := u.Priced()
	if err := u.CheckFaults(assets); err != nil {
		return Misfits{}, err
	}
	samples := q.samples(u, assets)
	job := cache.Job{Step: misfitsStep, On: u, Title: "fitting each asset", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (Misfits, error) {
		m := Misfits{
			Names:    numeric.Pick(u.Names, assets),
			Families: choicesOf(dist.Families(), func(f dist.Family) string { return f.Name }),
			W1:       make([][]*float64, len(assets)),
			Nearest:  make([]string, len(assets)),
		}
		err := parallel.Steps(q.ctx, len(assets), progress, func(i int) error {
			m.W1[i], m.Nearest[i] = misfitsOf(samples[i])
			return nil
		})
		return m, err
	})
}

func misfitsOf(sample dist.Sample) (distances []*float64, nearest string) {
	families := dist.Families()
	distances = make([]*float64, len(families))
	if _, sd := sample.Moments(); sd == 0 {
		return distances, ""
	}
	var least *float64
	for i, family := range families {
		fit := fitFamily(family, sample)
		if fit.Quality == nil {
			continue
		}
		distances[i] = new(fit.W1)
		if least == nil || fit.W1 < *least {
			least = distances[i]
			nearest = family.Name
		}
	}
	return distances, nearest
}
