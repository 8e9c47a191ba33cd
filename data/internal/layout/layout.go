// Package layout turns a grid into named series. It surveys the columns once, and
// asks each recogniser in turn whether the table is of its kind. The first that
// says so draws up the plans, which package extract carries out. A table whose
// dates do not run down a column is turned first, so that they do.
//
// Errors do not name the file; the caller does.
package layout

import (
	"context"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
)

// turners are tried first, in order.
var turners = []turner{
	monthGrid,
	datesAcross,
}

// layouts are tried in order, the more particular first. A table that fits none is wide.
var layouts = []recogniser{
	unnamedBars,
	long,
	derived,
	withTotal,
	undated,
	bars,
	withVolume,
}

func recognise(s *survey) (found recogniser, why string) {
	for _, candidate := range layouts {
		if why, ok := candidate.fits(s); ok {
			return candidate, why
		}
	}
	return wide, ""
}

// surveyAnyWayRound surveys a grid as it stands, unless some turner takes it.
func surveyAnyWayRound(grid *container.Grid, options Options, file *account.File) (*survey, error) {
	for _, candidate := range turners {
		found, err := candidate.turn(grid, file)
		if err != nil {
			return nil, err
		}
		if found != nil {
			file.Decide("layout", candidate.name, found.why)
			return found.survey(grid, options, file)
		}
	}
	return newSurvey(grid, options, file)
}

// Options override what would be detected. Empty means detect.
type Options struct {
	extract.Options
	Column string
}

// Read returns a grid's series, and records what it decided. There are several
// panels, still to be joined, where the series have dates of their own. Progress
// is told the share of a panel's values that is parsed.
func Read(
	ctx context.Context, grid *container.Grid, options Options, file *account.File, progress func(share float64),
) ([]extract.Part, error) {
	s, err := surveyAnyWayRound(grid, options, file)
	if err != nil {
		return nil, err
	}
	found, why := recognise(s)
	if s.Origin == nil || found.name != wide.name {
		file.Decide("layout", found.name, why)
	}
	plans, err := found.plan(s)
	if err != nil {
		return nil, err
	}
	panels := make([]extract.Part, len(plans))
	for i, plan := range plans {
		panels[i], err = extract.Panel(ctx, plan, options.Options, file, progress)
		if err != nil {
			return nil, err
		}
	}
	return panels, nil
}
