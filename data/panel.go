package data

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/layout"
	"riskscope/data/internal/limit"
)

// These shares of the work on a file are done when it is a grid, and when the
// parsing of its values starts; the last is that of the parsing.
const (
	shareAtGrid    = 0.2
	shareAtParsing = 0.3
	shareOfParsing = 0.65
)

func ignoreProgress(float64) {}

// readPanel turns one file's contents into series, and gives the account of it.
func readPanel(
	ctx context.Context, path string, raw []byte, options Options, progress func(share float64),
) (part, File, error) {
	file := account.New(path)
	tables, err := container.ReadSeries(ctx, raw, options.forContainer(), file)
	if err != nil {
		return part{}, File{}, refuseBytes(file, raw, err)
	}
	progress(shareAtGrid)
	var panel part
	parsed := func(share float64) { progress(shareAtParsing + shareOfParsing*share) }
	if len(tables) == 1 {
		panel, err = readTable(ctx, path, tables[0].Grid, options, file, parsed)
	} else {
		panel, err = readTables(ctx, tables, options, file, parsed)
	}
	if err != nil && tables[0].Chosen != "" && ctx.Err() == nil {
		return part{}, File{}, fmt.Errorf("%w (read %s)", err, tables[0].Chosen)
	}
	if err != nil {
		return part{}, File{}, err
	}
	panel.path = path
	panel.Name = container.Stem(file.Name)
	panel.Notes = append(file.Notes, panel.Notes...)
	return panel, fileOf(file), nil
}

// readTable turns one grid into series.
func readTable(
	ctx context.Context, path string, grid *container.Grid, options Options, file *account.File, parsed func(float64),
) (part, error) {
	panels, err := layout.Read(ctx, grid, options.forLayout(), file, parsed)
	if err != nil {
		if errors.Is(err, ctx.Err()) { // no fault of the file's
			return part{}, err
		}
		return part{}, refuseGrid(file, grid, err)
	}
	parts := make([]part, len(panels))
	for i, panel := range panels {
		placeFaults(panel.Panel, grid, file)
		parts[i] = part{path: path, Part: panel}
	}
	return join(parts)
}

// readTables joins the sheets of a workbook or the files of an archive, as if each
// were a file of that name. Their accounts go into that of the whole.
func readTables(
	ctx context.Context, tables []container.Table, options Options, file *account.File, parsed func(float64),
) (part, error) {
	parts := make([]part, len(tables))
	var held limit.Size
	for i, table := range tables {
		own := account.New(table.Name)
		progress := func(share float64) { parsed((float64(i) + share) / float64(len(tables))) }
		panel, err := readTable(ctx, table.Name, table.Grid, options, own, progress)
		if err != nil {
			return part{}, cmp.Or(ctx.Err(), file.Fail(err))
		}
		held.Series += len(panel.Series)
		held.Cells += len(panel.Series) * panel.Rows()
		if err := limit.Check(held); err != nil {
			return part{}, file.Fail(err)
		}
		placeFaults(panel.Panel, nil, file)
		panel.Name = container.Stem(own.Name)
		panel.Notes = append(own.Notes, panel.Notes...)
		parts[i] = panel
		adopt(file, own)
	}
	joined, err := joinFiles(parts)
	if err != nil {
		return part{}, file.Fail(err)
	}
	return joined, nil
}

// adopt adds what was decided about one table to the account of its file.
func adopt(file, table *account.File) {
	for _, decision := range table.Decisions {
		file.Decide(decision.Aspect, decision.Choice, decision.Why)
	}
	for _, column := range table.Columns {
		file.Offer(column)
	}
}

func fileOf(a *account.File) File {
	file := File{Name: a.Name, Columns: a.Columns}
	for _, decision := range a.Decisions {
		file.Decisions = append(file.Decisions, Decision(decision))
	}
	return file
}
