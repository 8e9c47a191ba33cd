// Package data reads users' files into a series.Panel, and scenario files in
// and out.
//
// A file passes through five stages: bytes (decompress, unpack), text (decode),
// table (split and frame), layout (which column is what) and series (parse and
// order). Each stage records what it decided. Where a file can be read in two
// ways that give different values or dates, it is refused, with the flag that
// would settle it.
package data

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/model/series"
)

// Source says where data comes from and how to read it.
type Source struct {
	// Paths are files or folders; "-" is standard input.
	Paths []string `json:"files,omitempty"`
	// Sample names a bundled sample, which is used when there are no paths.
	Sample string `json:"sample,omitempty"`
	Options
}

// Decision is one thing that the reader concluded about a file.
type Decision struct {
	Aspect string `json:"aspect"`
	Choice string `json:"choice"`
	Why    string `json:"why,omitempty"`
}

// File is the account of how one file was read.
type File struct {
	Name      string     `json:"name"`
	Decisions []Decision `json:"decisions"`
	// Columns are the values that Options.Column can take.
	Columns []string `json:"columns,omitempty"`
}

// Set is loaded data.
type Set struct {
	Source Source
	Panel  *series.Panel
	Files  []File
}

// Loader reads sources. Its zero value reads files alone.
type Loader struct {
	// Samples holds NAME.csv for each sample, and NAME_sectors.csv if it has groups.
	Samples fs.FS
	// Stdin returns the contents of standard input; see ReadStream.
	Stdin func() ([]byte, error)
	// Progress is told the share done.
	Progress func(share float64)
}

// Load reads a source, joining several files on date.
func (l Loader) Load(ctx context.Context, source Source) (*Set, error) {
	if err := source.Check(); err != nil {
		return nil, err
	}
	if len(source.Paths) == 0 {
		return l.sample(ctx, source)
	}
	paths, skipped, err := expand(source.Paths)
	if err != nil {
		return nil, err
	}
	set := &Set{Source: source}
	var parts []part
	var held size
	for i, path := range paths {
		r := newReading(ctx, path, source.Options)
		if l.Progress != nil {
			r.progress = func(share float64) { l.Progress((float64(i) + share) / float64(len(paths))) }
		}
		raw, err := r.open(l.Stdin)
		if err != nil {
			return nil, err
		}
		panel, err := r.read(raw)
		if err != nil {
			return nil, err
		}
		held.series, held.cells = held.series+len(panel.Series), held.cells+len(panel.Series)*panel.Rows()
		if err := held.check(); err != nil {
			return nil, r.fail(err)
		}
		parts, set.Files = append(parts, part{path, panel}), append(set.Files, r.File)
	}
	if set.Panel, err = join(parts); err != nil {
		return nil, err
	}
	if len(skipped) > 0 {
		set.Panel.Notes = append(set.Panel.Notes, "Skipped, since they are not data files: "+series.List(skipped, 5)+".")
	}
	if absolute, err := filepath.Abs(source.Paths[0]); err == nil && len(source.Paths) == 1 && len(paths) > 1 {
		set.Panel.Name = Printable(filepath.Base(absolute))
	}
	return set, nil
}

// SampleNames lists the bundled samples; the first is the default.
func (l Loader) SampleNames() []string {
	if l.Samples == nil {
		return nil
	}
	names, _ := fs.Glob(l.Samples, "*.csv") // the pattern is well formed
	names = slices.DeleteFunc(names, func(name string) bool { return strings.Contains(name, "_") })
	for i, name := range names {
		names[i] = stem(name)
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
		return nil, fmt.Errorf("no sample is named %q; use %s", source.Sample, strings.Join(names, " or "))
	}
	r := newReading(ctx, source.Sample, source.Options)
	panel, err := r.read(raw)
	if err != nil {
		return nil, err
	}
	if raw, err := fs.ReadFile(l.Samples, source.Sample+"_sectors.csv"); err == nil {
		groups, err := newReading(ctx, source.Sample, Options{}).groups(raw)
		if err != nil {
			return nil, err
		}
		for _, g := range groups {
			if i, err := panel.Find(g.Asset); err == nil {
				panel.Series[i].Group = g.Group
			}
		}
	}
	return &Set{source, panel, []File{r.File}}, nil
}

// Readable reports whether a file's name marks it as data.
func Readable(name string) bool {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	known := []string{".csv", ".tsv", ".tab", ".txt", ".dat", ".prn", ".psv", ".xlsx", ".xlsm", ".parquet", ".pq"}
	return slices.Contains(known, extension) && !strings.HasPrefix(name, "~$")
}

// expand replaces each folder by the data files in it.
func expand(paths []string) (files, skipped []string, err error) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, nil, fmt.Errorf("%w; check its permissions", err)
		}
		before := len(files)
		for _, entry := range entries {
			switch name := entry.Name(); {
			case strings.HasPrefix(name, "."):
			case !entry.IsDir() && Readable(name):
				files = append(files, filepath.Join(path, name))
			default:
				skipped = append(skipped, Printable(name))
			}
		}
		if len(files) == before {
			return nil, nil, fmt.Errorf("%s: the folder has no .csv, .txt, .xlsx or .parquet file; name the files instead", Printable(path))
		}
	}
	return files, skipped, nil
}
