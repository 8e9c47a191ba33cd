// Package extract carries out a Plan, whatever layout it came from: it parses the
// dates and values, puts them in order, and decides what kind of values they are.
package extract

import (
	"context"
	"errors"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/table"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// Part is a panel that may still be joined to others.
type Part struct {
	*series.Panel
	// Instants are its Dates in UTC, if they are times of day in a known zone.
	Instants []series.Date
}

// Panel reads the series that a plan points to. Progress is told the share of the
// values that is parsed.
func Panel(
	ctx context.Context, plan Plan, options Options, file *account.File, progress func(share float64),
) (Part, error) {
	b := body{Plan: plan, rows: bodyRows(plan, file)}
	if len(b.rows) == 0 {
		return Part{}, errors.New("it has no rows of data; check the file, or set --separator")
	}
	decimal, err := decimalMark(plan, options.Decimal, file)
	if err != nil {
		return Part{}, err
	}
	when, err := readDates(b, options.Dates, file)
	if err != nil {
		return Part{}, err
	}
	columns, err := readValues(ctx, b, decimal, file, progress)
	if err != nil {
		return Part{}, err
	}
	columns, err = dropEmpty(columns, file)
	if err != nil {
		return Part{}, err
	}
	part, err := arrange(b, when, columns, file)
	if err != nil {
		return Part{}, err
	}
	panel := part.Panel
	if err := setKinds(panel, columns, plan.Titles(), series.Kind(options.Input), file); err != nil {
		return Part{}, err
	}
	if err := checkValues(b, panel, columns, file); err != nil {
		return Part{}, err
	}
	dropWeekends(panel, file)
	if len(part.Instants) != len(panel.Dates) { // it is daily data after all
		part.Instants = nil
	}
	parallel.Each(len(panel.Series), func(i int) { panel.Series[i].Notes = Warnings(panel.Series[i], panel.Dates) })
	return part, nil
}

func decimalMark(plan Plan, given byte, file *account.File) (byte, error) {
	if given == 0 {
		return table.Decimal(&plan.Table, plan.Numbers, file)
	}
	file.Decide("decimal", container.MarkName(given), "--decimal")
	return given, nil
}
