package extract

import (
	"errors"
	"math"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/heading"
	"riskscope/model/series"
)

// suspect is a series with the evidence on whether its kind is right.
type suspect struct {
	sketch
	name          string
	kind          series.Kind
	source        column
	dated         bool
	periodsInYear float64
}

func suspectsOf(panel *series.Panel, columns []column, sketches []sketch) []suspect {
	perYear := periodsInYear(panel.Dates)
	suspects := make([]suspect, len(sketches))
	for i, s := range panel.Series {
		suspects[i] = suspect{
			sketch:        sketches[i],
			name:          s.Name,
			kind:          s.Kind,
			source:        sourceOf(columns, i),
			dated:         panel.Dates != nil,
			periodsInYear: perYear,
		}
	}
	return suspects
}

const tradingDays, months = 252, 12

// periodsInYear is rough. Undated rows are taken as months, and bars within a day as days.
func periodsInYear(dates []series.Date) float64 {
	if dates == nil {
		return months
	}
	return min(tradingDays, float64(365*series.Day)/float64(series.Spacing(dates)))
}

func namesOf(suspects []suspect, holds func(suspect) bool) (names []string) {
	for _, s := range suspects {
		if holds(s) {
			names = append(names, s.name)
		}
	}
	return names
}

const namesInDoubt = 5

// raiseDoubts notes the series that could well be of another kind than was guessed.
// It refuses a file of "prices" that all look like the returns on bills.
func raiseDoubts(suspects []suspect, curve bool, file *account.File) error {
	if every(suspects, suspect.likeBills) {
		return errors.New("its values are either the returns on cash, or very small prices, or yields; " +
			"set --input to returns, prices or levels")
	}
	allQuoted := every(suspects, suspect.quotedLikeYield) && slices.ContainsFunc(suspects, suspect.movesLikeYield)
	amongReturns := slices.ContainsFunc(suspects, func(s suspect) bool { return isRelative(s.kind) && s.rough() })
	var small, yields, wandering []string
	for _, s := range suspects {
		switch {
		case s.kind != series.Prices:
			if s.wanders(amongReturns) || curve && s.kind != series.Levels {
				wandering = append(wandering, s.name)
			}
		case s.smallAsReturns():
			small = append(small, s.name)
		case allQuoted || curve || s.namedAsLevel():
			yields = append(yields, s.name)
		}
	}
	note := func(names []string, format string) {
		if names != nil {
			file.Notef(format, series.List(names, namesInDoubt))
		}
	}
	note(small, "Read %s as prices, but values so small may be returns or yields; "+
		"set --input to prices, returns, percent or levels.")
	note(yields, "Read %s as prices, but the values look like yields or spreads; "+
		"if so, set --input levels, and if not, --input prices.")
	note(wandering, "The values of %s stay near the one before, as a yield, a spread or a running total does; "+
		"if they are such, set --input levels.")
	return nil
}

// noteMisfits warns of prices that were given as returns or as P&L.
func noteMisfits(suspects []suspect, given series.Kind, file *account.File) {
	if names := namesOf(suspects, suspect.pricesInDisguise); names != nil {
		file.Notef("The values of %s look like prices or levels, but --input says %s, "+
			"so the figures may mean nothing; set --input to prices or levels.",
			series.List(names, namesInDoubt), given)
	}
}

// plainlyPrices reports a heading that leaves no doubt about small values.
func (s suspect) plainlyPrices() bool {
	return heading.NamesPrices(s.source.Field) || heading.NamesCurrency(s.name) && !s.namedAsLevel()
}

func (s suspect) namedAsLevel() bool {
	name := s.name + " " + s.source.Field
	return heading.NamesSpread(name) || s.largest < highestYield && heading.NamesYield(name)
}

// monthlyOrLonger allows for months of 28 days.
func (s suspect) monthlyOrLonger() bool { return s.dated && s.periodsInYear < months+2 }

func (s suspect) likeBills() bool {
	asSmall := s.cashLike(series.Returns, s.periodsInYear) && s.monthlyOrLonger()
	return s.kind == series.Prices && asSmall && !s.plainlyPrices()
}

// smallAsReturns reports prices as small as yields in fractions, or as a month's interest in percent.
func (s suspect) smallAsReturns() bool {
	const monthsInterest = 1.5
	small := s.cashLike(series.Returns, 1) || s.monthlyOrLonger() && s.least < 1 && s.largest < monthsInterest
	return small && !s.plainlyPrices()
}

// quotedLikeYield reports a few percent, to a tenth of a basis point at most.
func (s suspect) quotedLikeYield() bool {
	const usualYield = 10
	return s.coarse && s.mean < usualYield && s.largest < highestYield && !s.short() && !s.plainlyPrices()
}

// movesLikeYield reports steps that are larger than an exchange rate's in
// proportion, and no larger than a yield's in points.
func (s suspect) movesLikeYield() bool {
	const wildestCurrency, wildestYield = 0.13, 2.5 // a year's sd, as a fraction and in points
	yearly := s.stepSD * math.Sqrt(s.periodsInYear)
	return s.dated && yearly > wildestCurrency*s.mean && yearly < wildestYield
}

// wanders reports returns or P&L that persist as levels do. So does the return on
// cash, which is no surprise beside other returns or under that name.
func (s suspect) wanders(amongReturns bool) bool {
	const suspicious = 0.6 // an autocorrelation
	if !s.dated || s.kind == series.Levels || s.kind == series.Losses {
		return false
	}
	knownReturns := isRelative(s.kind) && (amongReturns || s.source.namedReturns())
	if knownReturns && s.cashLike(s.kind, s.periodsInYear) {
		return false
	}
	return s.persists(suspicious) || !s.rough() && !s.source.Role.IsValue() && s.namedAsLevel()
}

func (s suspect) pricesInDisguise() bool {
	const (
		clearly    = 0.85 // an autocorrelation
		steadyGain = 50   // percent in every period, which no asset earns
	)
	if !isRelative(s.kind) {
		return s.kind == series.PnL && s.dated && s.level() && s.persists(clearly)
	}
	if s.cashLike(s.kind, s.periodsInYear) {
		return false
	}
	steady := s.level() && (!s.short() || inPercent(s.mean, s.kind) > steadyGain)
	return steady || s.dated && s.persists(clearly)
}
