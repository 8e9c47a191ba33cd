package data

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"riskscope/model/series"
)

// reading is one file on its way through the stages.
type reading struct {
	File
	ctx      context.Context
	path     string
	options  Options
	notes    []string
	progress func(share float64)
	// unpacked is set when the text was written from a workbook or Parquet file.
	unpacked bool
}

func newReading(ctx context.Context, path string, options Options) *reading {
	name := Printable(path)
	if path == "-" {
		name = "stdin"
	}
	return &reading{File: File{Name: name}, ctx: ctx, path: path, options: options, progress: func(float64) {}}
}

// read runs every stage on a file's contents.
func (r *reading) read(raw []byte) (*series.Panel, error) {
	t, err := r.tabulate(raw)
	if err != nil {
		return nil, err
	}
	r.progress(0.2)
	f, err := r.frame(t)
	if err != nil {
		return nil, err
	}
	layouts, err := r.layouts(f)
	if err != nil {
		return nil, err
	}
	var parts []part
	for _, l := range layouts {
		panel, err := r.series(l)
		if err != nil {
			return nil, err
		}
		parts = append(parts, part{r.path, panel})
	}
	panel, err := join(parts)
	if err != nil {
		return nil, err
	}
	panel.Name, panel.Notes = stem(r.Name), append(r.notes, panel.Notes...)
	return panel, nil
}

// tabulate runs the stages up to a table of cells.
func (r *reading) tabulate(raw []byte) (*table, error) {
	text, err := r.unpack(raw)
	if err == nil && !r.unpacked {
		text, err = r.decode(text)
	}
	if err != nil {
		return nil, err
	}
	return r.split(text)
}

func (r *reading) decide(aspect, choice, why string) {
	if d := (Decision{aspect, Printable(choice), Printable(why)}); !slices.Contains(r.Decisions, d) {
		r.Decisions = append(r.Decisions, d)
	}
}

func (r *reading) note(text string) {
	if text = Printable(text); !slices.Contains(r.notes, text) {
		r.notes = append(r.notes, text)
	}
}

// fail names the file in an error.
func (r *reading) fail(err error) error { return fmt.Errorf("%s: %w", r.Name, err) }

// stem returns a file's name without its folder and its data extensions.
func stem(path string) string {
	name := filepath.Base(path)
	if Readable(name) || strings.HasSuffix(name, ".gz") {
		if name = strings.TrimSuffix(name, ".gz"); Readable(name) {
			name = strings.TrimSuffix(name, filepath.Ext(name))
		}
	}
	return Printable(name)
}

// Printable makes text from a file safe to show: control characters and
// direction overrides are dropped, and line breaks become spaces.
func Printable(text string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case unicode.IsSpace(c):
			return ' '
		case unicode.IsControl(c) || unicode.Is(unicode.Cf, c):
			return -1
		}
		return c
	}, text)
}
