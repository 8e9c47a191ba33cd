package holdings

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// role is what a heading says that its column holds, in a table of positions.
type role uint8

const (
	unknown role = iota
	symbol
	description
	identifier
	value
	weight
	quantity
	price
	currency
	rate // of exchange
	side
	class
	owner // an account
	asOf
	trade // what only a table of trades or results has
	other // known, and of no use
)

func (r role) in(roles ...role) bool { return slices.Contains(roles, r) }
func (r role) isName() bool          { return r.in(symbol, description, identifier) }
func (r role) isAmount() bool        { return r.in(value, weight, quantity) }

// vocabulary is a pattern that is compiled when first used, since most runs read no holdings.
type vocabulary func() *regexp.Regexp

// MatchString reports whether a text holds the pattern.
func (v vocabulary) MatchString(text string) bool { return v().MatchString(text) }

// anyOf matches a text that holds one of some patterns, which are separated by white space.
func anyOf(patterns string) vocabulary {
	return sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(strings.Join(strings.Fields(patterns), "|"))
	})
}

// headings are tried in order on a heading that is folded as by cells.Fold, with % as "pct".
var headings = []struct {
	role    role
	pattern vocabulary
}{
	{role: trade, pattern: anyOf(`^tradedate ^settle(ment)?date ^transaction ^proceeds ^netamount ^commfee
		^tradeid ^exec(ution)?(time|date) ^datetime$ ^action$ ^activity ^buchungs ^handelstag ^xfer ^transfer
		^exdate ^paydate`)},
	{role: rate, pattern: anyOf(`fxrate exchangerate ^fx$ conversionrate devisenkurs wechselkurs tauxdechange`)},
	{role: other, pattern: anyOf(`cost book gain loss profit p&l pnl ^pl realized realised change chng chg return
		yield divid income interest accru prior previous begin start purchase paid invested acqui average avg
		underlying outstanding ^parvalue face pershare perunit intrinsic timevalue extrinsic loan lent borrowed
		margin valuedate term period duration maturity coupon capitali marketcap ^netassets$ creation country
		location ^exchange einstand kauf gewinn verlust entwicklung verander ^nominalwert revient achat plusvalue
		variat carico 成本 盈亏`)},
	{role: weight, pattern: anyOf(`weight ^wgt ^wt(pct)?$ allocation gewicht ^anteil(pct|inpct|am.*)?$ weging
		^poids ponder ^peso ^waga ^udzial ^share(pct)?$ ^(pct|percent|percentage)$ (pct|percent|percentage)of
		^of(portfolio|netassets) ^pct(net|nav|port|acc|fund|asset|tna|aum|market|mv|total|de|du|des|vom)
		(portfolio|account|holding|holdings|nav|assets|fund|value|position|exposure|target)(pct|percent) 权重 占比`)},
	{role: quantity, pattern: anyOf(`quantit ^qty qty$ ^shares ^(no|number|num)(of)?(shares|units) ^units ^stuck
		^stk (total|current|net)(shares|units) ^anzahl ^menge ^bestand$ ^anteile$ ^nominale?$ ^aantal ^antal ^qte
		^cantidad ^quantidade ^titulos ^ilosc ^liczba 数量 股数`)},
	{role: currency, pattern: anyOf(`^(local|market|trading|trade|price|security|position|instrument)?(currency|ccy)$
		^currency(primary|code|local)$ ^curr?$ ^(markt|handels)?wahrung$ ^devise$ ^valuta$ ^divisa$ ^moneda$
		^moeda$ ^waluta$ (value|price)(currency|ccy)$ 币种`)},
	{role: value, pattern: anyOf(`value ^(mkt|market|cur|curr|current)val ^valuation ^mv(base|local|[a-z]{3})?$
		exposure ^notional ^(current|ending)?balance (markt|kurs|depot|gesamt|positions|aktueller)wert
		^wert(in.*|eur|chf|usd)?$ ^bewertung waarde varde ^valeur ^valorisation ^valor controvalore ^wartosc 市值`)},
	{role: price, pattern: anyOf(`price ^last$ ^ltp$ ^mark$ ^close$ ^closing$ ^nav$ kurs$ koers ^cours ^precio
		^prezzo`)},
	{role: side, pattern: anyOf(`^(position)?side$ longshort longorshort ^ls$ ^direction$ ^buysell$ ^richtung$
		^sens$`)},
	{role: class, pattern: anyOf(`type$ class$ category$ sector sektor klasse ^typ$ ^gattung ^secteur`)},
	{role: owner, pattern: anyOf(`account ^acct ^portfolio(name|id)?$ ^plan(name|number) ^konto ^depot ^compte
		^cuenta`)},
	{role: asOf, pattern: anyOf(`^date$ ^datum$ ^asof ^(report|holdings?|position|effective|valuation)date$
		^stichtag$`)},
	{role: symbol, pattern: anyOf(`ticker symbol symbool`)},
	{role: identifier, pattern: anyOf(`isin$ ^isin cusip sedol identifier ^securityid`)},
	{role: description, pattern: anyOf(`name$ description ^holdings?$ ^product$ ^produ[ck]t$ ^investment$ ^issuer$
		bezeichnung ^wertpapier$ ^libelle ^descri`)},
}

