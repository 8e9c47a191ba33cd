package holdings

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// currencyCodes leaves out those that are better known as tickers, such as COP and PEN.
var currencyCodes = strings.Fields(`USD EUR GBP GBX JPY CHF CAD AUD NZD HKD SGD CNY CNH TWD KRW INR SEK NOK DKK PLN
	CZK HUF ILS ZAR BRL MXN THB IDR MYR AED SAR TRY`)

func isCurrencyCode(text string) bool { return slices.Contains(currencyCodes, text) }

var currencySign = regexp.MustCompile(`[A-Z]{0,2}\p{Sc}`)

// currencyOf returns the sign or the code that a number is written with, if any.
func currencyOf(cell string) string {
	const codeLength = 3
	if !strings.ContainsAny(cell, "0123456789") {
		return ""
	}
	if strings.ContainsFunc(cell, func(c rune) bool { return unicode.Is(unicode.Sc, c) }) {
		return currencySign.FindString(cell)
	}
	if letters := strings.Trim(cell, "0123456789.,'()+- "); len(letters) == codeLength && isCurrencyCode(letters) {
		return letters
	}
	return ""
}

// namesCurrency reports a heading such as "Value (USD)" or "Value $".
func namesCurrency(heading string) bool {
	folded := strings.ToUpper(fold(heading))
	endsIn := func(code string) bool { return strings.HasSuffix(folded, code) }
	return strings.ContainsAny(heading, "$€£¥₹") || slices.ContainsFunc(currencyCodes, endsIn)
}

// currency returns that of an entry's value, as far as the row tells.
func (e *entry) currency() string {
	s := e.table
	column := s.first(currency)
	if s.role(e.column+1) == currency { // of several, the one that follows the value is its own
		column = e.column + 1
	}
	code := strings.ToUpper(e.at(column))
	mark := currencyOf(e.at(e.column))
	if mark == "$" && slices.Contains(dollars, code) {
		return code
	}
	return cmp.Or(mark, code)
}

var dollars = strings.Fields(`USD CAD AUD NZD HKD SGD`)

// currencies groups the holdings by their currency. It leaves out those that give none.
func (r *reader) currencies() map[string][]*entry {
	groups := map[string][]*entry{}
	for _, e := range r.held() {
		if code := e.currency(); code != "" && e.amount != 0 {
			groups[code] = append(groups[code], e)
		}
	}
	return groups
}

// inOneCurrency reports values that need no converting: by their heading, by the
// rows' currencies, or because the weights or the prices show them to be converted.
func (r *reader) inOneCurrency() bool {
	s := r.tables[0]
	groups := r.currencies()
	marks := map[string]bool{}
	isAllDollars := false // as shown by a $ beside a holding in some other currency
	for _, e := range r.held() {
		marks[currencyOf(e.at(e.column))] = true
		isAllDollars = isAllDollars || e.currency() == "$" && e.at(e.table.first(currency)) != ""
	}
	delete(marks, "")
	switch {
	case len(groups) < 2:
		return true
	case len(marks) > 1:
		return false
	case isAllDollars, valueRank(s.header.at(s.values)) >= statedValue:
		return true
	case s.weights != none && r.weightsShowConversion():
		return true
	}
	return r.pricesShowConversion(groups)
}

// weightsShowConversion reports that, in each account, every currency has the same share by value as by weight.
// One holding's share is too small to show a rate of exchange.
func (r *reader) weightsShowConversion() bool {
	const slack, rounding = 0.001, 0.01 // of the whole, and of a share
	for _, account := range r.accounts() {
		weights, values := map[string]float64{}, map[string]float64{}
		var allWeights, allValues float64
		for _, e := range account {
			share, isWeighed := r.number(e, e.table.weights)
			if !isWeighed {
				continue
			}
			weights[e.currency()] += math.Abs(share)
			values[e.currency()] += math.Abs(e.amount)
			allWeights += math.Abs(share)
			allValues += math.Abs(e.amount)
		}
		for code, amount := range values {
			byValue := amount / allValues
			if !near(weights[code]/allWeights, byValue, slack+rounding*min(byValue, 1-byValue)) {
				return false
			}
		}
	}
	return true
}

// pricesShowConversion reports that in all currencies but one every value differs from
// quantity × price, by more than a contract's size or a price in pence explains.
func (r *reader) pricesShowConversion(groups map[string][]*entry) bool {
	const slack = 0.004
	isConverted := func(e *entry) bool {
		count, _ := r.number(e, e.table.quantities)
		quote, _ := r.number(e, e.table.prices)
		if count*quote == 0 {
			return false
		}
		digits := math.Log10(math.Abs(e.amount / (count * quote)))
		return !near(digits, math.Round(digits), slack)
	}
	var converted, plain int
	for _, group := range groups {
		securities := slices.DeleteFunc(slices.Clone(group), func(e *entry) bool { return e.cash })
		if slices.ContainsFunc(securities, func(e *entry) bool { return !isConverted(e) }) {
			plain++
		} else if len(securities) > 0 {
			converted++
		}
	}
	return converted > 0 && plain <= 1
}

// convert puts every value in the base currency, and reports whether the file gives the rates for that.
func (r *reader) convert() bool {
	byTotals := r.ratesInTotals()
	held := r.held()
	rates := make([]float64, len(held))
	for i, e := range held {
		column := e.table.first(rate)
		stated := 0.0
		if inBase.MatchString(fold(e.table.header.at(column))) { // any other could be either way round
			stated, _ = r.number(e, column)
		}
		rates[i] = cmp.Or(stated, byTotals[e.currency()])
		if rates[i] <= 0 {
			return false
		}
	}
	for i, e := range held {
		e.amount *= rates[i]
	}
	r.file.Decide("currencies", strings.Join(r.currencyNames(), ", "), "converted at the file's own rates")
	return true
}

// ratesInTotals reads the rates off a statement that gives each foreign total again in the base currency.
func (r *reader) ratesInTotals() map[string]float64 {
	rates := map[string]float64{}
	base := ""
	for i := 2; i < len(r.entries); i++ {
		position, own, again := r.entries[i-2], r.entries[i-1], r.entries[i]
		isPair := position.passed != asTotal && own.passed == asTotal && again.passed == asTotal
		if !isPair || own.currency() == again.currency() || own.amount == 0 {
			continue
		}
		if base != "" && base != again.currency() {
			return nil
		}
		base = again.currency()
		rates[own.currency()] = again.amount / own.amount
		rates[base] = 1
	}
	return rates
}

func (r *reader) currencyNames() []string { return slices.Sorted(maps.Keys(r.currencies())) }

func (r *reader) mixedCurrencies(remedy string) error {
	groups := r.currencies()
	held := r.held()
	isValued := func(e *entry) bool { return groups[e.currency()] != nil }
	first := held[slices.IndexFunc(held, isValued)]
	e := held[slices.IndexFunc(held, func(e *entry) bool { return isValued(e) && e.currency() != first.currency() })]
	return e.fault(e.column, fmt.Sprintf("is in %s, but line %d is in %s, and nothing converts them; %s",
		e.currency(), first.line, first.currency(), remedy))
}
