package data

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
	"riskscope/model/spelling"
	"riskscope/model/study"
)

// Loader reads sources. Its zero value reads files alone.
type Loader struct {
	// Samples holds NAME.csv for each sample, and NAME_sectors.csv if it has groups.
	Samples fs.FS
	// Stdin returns the contents of standard input; see ReadStream.
	Stdin func() ([]byte, error)
	// Progress is told the share done.
	Progress func(share float64)
	// KeepFaults opens a file in spite of a price of 0 or less, or of text among numbers.
	// Such cells become series.Faults, which package study refuses only where the chosen
	// assets and dates take them in. Whoever reads the values directly must heed them.
	KeepFaults bool
}

// Load reads a source, joining several files on date.
func (l Loader) Load(ctx context.Context, source Source) (*Set, error) {
	if err := source.Check(); err != nil {
		return nil, err
	}
	if len(source.Paths) == 0 {
		return l.sample(ctx, source)
	}
	paths, skipped, err := expand(ctx, source.Paths)
	if err != nil {
		return nil, err
	}
	parts, files, err := l.readFiles(ctx, paths, source.Options)
	if err != nil {
		return nil, err
	}
	panel, err := joinFiles(parts)
	if err != nil {
		return nil, err
	}
	if len(skipped) > 0 {
		panel.Notes = append(panel.Notes, "Skipped, since they are not data files: "+series.List(skipped, 5)+".")
	}
	oneFolder := len(source.Paths) == 1 && len(paths) > 1
	folder, err := filepath.Abs(source.Paths[0])
	if err == nil && oneFolder {
		panel.Name = Printable(filepath.Base(folder))
	}
	return &Set{Source: source, Panel: panel.Panel, Files: files}, nil
}

// readFiles stops at the first file that takes them all past a limit.
func (l Loader) readFiles(ctx context.Context, paths []string, options Options) ([]part, []File, error) {
	var parts []part
	var files []File
	var held limit.Size
	for i, path := range paths {
		raw, err := open(ctx, path, l.Stdin)
		if err != nil {
			return nil, nil, err
		}
		panel, file, err := readPanel(ctx, path, raw, options, l.progressOf(i, len(paths)))
		if err != nil {
			return nil, nil, err
		}
		if err := firstFault(panel.Panel); err != nil && !l.KeepFaults {
			return nil, nil, err
		}
		held.Series += len(panel.Series)
		held.Cells += len(panel.Series) * panel.Rows()
		if err := limit.Check(held); err != nil {
			return nil, nil, account.New(path).Fail(err)
		}
		parts = append(parts, panel)
		files = append(files, file)
	}
	return parts, files, nil
}

// progressOf makes the share done of the i-th of so many files a share of them all.
func (l Loader) progressOf(i, files int) func(share float64) {
	if l.Progress == nil {
		return ignoreProgress
	}
	return func(share float64) { l.Progress((float64(i) + share) / float64(files)) }
}

// SampleNames lists the bundled samples; the first is the default.
func (l Loader) SampleNames() []string {
	if l.Samples == nil {
		return nil
	}
	names, _ := fs.Glob(l.Samples, "*.csv") // the pattern is well formed
	names = slices.DeleteFunc(names, func(name string) bool { return strings.Contains(name, "_") })
	for i, name := range names {
		names[i] = container.Stem(name)
	}
	return names
}

func (l Loader) sample(ctx context.Context, source Source) (*Set, error) {
	names := l.SampleNames()
	if len(names) == 0 {
		return nil, errors.New("no file was given")
	}
	source.Sample = cmp.Or(source.Sample, names[0])
	raw, err := fs.ReadFile(l.Samples, source.Sample+".csv")
	if err != nil {
		return nil, fmt.Errorf("no sample is named %q%s; use %s",
			source.Sample, spelling.Hint(source.Sample, names), strings.Join(names, " or "))
	}
	panel, file, err := readPanel(ctx, source.Sample, raw, source.Options, ignoreProgress)
	if err != nil {
		return nil, err
	}
	if err := firstFault(panel.Panel); err != nil && !l.KeepFaults {
		return nil, err
	}
	if sectors, err := fs.ReadFile(l.Samples, source.Sample+"_sectors.csv"); err == nil {
		members, err := readGroups(ctx, source.Sample, sectors)
		if err != nil {
			return nil, err
		}
		setGroups(panel.Panel, members)
	}
	return &Set{Source: source, Panel: panel.Panel, Files: []File{file}}, nil
}

func setGroups(panel *series.Panel, members []study.Member) {
	for _, member := range members {
		if i, err := panel.Find(member.Asset); err == nil {
			panel.Series[i].Group = member.Group
		}
	}
}

// Open loads a scenario's data, with a note if its assets have changed since.
// For a scenario that simulates its data it reads nothing, and the panel has no series.
func (l Loader) Open(ctx context.Context, s Saved) (*Set, error) {
	if s.Scenario.Simulate != "" {
		return simulatedSet(), nil
	}
	set, err := l.Load(ctx, s.Source)
	if err == nil {
		set.Holdings = s.Holdings
	}
	if s.Assets == nil {
		return set, err
	}
	if err != nil {
		return nil, fmt.Errorf("the scenario's data: %w", err)
	}
	note := func(change string, names []string) {
		if len(names) > 0 {
			text := fmt.Sprintf("Since the scenario was saved, the data has %s %s.", change, series.List(names, 6))
			set.Panel.Notes = append(set.Panel.Notes, Printable(text))
		}
	}
	now := set.Panel.Names()
	note("lost", without(s.Assets, now))
	note("gained", without(now, s.Assets))
	return set, nil
}

func without(all, some []string) []string {
	some = slices.Sorted(slices.Values(some))
	return slices.DeleteFunc(slices.Clone(all), func(name string) bool {
		_, found := slices.BinarySearch(some, name)
		return found
	})
}