func roleOf(name string) role {
	const longest = 60 // a longer cell is a sentence
	if name == "" || len(name) > longest {
		return unknown
	}
	folded := fold(strings.ReplaceAll(name, "%", "pct"))
	for _, h := range headings {
		if h.pattern.MatchString(folded) {
			return h.role
		}
	}
	switch heading.Of(name) {
	case heading.Symbol:
		return symbol
	case heading.Name:
		return description
	case heading.Identifier:
		return identifier
	case heading.Group:
		return class
	case heading.RowNumber:
		return other
	case heading.Weight:
		if folded != "position" { // which may as well be a count of shares, or a side
			return weight
		}
	}
	return unknown
}

var (
	inBase     = anyOf(`base (portfolio|account|reporting|fund|home)(currency|ccy) (depot|fonds|konto)wahrung`)
	inLocal    = anyOf(`local lokal native fremdwahrung originalwahrung (trade|trading|instrument)(currency|ccy)`)
	ofMarket   = anyOf(`market mkt ^mv markt kurswert ^cur total position ending 市值`)
	notAValue  = anyOf(`exposure notional balance`)
	inThousand = regexp.MustCompile(`(?i)000|thousand|\b(tsd|teur)\b|[$€£]k\b`)
	inMillion  = regexp.MustCompile(`(?i)million|\b(mm|mn|mio|mil)\b|[$€£] ?m\b`)
)

// The ranks of a column of values. The highest is read.
const (
	localValue = iota
	kindredValue
	plainValue
	marketValue
	statedValue // its heading names the currency
	baseValue
)

func valueRank(name string) int {
	folded := fold(name)
	switch {
	case inLocal.MatchString(folded):
		return localValue
	case notAValue.MatchString(folded):
		return kindredValue
	case inBase.MatchString(folded):
		return baseValue
	case namesCurrency(name):
		return statedValue
	case ofMarket.MatchString(folded):
		return marketValue
	}
	return plainValue
}

// unitOf returns the money that 1 stands for under a heading such as "Value ($000)".
func unitOf(name string) float64 {
	switch {
	case inMillion.MatchString(name):
		return 1e6
	case inThousand.MatchString(name):
		return 1e3
	}
	return 1
}

// fold is cells.Fold, with full-width letters as the usual ones.
func fold(text string) string { return cells.Fold(norm.NFKC.String(text)) }

// isSameHeading ignores case, spacing and brackets.
func isSameHeading(a, b string) bool {
	return fold(a) == fold(b) && strings.Contains(a, "%") == strings.Contains(b, "%")
}
