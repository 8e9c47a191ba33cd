package book

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// Book is the losses of some assets on their common dates.
type Book struct {
	Assets  []int
	Names   []string
	Dates   []series.Date // nil if undated
	Rows    []int         // of the panel, for each one-period loss but a shock's
	Columns [][]float64
	Period  string
	Notes   []string
	// SharesColumns says that they are the Universe's own, unchanged.
	SharesColumns bool
}

// NewBook aligns some assets, adds the shock as a last day, and takes returns over the horizon.
func (u *Universe) NewBook(assets []int, shock []scenario.Amount, horizon int) (*Book, error) {
	b, err := u.alignedBook(assets)
	if err != nil {
		return nil, err
	}
	return b, b.reshape(u, Shape{Shock: shock, Horizon: horizon})
}

// Shape is what is done to aligned losses: a day is added, and they are taken over some periods.
type Shape struct {
	Shock   []scenario.Amount
	Horizon int
}

func (u *Universe) alignedBook(assets []int) (*Book, error) {
	if err := u.CheckFaults(assets); err != nil {
		return nil, err
	}
	b := &Book{
		Assets:        assets,
		Names:         numeric.Pick(u.Names, assets),
		Columns:       numeric.Pick(u.Own, assets),
		Notes:         u.dataNotes(assets),
		SharesColumns: u.complete,
	}
	rows := u.rows
	if !u.complete {
		aligned := u.Align(assets)
		rows = aligned.Rows
		b.Columns = aligned.Losses
		if aligned.Lost > 0 {
			b.Notes = append(b.Notes, lostNote(aligned, b.Names))
			b.Notes = append(b.Notes, u.gapNotes(aligned, assets)...)
		}
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("%s have no return on a common date; "+
			"choose assets whose histories overlap, with --assets or --weights; "+
			"if they are pieces of one history, paste them into one file", series.List(b.Names, NamesInError))
	}
	if dates := u.index.Panel.Dates; dates != nil {
		b.Dates = numeric.Pick(dates, rows)
	}
	b.Period = series.Period(b.Dates)
	b.Rows = rows
	return b, nil
}

func (b *Book) reshape(u *Universe, shape Shape) error {
	b.SharesColumns = b.SharesColumns && len(shape.Shock) == 0 && shape.Horizon == 1
	if err := b.addShock(u, shape.Shock); err != nil {
		return fmt.Errorf("shock: %w", err)
	}
	return b.overlap(u, shape.Horizon)
}

// logged reports whether an asset's losses are log returns, made here or taken from its file.
func (u *Universe) logged(asset int) bool { return u.log && !u.Series(asset).Kind.Money() }

// Compounds reports whether an asset's losses are simple returns. Amounts and log returns add up.
func (u *Universe) Compounds(asset int) bool { return !u.Money && !u.logged(asset) }

// Logged reports whether all these assets' losses are log returns.
func (u *Universe) Logged(assets []int) bool {
	return !slices.ContainsFunc(assets, func(k int) bool { return !u.logged(k) })
}

func (b *Book) addShock(u *Universe, shock []scenario.Amount) error {
	// A return outside these is surely a percentage without its sign.
	const totalLoss, mostGain = -1, 10
	returns, err := u.forEachAsset(shock, 0)
	if err != nil || returns == nil {
		return err
	}
	for j, k := range b.Assets {
		if !u.Money && (returns[k] <= totalLoss || returns[k] > mostGain) {
			return fmt.Errorf("%.6g%% is not a return; write a fall of a fifth as -20%%", 100*returns[k])
		}
		loss := 0 - returns[k] // which, unlike a negation, never gives −0
		if u.logged(k) {
			loss = -math.Log1p(returns[k])
		}
		b.Columns[j] = slices.Concat(b.Columns[j], []float64{loss})
	}
	if b.Dates != nil {
		b.Dates = append(b.Dates, b.Dates[len(b.Dates)-1]+series.Spacing(b.Dates))
	}
	b.Notes = append(b.Notes, "The last "+b.Period+" is the typed shock.")
	return nil
}

// overlap takes the losses over every run of so many periods. Simple returns
// compound, while amounts and log returns add up.
func (b *Book) overlap(u *Universe, horizon int) error {
	if horizon == 1 {
		return nil
	}
	if n := len(b.Columns[0]); horizon > n || horizon < 1 {
		return fmt.Errorf("the horizon is %d, but there are %d returns; shorten it", horizon, n)
	}
	parallel.Each(len(b.Assets), func(j int) {
		b.Columns[j] = series.Overlap(b.Columns[j], horizon, u.Compounds(b.Assets[j]))
	})
	if b.Dates != nil {
		b.Dates = b.Dates[horizon-1:]
	}
	b.Notes = append(b.Notes,
		fmt.Sprintf("The figures are for overlapping %d-%s returns, which are not independent.", horizon, b.Period))
	return nil
}

// Weigh returns Σ wᵢ·lossᵢ on each day.
func (b *Book) Weigh(weights []float64) []float64 {
	losses := make([]float64, len(b.Columns[0]))
	for i, column := range b.Columns {
		floats.AddScaled(losses, weights[i], column)
	}
	return losses
}

// Holding is a portfolio on a book.
type Holding struct {
	Weights []float64
	Losses  []float64
	Sample  dist.Sample
}

// Hold returns the portfolio with a weight for each of the book's assets.
func (b *Book) Hold(weights []float64) Holding {
	const rounding = 1e-12
	largest := func(values []float64) float64 { return floats.Norm(values, math.Inf(1)) }
	losses := b.Weigh(weights)
	if largest(losses) < rounding*math.Abs(weights[0])*largest(b.Columns[0]) {
		clear(losses) // all that is left of a perfect hedge is rounding
	}
	return Holding{Weights: weights, Losses: losses, Sample: dist.NewSample(losses)}
}
