package holdings

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// choose returns the best table of positions, with those that continue it, in the file's order.
func choose(all []*section) ([]*section, error) {
	lacksPositions := func(s *section) bool { return s.names == none || s.basis() == unknown }
	usable := slices.DeleteFunc(slices.Clone(all), lacksPositions)
	if len(usable) == 0 {
		return nil, whyUnusable(all)
	}
	best := slices.MaxFunc(usable, func(a, b *section) int { return slices.Compare(a.merit(), b.merit()) })
	if best.listsTrades() {
		const problem = "%w, only trades (line %d); export the positions instead"
		return nil, fmt.Errorf(problem, ErrNoHoldings, best.header.line)
	}
	var chosen []*section
	for _, s := range all {
		if s == best || s.continues(best) {
			chosen = append(chosen, s)
		}
	}
	return chosen, nil
}

func whyUnusable(all []*section) error {
	for _, s := range all {
		if s.names == none {
			continue
		}
		for _, r := range s.rows {
			if err := s.checkWidth(r, s.names+1); err != nil && r.count(cells.Number) > 0 {
				return err
			}
		}
		const problem = "it is not clear which column holds the weights; name one weight, market value or quantity"
		return unclear(problem)
	}
	return fmt.Errorf("%w; it needs rows of a name and a value", ErrNoHoldings)
}

// unclear is ErrNoHoldings in other words.
type unclear string

func (u unclear) Error() string { return string(u) }
func (unclear) Unwrap() error   { return ErrNoHoldings }

// merit orders tables by how surely they are the positions.
func (s *section) merit() []int {
	isHeaded := s.role(s.amounts(s.basis())).isAmount()
	return []int{
		asNumber(!s.listsTrades()),
		asNumber(len(s.assets()) > 0),
		asNumber(isHeaded && s.basis() != quantity),
		asNumber(isHeaded),
		asNumber(s.first(trade) == none),
		asNumber(s.quantities != none),
		len(s.assets()),
		asNumber(s.role(s.names).isName()),
		len(s.rows),
	}
}

var tradeWords = anyOf(`^(buy|sell|bought|sold|bot|sld|kauf|verkauf|achat|vente|dividend|reinvestment)$`)

// listsTrades reports dated purchases and sales. Lots have a date too, but also a value today.
func (s *section) listsTrades() bool {
	const telling = 2
	marks := len(s.columns(trade))
	if s.weights != none && s.role(s.weights) == weight && marks < telling {
		return false
	}
	isValued := s.values != none && ofMarket.MatchString(fold(s.header.at(s.values)))
	isDated := slices.ContainsFunc(s.profiles, func(p profile) bool { return p.dates > 0 })
	saysTrade := func(r row) bool {
		return slices.ContainsFunc(s.columns(trade, side, class, unknown), func(column int) bool {
			return column != s.names && tradeWords.MatchString(strings.ToLower(r.at(column)))
		})
	}
	if isValued {
		return marks > telling
	}
	return marks >= telling || isDated && slices.ContainsFunc(s.rows, saysTrade)
}

// continues reports another account or class of assets, and takes the best table's columns if it has its header.
func (s *section) continues(best *section) bool {
	if s.header.cells == nil || best.header.cells == nil {
		return false
	}
	if slices.EqualFunc(s.header.cells, best.header.cells, isSameButForSide) {
		if s.restates(best) {
			return false
		}
		s.survey = survey{
			profiles:   s.profiles,
			names:      best.names,
			values:     best.values,
			weights:    best.weights,
			quantities: best.quantities,
			prices:     best.prices,
		}
		return true
	}
	return s.complements(best)
}

// complements reports positions under other columns, with the same amounts and none of the best table's assets.
func (s *section) complements(best *section) bool {
	basis := best.basis()
	sameAmounts := s.basis() == basis &&
		isSameHeading(s.header.at(s.amounts(basis)), best.header.at(best.amounts(basis)))
	const widestSummary = 4 // columns, of a table by sector or by class
	isDetailed := s.quantities != none || basis == value && s.weights != none && len(s.roles) > widestSummary
	isOfPositions := s.role(s.names).isName() && isDetailed && s.first(trade) == none && !s.listsTrades()
	for asset := range s.assets() {
		if best.assets()[asset] {
			return false // the same positions, seen another way
		}
	}
	return sameAmounts && isOfPositions && basis != quantity
}

// restates reports a second whole portfolio under the same title, as a fund of funds gives what its funds hold.
func (s *section) restates(best *section) bool {
	hasWeights := s.weights != none && best.weights != none
	sameTitle := s.title != "" && s.title == best.title
	return hasWeights && sameTitle && s.first(owner) == none && s.isWhole() && best.isWhole()
}

// isWhole reports weights that sum to 100%, whichever the decimal mark.
func (s *section) isWhole() bool {
	return slices.ContainsFunc([]byte(".,"), func(decimal byte) bool {
		sum := 0.0
		for _, r := range s.rows {
			share, _ := parseAmount(r.at(s.weights), decimal)
			sum += share.number
		}
		return isWhole(sum)
	})
}

// isWhole reports shares that sum to 1 or 100, but for rounding and a little cash.
func isWhole(sum float64) bool {
	const slack = 0.02
	return near(sum, 1, slack) || near(sum, 100, 100*slack)
}

func near(a, b, within float64) bool { return a-b <= within && b-a <= within }

// Recognise reports a grid that is a list of holdings, and not data.
func Recognise(grid *container.Grid, assets *Assets) bool {
	all, err := findTables(grid, assets)
	if err != nil {
		return false
	}
	chosen, err := choose(all)
	if err != nil {
		return false
	}
	return slices.ContainsFunc(chosen, func(s *section) bool {
		isHeaded := s.role(s.names).isName() && s.role(s.amounts(s.basis())).isAmount()
		return (isHeaded || len(s.assets()) > 0) && !s.isHistory()
	})
}

// isHistory reports a row for each date and symbol, which is a layout of data.
func (s *section) isHistory() bool {
	p := s.profiles[min(s.names, len(s.profiles)-1)]
	rowsPerName := (p.words + p.numbers) / max(1, len(p.distinct))
	isTimed := func(p profile) bool { return p.dates > 0 && len(p.distinct) > 1 }
	hasDates := slices.ContainsFunc(s.profiles, isTimed) || s.first(asOf) != none
	if s.role(s.weights) == weight {
		return false
	}
	if s.quantities != none { // either what was traded on each day, or a few lots
		return s.first(asOf) != none && s.prices != none && rowsPerName > 2
	}
	return hasDates && rowsPerName > 1
}
