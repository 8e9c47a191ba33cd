package heading

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"riskscope/data/internal/cells"
)

// words cuts a name at its marks and where a capital follows a small letter, and folds each piece.
func words(name string) []string {
	var spaced strings.Builder
	before := ' '
	for _, c := range name {
		inWord := unicode.IsLetter(c) || unicode.IsDigit(c) || unicode.IsMark(c)
		if !inWord || unicode.IsLower(before) && unicode.IsUpper(c) {
			spaced.WriteByte(' ')
		}
		if inWord {
			spaced.WriteRune(c)
		}
		before = c
	}
	pieces := strings.Fields(spaced.String())
	for i, piece := range pieces {
		pieces[i] = cells.Fold(piece)
	}
	return pieces
}

// wordTest returns a test of whether a name has a word, or a run of words, that matches a pattern.
// The pattern is compiled when it is first needed.
func wordTest(alternatives ...string) func(name string) bool {
	pattern := sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(^| )(` + strings.Join(alternatives, "|") + `)( |$)`)
	})
	return func(name string) bool { return pattern().MatchString(strings.Join(words(name), " ")) }
}

var (
	saysLog       = wordTest(`log|ln|logarit\w*|logarytm\w*|stetige|continuously`)
	saysReturn    = wordTest(`rets?|returns?|rend\w+|retornos?|rentabil\w+|zwrot\w*`)
	saysLogReturn = wordTest(`(daily|weekly|monthly)?(log|ln)(rets?|returns?|rend\w+)\d*|lret|(ret|return)log`,
		`\S*对数收益\S*`)
	saysYield = wordTest(
		`yields?|yld|ytm|zins\w*|taux|tasa|juros|treasury|bund|gilt|t?bills?|rf|risk ?free|\S*利率`,
		`(interest|swap|policy|funds|bank|repo|deposit|mortgage|discount|short) rates?`,
		`\w*ibor\w*|sofr|sonia|estr|eonia|fedfunds|dff|d?gs\d+(mo)?|dtb\d+|tb\dms|tnx|tyx|fvx|irx`,
		`[a-z]{0,4}\d\d? ?(y|yrs?|years?|m|mos?|months?|wk)|t\d+y\d+[ym]`,
	)
	saysRunning = wordTest(`cum|cumul\w*|cum(rets?|returns?|pnl|sum|prod)|kumul\w*|a[ck]+umul\w*|running|ytd|itd`,
		`balance|saldo|solde|kontostand|equity|wealth|capital|drawdown|\S*累[计計積]\S*`)
	saysMonth    = wordTest(`month|mo|mm|monat|mois|mes|mese|miesiac|月|月份`)
	saysProfit   = wordTest(`pnl|p l|pl|profits?|gains?|loss|losses|guv|gewinn`)
	saysSpread   = wordTest(`spreads?|oas|bps?|basis points|\S*利差`)
	saysCurrency = wordTest(`\w{0,5}(usd|eur|gbp|jpy|chf|cny|cad|aud|nzd|btc)\w{0,3}|fx|exchange`)
)

// NamesLogReturns reports a name such as "log_return", "AAPL LogRet" or "Return (ln)".
func NamesLogReturns(name string) bool {
	return saysLogReturn(name) || saysLog(name) && saysReturn(name)
}

// percentUnit matches percent as a unit, and not as an amount, as in "Top 10% of funds".
var percentUnit = sync.OnceValue(func() *regexp.Regexp {
	const percent = `(%|％|(per ?cent(ages?)?|pct|prozent|pourcentage|porcentaje|percentuale)\b)`
	const before, after = `(^|[(\[（,:：]|\b(in|en|em|w|as|returns?) )\s*`, `($|[\s)\]）,.;])`
	return regexp.MustCompile(`(?i)` + before + percent + after)
})

// SaysPercent reports a title such as "Net returns (%)" or "Monthly, in percent".
func SaysPercent(title string) bool { return percentUnit().MatchString(title) }

// NamesYield reports a name that has a word for a rate of interest, or a tenor such as 10Y.
// Some funds and companies have such names too.
func NamesYield(name string) bool { return saysYield(name) }

// NamesSpread reports a name that has a word for a spread, or for basis points.
func NamesSpread(name string) bool { return saysSpread(name) }

// NamesCurrency reports a name that has the code of a much quoted currency.
func NamesCurrency(name string) bool { return saysCurrency(name) }

// NamesPrices reports a field that holds prices, unlike "Value" or "Level", which may hold anything.
func NamesPrices(field string) bool {
	vague := []string{"value", "obsvalue", "level", "wert", "valeur", "valor", "valore", "wartosc"}
	return Of(field).In(Adjusted, Close, Last, Price) && !slices.Contains(vague, cells.Fold(field))
}

// NamesRunningTotal reports a name such as "Cumulative return" or "Account balance".
func NamesRunningTotal(name string) bool { return saysRunning(name) }

// NamesProfit reports a name that has a word for a profit or a loss.
func NamesProfit(name string) bool { return saysProfit(name) }

// NamesMonths reports a name that has the word for a month.
func NamesMonths(name string) bool { return saysMonth(name) }
