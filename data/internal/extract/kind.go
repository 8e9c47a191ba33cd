package extract

import (
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/heading"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

func isRelative(kind series.Kind) bool { return kind == series.Returns || kind == series.Percent }

// setKinds gives each series the given kind or, if that is empty, the one that it looks like.
func setKinds(panel *series.Panel, columns []column, titles []string, given series.Kind, file *account.File) error {
	g := guess{kind: given, why: "--input"}
	sketches := make([]sketch, len(panel.Series))
	parallel.Each(len(sketches), func(i int) { sketches[i] = sketchOf(panel.Series[i].Values) })
	if given == "" {
		var err error
		g, err = guessUnderTitles(titles, columns, panel.Dates, sketches)
		if err != nil {
			return err
		}
		if g.kind != series.Prices && g.kind != series.Returns {
			file.Notef("Read the values as %s (%s); --input overrides this.", g.kind, g.why)
		}
	}
	file.Decide("kind", string(g.kind), g.why)
	var priced []string
	for i := range panel.Series {
		s := &panel.Series[i]
		source := sourceOf(columns, i)
		s.Kind = ownKind(g.kind, source, given == "" && sketches[i].pricedAmongReturns())
		s.Log = isRelative(s.Kind) && source.namedLog()
		if s.Kind == series.Prices && g.kind != series.Prices {
			priced = append(priced, s.Name)
		}
	}
	if len(priced) > 0 {
		file.Notef("Read %s as prices, and the rest as %s; --input sets one kind for all.",
			series.List(priced, 5), g.kind)
	}
	if g.kind == series.Levels {
		file.Notef("Changes in levels are P&L in points, and a rise is a gain; " +
			"where it is a loss, give a negative weight with --raw-weights.")
	}
	suspects := suspectsOf(panel, columns, sketches)
	if given != "" {
		noteMisfits(suspects, given, file)
		return nil
	}
	return raiseDoubts(suspects, likeCurve(panel, suspects), file)
}

// guessUnderTitles lets a title settle the unit of returns. It does not make returns of prices or levels.
func guessUnderTitles(titles []string, columns []column, dates []series.Date, sketches []sketch) (guess, error) {
	g, err := guessKind(columns, dates, sketches)
	if (err != nil || g.kind == series.Returns) && slices.ContainsFunc(titles, heading.SaysPercent) {
		return guess{kind: series.Percent, why: "the text above them says so"}, nil
	}
	return g, err
}

// ownKind lets one series differ from a file of returns.
func ownKind(ofFile series.Kind, source column, priced bool) series.Kind {
	switch {
	case !isRelative(ofFile):
		return ofFile
	case source.hasPercentSigns():
		return series.Percent
	case priced:
		return series.Prices
	}
	return ofFile
}
