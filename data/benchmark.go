package data

import (
	"context"
	"errors"
	"fmt"

	"riskscope/model/study"
)

// track makes the holdings in a file the scenario's benchmark. The portfolio and its notional stay as they are.
func (set *Set) track(
	ctx context.Context, s study.Scenario, l listFile, unpriced string,
) (*Set, study.Scenario, error) {
	_, read, err := set.hold(ctx, study.Defaults(), l, unpriced)
	if lacking, isUnpriced := errors.AsType[*UnpricedError](err); isUnpriced {
		return set, s, benchmarkError{lacking: lacking}
	}
	if err != nil {
		return set, s, err
	}
	s.Benchmark = read.Weights
	return set, s, nil
}

// benchmarkError is an UnpricedError with the benchmark's own remedy.
type benchmarkError struct{ lacking *UnpricedError }

func (e benchmarkError) Unwrap() error { return e.lacking }

func (e benchmarkError) Error() string {
	return fmt.Sprintf("the data has no prices for the benchmark's %s; "+
		"add the prices, or set --benchmark-unpriced to cash or drop", withShares(e.lacking.Positions, namesInError))
}
