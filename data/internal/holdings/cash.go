package holdings

import (
	"math"
	"regexp"
	"slices"
	"strings"
)

var (
	// cashPhrases mark a folded name as cash, wherever they stand in it.
	cashPhrases = strings.Fields(`moneymarket moneymkt mmkt moneyfund moneyaccount geldmarkt sweep cashreserve cashfund
		cashman cashmgmt cashcollateral cashequivalent treasuryoblig trsyoblig treasoblig govtoblig governmentoblig
		liquidityfund bankdeposit depositprogram shortterminvestment settlementfund coreposition netotherassets
		netcurrentassets verrechnungskonto fondsmonetaire 货币基金`)
	balancingItem = regexp.MustCompile(`^(pending|otherassets.*liabilit|(other|net)?(payable|receivable))`)
	// A name is also cash if it has a cashWord, and each other word is a besideCash or a currency's code.
	cashWord = anyOf(`^(f?cash|currency|currencies|dollars?|euros?|sterling|pounds?|yen|francs?|kron[ae]r?|yuan)$
		^(renminbi|rupees?|pesos?|won|liquidit(y|at|es?|a)|liquidez|bargeld|barmittel|barbestand|guthaben|kasse)$
		^(kontostand|especes|tresorerie|efectivo|caixa|contanti|gotowka|geld|现金)$`)
	besideCash = anyOf(`^(and|or|in|at|of|the|other|net|total|balances?|investments?|equivalents?|money|account|held)$
		^(available|settled|unsettled|uninvested|free|foreign|base|futures|margin|derivatives|bank|brokerage|position)$
		^(component|offset|core|credit|debit|assets|und|oder|derivate|u|s|us|united|states|british|uk|swiss|japanese)$
		^(canadian|australian|hong|kong|new|zealand|singapore|taiwan|swedish|danish|norwegian|chinese|indian|mexican)$
		^(south|korean|)$`)
	cashClass = anyOf(`^cash moneymarket ^currenc(y|ies)$ ^fx$ ^forex$ geldmarkt ^liquidit ^barmittel
		^shorttermreserves`)
	// moneyFundTicker is the five letters ending in XX that money-market funds have in the United States.
	moneyFundTicker = regexp.MustCompile(`^[A-Z]{3}XX\**$`)
)

func isCashName(name string) bool {
	words := wordsOf(name)
	isCurrency := func(word string) bool { return isCurrencyCode(strings.ToUpper(word)) }
	isCore := func(word string) bool { return cashWord.MatchString(word) || isCurrency(word) }
	isForeign := func(word string) bool { return !isCore(word) && !besideCash.MatchString(word) }
	isAllCash := !slices.ContainsFunc(words, isForeign) && slices.ContainsFunc(words, isCore)
	folded := fold(name)
	hasPhrase := slices.ContainsFunc(cashPhrases, func(phrase string) bool { return strings.Contains(folded, phrase) })
	isMoneyFund := moneyFundTicker.MatchString(strings.ToUpper(name))
	return isAllCash || hasPhrase || isMoneyFund || balancingItem.MatchString(folded)
}

// description returns what the row says of itself beside its name.
func (e *entry) description() string {
	for _, column := range e.table.columns(description) {
		if text := e.at(column); text != "" && text != e.name && !e.table.repeatsOneName(column) {
			return text
		}
	}
	return ""
}

// markCash finds the cash among the rows that the data does not price.
func (r *reader) markCash() {
	// Where a share's type is "Cash", the word tells a cash account from a margin account.
	typesAccounts := map[int]bool{}
	for _, e := range r.entries {
		for _, column := range e.cashClasses() {
			typesAccounts[column] = typesAccounts[column] || e.asset != ""
		}
	}
	for _, e := range r.entries {
		if e.asset != "" {
			continue
		}
		isClassed := slices.ContainsFunc(e.cashClasses(), func(column int) bool {
			mayTypeAccount := isOneOf(e.table.header.at(column), "type", "accounttype", "accttype")
			return !mayTypeAccount || !typesAccounts[column] && !r.isQuoted(e)
		})
		e.cash = isClassed || r.isNamedAsCash(e)
		if isClassed && e.name == "" && !slices.ContainsFunc(e.cells, mentionsTotal) {
			e.name = "cash"
		}
	}
}

func (e *entry) cashClasses() []int {
	return slices.DeleteFunc(e.table.columns(class), func(column int) bool {
		return !cashClass.MatchString(fold(e.at(column)))
	})
}

// isNamedAsCash lets a description overrule a name that may be a ticker, as NOK and CASH are.
func (r *reader) isNamedAsCash(e *entry) bool {
	const longestTicker = 4
	described := e.description()
	switch {
	case isCashName(described):
		return true
	case !isCashName(e.name):
		return false
	case len(e.name) > longestTicker:
		return true
	case strings.EqualFold(e.name, "cash"):
		return !r.isQuoted(e)
	}
	isListed := r.isQuoted(e) && isOneOf(e.name, "nok", "usd")
	return described == "" && !isListed
}

// isQuoted reports a price other than par.
func (r *reader) isQuoted(e *entry) bool {
	const slack = 0.01
	quote, ok := r.number(e, e.table.prices)
	return ok && quote != 0 && math.Abs(quote-1) > slack && quote != 100
}
