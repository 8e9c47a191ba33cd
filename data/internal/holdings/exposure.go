package holdings

import (
	"math"
	"slices"
)

var (
	exposureHeading = anyOf(`exposure notional ^nominalwert`)
	derivativeClass = anyOf(`^(index|equity|bond|commodity|currency|fx)?(futures?|forwards?|swaps?)(contracts?)?$
		^fut$ ^cfds?$ ^terminkontrakte?$`)
)

// hasUncountedExposure reports a contract such as a future, whose amount is far less than what it puts at risk.
func (r *reader) hasUncountedExposure(e *entry) bool {
	const leastGearing = 2
	s := e.table
	if e.name == "" || exposureHeading.MatchString(fold(s.header.at(e.column))) {
		return false
	}
	exposure := 0.0
	for column, name := range s.header.cells {
		if s.role(column).in(value, other) && exposureHeading.MatchString(fold(name)) {
			stated, _ := r.number(e, column)
			exposure = max(exposure, math.Abs(stated))
		}
	}
	isDerivative := slices.ContainsFunc(s.columns(class), func(column int) bool {
		return derivativeClass.MatchString(fold(e.at(column)))
	})
	worth, isValued := r.number(e, s.values)
	count, _ := r.number(e, s.quantities)
	if e.amount == 0 && worth == 0 {
		return exposure > 0 || isDerivative && count != 0
	}
	return isDerivative && isValued && r.basis == value && exposure > leastGearing*math.Abs(worth)
}

func (r *reader) markExposures() {
	for _, e := range r.held() {
		e.isExposed = r.hasUncountedExposure(e)
	}
}

func (r *reader) tellOfExposures() {
	if names := r.namesWhere(func(e *entry) bool { return e.isExposed }); names != "" {
		r.file.Notef("The exposure of %s is not counted, only the market value, so the risk may be misstated.", names)
	}
}
