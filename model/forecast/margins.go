package forecast

import (
	"fmt"
	"sync"

	"riskscope/model/internal/halt"
)

// AssetFits keeps the GARCH of each asset on each window, which several models need and no weight moves. Inputs
// may share one if they have the same Assets and Stretched, even while they run. The zero value is ready for use.
type AssetFits struct {
	byWindow sync.Map // from a marginWindow to a func() []marginFit
}

// marginWindow is all that the assets' fits depend on, beside their losses.
type marginWindow struct {
	origin, end int
	zeroMean    bool
}

// marginFit is one asset's GARCH, or why it has none.
type marginFit struct {
	garch
	err error
}

// marginFits returns each asset's fit on the days origin ≤ t < end, not to be changed.
func (in Input) marginFits(origin, end int) []marginFit {
	estimate := func() []marginFit {
		fits := make([]marginFit, len(in.Assets))
		for i, losses := range in.Assets {
			fits[i].garch, fits[i].err = in.fitTraded(losses, origin, end, garchForm{zeroMean: in.ZeroMean})
		}
		return fits
	}
	if in.AssetFits == nil {
		return estimate()
	}
	window := marginWindow{origin: origin, end: end, zeroMean: in.ZeroMean}
	once, _ := in.AssetFits.byWindow.LoadOrStore(window, sync.OnceValue(estimate))
	return once.(func() []marginFit)()
}

// margins is a normal GARCH for each asset, all fitted on one window.
type margins struct {
	fits   []garch
	assets [][]float64
	origin int // the window's first day
}

// fitMargins fits on the days origin ≤ t < end.
func (in Input) fitMargins(origin, end int) (margins, error) {
	m := margins{assets: in.Assets, origin: origin}
	for i, fitted := range in.marginFits(origin, end) {
		if fitted.err != nil {
			return margins{}, fmt.Errorf("held asset %d: %w", i+1, fitted.err)
		}
		m.fits = append(m.fits, fitted.garch)
	}
	return m, nil
}

// shocks returns each asset's shocks and volatility on the days origin ≤ t < end.
func (m margins) shocks(end int) (z, sd [][]float64) {
	z = make([][]float64, len(m.fits))
	sd = make([][]float64, len(m.fits))
	for i, g := range m.fits {
		z[i], sd[i] = g.shocks(m.assets[i][m.origin:end])
	}
	return z, sd
}

// halts returns the days on which any asset was halted, numbered from the window's first.
func (m margins) halts() halt.Spans {
	each := make([]halt.Spans, len(m.fits))
	for i, g := range m.fits {
		each[i] = g.halts
	}
	return halt.Union(each...)
}

// together returns what is left of each asset's series over the window, without the days on which any was halted.
func (m margins) together(series [][]float64) ([][]float64, error) {
	known := m.halts().KnownBy(len(series[0]))
	left := dropEach(known, series)
	if len(left[0]) < leastToFit {
		return nil, fewTraded(len(left[0]))
	}
	return left, nil
}

// jointShocks returns the assets' shocks on those of the days origin ≤ t < end on which all traded.
func (m margins) jointShocks(end int) ([][]float64, error) {
	z, _ := m.shocks(end)
	return m.together(z)
}

func dropEach(halts halt.Spans, series [][]float64) [][]float64 {
	left := make([][]float64, len(series))
	for i, x := range series {
		left[i] = halts.Drop(x)
	}
	return left
}
