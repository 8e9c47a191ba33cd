// Package lesson reads lessons, and works out what each step says about the
// student's scenario. The format is described in docs/lessons.md.
package lesson

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/spelling"
	"riskscope/model/study"
)

// Lesson is a few steps on one data set.
type Lesson struct {
	Name, Title, About string
	Steps              []Step

	source  data.Source
	bundled fs.FS // holds its data file, if it is a bundled lesson
}

// Bundled returns the lessons under lessons/, in the order of their numbers.
func Bundled(files fs.FS) ([]*Lesson, error) {
	folder, err := fs.Sub(files, "lessons")
	if err != nil {
		return nil, err
	}
	names, _ := fs.Glob(folder, "*.lesson") // the pattern is well formed
	var lessons []*Lesson
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			return nil, err
		}
		l, err := parse(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		_, l.Name, _ = strings.Cut(strings.TrimSuffix(name, ".lesson"), "-") // the file is NUMBER-NAME.lesson
		l.bundled = folder
		lessons = append(lessons, l)
	}
	return lessons, nil
}

// Find returns a bundled lesson by its name or number, or reads one from a file.
func Find(files fs.FS, name string) (*Lesson, error) {
	lessons, err := Bundled(files)
	if err != nil {
		return nil, err
	}
	var names []string
	for i, l := range lessons {
		if l.Name == name || fmt.Sprint(i+1) == name {
			return l, nil
		}
		names = append(names, l.Name)
	}
	text, err := os.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		hint := spelling.Hint(filepath.Base(name), slices.Concat(names, filesBeside(name)))
		return nil, fmt.Errorf("no lesson or file is named %q%s; use one of %s",
			name, hint, strings.Join(names, ", "))
	}
	if err != nil {
		return nil, err
	}
	l, err := parse(string(text))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	l.findDataIn(filepath.Dir(name))
	return l, nil
}

// IsBundled reports a lesson of the list, and not one from a file.
func (l *Lesson) IsBundled() bool { return l.bundled != nil }

// findDataIn takes the lesson's relative paths from a folder.
func (l *Lesson) findDataIn(folder string) {
	for i, file := range l.source.Paths {
		if !filepath.IsAbs(file) {
			l.source.Paths[i] = filepath.Join(folder, file)
		}
	}
}

// Load reads the lesson's data, and checks every step against it.
func (l *Lesson) Load(ctx context.Context, loader data.Loader) (*data.Set, *study.Study, error) {
	source := l.source
	if l.bundled != nil && source.Paths != nil { // its file is read as a sample of the lessons' folder
		file := source.Paths[0]
		loader.Samples = l.bundled
		source.Sample = strings.TrimSuffix(file, path.Ext(file))
		source.Paths = nil
	}
	set, err := loader.Load(ctx, source)
	if err != nil {
		return nil, nil, err
	}
	s := study.New(set.Panel)
	for i, step := range l.Steps {
		if err := cmp.Or(s.Ask(ctx, step.Start).Check(), s.Ask(ctx, step.End).Check()); err != nil {
			return nil, nil, fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
	}
	return set, s, nil
}

func filesBeside(path string) (names []string) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // with no folder there are none
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}
