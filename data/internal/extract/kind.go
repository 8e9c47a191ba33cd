package extract

import (
	"cmp"
	"math"

	"riskscope/data/internal/account"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

func isRelative(kind series.Kind) bool { return kind == series.Returns || kind == series.Percent }

// setKinds gives each series the given kind or, if that is empty, the one that it looks like.
func setKinds(panel *series.Panel, columns []column, given series.Kind, file *account.File) error {
	g := guess{kind: given, why: "--input"}
	sketches := make([]sketch, len(panel.Series))
	parallel.Each(len(sketches), func(i int) { sketches[i] = sketchOf(panel.Series[i].Values) })
	if given == "" {
		var err error
		g, err = guessKind(columns, panel.Dates, sketches)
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
	return raiseDoubts(suspects, file)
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

// checkValues checks each series against its kind. Among returns, it takes the
// sentinels as missing.
func checkValues(b body, panel *series.Panel, columns []column) error {
	errs := make([]error, len(panel.Series))
	parallel.Each(len(errs), func(i int) { errs[i] = checkSeries(b, panel.Series[i], sourceOf(columns, i)) })
	return cmp.Or(errs...)
}

// Within these bounds a ratio of two values, or a square, cannot overflow.
const tiny, huge = 1e-100, 1e100

func checkSeries(b body, s series.Series, source column) error {
	relative := isRelative(s.Kind)
	if source.firstCode > 0 && !relative {
		return b.errorAt(source.firstCode-1, source.Column, "is not a number; correct it, or leave the cell empty")
	}
	if source.hasPercentSigns() && source.firstBare > 0 {
		const problem = "lacks the % sign that others in its column have; write them all one way"
		return b.errorAt(source.firstBare-1, source.Column, problem)
	}
	for row, v := range s.Values {
		if v > tiny && v < huge { // nearly every price
			continue
		}
		if relative && sentinel(v) {
			s.Values[row] = math.NaN()
		} else if problem := problemWith(v, s.Kind); problem != "" {
			return b.errorAt(source.rowWith(v), source.Column, problem)
		}
	}
	return nil
}

func problemWith(v float64, kind series.Kind) string {
	switch {
	case kind == series.Prices && v <= 0:
		return "is not a price above 0; correct it, leave the cell empty, " +
			"or set --input if these are not prices (levels for yields or spreads)"
	case kind == series.Prices && v <= tiny, math.Abs(v) >= huge:
		return "is too extreme to compute with; correct it, or leave the cell empty"
	}
	return ""
}
