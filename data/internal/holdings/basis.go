package holdings

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/heading"
)

// reconsiderBasis checks the first choice of amounts against the rows, and returns the one that holds.
func (r *reader) reconsiderBasis() (role, error) {
	s := r.tables[0]
	switch {
	case r.basis == value:
		return r.reconsiderValues()
	case r.basis == weight && r.weighsEachAccount() && s.quantities != none:
		return quantity, nil
	case r.basis == weight && r.weighsEachAccount():
		return weight, fmt.Errorf("%s sums to 100%% in each account, and nothing gives their sizes; "+
			"add a column of market values, or keep one account", s.label(s.weights))
	}
	return r.basis, nil
}

func (r *reader) reconsiderValues() (role, error) {
	s := r.tables[0]
	lacksWeights := slices.ContainsFunc(r.tables, func(s *section) bool { return s.weights == none })
	hasWeights := !lacksWeights && !r.weighsEachAccount()
	if !r.inOneCurrency() && !r.convert() {
		if !hasWeights && r.Converted != nil && s.quantities != none {
			return quantity, nil
		}
		if !hasWeights {
			return value, r.mixedCurrencies(
				`add a column of weights, or of values in one currency with a heading such as "Value (USD)"`)
		}
		r.file.Decide("currencies", strings.Join(r.currencyNames(), ", "), "so the values do not add up")
		return weight, nil
	}
	if !hasWeights || s.weightRank(s.weights) == 0 {
		return value, nil
	}
	return r.valuesOrWeights(s), nil
}

// valuesOrWeights chooses where both would do. A plain "Value" may be a price, and
// an exposure need not be what is weighed, so those give way to weights that disagree.
func (r *reader) valuesOrWeights(s *section) role {
	const disagreement = "Read %s, though %s does not agree with it."
	isPlainWeight := heading.Of(s.header.at(s.weights)) == heading.Weight
	rank := valueRank(s.header.at(s.values))
	isDoubtful := rank == localValue || rank <= plainValue && s.quantities == none && isPlainWeight
	switch agree := r.weightsAgree(); {
	case agree && r.Raw && s.weights < s.values:
		return weight
	case !agree && isDoubtful:
		r.file.Notef(disagreement, s.label(s.weights), s.label(s.values))
		return weight
	case !agree:
		r.file.Notef(disagreement, s.label(s.values), s.label(s.weights))
	}
	return value
}

// weightsAgree reports that the weights are in proportion to the values, within each account.
func (r *reader) weightsAgree() bool {
	const slack, rounding = 0.005, 0.02 // of the whole, and of a weight
	for _, group := range r.accounts() {
		var weights, values float64
		weighed := slices.DeleteFunc(group, func(e *entry) bool { return e.at(e.table.weights) == "" })
		for _, e := range weighed {
			share, _ := r.number(e, e.table.weights)
			weights += math.Abs(share)
			values += math.Abs(e.amount)
		}
		for _, e := range weighed {
			share, _ := r.number(e, e.table.weights)
			byValue := math.Abs(e.amount) / values
			if weights > 0 && !near(math.Abs(share)/weights, byValue, slack+rounding*byValue) {
				return false
			}
		}
	}
	return true
}

// accounts groups the holdings by table and account, if the weights of each are whole, and else gives one group.
func (r *reader) accounts() [][]*entry {
	type key struct {
		table *section
		owner string
	}
	var groups [][]*entry
	var sums []float64
	places := map[key]int{}
	for _, e := range r.held() {
		k := key{table: e.table}
		if column := e.table.first(owner); column != e.table.names && column != e.table.weights {
			k.owner = e.at(column)
		}
		if _, seen := places[k]; !seen {
			places[k] = len(groups)
			groups = append(groups, nil)
			sums = append(sums, 0)
		}
		share, _ := r.number(e, e.table.weights)
		groups[places[k]] = append(groups[places[k]], e)
		sums[places[k]] += share
	}
	total, wholes := 0.0, 0
	for _, sum := range sums {
		total += sum
		wholes += asNumber(isWhole(sum))
	}
	if wholes == 0 || isWhole(total) {
		return [][]*entry{r.held()}
	}
	return groups
}

func (r *reader) weighsEachAccount() bool { return len(r.accounts()) > 1 }

// valueQuantities multiplies each count by the data's last price. Cash is at par,
// and what the data lacks at the file's own price, if it has one.
func (r *reader) valueQuantities() error {
	if r.Assets == nil {
		return errors.New("it is not clear which column holds the weights, since numbers of shares need prices; " +
			"name one weight or market value")
	}
	if err := r.checkPricedInOne(); err != nil {
		return err
	}
	for _, e := range r.held() {
		quote, isQuoted := r.number(e, e.table.prices)
		switch {
		case e.asset != "":
			last, isPrice := r.Assets.lastPrice(e.asset)
			if !isPrice && !isQuoted {
				return e.fault(e.column, "is a number of shares, but the data has no prices to value it at; "+
					"add a column of weights or market values")
			}
			if isPrice {
				quote = last
			}
			e.amount *= quote
		case e.cash:
		case isQuoted:
			e.amount *= quote
		default:
			e.unvalued = e.amount != 0
			e.amount = 0
		}
	}
	return nil
}

// unit returns the money that an amount of 1 stands for, or 0 for what may be shares of a whole.
func (r *reader) unit() float64 {
	const leastMoney = 200 // a smaller sum may be of percentages
	s := r.tables[0]
	column := s.amounts(r.basis)
	gross := 0.0
	for _, e := range r.held() {
		gross += math.Abs(e.amount)
	}
	isSigned := column < len(s.profiles) && s.profiles[column].hasMoney && s.role(column) != weight
	scale := unitOf(s.header.at(column))
	switch {
	case r.basis == quantity:
		return 1
	case isSigned, r.basis == value && (gross*scale > leastMoney || s.quantities != none):
		return scale
	}
	return 0
}
