// Package holdings turns a grid into a portfolio, or into the assets' groups.
//
// A portfolio is read in steps, each with a file of its own: the grid is cut
// into tables, those of positions are chosen, their amounts are settled, and each
// row becomes an asset, cash, a holding with no prices, or nothing.
//
// Errors do not name the file; the caller does.
package holdings

import (
	"cmp"
	"fmt"
	"math"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// largestAmount is the most that a scenario file can give back.
const largestAmount = 1e15

// Options say what a file is read against, and override what would be detected.
type Options struct {
	Assets  *Assets
	Decimal byte // 0 is detect
	// Raw says that the amounts will not be scaled, so that their unit matters.
	Raw bool
	// Converted names the Assets whose prices were put in the base currency.
	Converted []string
}

// Position is all that a file holds of one thing, over its lots and accounts.
type Position struct {
	Name   string // as in the file
	Asset  string // as in the data; empty for cash, and for what the data lacks
	Cash   bool
	Amount float64
	// Unvalued says that the file counts it, but nothing gives its price.
	Unvalued bool
	// Exposed says that it puts far more at risk than its amount, as a future does.
	Exposed bool
}

// Portfolio is what a file holds, in the file's order.
type Portfolio struct {
	Positions []Position
	// Unit is the money that an amount of 1 stands for, or 0 if the amounts are not known to be money.
	Unit float64
}

// Read finds the portfolio in a grid.
func Read(grid *container.Grid, options Options, file *account.File) (Portfolio, error) {
	all, err := findTables(grid, options.Assets)
	if err != nil {
		return Portfolio{}, err
	}
	chosen, err := choose(all)
	if err != nil {
		return Portfolio{}, err
	}
	r := reader{Options: options, file: file, tables: chosen}
	if err := r.read(); err != nil {
		return Portfolio{}, err
	}
	positions, err := r.addUp()
	if err != nil {
		return Portfolio{}, err
	}
	if err := options.Assets.checkMatched(positions); err != nil {
		return Portfolio{}, err
	}
	r.tellOfRows()
	r.tellOfOtherTables(all, positions)
	return Portfolio{Positions: positions, Unit: r.unit()}, nil
}

// reader holds the work on the tables of positions.
type reader struct {
	Options
	file    *account.File
	tables  []*section
	basis   role // value, weight or quantity
	entries []*entry
	blank   []string // the names beside which there is no amount
}

func (r *reader) read() error {
	if err := r.settleDecimal(); err != nil {
		return err
	}
	r.basis = r.tables[0].basis()
	if err := r.readEntries(); err != nil {
		return err
	}
	better, err := r.reconsiderBasis()
	if err != nil {
		return err
	}
	if better != r.basis {
		r.basis = better
		if err := r.readEntries(); err != nil {
			return err
		}
	}
	r.markExposures()
	if r.basis == quantity {
		return r.valueQuantities()
	}
	return nil
}

// addUp joins the lots and accounts of each thing.
func (r *reader) addUp() ([]Position, error) {
	var positions []Position
	places := map[string]int{}
	for _, e := range r.held() {
		key := cmp.Or(e.asset, e.name)
		i, seen := places[key]
		if !seen {
			i = len(positions)
			places[key] = i
			positions = append(positions, Position{Name: e.name, Asset: e.asset, Cash: e.cash})
		}
		positions[i].Amount += e.amount
		positions[i].Unvalued = positions[i].Unvalued || e.unvalued
		positions[i].Exposed = positions[i].Exposed || e.isExposed
		if !(math.Abs(positions[i].Amount) <= largestAmount) {
			return nil, e.fault(e.column, "is too large for a weight; give it in a larger unit")
		}
	}
	if len(positions) == 0 {
		return nil, fmt.Errorf("%w; give rows of a name and a weight", ErrNoHoldings)
	}
	return positions, nil
}
