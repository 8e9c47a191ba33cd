package holdings

import (
	"fmt"
	"slices"
)

// checkPricedInOne refuses numbers of shares whose prices, after any conversion, are not all in one currency.
// What is not converted must be in one currency, the base, which no converted holding is in.
func (r *reader) checkPricedInOne() error {
	if r.Converted == nil && len(r.currencies()) > 1 {
		return r.mixedCurrencies("add a column of weights or of values in one currency, " +
			"convert the prices with --fx, or remove the currencies if the data's prices are all in one")
	}
	const remedy = "give it a rate with --fx, or add a column of weights or of values in one currency"
	isConverted := func(e *entry) bool { return slices.Contains(r.Converted, e.asset) }
	groups := r.currencies()
	var base *entry
	for _, e := range r.held() {
		group := groups[e.currency()]
		switch {
		case group == nil || e.amount == 0 || isConverted(e):
		case slices.ContainsFunc(group, isConverted):
			return e.fault(e.column, fmt.Sprintf(
				"is in %s and is not converted, though others in it are; %s", e.currency(), remedy))
		case base == nil:
			base = e
		case base.currency() != e.currency():
			return e.fault(e.column, fmt.Sprintf("is in %s, but line %d is in %s, and neither is converted; %s",
				e.currency(), base.line, base.currency(), remedy))
		}
	}
	return nil
}
