package data

import (
	"context"
	"errors"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/layout"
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
	grid, err := container.Read(ctx, raw, options.forContainer(), file)
	if err != nil {
		return part{}, File{}, refuseBytes(file, raw, err)
	}
	progress(shareAtGrid)
	parsed := func(share float64) { progress(shareAtParsing + shareOfParsing*share) }
	panels, err := layout.Read(ctx, grid, options.forLayout(), file, parsed)
	if err != nil {
		if errors.Is(err, ctx.Err()) { // no fault of the file's
			return part{}, File{}, err
		}
		return part{}, File{}, refuseGrid(file, grid, err)
	}
	parts := make([]part, len(panels))
	for i, panel := range panels {
		parts[i] = part{path: path, Part: panel}
	}
	panel, err := join(parts)
	if err != nil {
		return part{}, File{}, err
	}
	panel.Name = container.Stem(file.Name)
	panel.Notes = append(file.Notes, panel.Notes...)
	return panel, fileOf(file), nil
}

func fileOf(a *account.File) File {
	file := File{Name: a.Name, Columns: a.Columns}
	for _, decision := range a.Decisions {
		file.Decisions = append(file.Decisions, Decision(decision))
	}
	return file
}
