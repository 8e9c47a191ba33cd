package extract

import (
	"cmp"
	"math"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// misprint stands for text among numbers until it is made a fault. No cell parses to it.
var misprint = math.Inf(1)

// Within these bounds a ratio of two values, or a square, cannot overflow.
const tiny, huge = 1e-100, 1e100

// mostFaults is about how many runs of unusable cells a table tells apart. Each has a message.
const mostFaults = 20_000

// checkValues checks each series against its kind. Among returns, it takes the
// sentinels as missing. Any other unusable cell becomes a fault of its series.
func checkValues(b body, panel *series.Panel, columns []column, file *account.File) error {
	runs := make([][]series.Span, len(panel.Series))
	errs := make([]error, len(panel.Series))
	parallel.Each(len(runs), func(i int) {
		errs[i] = checkMarks(b, panel.Series[i], sourceOf(columns, i))
		runs[i] = unusableRuns(panel.Series[i], mostFaults/len(runs)+1)
	})
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	var first error
	for i, found := range runs {
		s := &panel.Series[i]
		for _, run := range found {
			fault := faultOf(b, *s, run, sourceOf(columns, i), i)
			first = cmp.Or(first, fault.Err)
			s.Faults = append(s.Faults, fault)
			blank(s.Values[run.First:run.End], s.Kind)
		}
	}
	if first != nil && !dropRuined(panel, file) {
		return first
	}
	return nil
}

// checkMarks requires codes only among returns, and a % sign on all of a column or on none.
func checkMarks(b body, s series.Series, source column) error {
	if source.firstCode > 0 && !isRelative(s.Kind) {
		return b.errorAt(source.firstCode-1, source.Column, "is not a number; correct it, or leave the cell empty")
	}
	if source.hasPercentSigns() && source.firstBare > 0 {
		const problem = "lacks the % sign that others in its column have; write them all one way"
		return b.errorAt(source.firstBare-1, source.Column, problem)
	}
	return nil
}

// unusableRuns returns the runs of unusable values, which may have gaps in them.
// Past about the given number, the last run takes in all that follow.
func unusableRuns(s series.Series, most int) (runs []series.Span) {
	const fewest = 32
	inRun := false
	for row, v := range s.Values {
		switch {
		case v > tiny && v < huge: // nearly every price
			inRun = false
		case !present(v):
		case isRelative(s.Kind) && sentinel(v):
			s.Values[row] = math.NaN()
		case problemWith(v, s.Kind) == "":
			inRun = false
		case inRun || len(runs) >= max(most, fewest):
			runs[len(runs)-1].End = row + 1
		default:
			runs = append(runs, series.Span{First: row, End: row + 1})
			inRun = true
		}
	}
	return runs
}

// faultOf describes a run in the panel's i-th series.
func faultOf(b body, s series.Series, run series.Span, source column, i int) series.Fault {
	v := s.Values[run.First]
	err := b.errorAt(source.origin(i, run.First), source.Column, problemWith(v, s.Kind))
	return series.Fault{Span: run, Err: err, Misprint: v == misprint}
}

func problemWith(v float64, kind series.Kind) string {
	switch {
	case v == misprint:
		return "is not a finite number; correct it, or leave the cell empty"
	case kind == series.Prices && v <= 0:
		return "is not a price above 0; correct it, leave the cell empty, " +
			"or set --input if these are not prices (levels for yields or spreads)"
	case kind == series.Prices && v <= tiny, math.Abs(v) >= huge:
		return "is too extreme to compute with; correct it, or leave the cell empty"
	}
	return ""
}

// blank makes the unusable values missing.
func blank(values []float64, kind series.Kind) {
	for row, v := range values {
		if problemWith(v, kind) != "" {
			values[row] = math.NaN()
		}
	}
}

// dropRuined drops the series that have nothing but faults, and reports whether any other is left.
func dropRuined(panel *series.Panel, file *account.File) bool {
	var dropped []string
	panel.Series = slices.DeleteFunc(panel.Series, func(s series.Series) bool {
		ruined := s.Faults != nil && !slices.ContainsFunc(s.Values, present)
		if ruined {
			dropped = append(dropped, s.Name)
		}
		return ruined
	})
	if dropped != nil {
		file.Notef("Dropped, since they hold only text, or no price above 0: %s.", series.List(dropped, 8))
	}
	return len(panel.Series) > 0
}

// MoveFaults returns faults whose rows have moved from one list of dates to another.
// One that lay wholly on dates that are gone is dropped.
func MoveFaults(faults []series.Fault, from, to []series.Date) (moved []series.Fault) {
	if from == nil {
		return faults
	}
	among := series.Panel{Dates: to}
	for _, fault := range faults {
		fault.Span = among.Between(from[fault.First], from[fault.End-1])
		if fault.First < fault.End {
			moved = append(moved, fault)
		}
	}
	return moved
}
